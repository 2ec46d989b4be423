package dev.crease.internal.linear;

/** Dense symmetric matrices, of which only the lower triangle is read. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * The rows of J, such that the inverse of a matrix is J'J, in the corner of a matrix of some
   * order.
   *
   * @param floor the least pivot, beside its diagonal entry; with 0, a matrix that is not positive
   *     definite gives entries that are not finite
   */
  public static double[][] inverseFactor(double[][] matrix, int order, double floor) {
    double[][] factor = new double[order][order];
    double[] row = new double[matrix.length];
    for (int i = 0; i < row.length; i++) {
      double pivot = matrix[i][i];
      for (int k = 0; k < i; k++) {
        row[k] = Vectors.dot(factor[k], matrix[i], k + 1);
        pivot -= row[k] * row[k];
      }
      double scale =
          1
              / Math.sqrt(
                  floor > 0 ? Math.max(pivot, floor * matrix[i][i] + Double.MIN_NORMAL) : pivot);
      for (int k = 0; k < i; k++) {
        Vectors.add(-row[k] * scale, factor[k], factor[i], k + 1);
      }
      factor[i][i] = scale;
    }
    return factor;
  }

  /** Multiplies a vector by J'J. */
  public static double[] solve(double[][] inverseFactor, double[] vector) {
    double[] solution = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      Vectors.add(Vectors.dot(inverseFactor[i], vector, i + 1), inverseFactor[i], solution, i + 1);
    }
    return solution;
  }

  /** Adds a multiple of a vector's outer product. */
  public static void addSquare(double weight, double[] vector, double[][] matrix) {
    for (int i = 0; i < vector.length; i++) {
      if (vector[i] != 0) {
        Vectors.add(weight * vector[i], vector, matrix[i], i + 1);
      }
    }
  }
}
