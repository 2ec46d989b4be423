package dev.crease.internal.nonlinear;

import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A damped BFGS estimate of a Hessian. */
final class Curvatures {
  private final int n;
  private final double[][] hessian;
  private boolean hasLearnt;

  Curvatures(int size, double diagonal) {
    n = size;
    hessian = new double[n][n];
    reset(diagonal);
  }

  void learn(double[] step, double[] change) {
    double along = Vectors.dot(step, change);
    if (!hasLearnt && along > 0 && Double.isFinite(along)) {
      reset(along / Vectors.dot(step, step));
      hasLearnt = true;
    }
    double[] expected = Arrays.stream(hessian).mapToDouble(row -> Vectors.dot(row, step)).toArray();
    double stiffness = Vectors.dot(expected, step);
    double trust = along >= 0.2 * stiffness ? 1 : 0.8 * stiffness / (stiffness - along);
    double[] damped =
        IntStream.range(0, n)
            .mapToDouble(j -> trust * change[j] + (1 - trust) * expected[j])
            .toArray();
    double found = Vectors.dot(damped, step);
    for (int i = 0; i < n && stiffness > 0 && found > 0 && Double.isFinite(found); i++) {
      Vectors.add(damped[i] / found, damped, -expected[i] / stiffness, expected, hessian[i]);
    }
  }

  /** The inverse of the Cholesky factor, in the corner of a matrix of some order. */
  double[][] inverseFactor(int order) {
    double[][] factor = new double[order][order];
    double[] row = new double[n];
    for (int i = 0; i < n; i++) {
      double pivot = hessian[i][i];
      for (int k = 0; k < i; k++) {
        row[k] = Vectors.dot(factor[k], hessian[i], k + 1);
        pivot -= row[k] * row[k];
      }
      double scale = 1 / Math.sqrt(Math.max(pivot, 1e-14 * hessian[i][i] + Double.MIN_NORMAL));
      for (int k = 0; k < i; k++) {
        Vectors.add(-row[k] * scale, factor[k], factor[i], k + 1);
      }
      factor[i][i] = scale;
    }
    return factor;
  }

  private void reset(double diagonal) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(hessian[i], 0);
      hessian[i][i] = diagonal;
    }
  }
}
