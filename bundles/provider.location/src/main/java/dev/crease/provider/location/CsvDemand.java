package dev.crease.provider.location;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.NumberColumn;
import dev.crease.internal.formats.Texts;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads demand points from a table. */
final class CsvDemand {
  private static final List<String> X = List.of("x", "easting");
  private static final List<String> Y = List.of("y", "northing");
  private static final List<String> LONGITUDE = List.of("lon", "longitude", "lng", "long");
  private static final List<String> LATITUDE = List.of("lat", "latitude");

  private CsvDemand() {}

  static DemandFile read(Input input, String text, Options options, Consumer<String> notes) {
    CsvTable table =
        new CsvTable(
            input,
            text,
            options,
            notes,
            keys -> names(keys, X, Y) || names(keys, LONGITUDE, LATITUDE));
    List<String> keys = table.names().stream().map(CsvTable::key).toList();
    boolean byDegrees =
        !names(keys, X, Y)
            && !(Collections.disjoint(keys, LONGITUDE) && Collections.disjoint(keys, LATITUDE));
    if (names(keys, X, Y) && names(keys, LONGITUDE, LATITUDE)) {
      byDegrees = options.get(LocationOptions.DEGREES);
      if (!byDegrees && !options.get(LocationOptions.PLANAR)) {
        notes.accept(
            input
                + " has both x, y and lon, lat; x and y were used, and --degrees picks the others");
      }
    }
    NumberColumn x = table.numbers(required(table, byDegrees ? LONGITUDE : X));
    NumberColumn y = table.numbers(required(table, byDegrees ? LATITUDE : Y));
    NumberColumn weight = weights(table, options);
    OptionalInt name = table.find(List.of("name"));
    List<String> names = name.isPresent() ? table.texts(name.getAsInt()) : List.of();
    int count = table.read();
    return DemandFile.of(
        input,
        x.values(),
        y.values(),
        weight == null
            ? DemandFile.equalWeights(input, count, table.names(), notes)
            : weight.values(),
        names,
        LocationOptions.meanDegrees(options, byDegrees),
        (row, field, cause) ->
            switch (field) {
              case X -> x.fault(row, cause);
              case Y -> y.fault(row, cause);
              case WEIGHT -> requireNonNull(weight).fault(row, cause);
            });
  }

  private static @Nullable NumberColumn weights(CsvTable table, Options options) {
    Optional<String> named = options.find(LocationOptions.WEIGHT);
    if (named.isPresent()) {
      return table.numbers(required(table, List.of(named.get())));
    }
    OptionalInt column = table.find(List.of("weight", "weights"));
    return column.isPresent() ? table.numbers(column.getAsInt()) : null;
  }

  private static int required(CsvTable table, List<String> spellings) {
    return table.find(spellings).orElseThrow(() -> table.missing(Texts.quote(spellings.get(0))));
  }

  private static boolean names(List<String> keys, List<String> first, List<String> second) {
    return !Collections.disjoint(keys, first) && !Collections.disjoint(keys, second);
  }
}
