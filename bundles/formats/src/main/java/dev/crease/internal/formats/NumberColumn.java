package dev.crease.internal.formats;

import static java.util.Objects.requireNonNull;

import dev.crease.api.InputException;
import dev.crease.internal.formats.CsvTable.Decimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A column of numbers in any locale's spelling. Most cells say what they mean, but {@code 1.234}
 * and {@code 1,234} may be a thousand times more or less: those wait until the whole table has
 * shown its decimal mark.
 */
public final class NumberColumn {
  private static final Pattern SPACED =
      Pattern.compile("(?<=\\d)[ \u00A0\u2009\u202F'\u2019](?=\\d{3}(?!\\d))");
  private static final Pattern IN_COMMAS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d*)?");
  private static final Pattern IN_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d*)?");

  private static final Pattern ENDLESS = Pattern.compile("(?i)\\+?inf(inity)?|\u221E");

  private final CsvTable table;
  private final int column;
  private final OptionalDouble blank;
  private final boolean allowsText;

  /** By decimal mark: the rows that prove it, and the rows where it might separate thousands. */
  private final Map<Decimal, BitSet> proving =
      Map.of(Decimal.POINT, new BitSet(), Decimal.COMMA, new BitSet());

  private final Map<Decimal, BitSet> doubtful =
      Map.of(Decimal.POINT, new BitSet(), Decimal.COMMA, new BitSet());
  private double[] values = new double[64];
  private int size;

  NumberColumn(CsvTable table, int column, OptionalDouble blank, boolean allowsText) {
    this.blank = blank;
    this.allowsText = allowsText;
    this.table = table;
    this.column = column;
  }

  /** The values, one for each row; finite, but for blanks and any text that is allowed. */
  public double[] values() {
    return Arrays.copyOf(values, size);
  }

  public double value(int row) {
    return values[row];
  }

  /** An error in this column; rows count from 0. */
  public InputException fault(int row, String cause) {
    return table.fault(row, column, cause);
  }

  int column() {
    return column;
  }

  static Decimal other(Decimal mark) {
    return mark == Decimal.POINT ? Decimal.COMMA : Decimal.POINT;
  }

  boolean proves(Decimal mark) {
    return !rows(proving, mark).isEmpty();
  }

  /** Whether the last value is the sum of the others, as nearly as a spreadsheet would show it. */
  boolean endsInItsSum() {
    double sum = Arrays.stream(values, 0, size - 1).sum();
    return size > 1 && Math.abs(values[size - 1] - sum) <= 1e-3 * Math.abs(sum);
  }

  void add(String cell) {
    boolean isBlank =
        blank.isPresent()
            && (cell.isEmpty()
                || (Double.isInfinite(blank.getAsDouble()) && ENDLESS.matcher(cell).matches()));
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size] = isBlank ? blank.getAsDouble() : valueOf(cell);
    size++;
  }

  private double valueOf(String cell) {
    double value = parse(cell, Decimal.POINT);
    if (Double.isNaN(value)) {
      value = parseLocal(cell);
    }
    if (!Double.isFinite(value) && !allowsText) {
      String cause = Double.isNaN(value) ? " is no number" : " is too large a number";
      throw fault(
          size,
          cell.isEmpty() ? "the cell is empty; a number is expected" : Texts.quote(cell) + cause);
    }
    return value;
  }

  /** Settles the doubtful cells, which so far are read as fractions. */
  void resolve(Decimal mark, boolean isStated, Consumer<String> notes) {
    Decimal other = other(mark);
    if (isStated && proves(other)) {
      throw fault(
          rows(proving, other).nextSetBit(0),
          "this number's decimal mark is not the one that --decimal names");
    }
    BitSet thousands = rows(doubtful, other);
    if (thousands.isEmpty()) {
      return;
    }
    int first = thousands.nextSetBit(0);
    String cell = String.format(Locale.ROOT, "%.3f", values[first]).replace('.', symbol(other));
    String whole = Numbers.exact(Math.rint(1000 * values[first]));
    if (!isStated) {
      if (!table.proves(mark) || table.proves(other)) {
        throw fault(
            first,
            Texts.quote(cell)
                + " is ambiguous: it may be "
                + Numbers.exact(values[first])
                + " or "
                + whole
                + "; give --decimal point or --decimal comma");
      }
      notes.accept(
          table.place(first, column)
              + ": "
              + Texts.quote(cell)
              + " was read as "
              + whole
              + ", since other cells have "
              + Texts.quote(String.valueOf(symbol(mark)))
              + " as their decimal mark");
    }
    thousands.stream().forEach(row -> values[row] = Math.rint(1000 * values[row]));
  }

  private double parseLocal(String cell) {
    String text = SPACED.matcher(cell.replace('\u2212', '-')).replaceAll("");
    for (Decimal mark : Decimal.values()) {
      double value = parse(text, mark);
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    for (Decimal mark : Decimal.values()) {
      if ((mark == Decimal.POINT ? IN_COMMAS : IN_POINTS).matcher(text).matches()) {
        rows(proving, mark).set(size);
        return Numbers.parse(
            text.replace(String.valueOf(symbol(other(mark))), "").replace(',', '.'));
      }
    }
    return Double.NaN;
  }

  /** Reads a number without thousands, and notes what it says of the mark; NaN if it is none. */
  private double parse(String text, Decimal mark) {
    double value = Numbers.parse(text.replace(symbol(mark), '.'));
    int at = text.indexOf(symbol(mark));
    if (at >= 0 && !Double.isNaN(value)) {
      int first = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
      boolean mayBeThousands =
          text.length() == at + 4
              && first < at
              && at <= first + 3
              && text.charAt(first) != '0'
              && text.indexOf('e') < 0
              && text.indexOf('E') < 0;
      rows(mayBeThousands ? doubtful : proving, mark).set(size);
    }
    return value;
  }

  private static BitSet rows(Map<Decimal, BitSet> byMark, Decimal mark) {
    return requireNonNull(byMark.get(mark));
  }

  private static char symbol(Decimal mark) {
    return mark == Decimal.POINT ? '.' : ',';
  }
}
