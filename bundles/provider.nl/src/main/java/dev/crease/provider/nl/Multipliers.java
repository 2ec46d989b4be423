package dev.crease.provider.nl;

import dev.crease.api.Result;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Interval;
import dev.crease.internal.linear.Projection;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A dual value for each constraint of a model, as the rate at which the optimum changes with its
 * limit.
 */
final class Multipliers {
  private static final double[] NONE = {};
  private static final int MOST_VARIABLES = 2_000;
  private static final double BINDING = 1e-6;

  /** The share of the objective's gradient that the multipliers may leave unexplained. */
  private static final double LEFT_OVER = 1e-4;

  private Multipliers() {}

  /**
   * The result's own, or else those of the first-order conditions at its point; none if those do
   * not hold.
   */
  static double[] of(Model model, Result result, double[] point) {
    List<Constraint.Range> ranges = model.constraints(Constraint.Range.class);
    if (ranges.isEmpty()
        || ranges.size() < model.constraints().size()
        || model.objective().isEmpty()) {
      return NONE;
    }
    return ModelResults.table(result, ModelResults.DUALS)
        .map(
            duals ->
                ranges.stream()
                    .mapToDouble(range -> duals.getOrDefault(range.name(), 0.0))
                    .toArray())
        .orElseGet(
            () ->
                point.length <= MOST_VARIABLES
                    ? at(new NonlinearProgram(model, Map.of()), point)
                    : NONE);
  }

  /**
   * Projects the steepest descent onto the directions that keep what binds, which leaves nothing at
   * an optimum.
   */
  private static double[] at(NonlinearProgram program, double[] point) {
    int n = point.length;
    int m = program.ranges.size();
    Evaluator functions = Evaluator.of(program.functions()).moveTo(point);
    Interval[] bounds = program.bounds();
    List<Row> rows = new ArrayList<>();
    double[] units = new double[m + n];
    double[] lower = new double[m + n];
    double[] upper = new double[m + n];
    for (int i = 0; i < m + n; i++) {
      Interval limits =
          i < m
              ? new Interval(program.ranges.get(i).lower(), program.ranges.get(i).upper())
              : bounds[i - m];
      double value = i < m ? functions.value(i + 1) : point[i - m];
      double near = BINDING * Math.max(1, Math.abs(value));
      lower[i] = value - limits.lower() <= near ? 0 : Double.NEGATIVE_INFINITY;
      upper[i] = limits.upper() - value <= near ? 0 : Double.POSITIVE_INFINITY;
      Row row = i < m ? sparse(functions.gradient(i + 1, n)) : Row.unit(i - m);
      units[i] = row.size() > 0 ? 1 / Vectors.largest(row.values) : 1;
      rows.add(row.times(units[i]));
    }
    double[][] identity = new double[n][n];
    IntStream.range(0, n).forEach(j -> identity[j][j] = 1);
    double[] gradient = functions.gradient(0, n);
    Projection projection = new Projection(identity, gradient, rows, lower, upper);
    boolean isStationary =
        projection.solve(() -> false)
            && Math.sqrt(Vectors.dot(projection.point, projection.point))
                <= LEFT_OVER * Math.max(1, Vectors.largest(gradient));
    double[] duals =
        IntStream.range(0, m)
            .mapToDouble(i -> program.sign * projection.multipliers[i] * units[i] + 0.0)
            .toArray();
    // Next to an infinite slope the conditions hold only with multipliers that mean nothing.
    return isStationary
            && Arrays.stream(duals)
                .allMatch(
                    dual -> Math.abs(dual) <= 1e10 * Math.max(1, Math.abs(functions.value(0))))
        ? duals
        : NONE;
  }

  private static Row sparse(double[] gradient) {
    Row.Builder row = new Row.Builder();
    IntStream.range(0, gradient.length)
        .filter(j -> gradient[j] != 0)
        .forEach(j -> row.add(gradient[j], j));
    return row.build();
  }
}
