package dev.crease.solver.age;

import dev.crease.expression.Interval;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Row;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The first stage of the crash start: projected successive over-relaxation. Where the diagonal is
 * strong it finds the right cell, or the solution itself, for far less than a factorisation. It
 * needs no scaling, as it is blind to it.
 */
final class Sweeps {
  private static final double ACCURACY = 1e-12;
  private static final int SWEEPS_TO_JUDGE = 5;

  private final SeparableEquation equation;
  private final Watch watch;
  private final double[] diagonal;
  private final double[] inverses;

  /**
   * The bounds of each unknown whose operator is only a box, which is quicker to resolve; else NaN.
   */
  private final double[] lower;

  private final double[] upper;
  private final Row[] columns;
  private final double[] z;
  private final double[] move;
  private double[] best;
  private double relaxation = 1;

  Sweeps(SeparableEquation equation, double[] start, Watch watch) {
    this.equation = equation;
    this.watch = watch;
    z = start.clone();
    move = new double[z.length];
    best = start;
    columns = equation.columns().toArray(Row[]::new);
    diagonal = new double[z.length];
    inverses = new double[z.length];
    lower = new double[z.length];
    upper = new double[z.length];
    for (int j = 0; j < z.length; j++) {
      Staircase operator = equation.operators().get(j);
      Interval domain = operator.domain();
      // A fixed unknown needs no diagonal, and any weight resolves it.
      diagonal[j] = domain.lower() == domain.upper() ? 1 : columns[j].valueOf(j);
      inverses[j] = 1 / diagonal[j];
      lower[j] = operator.isBox() ? domain.lower() : Double.NaN;
      upper[j] = domain.upper();
    }
  }

  /** The last point that was an improvement; the start, if there was none. */
  double[] point() {
    return best;
  }

  /** Sweeps for as long as that pays, and returns whether the point solves the equation. */
  boolean converge() {
    if (!Arrays.stream(diagonal).allMatch(entry -> entry > 0)) {
      return false;
    }
    double[] field = equation.fieldAt(z);
    double before = Double.POSITIVE_INFINITY;
    double last = before;
    int setbacks = 0;
    // Over-relaxation suits meshes. On long columns a sweep costs far more than extrapolating it.
    boolean isDense = Arrays.stream(columns).mapToLong(Row::size).sum() > 30L * z.length;
    Extrapolation extrapolation = new Extrapolation(isDense ? z.length : 0);
    for (int sweeps = 1; sweeps <= 150 + 15 * Math.sqrt(z.length) && setbacks < 8; sweeps++) {
      watch.count("sweeps");
      double change = sweep(field);
      if (change <= ACCURACY && isSolved()) {
        best = z;
        return true;
      }
      if (!(change < Double.POSITIVE_INFINITY)) {
        return false;
      }
      if (sweeps % SWEEPS_TO_JUDGE == 0) {
        double rate = Math.pow(change / before, 1.0 / SWEEPS_TO_JUDGE);
        setbacks = rate < 1 ? 0 : setbacks + 1;
        best = rate < 1 ? z.clone() : best;
        if (!isDense) {
          adapt(rate);
        }
        before = change;
      }
      if (isDense) {
        if (change > last) {
          extrapolation.forget();
        }
        extrapolation.apply(move, z, field);
        last = change;
      }
    }
    return false;
  }

  /** Returns the size of the move beside that of the point, both weighed by the diagonal. */
  private double sweep(double[] field) {
    double moved = 0;
    double size = Double.MIN_NORMAL;
    for (int j = 0; j < z.length; j++) {
      double next = resolved(j, field[j], relaxation);
      double step = next - z[j];
      move[j] = step;
      if (step != 0) {
        columns[j].addTo(step, field);
        z[j] = next;
        moved += diagonal[j] * step * step;
      }
      size += diagonal[j] * next * next;
    }
    return Math.sqrt(moved / size);
  }

  /** Where one unknown meets its own row, or goes that far times a factor. */
  private double resolved(int j, double field, double factor) {
    if (Double.isNaN(lower[j])) {
      double weight = diagonal[j] / factor;
      return equation.operators().get(j).resolve(weight, weight * z[j] - field);
    }
    double free = z[j] - factor * inverses[j] * field;
    return free < lower[j] ? lower[j] : free > upper[j] ? upper[j] : free;
  }

  /**
   * Young's estimate of the best factor from the rate at this one. Too much is worse than too
   * little.
   */
  private void adapt(double rate) {
    if (rate >= 1) {
      relaxation = Math.max(1, 2 - 1.1 * (2 - relaxation));
    } else if (rate > Math.pow(relaxation - 1, 0.6)) {
      double jacobi = Math.pow(rate + relaxation - 1, 2) / (rate * relaxation * relaxation);
      relaxation = Math.min(2 / (1 + Math.sqrt(1 - jacobi)), 2 - 0.7 * (2 - relaxation));
    }
  }

  /** Each row must be met to the rounding of its own terms. */
  private boolean isSolved() {
    double[] field = equation.fieldAt(z);
    double[] sizes = ScaledEquation.termSizes(equation, z);
    return IntStream.range(0, z.length)
        .allMatch(
            j ->
                diagonal[j] * Math.abs(resolved(j, field[j], 1) - z[j])
                    <= 10 * ACCURACY * sizes[j]);
  }
}
