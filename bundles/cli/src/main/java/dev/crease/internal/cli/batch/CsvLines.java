package dev.crease.internal.cli.batch;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.formats.CsvOutput;
import dev.crease.internal.formats.CsvTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdict and the figures of each item; for a table, its cells and the values too. */
final class CsvLines implements Lines {
  private static final List<String> FIRST =
      List.of("item", "status", "objective", "bound", "solver", "seconds", "message");
  private static final Pattern LINE =
      Pattern.compile(
          "(?:(?:\"[^\"]*+\")++|[^,]*+),(?<status>[a-z-]+),.*,(?<key>" + Item.KEY_PATTERN + ")",
          Pattern.DOTALL);

  /** Spreadsheets have 16,384 columns. */
  private static final int MOST_VALUES = 10_000;

  private final boolean hasValues;
  private final Consumer<String> notes;

  /** The columns between the first ones and the key; unknown until an item has had a point. */
  private Optional<List<String>> others = Optional.empty();

  CsvLines(boolean hasValues, Consumer<String> notes) {
    this.hasValues = hasValues;
    this.notes = notes;
  }

  @Override
  public Pattern pattern() {
    return LINE;
  }

  @Override
  public boolean adoptHeader(String line) {
    if (line.startsWith(String.join(",", FIRST)) && line.endsWith(",key")) {
      List<String> names =
          new CsvTable(
                  Input.of("header", line),
                  line,
                  Options.none(),
                  notes,
                  keys -> keys.contains("key"))
              .names();
      others = Optional.of(names.subList(FIRST.size(), names.size() - 1));
    }
    return others.isPresent();
  }

  @Override
  public Optional<String> text(List<Entry> entries, boolean areLast) {
    List<List<?>> rows = new ArrayList<>();
    if (others.isEmpty()) {
      Entry last = entries.get(entries.size() - 1);
      if (hasValues && !areLast && valuesOf(last).isEmpty()) {
        return Optional.empty();
      }
      others = Optional.of(List.copyOf(othersOf(last).keySet()));
      rows.add(Stream.of(FIRST, others.get(), List.of("key")).flatMap(List::stream).toList());
    }
    List<String> columns = others.orElseThrow();
    entries.forEach(entry -> rows.add(row(entry, columns)));
    return Optional.of(CsvOutput.of(rows));
  }

  @Override
  public boolean couldBegin(String text) {
    return others.isPresent()
        || String.join(",", FIRST).startsWith(text)
        || text.startsWith(String.join(",", FIRST));
  }

  private List<Object> row(Entry entry, List<String> columns) {
    Result result =
        entry.result().orElse(Result.builder(Status.FAILED).message(entry.error()).build());
    List<Object> row =
        new ArrayList<>(
            List.of(
                entry.item().name(),
                entry.status(),
                result.objective().orElse(Double.NaN),
                result.bound().orElse(Double.NaN),
                result.solver().map(Result.Origin::id).orElse(""),
                result.seconds(),
                Stream.concat(
                        result.message().stream().flatMap(message -> message.lines().limit(1)),
                        result.warnings().stream())
                    .collect(Collectors.joining("; "))));
    Map<String, Object> cells = othersOf(entry);
    columns.forEach(column -> row.add(Objects.requireNonNullElse(cells.remove(column), "")));
    if (!cells.isEmpty()) {
      notes.accept(
          "some values have no column, as the first answer lacked them; a .jsonl file holds all");
    }
    row.add(entry.item().key());
    return row;
  }

  /** By the names that the header has. */
  private Map<String, Object> othersOf(Entry entry) {
    Map<String, Object> cells = new LinkedHashMap<>();
    entry
        .item()
        .cells()
        .forEach(
            (name, cell) ->
                cells.put(
                    CsvOutput.cell(name),
                    cell instanceof Data.Numeric number ? number.value() : cell.asText()));
    valuesOf(entry).entrySet().stream()
        .limit(MOST_VALUES)
        .forEach(
            value ->
                cells.merge(
                    CsvOutput.cell(value.getKey()), value.getValue(), (given, found) -> given));
    return cells;
  }

  private Map<String, Double> valuesOf(Entry entry) {
    return entry
        .result()
        .filter(result -> hasValues && result.status() != Status.FAILED)
        .map(Result::values)
        .orElse(Map.of());
  }
}
