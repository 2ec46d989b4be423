package dev.crease.provider.network;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.internal.formats.CsvTable;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The table of arcs, with a row for each step of a tariff, or for each formula. */
final class ArcTable {
  private static final List<String> KNOWN =
      List.of("from", "to", "id", "up_to", "fixed", "rate", "cost", "two_way");
  private static final Set<String> YES = Set.of("yes", "y", "true", "1");
  private static final Set<String> NO = Set.of("no", "n", "false", "0");

  private static final Pattern TRIMMINGS = Pattern.compile("[\\s\\p{Z}\\p{M}\\p{C}]|\\p{P}$");

  private record Key(String from, String to, String id) {}

  private final Columns columns;
  private final IntToDoubleFunction upTo;
  private final IntToDoubleFunction fixed;
  private final IntToDoubleFunction rate;
  private final IntFunction<String> formula;
  private final IntFunction<String> twoWay;
  private final Map<Key, List<Integer>> rowsOfArcs = new LinkedHashMap<>();
  private final Set<String> nodes = new LinkedHashSet<>();

  ArcTable(Input input, Options options, Consumer<String> notes) {
    columns = new Columns(input, options, notes, "from", "to");
    IntFunction<String> from = columns.names("from");
    IntFunction<String> to = columns.names("to");
    if (Stream.of("rate", "fixed", "cost").noneMatch(columns::has)) {
      throw columns
          .table()
          .missing(
              "\"rate\" or \"cost\""
                  + (columns.has("amount") ? " (the arcs come before the demands)" : ""));
    }
    IntFunction<String> id = columns.texts("id");
    upTo = columns.numbers("up_to", Double.POSITIVE_INFINITY);
    fixed = columns.numbers("fixed", Double.NaN);
    rate = columns.numbers("rate", Double.NaN);
    formula = columns.texts("cost");
    twoWay = columns.texts("two_way");
    judgeOtherColumns(input, notes);
    int rows = columns.table().read();
    for (int row = 0; row < rows; row++) {
      Key key = new Key(from.apply(row), to.apply(row), id.apply(row));
      rowsOfArcs.computeIfAbsent(key, any -> new ArrayList<>()).add(row);
      nodes.addAll(List.of(key.from, key.to));
    }
    noteLookAlikes(input, notes);
  }

  Set<String> nodes() {
    return nodes;
  }

  void addTo(FlowProblem.Builder problem, Set<String> commodities) {
    rowsOfArcs.forEach(
        (key, rows) ->
            problem.arc(
                new Arc(key.from, key.to, cost(rows, commodities), isTwoWay(rows), key.id)));
  }

  /** To pass over a misspelt column would be to drop its capacities or charges without a word. */
  private void judgeOtherColumns(Input input, Consumer<String> notes) {
    List<String> absent = KNOWN.stream().filter(name -> !columns.has(name)).toList();
    for (String name : columns.table().names()) {
      if (!name.isEmpty()
          && KNOWN.stream().noneMatch(known -> CsvTable.key(known).equals(CsvTable.key(name)))) {
        String meant = CsvTable.key(name).startsWith("cap") ? "up_to" : name;
        notes.accept(
            input
                + ": the column "
                + Texts.quote(name)
                + " is not read"
                + Spelling.hint(meant, absent));
      }
    }
  }

  /** A slip in an arc's end makes a new node, and quietly cuts the arc off. */
  private void noteLookAlikes(Input input, Consumer<String> notes) {
    Map<String, String> byLetters = new HashMap<>();
    nodes.stream()
        .flatMap(
            node -> {
              String letters =
                  TRIMMINGS
                      .matcher(Normalizer.normalize(node, Normalizer.Form.NFKD))
                      .replaceAll("");
              return Stream.ofNullable(
                      byLetters.putIfAbsent(letters.toLowerCase(Locale.ROOT), node))
                  .map(
                      other ->
                          input
                              + ": "
                              + Texts.quote(other)
                              + " and "
                              + Texts.quote(node)
                              + " are two nodes; is one misspelt?");
            })
        .limit(3)
        .forEach(notes);
  }

  private ArcCost cost(List<Integer> rows, Set<String> commodities) {
    rows.forEach(this::requireSound);
    List<Integer> sorted =
        rows.stream().sorted(Comparator.comparingDouble(upTo::applyAsDouble)).toList();
    for (int i = 1; i < sorted.size(); i++) {
      int row = sorted.get(i);
      int other = sorted.get(i - 1);
      String clash = "line " + columns.table().line(other) + " is for the same arc";
      String advice = "; an id column tells parallel arcs apart";
      if (!formula.apply(row).isEmpty() || !formula.apply(other).isEmpty()) {
        throw columns.fault(row, "cost", clash + ", but an arc with a cost has one row" + advice);
      }
      if (upTo.applyAsDouble(row) == upTo.applyAsDouble(other)) {
        throw columns.fault(
            row, "up_to", "up_to is repeated: " + clash + " and ends at the same load" + advice);
      }
    }
    int first = sorted.get(0);
    if (formula.apply(first).isEmpty()) {
      return new StepTariff(sorted.stream().map(this::step).toList());
    }
    try {
      return CostParser.parse(formula.apply(first), commodities, upTo.applyAsDouble(first));
    } catch (IllegalArgumentException e) {
      throw columns.fault(first, "cost", String.valueOf(e.getMessage()));
    }
  }

  private void requireSound(int row) {
    if (upTo.applyAsDouble(row) < 0) {
      throw columns.fault(row, "up_to", "a step cannot end at a negative load");
    }
    boolean hasTariff =
        !Double.isNaN(fixed.applyAsDouble(row)) || !Double.isNaN(rate.applyAsDouble(row));
    boolean hasFormula = !formula.apply(row).isEmpty();
    if (hasTariff && hasFormula) {
      throw columns.fault(row, "cost", "a cost stands in place of fixed and rate, not beside them");
    }
    if (!hasFormula && columns.has("cost") && !hasTariff) {
      throw columns.fault(row, "cost", "the cell is empty; write 0 for a free arc");
    }
  }

  private StepTariff.Step step(int row) {
    return new StepTariff.Step(
        upTo.applyAsDouble(row), orZero(fixed.applyAsDouble(row)), orZero(rate.applyAsDouble(row)));
  }

  private static double orZero(double price) {
    return Double.isNaN(price) ? 0 : price;
  }

  /** An empty cell goes with the arc's other rows. */
  private boolean isTwoWay(List<Integer> rows) {
    Integer stated = null;
    for (int row : rows) {
      if (!twoWay.apply(row).isEmpty()) {
        if (stated != null && saysYes(stated) != saysYes(row)) {
          throw columns.fault(
              row,
              "two_way",
              "two_way conflicts with line "
                  + columns.table().line(stated)
                  + ", which is for the same arc");
        }
        stated = row;
      }
    }
    return stated != null && saysYes(stated);
  }

  private boolean saysYes(int row) {
    String word = twoWay.apply(row).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw columns.fault(
          row, "two_way", Texts.quote(twoWay.apply(row)) + " is neither yes nor no");
    }
    return YES.contains(word);
  }
}
