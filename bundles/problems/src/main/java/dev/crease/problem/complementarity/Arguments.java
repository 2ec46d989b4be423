package dev.crease.problem.complementarity;

import dev.crease.internal.results.Counts;
import java.util.Arrays;

/** Checks and copies the arrays that users hand in. */
final class Arguments {
  private Arguments() {}

  static double[] sized(double[] vector, int size, String name) {
    if (vector.length != size) {
      throw new IllegalArgumentException(
          name + " has " + Counts.of(vector.length, "number") + ", not " + size);
    }
    return vector.clone();
  }

  static double[] finite(double[] vector, int size, String name) {
    if (!Arrays.stream(vector).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(name + " holds a number that is not finite");
    }
    return sized(vector, size, name);
  }

  static double[][] finite(double[][] matrix, int columns, String name) {
    return Arrays.stream(matrix)
        .map(row -> finite(row, columns, "a row of " + name))
        .toArray(double[][]::new);
  }
}
