package dev.crease.internal.nonlinear;

import dev.crease.expression.Evaluator;
import dev.crease.expression.Interval;
import dev.crease.internal.linear.Projection;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Sequential quadratic programming with an exact penalty. It learns curvature across kinks too, and
 * so makes fair progress on them. It promises nothing: callers judge the point that it returns.
 */
public final class LocalSearch {
  private static final double STEEPEST = 1e10;

  /** A point, with the value of each function. */
  public static final class Visit {
    public final double[] point;
    public final double[] values;

    /** The largest violation of a range; infinite where a function is undefined. */
    public final double violation;

    private Visit(double[] point, double[] values, double violation) {
      this.point = point;
      this.values = values;
      this.violation = violation;
    }

    public double objective() {
      return values[0];
    }
  }

  /** The work so far, in evaluations of all functions or of one gradient. */
  public long evaluations;

  private final Functions functions;
  private final List<Interval> ranges;
  private final Interval[] box;
  private final BooleanSupplier stop;
  private final int n;
  private final double[] scales;

  public LocalSearch(
      Functions functions, List<Interval> ranges, Interval[] box, BooleanSupplier stop) {
    this.functions = functions;
    this.ranges = ranges;
    this.box = box;
    this.stop = stop;
    n = box.length;
    scales = new double[n];
  }

  /** A search on a program's own expressions and bounds. */
  public static LocalSearch of(NonlinearProgram program, BooleanSupplier stop) {
    List<Interval> limits =
        program.ranges.stream().map(range -> new Interval(range.lower(), range.upper())).toList();
    return new LocalSearch(
        Functions.of(Evaluator.of(program.functions())), limits, program.bounds(), stop);
  }

  /** Evaluates the nearest point within the bounds. */
  public Visit visit(double[] wanted) {
    double[] point = new double[n];
    Arrays.setAll(point, j -> Math.max(box[j].lower(), Math.min(box[j].upper(), wanted[j])));
    functions.moveTo(point);
    evaluations++;
    double[] values = new double[ranges.size() + 1];
    double violation = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = functions.value(i);
      violation =
          Double.isFinite(values[i])
              ? Math.max(violation, excess(i, values[i]))
              : Double.POSITIVE_INFINITY;
    }
    return new Visit(point, values, violation);
  }

  /** Descends for at most some steps, and then restores feasibility as far as it can. */
  public Visit descend(double[] start, int steps) {
    Visit at = visit(start);
    for (int j = 0; j < n; j++) {
      scales[j] =
          Math.max(
              Double.MIN_NORMAL,
              Math.min(box[j].upper() - box[j].lower(), Math.max(1, 10 * Math.abs(at.point[j]))));
    }
    if (Double.isInfinite(at.violation)) {
      return at;
    }
    double[][] gradients = gradients();
    Curvatures curvatures = new Curvatures(n, Math.max(1e-8, 5 * Vectors.largest(gradients[0])));
    double[] penalties = new double[ranges.size()];
    for (int step = 0, idle = 0; step < steps && idle < 3 && !stop.getAsBoolean(); step++) {
      Optional<Projection> solved = direction(at, gradients, gradients[0], curvatures);
      if (solved.isEmpty()) {
        break;
      }
      double[] multipliers = multipliers(solved.get(), gradients);
      Arrays.setAll(
          penalties,
          i ->
              Math.max(
                  1.5 * Math.abs(multipliers[i]), (penalties[i] + Math.abs(multipliers[i])) / 2));
      double[] direction = Arrays.copyOf(solved.get().point, n);
      double merit = merit(at, penalties);
      double promise = merit - at.objective() - Vectors.dot(gradients[0], direction);
      if (!(promise > 1e-15 * (1 + Math.abs(merit)))) {
        break;
      }
      double[] pull = pull(gradients, multipliers);
      double length = 1;
      Visit trial = visit(moved(at, direction, length));
      Visit refused = trial;
      while (!(merit(trial, penalties) <= merit - 1e-4 * length * promise) && length > 1e-10) {
        double rise = merit(trial, penalties) - merit + length * promise;
        refused = trial;
        length *= Math.max(0.1, Math.min(0.5, length * promise / (2 * rise)));
        trial = visit(moved(at, direction, length));
      }
      if (length > 1e-10) {
        gradients = gradients();
      }
      double[] change = Vectors.along(pull(gradients, multipliers), -1, pull);
      if (length < 1
          && Vectors.dot(change, direction) < 0.01 * promise
          && Double.isFinite(refused.violation)) {
        // The step stopped short of a kink, whose curvature shows only from beyond it.
        visit(refused.point);
        curvatures.learn(
            stepTo(at, refused), Vectors.along(pull(gradients(), multipliers), -1, pull));
      } else {
        curvatures.learn(stepTo(at, trial), change);
      }
      idle = merit(trial, penalties) < merit - 1e-13 * (1 + Math.abs(merit)) ? 0 : idle + 1;
      at = length > 1e-10 ? trial : at;
    }
    return restore(at);
  }

  /** Newton steps of least length onto the ranges. */
  private Visit restore(Visit start) {
    Visit at = start;
    for (int step = 0; step < 10 && at.violation > 1e-12 && !stop.getAsBoolean(); step++) {
      Visit from = visit(at.point);
      at =
          direction(from, gradients(), new double[n], new Curvatures(n, 1))
              .map(solved -> visit(moved(from, solved.point, 1)))
              .orElse(from);
      if (!(at.violation < from.violation)) {
        return from;
      }
    }
    return at;
  }

  /**
   * If the linearised ranges conflict, a last variable lets their violations shrink in part only.
   */
  private Optional<Projection> direction(
      Visit at, double[][] gradients, double[] slope, Curvatures curvatures) {
    for (int order = n; order <= n + 1; order++) {
      List<Row> rows = new ArrayList<>();
      double[] lower = new double[ranges.size() + order];
      double[] upper = new double[lower.length];
      Row.Builder row = new Row.Builder();
      for (int i = 0; i < ranges.size(); i++) {
        double unit = unit(gradients[i + 1]);
        lower[i] = (ranges.get(i).lower() - at.values[i + 1]) * unit;
        upper[i] = (ranges.get(i).upper() - at.values[i + 1]) * unit;
        for (int j = 0; j < n; j++) {
          row.add(gradients[i + 1][j] * unit, j);
        }
        rows.add(
            (order > n ? row.add(Math.max(0, lower[i]) + Math.min(0, upper[i]), n) : row).build());
      }
      for (int j = 0; j < order; j++) {
        lower[rows.size()] = j < n ? (box[j].lower() - at.point[j]) / scales[j] : 0;
        upper[rows.size()] = j < n ? (box[j].upper() - at.point[j]) / scales[j] : 1;
        rows.add(Row.unit(j));
      }
      double[][] factor = curvatures.inverseFactor(order);
      if (order > n) {
        factor[n][n] = 1e-2 * IntStream.range(0, n).mapToDouble(j -> factor[j][j]).min().orElse(1);
      }
      Projection projection =
          new Projection(factor, Arrays.copyOf(slope, order), rows, lower, upper);
      evaluations += order;
      if (projection.solve(stop)) {
        return Optional.of(projection);
      }
    }
    return Optional.empty();
  }

  private double[] multipliers(Projection solved, double[][] gradients) {
    return IntStream.range(0, ranges.size())
        .mapToDouble(i -> solved.multipliers[i] * unit(gradients[i + 1]))
        .toArray();
  }

  /** The gradient of the Lagrangian. */
  private static double[] pull(double[][] gradients, double[] multipliers) {
    double[] pull = gradients[0].clone();
    IntStream.range(0, multipliers.length)
        .forEach(i -> Vectors.add(-multipliers[i], gradients[i + 1], pull));
    return pull;
  }

  /** At the last point visited, in scaled variables. An infinite slope is made merely steep. */
  private double[][] gradients() {
    double[][] gradients = new double[ranges.size() + 1][n];
    for (int i = 0; i < gradients.length; i++) {
      double[] gradient = gradients[i];
      functions.addGradient(i, gradient);
      double steep = Math.min(STEEPEST, 1e4 * (1 + Math.abs(functions.value(i))));
      for (int j = 0; j < n; j++) {
        gradient[j] =
            Double.isFinite(gradient[j])
                ? gradient[j] * scales[j]
                : Double.isNaN(gradient[j]) ? 0 : Math.copySign(steep, gradient[j]);
      }
    }
    evaluations += gradients.length;
    return gradients;
  }

  private double merit(Visit visit, double[] penalties) {
    double merit = visit.objective();
    for (int i = 0; i < penalties.length; i++) {
      merit += penalties[i] * excess(i + 1, visit.values[i + 1]);
    }
    return Double.isFinite(visit.violation) ? merit : Double.POSITIVE_INFINITY;
  }

  private double excess(int function, double value) {
    return function == 0
        ? 0
        : Math.max(
            0,
            Math.max(
                ranges.get(function - 1).lower() - value,
                value - ranges.get(function - 1).upper()));
  }

  /** A point that lands on a bound but for rounding is put on it. */
  private double[] moved(Visit from, double[] direction, double length) {
    double[] point = new double[n];
    for (int j = 0; j < n; j++) {
      double x = from.point[j] + length * direction[j] * scales[j];
      double near = 1e-11 * Math.abs(x - from.point[j]);
      point[j] =
          x - box[j].lower() <= near
              ? box[j].lower()
              : box[j].upper() - x <= near ? box[j].upper() : x;
    }
    return point;
  }

  private double[] stepTo(Visit from, Visit to) {
    return IntStream.range(0, n)
        .mapToDouble(j -> (to.point[j] - from.point[j]) / scales[j])
        .toArray();
  }

  private static double unit(double[] gradient) {
    double largest = Vectors.largest(gradient);
    return largest > 1e-100 ? 1 / largest : 1;
  }
}
