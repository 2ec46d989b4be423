package dev.crease.expression.dc;

import dev.crease.expression.Call;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Power;
import dev.crease.expression.Product;
import dev.crease.expression.Quotient;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The alphaBB rule, with Gershgorin's discs scaled by the sides of the box. */
final class Hessians {
  private static final int MOST_VARIABLES = 30;

  private Hessians() {}

  static Optional<Decomposition> decompose(Expression function, Interval[] box) {
    ToDoubleFunction<Variable> width =
        variable -> box[variable.index()].upper() - box[variable.index()].lower();
    List<Variable> variables =
        List.copyOf(
            function.variables().stream()
                .filter(each -> width.applyAsDouble(each) > 0)
                .collect(
                    Collectors.toMap(
                        Variable::index, each -> each, (one, other) -> one, TreeMap::new))
                .values());
    if (variables.size() > MOST_VARIABLES || !isSmoothOver(function, box)) {
      return Optional.empty();
    }
    boolean isBounded = variables.stream().mapToDouble(width).allMatch(Double::isFinite);
    Sum.Builder h = Sum.builder();
    for (Variable row : variables) {
      Expression slope = function.derivative(row);
      double deficit = 0;
      for (Variable column : variables) {
        Interval entry = slope.derivative(column).rangeOver(box);
        deficit +=
            column == row
                ? -entry.lower()
                : entry.abs().upper()
                    * (isBounded ? width.applyAsDouble(column) / width.applyAsDouble(row) : 1);
      }
      if (!(deficit < Double.POSITIVE_INFINITY)) {
        return Optional.empty();
      }
      double centre = isBounded ? box[row.index()].lower() + width.applyAsDouble(row) / 2 : 0;
      h.add(Math.max(0, deficit) / 2, row.minus(centre).power(2));
    }
    Expression squares = h.build();
    return Optional.of(new Decomposition(function.plus(squares), squares));
  }

  /** Whether a function has no crease and is defined throughout a box, with no pole. */
  static boolean isSmoothOver(Expression function, Interval... box) {
    Graph graph = Graph.of(List.of(function));
    Interval[] ranges = graph.ranges(variable -> box[variable.index()]);
    return IntStream.range(0, graph.size())
        .filter(i -> graph.node(i).arity() > 0)
        .allMatch(
            i ->
                isSmooth(
                    graph.node(i),
                    ranges[graph.operand(i, 0)],
                    ranges[graph.operand(i, graph.node(i).arity() - 1)],
                    ranges[i]));
  }

  private static boolean isSmooth(Expression node, Interval first, Interval last, Interval own) {
    if (node instanceof Call call) {
      return switch (call.function()) {
        case SQRT, LOG, LOG10 -> first.lower() > 0;
        case ASIN, ACOS -> first.abs().upper() < 1;
        case TAN -> !own.equals(Interval.ALL);
        default -> true;
      };
    }
    if (node instanceof Power) {
      boolean isWhole =
          node.operand(1) instanceof Constant exponent
              && exponent.value() == Math.rint(exponent.value());
      return first.lower() > 0 || (isWhole && (last.lower() > 0 || first.upper() < 0));
    }
    return node instanceof Sum
        || node instanceof Product
        || (node instanceof Quotient && !last.contains(0));
  }
}
