package dev.crease.internal.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Task;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.NumberColumn;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Parameters;
import dev.crease.internal.formats.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes the items of a batch from its files and its table. */
final class Items {
  private static final String NAME_COLUMN = "item";
  private static final Pattern FILE_COLUMN = Pattern.compile("(?i)file ?\\d*");
  private static final Pattern COLUMN =
      Pattern.compile("(--)?[\\p{L}_][\\p{L}\\w -]*+(\\[[^\\]]*+\\])?");

  private final Catalogue catalogue;
  private final List<Option<?>> known;
  private final List<Path> files;
  private final Options shared;
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<Path, String> digests = new HashMap<>();

  Items(Catalogue catalogue, List<Path> files, Options shared) {
    this.catalogue = catalogue;
    known = Batch.VERB.allOptions(catalogue);
    this.files = files;
    this.shared = shared;
  }

  List<Item> oneForEachFile() {
    if (files.isEmpty()) {
      throw new InputException("name the files to solve, or a --table");
    }
    return files.stream()
        .map(file -> item(file.toString(), Map.of(), List.of(file), shared))
        .toList();
  }

  List<Item> inTable(Path path, Consumer<String> notes) {
    Input input = Input.of(path);
    CsvTable table =
        CsvTable.withAnyColumns(
            input, Texts.read(input, shared, notes), shared, notes, COLUMN.asMatchPredicate());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < table.names().size(); i++) {
      String name = table.names().get(i);
      if (!name.isEmpty() && table.names().indexOf(name) != i) {
        throw InputException.in(input, "two columns are named " + Texts.quote(name));
      }
      boolean isText = name.equalsIgnoreCase(NAME_COLUMN) || FILE_COLUMN.matcher(name).matches();
      columns.add(
          new Column(
              name,
              table.texts(i),
              isText ? Optional.empty() : Optional.of(table.numbersAmongText(i))));
    }
    return IntStream.range(0, table.read())
        .mapToObj(row -> itemOf(row, columns, path, table))
        .toList();
  }

  private record Column(String name, List<String> texts, Optional<NumberColumn> numbers) {
    Data cell(int row) {
      return numbers
          .map(column -> column.value(row))
          .filter(Double::isFinite)
          .map(Data::of)
          .orElse(Data.of(texts.get(row)));
    }
  }

  /** An empty cell changes nothing. */
  private Item itemOf(int row, List<Column> columns, Path path, CsvTable table) {
    Map<String, Data> cells = new LinkedHashMap<>();
    List<Path> inputs = new ArrayList<>(files);
    // A row's parameters add to the command's, where its other options replace the command's.
    List<String> words = new ArrayList<>();
    shared
        .texts(Parameters.OPTION.name())
        .forEach(setting -> words.add(Parameters.OPTION + "=" + setting));
    StringJoiner name = new StringJoiner(" ");
    String given = "";
    for (Column column : columns) {
      Data cell = column.cell(row);
      String text =
          cell instanceof Data.Numeric number ? Numbers.exact(number.value()) : cell.asText();
      if (column.name.equalsIgnoreCase(NAME_COLUMN)) {
        given = text;
      } else if (FILE_COLUMN.matcher(column.name).matches() && !text.isEmpty()) {
        inputs.add(path.resolveSibling(text));
        name.add(text);
      } else if (column.name.isEmpty() && !text.isEmpty()) {
        throw table.fault(row, columns.indexOf(column), "this column has no name");
      } else if (!column.name.isEmpty() && column.numbers.isPresent()) {
        cells.put(column.name, cell);
        if (!text.isEmpty()) {
          words.addAll(wordsFor(column.name, text));
          name.add(column.name + "=" + text);
        }
      }
    }
    Options own = Arguments.parse(words, known, path.resolveSibling("")).options();
    return item(given.isEmpty() ? name.toString() : given, cells, inputs, Task.merge(shared, own));
  }

  private List<String> wordsFor(String column, String text) {
    if (!column.startsWith("--")) {
      return List.of(Parameters.OPTION + "=" + column + "=" + text);
    }
    boolean isFlag =
        known.stream().anyMatch(option -> option.isFlag() && option.toString().equals(column));
    return isFlag && text.matches("(?i)0|no|false")
        ? List.of()
        : List.of(isFlag && text.matches("(?i)1|yes|true") ? column : column + "=" + text);
  }

  private Item item(String wanted, Map<String, Data> cells, List<Path> inputs, Options options) {
    int count = namesakes.merge(wanted, 1, Integer::sum);
    StringJoiner content = new StringJoiner("\n");
    new TreeSet<>(options.names()).forEach(option -> content.add(option + options.texts(option)));
    Task.inputs(inputs, options, catalogue)
        .forEach(file -> content.add(digests.computeIfAbsent(file, Items::digestOf)));
    return new Item(
        count > 1 ? wanted + " (" + count + ")" : wanted,
        cells,
        inputs,
        options,
        digestOf(count + " " + wanted) + "-" + digestOf(content.toString()));
  }

  /**
   * A pipe can be read only once, and the fault of a file that cannot be read is the item's to
   * tell.
   */
  private static String digestOf(Path file) {
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      MessageDigest digest = sha256();
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return abridged(digest.digest());
    } catch (IOException e) {
      return "";
    }
  }

  private static String digestOf(String text) {
    return abridged(sha256().digest(text.getBytes(UTF_8)));
  }

  private static String abridged(byte[] digest) {
    return HexFormat.of().formatHex(digest, 0, 6);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
