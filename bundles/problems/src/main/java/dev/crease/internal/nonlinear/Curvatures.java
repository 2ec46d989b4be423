package dev.crease.internal.nonlinear;

import dev.crease.internal.linear.Cholesky;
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
    return Cholesky.inverseFactor(hessian, order, 1e-14);
  }

  private void reset(double diagonal) {
    for (int i = 0; i < n; i++) {
      Arrays.fill(hessian[i], 0);
      hessian[i][i] = diagonal;
    }
  }
}
