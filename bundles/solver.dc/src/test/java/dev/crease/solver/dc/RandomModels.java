package dev.crease.solver.dc;

import dev.crease.expression.Elementary;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Variable;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small models of every operation, over boxes of any scale, with poles and edges of domains. */
final class RandomModels {
  final Model.Builder builder = Model.builder();
  final Interval[] box;
  private final Random random;
  private final List<Variable> variables = new ArrayList<>();

  RandomModels(Random random) {
    this.random = random;
    box = new Interval[1 + random.nextInt(3)];
    for (int j = 0; j < box.length; j++) {
      double lower = random.nextBoolean() ? random.nextInt(5) - 3 : 2 * random.nextGaussian();
      box[j] =
          new Interval(
              lower,
              lower + List.of(0.0, 1e-6, 0.5, 1.0, 2.0, 3.0, 4.0, 7.0).get(random.nextInt(8)));
      variables.add(builder.variable("x" + j, box[j].lower(), box[j].upper()));
    }
  }

  /** Most ranges hold at some point, and some only just. */
  Model model() {
    builder.minimise("f", expression(3).plus(expression(2)));
    double[] inside = point();
    for (int i = random.nextInt(3); i > 0; i--) {
      Expression body = expression(2);
      double level = body.valueAt(inside) + (random.nextInt(8) == 0 ? -1 : random.nextInt(2));
      if (Math.abs(level) < 1e6) {
        builder.require("c" + i, random.nextInt(6) == 0 ? body.equalTo(level) : body.atMost(level));
      }
    }
    return builder.build();
  }

  Expression expression(int depth) {
    if (depth == 0) {
      return variables
          .get(random.nextInt(box.length))
          .times(random.nextBoolean() ? 1 : random.nextGaussian())
          .plus(random.nextInt(3) - 1);
    }
    Expression x = expression(random.nextInt(depth));
    Expression y = expression(depth - 1);
    return switch (random.nextInt(12)) {
      case 0, 1 -> x.plus(y.times(3 * random.nextGaussian()));
      case 2, 3 -> x.times(y);
      case 4 -> x.over(random.nextBoolean() ? y : y.power(2).plus(1));
      case 5, 6 -> y.power(List.of(2.0, 2.0, 3.0, 4.0, 0.5, 1.5, -1.0).get(random.nextInt(7)));
      case 7 -> random.nextBoolean() ? Expression.max(x, y) : Expression.min(x, y);
      case 8 ->
          random.nextBoolean()
              ? y.abs()
              : y.apply(PiecewiseLinear.of(new double[] {-1, 0.5}, new double[] {2, -1, 1}));
      default ->
          y.apply(List.of(Elementary.values()).get(random.nextInt(Elementary.values().length)));
    };
  }

  /** Often on a side of the box. */
  double[] point() {
    return Arrays.stream(box)
        .mapToDouble(
            side ->
                Math.max(
                    side.lower(),
                    Math.min(
                        side.upper(),
                        side.lower()
                            + (1.3 * random.nextDouble() - 0.15) * (side.upper() - side.lower()))))
        .toArray();
  }

  /** Sampled points at which the objective is moderate, and every range holds. */
  List<double[]> feasiblePoints(Model model, int tries) {
    Evaluator at = Evaluator.of(new NonlinearProgram(model, Map.of()).functions());
    List<Constraint.Range> ranges = model.constraints(Constraint.Range.class);
    Graph graph = Graph.of(new NonlinearProgram(model, Map.of()).functions());
    return Stream.generate(this::point)
        .limit(tries)
        .filter(
            point ->
                Arrays.stream(graph.ranges(each -> Interval.of(point[each.index()])))
                    .allMatch(values -> Double.isFinite(values.upper() - values.lower())))
        .filter(
            point ->
                Math.abs(at.moveTo(point).value(0)) < 1e8
                    && IntStream.range(0, ranges.size())
                        .allMatch(
                            i ->
                                Double.isFinite(at.value(i + 1))
                                    && ranges.get(i).lower() <= at.value(i + 1)
                                    && at.value(i + 1) <= ranges.get(i).upper()))
        .toList();
  }
}
