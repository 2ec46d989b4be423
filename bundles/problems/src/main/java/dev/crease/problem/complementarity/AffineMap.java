package dev.crease.problem.complementarity;

import dev.crease.internal.linear.Vectors;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable dense map {@code x -> Ax + b}. */
public final class AffineMap {
  private final double[][] matrix;
  private final double[] offset;

  private AffineMap(double[][] matrix, double[] offset) {
    this.matrix = matrix;
    this.offset = offset;
  }

  /**
   * The map with these rows, of which there may be none.
   *
   * @throws IllegalArgumentException if sizes disagree or a number is not finite
   */
  public static AffineMap of(double[][] matrix, double... offset) {
    return new AffineMap(
        Arguments.finite(matrix, matrix.length == 0 ? 0 : matrix[0].length, "the matrix"),
        Arguments.finite(offset, matrix.length, "the offset"));
  }

  /** The number of its values. */
  public int rows() {
    return offset.length;
  }

  /** A copy of one row of the matrix. */
  public double[] row(int row) {
    return matrix[row].clone();
  }

  public double offset(int row) {
    return offset[row];
  }

  public double[] at(double... point) {
    return IntStream.range(0, rows())
        .mapToDouble(i -> Vectors.dot(matrix[i], point) + offset[i])
        .toArray();
  }

  /** Whether it has no rows, or takes this many coordinates. */
  boolean takes(int coordinates) {
    return rows() == 0 || matrix[0].length == coordinates;
  }

  /**
   * Whether every value is at most zero at {@code p0 + e p1 + e^2 p2 + ...} for all small positive
   * {@code e}, where those are the terms given. A term that is within rounding of zero is zero.
   */
  public boolean isAtMostZero(List<double[]> terms) {
    for (int i = 0; i < rows(); i++) {
      double steepness = Vectors.largest(matrix[i]);
      for (int k = 0; k < terms.size(); k++) {
        double constant = k == 0 ? offset[i] : 0;
        double value = Vectors.dot(matrix[i], terms.get(k)) + constant;
        if (Math.abs(value)
            > 1e-10 * (steepness * Vectors.largest(terms.get(k)) + Math.abs(constant))
                + 1e-13 * steepness) {
          if (value > 0) {
            return false;
          }
          break;
        }
      }
    }
    return true;
  }
}
