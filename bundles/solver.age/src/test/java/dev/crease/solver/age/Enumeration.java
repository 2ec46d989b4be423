package dev.crease.solver.age;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Solves small complementarity problems in whole numbers, by trying every cell with Cramer's rule.
 */
final class Enumeration {
  private Enumeration() {}

  /**
   * The solutions of the cells that are not singular. A monotone problem with any solution has such
   * a one.
   */
  static List<double[]> solutions(long[][] matrix, long[] offset) {
    int n = offset.length;
    List<double[]> found = new ArrayList<>();
    for (int cell = 0; cell < 1 << n; cell++) {
      int[] inside = BitSet.valueOf(new long[] {cell}).stream().toArray();
      long determinant = determinant(matrix, offset, inside, -1);
      long sign = Long.signum(determinant);
      long[] scaled = new long[n];
      Arrays.stream(inside).forEach(j -> scaled[j] = sign * determinant(matrix, offset, inside, j));
      IntPredicate holds =
          i ->
              scaled[i] >= 0
                  && Math.abs(determinant) * offset[i]
                          + IntStream.range(0, n).mapToLong(j -> matrix[i][j] * scaled[j]).sum()
                      >= 0;
      if (determinant != 0 && IntStream.range(0, n).allMatch(holds)) {
        found.add(
            Arrays.stream(scaled)
                .mapToDouble(value -> (double) value / Math.abs(determinant))
                .toArray());
      }
    }
    return found;
  }

  /**
   * Of a principal submatrix, with minus the offset in one column, by Bareiss's exact elimination.
   */
  private static long determinant(long[][] matrix, long[] offset, int[] inside, int replaced) {
    BigInteger[][] rows =
        Arrays.stream(inside)
            .mapToObj(
                i ->
                    Arrays.stream(inside)
                        .mapToObj(
                            j -> BigInteger.valueOf(j == replaced ? -offset[i] : matrix[i][j]))
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    BigInteger previous = BigInteger.ONE;
    int sign = 1;
    for (int k = 0; k < rows.length; k++) {
      int pivot = k;
      while (pivot < rows.length && rows[pivot][k].signum() == 0) {
        pivot++;
      }
      if (pivot == rows.length) {
        return 0;
      }
      sign = pivot == k ? sign : -sign;
      Collections.swap(Arrays.asList(rows), k, pivot);
      for (int i = k + 1; i < rows.length; i++) {
        for (int j = k + 1; j < rows.length; j++) {
          rows[i][j] =
              rows[i][j]
                  .multiply(rows[k][k])
                  .subtract(rows[i][k].multiply(rows[k][j]))
                  .divide(previous);
        }
      }
      previous = rows[k][k];
    }
    return sign * previous.longValueExact();
  }
}
