package dev.crease.internal.flow;

import dev.crease.expression.Conditional;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import dev.crease.problem.flow.ArcCost;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of cost formulas. */
public final class FormulaValues {
  private FormulaValues() {}

  /** The cost at a load, which comes first, and the flows of the formula's commodities. */
  public static double costAt(Expression formula, double[] point) {
    if (point[0] <= 0) {
      return 0;
    }
    Graph graph = Graph.of(List.of(formula));
    double cost = Double.POSITIVE_INFINITY;
    for (double factor : new double[] {1 - ArcCost.TOLERANCE, 1, 1 + ArcCost.TOLERANCE}) {
      double[] nudged = values(graph, Arrays.stream(point).map(x -> factor * x).toArray(), null);
      cost = Math.min(cost, values(graph, point, nudged)[graph.root(0)]);
    }
    return cost;
  }

  /**
   * The rate of a formula far along a direction, from any start. A choice that the direction leaves
   * open counts as its steeper side.
   */
  static double rateFarAlong(Expression formula, double[] direction) {
    Graph graph = Graph.of(List.of(formula));
    Interval[] rates = new Interval[graph.size()];
    for (int i = 0; i < rates.length; i++) {
      Expression node = graph.node(i);
      int position = i;
      List<Interval> of =
          IntStream.range(0, node.arity())
              .mapToObj(k -> rates[graph.operand(position, k)])
              .toList();
      if (node instanceof Sum sum) {
        rates[i] =
            IntStream.range(0, of.size())
                .mapToObj(k -> of.get(k).times(Interval.of(sum.weight(k))))
                .reduce(Interval.of(0), Interval::plus);
      } else if (node instanceof Tariff tariff) {
        PiecewiseLinear function = tariff.function();
        Interval rising = of.get(0).intersect(Interval.NONNEGATIVE);
        Interval falling = of.get(0).intersect(Interval.NONNEGATIVE.negate());
        rates[i] =
            rising
                .times(Interval.of(function.slope(function.breakpoints())))
                .hull(falling.times(Interval.of(function.slope(0))));
      } else if (node instanceof Conditional) {
        rates[i] =
            (of.get(0).lower() <= 0 ? of.get(1) : Interval.EMPTY)
                .hull(of.get(0).upper() >= 0 ? of.get(2) : Interval.EMPTY);
      } else {
        rates[i] =
            of.stream()
                .reduce(Interval::max)
                .orElse(
                    Interval.of(
                        node instanceof Variable variable ? direction[variable.index()] : 0));
      }
    }
    return rates[graph.root(0)].upper();
  }

  /** The value of each node. Conditions are judged by other values, if those are given. */
  private static double[] values(Graph graph, double[] point, double @Nullable [] judged) {
    double[] values = new double[graph.size()];
    double[] tests = judged == null ? values : judged;
    for (int i = 0; i < values.length; i++) {
      Expression node = graph.node(i);
      if (node instanceof Variable variable) {
        values[i] = point[variable.index()];
      } else if (node instanceof Constant number) {
        values[i] = number.value();
      } else if (node instanceof Tariff tariff) {
        values[i] = tariff.function().valueAt(values[graph.operand(i, 0)]);
      } else if (node instanceof Conditional) {
        values[i] = values[graph.operand(i, tests[graph.operand(i, 0)] <= 0 ? 1 : 2)];
      } else if (node instanceof Sum sum) {
        values[i] = sum.constant();
        for (int k = 0; k < sum.arity(); k++) {
          values[i] += sum.weight(k) * values[graph.operand(i, k)];
        }
      } else {
        values[i] = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < node.arity(); k++) {
          values[i] = Math.max(values[i], values[graph.operand(i, k)]);
        }
      }
    }
    return values;
  }
}
