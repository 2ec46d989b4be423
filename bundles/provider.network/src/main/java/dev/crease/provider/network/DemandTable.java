package dev.crease.provider.network;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.internal.formats.NumberColumn;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.flow.FlowProblem;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The table of demands. */
final class DemandTable {
  private final Columns columns;
  private final IntFunction<String> commodity;
  private final IntFunction<String> from;
  private final IntFunction<String> to;
  private final NumberColumn amount;
  private final int rows;

  DemandTable(Input input, Options options, Consumer<String> notes) {
    columns = new Columns(input, options, notes, "from", "to");
    commodity = columns.names("commodity");
    from = columns.names("from");
    to = columns.names("to");
    amount = columns.numbers("amount");
    rows = columns.table().read();
  }

  Set<String> commodities() {
    return IntStream.range(0, rows)
        .mapToObj(commodity)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  void addTo(FlowProblem.Builder problem, Set<String> nodes) {
    for (int row = 0; row < rows; row++) {
      requireNode(row, "from", from.apply(row), nodes);
      requireNode(row, "to", to.apply(row), nodes);
      if (amount.value(row) < 0) {
        throw amount.fault(
            row, "the amount is negative; for the other direction, swap from and to");
      }
      try {
        problem.demand(commodity.apply(row), from.apply(row), to.apply(row), amount.value(row));
      } catch (IllegalArgumentException e) {
        throw amount.fault(row, String.valueOf(e.getMessage()));
      }
    }
  }

  private void requireNode(int row, String column, String node, Set<String> nodes) {
    if (!nodes.contains(node)) {
      throw columns.fault(
          row,
          column,
          Texts.quote(node)
              + " is an unknown node, which no arc meets"
              + Spelling.hint(node, nodes));
    }
  }
}
