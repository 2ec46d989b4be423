package dev.crease.internal.linear;

import java.util.List;

/** A square matrix, ready for solves, whose columns are replaced one at a time. */
public interface Factorisation {
  /** Stands for the unit column that fills a position for which no given column was found. */
  int UNIT = -1;

  /** The kind that suits a matrix of this order with this many entries. */
  static Factorisation suiting(int size, long entries) {
    return size <= 30 || 8 * entries > (long) size * size
        ? new DenseInverse(size)
        : new SparseLu(size);
  }

  /**
   * Factorises a largest independent choice of the columns, completed by unit columns.
   *
   * @param tolerance the size of pivot below which a column counts as dependent
   * @return for each position, the index of its column, or {@link #UNIT}
   */
  int[] factorise(List<Row> columns, double tolerance);

  /** Whether so many columns were replaced that a new factorisation pays. */
  boolean isWorn();

  /** Overwrites {@code b} with the solution of {@code M x = b}. */
  void solve(double[] b);

  /** As {@link #solve}, for a column that {@link #replace} may then bring in. */
  void solveEntering(double[] column);

  /**
   * Puts the last entering column at a position.
   *
   * @param pivot that column's solution at the position
   * @return false if accuracy was lost, and the matrix must be factorised afresh
   */
  boolean replace(int position, double pivot);
}
