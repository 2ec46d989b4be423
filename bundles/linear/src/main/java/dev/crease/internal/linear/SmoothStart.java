package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Improves a start for a sum of very many bends. From afar such a sum looks smooth, with a
 * curvature that the density of its knots tells, and a few Newton steps do the work of a hundred
 * pivots.
 */
final class SmoothStart {
  private static final int MOST_VARIABLES = 100;
  private static final int ROWS_PER_VARIABLE = 40;
  private static final int STEPS = 4;

  private final CreaseProgram program;
  private final int n;

  private SmoothStart(CreaseProgram program) {
    this.program = program;
    n = program.variables();
  }

  /** Whether a program is of the kind: no constraints, and bends enough. */
  static boolean suits(CreaseProgram program) {
    return program.variables() <= MOST_VARIABLES
        && program.terms.size() >= 2 * ROWS_PER_VARIABLE * program.variables()
        && program.terms.stream().noneMatch(term -> term.kinks().forbidsAny());
  }

  /**
   * The point with the flattest gradient that the steps reach; empty if they do not converge.
   *
   * @param reach for each term, how far from the start's value its knots count towards the
   *     curvature
   */
  static Optional<double[]> from(CreaseProgram program, double[] start, IntToDoubleFunction reach) {
    SmoothStart newton = new SmoothStart(program);
    SparseLu curvature = new SparseLu(newton.n);
    List<Row> columns = newton.curvature(start, reach);
    double scale =
        columns.stream().mapToDouble(column -> Vectors.largest(column.values)).max().orElse(0);
    int[] variables = curvature.factorise(columns, 1e-13 * scale);
    double[] point = start;
    double first = Double.NaN;
    double decrement = Double.NaN;
    for (int step = 0; step < STEPS; step++) {
      double[] gradient = newton.gradient(point);
      double[] solution = gradient.clone();
      curvature.solve(solution);
      double[] move = new double[newton.n];
      IntStream.range(0, newton.n)
          .filter(i -> variables[i] != SparseLu.UNIT)
          .forEach(i -> move[variables[i]] = solution[i]);
      decrement = Vectors.dot(gradient, move);
      first = step == 0 ? decrement : first;
      point = program.clamp(Vectors.along(point, -1, move));
    }
    return decrement < 0.1 * first ? Optional.of(point) : Optional.empty();
  }

  private double[] gradient(double[] point) {
    double[] gradient = program.cost.clone();
    for (CreaseProgram.Term term : program.terms) {
      Kinks kinks = term.kinks();
      term.row()
          .addTo(
              term.weight() * kinks.slopes[kinks.allowedSegmentAt(term.row().valueAt(point))],
              gradient);
    }
    return gradient;
  }

  /** The rise in slope of a sample of the terms, spread over their reach. */
  private List<Row> curvature(double[] point, IntToDoubleFunction reach) {
    double[][] matrix = new double[n][n];
    int stride = program.terms.size() / (2 * ROWS_PER_VARIABLE * n);
    for (int k = 0; k < program.terms.size(); k += stride) {
      CreaseProgram.Term term = program.terms.get(k);
      Row row = term.row();
      Kinks kinks = term.kinks();
      double value = row.valueAt(point);
      double width = reach.applyAsDouble(k);
      double rise =
          kinks.slopes[kinks.allowedSegmentAt(value + width)]
              - kinks.slopes[kinks.allowedSegmentAt(value - width)];
      for (int i = 0; i < row.size() && rise > 0; i++) {
        row.addTo(
            stride * term.weight() * rise / (2 * width) * row.values[i], matrix[row.indices[i]]);
      }
    }
    int[] all = IntStream.range(0, n).toArray();
    return Arrays.stream(matrix).map(column -> new Row(all, column, 0)).toList();
  }
}
