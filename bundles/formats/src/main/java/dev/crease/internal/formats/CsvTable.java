package dev.crease.internal.formats;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A CSV file as spreadsheets save it. The header is the first row that names the columns wanted,
 * under whichever separator makes it so; titles above it and empty rows are passed over.
 *
 * <p>Open the table, ask for columns, then {@link #read} it once to fill them.
 */
public final class CsvTable {
  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    POINT,
    COMMA
  }

  public static final Option<Decimal> DECIMAL =
      Option.choice("decimal", "the decimal mark, where a CSV file leaves it open", Decimal.class);

  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_ROWS_ABOVE_HEADER = 100;

  private static final Pattern TOTAL =
      Pattern.compile("(?i)(grand |sub-?)?(totals?|totale|totaal|sum|summe|suma|gesamt):?");

  private record Header(char separator, long line, List<String> cells) {
    List<String> keys() {
      return cells.stream().map(CsvTable::key).toList();
    }

    Stream<String> filled() {
      return cells.stream().filter(cell -> !cell.isEmpty());
    }
  }

  private final Input input;
  private final String text;
  private final Options options;
  private final Consumer<String> notes;
  private final Header header;
  private final List<NumberColumn> numberColumns = new ArrayList<>();
  private final Map<Integer, List<String>> textColumns = new HashMap<>();
  private int[] lines = new int[64];
  private int rows;
  private List<String> lastRow = List.of();

  /**
   * Finds the header.
   *
   * @param isHeader judges a row by the {@linkplain #key keys} of its cells; if it accepts none,
   *     the likeliest row is taken, so that the caller can say which column is missing
   */
  public CsvTable(
      Input input,
      String text,
      Options options,
      Consumer<String> notes,
      Predicate<List<String>> isHeader) {
    this(
        rows -> rows.stream().filter(row -> isHeader.test(row.keys())).findFirst(),
        input,
        text,
        options,
        notes);
  }

  /** A table whose header is its widest row of names. */
  public static CsvTable withAnyColumns(
      Input input, String text, Options options, Consumer<String> notes, Predicate<String> isName) {
    CsvTable table =
        new CsvTable(
            rows ->
                rows.stream()
                    .filter(
                        row -> row.filled().findAny().isPresent() && row.filled().allMatch(isName))
                    .reduce(
                        (one, other) ->
                            other.filled().count() > one.filled().count() ? other : one),
            input,
            text,
            options,
            notes);
    table
        .header
        .filled()
        .filter(isName.negate())
        .findFirst()
        .ifPresent(
            cell -> {
              throw InputException.at(
                  input, table.header.line, Texts.quote(cell) + " cannot be the name of a column");
            });
    return table;
  }

  private CsvTable(
      Function<List<Header>, Optional<Header>> choice,
      Input input,
      String text,
      Options options,
      Consumer<String> notes) {
    this.input = input;
    this.text = text;
    this.options = options;
    this.notes = notes;
    List<Header> candidates = new ArrayList<>();
    InputException noHeader = InputException.in(input, "the file is empty");
    for (char separator : SEPARATORS) {
      try (Stream<CsvRecord> records = records(separator, true)) {
        records
            .limit(MOST_ROWS_ABOVE_HEADER)
            .forEach(
                row ->
                    candidates.add(new Header(separator, row.getStartingLineNumber(), cells(row))));
      } catch (CsvParseException e) {
        // Quotes look misplaced under the wrong separator; the rows before still count.
        noHeader = malformed(e);
      }
    }
    if (candidates.isEmpty()) {
      throw noHeader;
    }
    candidates.sort(Comparator.comparingLong(Header::line));
    header =
        choice
            .apply(candidates)
            .orElseGet(
                () -> Collections.max(candidates, Comparator.comparingLong(CsvTable::words)));
  }

  /** A column's name without case, spacing or a unit: {@code "Up To (t)"} gives {@code upto}. */
  public static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("(?s)(?<=.)[(\\[].*", "")
        .replaceAll("[\\s\\p{Z}_#-]", "");
  }

  /** The names of the columns as written. */
  public List<String> names() {
    return header.cells;
  }

  /** The column of the first of these names that the header has. */
  public OptionalInt find(List<String> names) {
    for (String name : names) {
      // A name with a unit or capitals can tell apart columns that share a key.
      boolean asWritten = !name.equals(key(name)) && header.cells.contains(name);
      List<String> columns = asWritten ? header.cells : header.keys();
      String wanted = asWritten ? name : key(name);
      int column = columns.indexOf(wanted);
      if (column != columns.lastIndexOf(wanted)) {
        throw InputException.at(input, header.line, "two columns are named " + Texts.quote(name));
      }
      if (column >= 0) {
        return OptionalInt.of(column);
      }
    }
    return OptionalInt.empty();
  }

  /** An error that names the header's line and lists its columns. */
  public InputException missing(String what) {
    List<String> names =
        names().stream().filter(name -> !name.isEmpty()).limit(20).map(Texts::quote).toList();
    String found =
        words(header) == 0
            ? "the file has no header row"
            : "the columns are " + String.join(", ", names);
    return InputException.at(input, header.line, "no column " + what + "; " + found);
  }

  /** A column of numbers, which {@link #read} fills. */
  public NumberColumn numbers(int column) {
    return numbers(column, OptionalDouble.empty());
  }

  /**
   * The same, where an empty cell may have a value. If that is infinite, {@code inf} has it too.
   */
  public NumberColumn numbers(int column, OptionalDouble blank) {
    return fill(new NumberColumn(this, column, blank, false));
  }

  /** The same, where a cell that is no number has the value NaN. */
  public NumberColumn numbersAmongText(int column) {
    return fill(new NumberColumn(this, column, OptionalDouble.empty(), true));
  }

  /** A column of text, which {@link #read} fills. */
  public List<String> texts(int column) {
    return Collections.unmodifiableList(
        textColumns.computeIfAbsent(column, any -> new ArrayList<>()));
  }

  /** Fills the columns asked for, and returns the number of rows, which is at least one. */
  public int read() {
    try (Stream<CsvRecord> records = records(header.separator, false)) {
      records.filter(row -> row.getStartingLineNumber() > header.line).forEach(this::add);
    } catch (CsvParseException e) {
      throw malformed(e);
    }
    if (rows == 0) {
      throw InputException.at(input, header.line, "the table is empty: no rows follow the header");
    }
    Decimal mark = options.find(DECIMAL).orElseGet(this::evidentMark);
    numberColumns.forEach(column -> column.resolve(mark, options.has(DECIMAL), notes));
    if (lastRow.stream().anyMatch(TOTAL.asMatchPredicate())
        && numberColumns.stream().anyMatch(NumberColumn::endsInItsSum)) {
      throw InputException.at(
          input, lines[rows - 1], "this row holds totals of the rows above, not data; remove it");
    }
    return rows;
  }

  /** An error in a cell; rows and columns count from 0. */
  public InputException fault(int row, int column, String cause) {
    return new InputException(place(row, column) + ": " + cause);
  }

  /** The line on which a row starts. */
  public int line(int row) {
    return lines[row];
  }

  String place(int row, int column) {
    return input + ", line " + lines[row] + ", column " + Texts.quote(names().get(column));
  }

  /** The decimal mark that some cell proves, or else the one that goes with the separator. */
  private Decimal evidentMark() {
    Decimal usual = header.separator == ';' ? Decimal.COMMA : Decimal.POINT;
    return proves(usual) || !proves(NumberColumn.other(usual)) ? usual : NumberColumn.other(usual);
  }

  boolean proves(Decimal mark) {
    return numberColumns.stream().anyMatch(column -> column.proves(mark));
  }

  private NumberColumn fill(NumberColumn numbers) {
    numberColumns.add(numbers);
    return numbers;
  }

  private void add(CsvRecord record) {
    List<String> cells = cells(record);
    if (cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    for (int extra = header.cells.size(); extra < cells.size(); extra++) {
      if (!cells.get(extra).isEmpty()) {
        throw InputException.at(
            input,
            record.getStartingLineNumber(),
            "the row has "
                + cells.size()
                + " cells, but the header has "
                + header.cells.size()
                + "; a cell that holds the separator needs quotes");
      }
    }
    if (rows == lines.length) {
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    lastRow = cells;
    lines[rows++] = (int) record.getStartingLineNumber();
    numberColumns.forEach(numbers -> numbers.add(cell(cells, numbers.column())));
    textColumns.forEach((column, texts) -> texts.add(cell(cells, column)));
  }

  private Stream<CsvRecord> records(char separator, boolean guessing) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true)
        .allowUnclosedQuote(guessing)
        .ofCsvRecord(text)
        .stream();
  }

  private InputException malformed(CsvParseException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    String message = String.valueOf(cause.getMessage());
    return InputException.in(
        input,
        "this is not valid CSV: "
            + (message.contains("maximum buffer")
                ? "a row has over 16 million characters; is a quote left open?"
                : message));
  }

  private static List<String> cells(CsvRecord record) {
    String[] cells = new String[record.getFieldCount()];
    Arrays.setAll(cells, i -> Texts.trim(record.getField(i)));
    return Arrays.asList(cells);
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** How many cells begin with a letter, as the names of columns do. */
  private static long words(Header row) {
    return row.cells.stream()
        .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
        .count();
  }
}
