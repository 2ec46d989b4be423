package dev.crease.provider.network;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Input;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.NumberColumn;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.FlowProblem;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** The coordinates of nodes, for pictures: a table, or a TNTP node file. */
final class NodeFile {
  static final Option<Path> NODES =
      Option.file("nodes", "the coordinates of a network's nodes, for pictures");

  private static final List<String> NAME = List.of("node", "name", "id");
  private static final List<String> X = List.of("x", "easting", "lon", "longitude", "lng", "long");
  private static final List<String> Y = List.of("y", "northing", "lat", "latitude");

  private NodeFile() {}

  /** Reads the third input, or the file of the option, if there is either. */
  static void addTo(
      FlowProblem.Builder problem,
      Set<String> nodes,
      List<Input> inputs,
      Options options,
      Consumer<String> notes) {
    Optional<Input> given =
        options.find(NODES).map(Input::of).or(() -> inputs.stream().skip(2).findFirst());
    if (given.isEmpty()) {
      return;
    }
    Input input = given.get();
    Map<String, Point> positions =
        input.ending().equals("tntp")
            ? readRows(new TntpFile(input, options, notes))
            : readTable(input, options, notes);
    List<String> lacking = nodes.stream().filter(node -> !positions.containsKey(node)).toList();
    if (!lacking.isEmpty()) {
      notes.accept(
          input
              + " lacks "
              + Counts.of(lacking.size(), "node")
              + ", such as "
              + Texts.quote(lacking.get(0))
              + "; pictures place those by their neighbours");
    }
    nodes.stream()
        .filter(positions::containsKey)
        .forEach(node -> problem.position(node, requireNonNull(positions.get(node))));
  }

  private static Map<String, Point> readRows(TntpFile file) {
    Map<String, Point> positions = new HashMap<>();
    for (TntpFile.Line line : file.body()) {
      List<String> words = line.words();
      boolean isHeader = positions.isEmpty() && Character.isLetter(line.text().strip().charAt(0));
      if (!isHeader && words.size() < 3) {
        throw line.fault("a node and its two coordinates are expected");
      }
      if (!isHeader) {
        positions.put(
            line.node(words.get(0)),
            new Point(line.number("x", words.get(1)), line.number("y", words.get(2))));
      }
    }
    return positions;
  }

  private static Map<String, Point> readTable(
      Input input, Options options, Consumer<String> notes) {
    CsvTable table =
        new CsvTable(
            input,
            Texts.read(input, options, notes),
            options,
            notes,
            keys -> !Collections.disjoint(keys, X) && !Collections.disjoint(keys, Y));
    ToIntFunction<List<String>> column =
        names -> table.find(names).orElseThrow(() -> table.missing(Texts.quote(names.get(0))));
    List<String> names = table.texts(column.applyAsInt(NAME));
    NumberColumn x = table.numbers(column.applyAsInt(X));
    NumberColumn y = table.numbers(column.applyAsInt(Y));
    int rows = table.read();
    // Degrees of longitude are shorter than those of latitude.
    boolean inDegrees = CsvTable.key(table.names().get(column.applyAsInt(Y))).startsWith("lat");
    double squeeze =
        inDegrees ? Math.cos(Math.toRadians(Arrays.stream(y.values()).average().orElse(0))) : 1;
    Map<String, Point> positions = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      positions.put(names.get(row), new Point(squeeze * x.value(row), y.value(row)));
    }
    return positions;
  }
}
