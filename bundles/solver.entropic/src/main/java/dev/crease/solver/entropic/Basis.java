package dev.crease.solver.entropic;

import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Coordinates in which the coefficient functions are orthonormal over the grids. Only steps are
 * taken in them, and slacks never are, so their rounding slows a solve but does not spoil it.
 */
final class Basis {
  /** A column with less than this left, once the earlier ones are taken off, is not magnified. */
  private static final double DEPENDENT = 1e-11;

  private static final double ROUNDING = 3e-14;

  /**
   * Whether some columns are all but dependent, so that a better point may lie beyond all
   * precision.
   */
  final boolean isBlurred;

  /**
   * The rows of an upper triangular R, such that a step in the basis is R times that in the
   * variables.
   */
  private final double[][] factor;

  private final double[] lengths;

  Basis(List<Side> sides, int n, Watch watch) {
    double[][] columns =
        new double[n][sides.stream().mapToInt(side -> side.grid.cuts.size()).sum()];
    int row = 0;
    for (Side side : sides) {
      double size =
          Math.max(side.largestCoefficient, side.grid.cuts.size() == 1 ? side.largestConstant : 0);
      double weight = size > 0 ? 1 / (size * Math.sqrt(side.grid.cuts.size())) : 0;
      for (Cut cut : side.grid.cuts) {
        for (int k = 0; k < side.family.columns.length; k++) {
          columns[side.family.columns[k]][row] = weight * cut.terms[k];
        }
        row++;
      }
    }
    lengths =
        Arrays.stream(columns)
            .mapToDouble(column -> Math.sqrt(Vectors.dot(column, column)))
            .toArray();
    factor = new double[n][n];
    boolean hasBlur = false;
    for (int j = 0; j < n; j++) {
      watch.poll();
      double left = Math.sqrt(Vectors.dot(columns[j], columns[j]));
      boolean isDependent = left <= DEPENDENT * lengths[j];
      hasBlur |= isDependent && left > ROUNDING * lengths[j];
      factor[j][j] = !isDependent ? left : lengths[j] > 0 ? lengths[j] : 1;
      for (int k = j + 1; k < n && !isDependent; k++) {
        factor[j][k] = Vectors.dot(columns[j], columns[k]) / left;
        Vectors.add(-factor[j][k] / left, columns[j], columns[k]);
      }
    }
    isBlurred = hasBlur;
    for (Side side : sides) {
      watch.poll();
      side.grid.cuts.forEach(this::place);
    }
  }

  /** Fills in a cut's coefficients in this basis, and returns it. */
  Cut place(Cut cut) {
    if (cut.length == 0) {
      double[] unit = gradientOf(cut.side.family.columns, cut.terms);
      double length = Math.sqrt(Vectors.dot(unit, unit));
      cut.length = length > 0 ? length : 1;
      for (int j = 0; j < unit.length; j++) {
        unit[j] /= cut.length;
      }
      cut.unit = unit;
    }
    return cut;
  }

  double[] gradientOf(int[] columns, double[] coefficients) {
    double[] gradient = new double[factor.length];
    for (int k = 0; k < columns.length; k++) {
      gradient[columns[k]] = coefficients[k];
    }
    for (int j = 0; j < gradient.length; j++) {
      if (gradient[j] != 0) {
        double entry = gradient[j] / factor[j][j];
        Vectors.add(-entry, factor[j], gradient);
        gradient[j] = entry;
      }
    }
    return gradient;
  }

  double[] gradientOf(double[] coefficients) {
    return gradientOf(IntStream.range(0, factor.length).toArray(), coefficients);
  }

  /** A point after some multiple of a step in this basis. */
  double[] move(double[] point, double multiple, double[] step) {
    double[] change = new double[point.length];
    for (int j = step.length - 1; j >= 0; j--) {
      change[j] = (step[j] - Vectors.dot(factor[j], change, step.length)) / factor[j][j];
    }
    return Vectors.along(point, multiple, change);
  }

  /** A direction of about unit length in this basis, without the rates that are mere rounding. */
  double[] tidy(double[] direction) {
    return IntStream.range(0, direction.length)
        .mapToDouble(
            j ->
                j < lengths.length && lengths[j] > 0 && Math.abs(direction[j]) * lengths[j] < 1e-13
                    ? 0
                    : direction[j])
        .toArray();
  }

  double lengthOf(double[] direction) {
    return Math.sqrt(
        Arrays.stream(factor).mapToDouble(row -> Math.pow(Vectors.dot(row, direction), 2)).sum());
  }
}
