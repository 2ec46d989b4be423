package dev.crease.provider.network;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.NumberColumn;
import dev.crease.internal.formats.Texts;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A table whose columns are found by name, and may be absent. */
final class Columns {
  private final CsvTable table;

  /** The header is the first row with all the {@code telling} names. */
  Columns(Input input, Options options, Consumer<String> notes, String... telling) {
    table =
        new CsvTable(
            input,
            Texts.read(input, options, notes),
            options,
            notes,
            keys -> keys.containsAll(List.of(telling)));
  }

  CsvTable table() {
    return table;
  }

  boolean has(String name) {
    return table.find(List.of(name)).isPresent();
  }

  /** A column of names, of which none may be empty. */
  IntFunction<String> names(String name) {
    List<String> cells = table.texts(indexOf(name));
    return row -> {
      if (cells.get(row).isEmpty()) {
        throw fault(row, name, "the cell is empty; a name is expected");
      }
      return Normalizer.normalize(cells.get(row), Normalizer.Form.NFC);
    };
  }

  /** A column whose cells are all empty if it is absent. */
  IntFunction<String> texts(String name) {
    return has(name) ? table.texts(indexOf(name))::get : row -> "";
  }

  NumberColumn numbers(String name) {
    return table.numbers(indexOf(name));
  }

  /** A column of numbers that have a value where they are empty or absent. */
  IntToDoubleFunction numbers(String name, double blank) {
    return has(name) ? table.numbers(indexOf(name), OptionalDouble.of(blank))::value : row -> blank;
  }

  /** An error in a cell, or in the row's first if the column is absent. */
  InputException fault(int row, String name, String cause) {
    return table.fault(row, table.find(List.of(name)).orElse(0), cause);
  }

  private int indexOf(String name) {
    return table.find(List.of(name)).orElseThrow(() -> table.missing(Texts.quote(name)));
  }
}
