package dev.crease.internal.flow;

import dev.crease.expression.Conditional;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the steps of a piecewise-linear expression in one variable, from left to right. */
final class LoadSweep {
  private final Graph graph;
  private final double[] intercepts;
  private final double[] slopes;

  /** The lines are those that hold just to the right of this load, and at least up to the next. */
  private double load;

  private double next;

  private LoadSweep(Expression cost) {
    graph = Graph.of(List.of(cost));
    intercepts = new double[graph.size()];
    slopes = new double[graph.size()];
  }

  static StepTariff tariff(Expression cost, double capacity) {
    return new LoadSweep(cost).upTo(capacity);
  }

  private StepTariff upTo(double capacity) {
    List<StepTariff.Step> steps = new ArrayList<>();
    int root = graph.root(0);
    do {
      next = capacity;
      IntStream.range(0, graph.size()).forEach(this::findLine);
      int last = steps.size() - 1;
      if (last >= 0
          && steps.get(last).fixed() == intercepts[root]
          && steps.get(last).rate() == slopes[root]) {
        steps.remove(last);
      }
      steps.add(new StepTariff.Step(next, intercepts[root], slopes[root]));
      load = next;
    } while (load < capacity);
    return new StepTariff(steps);
  }

  private void findLine(int position) {
    Expression node = graph.node(position);
    int[] of = IntStream.range(0, node.arity()).map(k -> graph.operand(position, k)).toArray();
    intercepts[position] = node instanceof Constant number ? number.value() : 0;
    slopes[position] = node instanceof Variable ? 1 : 0;
    if (node instanceof Sum sum) {
      intercepts[position] = sum.constant();
      IntStream.range(0, of.length).forEach(k -> add(position, sum.weight(k), of[k]));
    } else if (node instanceof Conditional) {
      add(position, 1, isPositive(intercepts[of[0]], slopes[of[0]]) ? of[2] : of[1]);
    } else if (node instanceof Maximum) {
      int top = of[0];
      for (int k : of) {
        top = isPositive(intercepts[k] - intercepts[top], slopes[k] - slopes[top]) ? k : top;
      }
      add(position, 1, top);
    } else if (node instanceof Tariff tariff) {
      PiecewiseLinear function = tariff.function();
      int piece = 0;
      for (int k = 0; k < function.breakpoints(); k++) {
        piece += isPositive(intercepts[of[0]] - function.breakpoint(k), slopes[of[0]]) ? 1 : 0;
      }
      intercepts[position] = function.intercept(piece);
      add(position, function.slope(piece), of[0]);
    }
  }

  private void add(int position, double factor, int operand) {
    intercepts[position] += factor * intercepts[operand];
    slopes[position] += factor * slopes[operand];
  }

  /** Judged by where the line crosses zero, so that a step that ends there is left for good. */
  private boolean isPositive(double intercept, double slope) {
    if (slope == 0) {
      return intercept > 0;
    }
    double crossing = -intercept / slope;
    if (crossing > load) {
      next = Math.min(next, crossing);
    }
    return (slope > 0) == (crossing <= load);
  }
}
