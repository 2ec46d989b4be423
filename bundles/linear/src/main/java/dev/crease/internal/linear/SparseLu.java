package dev.crease.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The LU factors of a sparse square matrix whose columns are replaced one at a time, by Forrest and
 * Tomlin's update. A column's position is the row of its pivot, so solves need no permutation.
 */
public final class SparseLu implements Factorisation {

  private static final int MOST_UPDATES = 100;
  private static final double NEGLIGIBLE = 1e-40;
  private static final Entries EMPTY = new Entries(0);

  /** An elementary matrix: a column of the lower factor, or the row that an update adds. */
  private record Eta(int pivot, Entries entries) {}

  private final int size;
  private final List<Eta> lower = new ArrayList<>();
  private final List<Eta> updates = new ArrayList<>();
  private final Entries[] upper;
  private final double[] diagonal;

  /** The positions, in the order that makes the upper factor triangular. */
  private final int[] order;

  private final double[] spike;
  private final double[] work;
  private int pivots;

  public SparseLu(int size) {
    this.size = size;
    upper = new Entries[size];
    diagonal = new double[size];
    order = new int[size];
    spike = new double[size];
    work = new double[size];
  }

  @Override
  public int[] factorise(List<Row> columns, double tolerance) {
    lower.clear();
    updates.clear();
    pivots = 0;
    int[] chosen = new int[size];
    Arrays.fill(chosen, UNIT);
    Markowitz.eliminate(
        size,
        columns,
        tolerance,
        (row, column, pivot, multipliers, above) -> {
          chosen[row] = column;
          append(row, pivot, above);
          if (multipliers.size > 0) {
            lower.add(new Eta(row, multipliers));
          }
        });
    for (int position = 0; position < size; position++) {
      if (chosen[position] == UNIT) {
        append(position, 1, EMPTY);
      }
    }
    return chosen;
  }

  @Override
  public boolean isWorn() {
    return updates.size() >= MOST_UPDATES;
  }

  @Override
  public void solve(double[] b) {
    solveLower(b);
    solveUpper(b);
  }

  @Override
  public void solveEntering(double[] column) {
    solveLower(column);
    System.arraycopy(column, 0, spike, 0, size);
    solveUpper(column);
  }

  /** Overwrites {@code b} with the solution of {@code M' x = b}. */
  public void solveTransposed(double[] b) {
    int first = 0;
    while (first < size && b[order[first]] == 0) {
      first++;
    }
    for (int k = first; k < size; k++) {
      int position = order[k];
      double rest = b[position] - upper[position].dot(b);
      b[position] = rest == 0 ? 0 : rest / diagonal[position];
    }
    for (int k = updates.size() - 1; k >= 0; k--) {
      Eta eta = updates.get(k);
      if (b[eta.pivot] != 0) {
        eta.entries.subtractFrom(b[eta.pivot], b);
      }
    }
    for (int k = lower.size() - 1; k >= 0; k--) {
      Eta eta = lower.get(k);
      b[eta.pivot] -= eta.entries.dot(b);
    }
  }

  @Override
  public boolean replace(int position, double pivot) {
    Entries eta = eliminateRow(position);
    updates.add(new Eta(position, eta));
    double expected = pivot * diagonal[position];
    double found = spike[position] - eta.dot(spike);
    Entries column = new Entries(8);
    for (int row = 0; row < size; row++) {
      if (Math.abs(spike[row]) > NEGLIGIBLE && row != position) {
        column.add(row, spike[row]);
      }
    }
    pivots--;
    append(position, found, column);
    return Math.abs(found - expected) < 1e-8 * Math.abs(expected);
  }

  /**
   * Takes a position out of the order, and returns the multiples of later rows that clear its row.
   */
  private Entries eliminateRow(int position) {
    int k = 0;
    while (order[k] != position) {
      k++;
    }
    Entries eta = new Entries(8);
    for (; k < size - 1; k++) {
      int later = order[k + 1];
      order[k] = later;
      Entries column = upper[later];
      double rest = column.remove(position) - column.dot(work);
      if (Math.abs(rest) > NEGLIGIBLE) {
        work[later] = rest / diagonal[later];
        eta.add(later, work[later]);
      }
    }
    for (int i = 0; i < eta.size; i++) {
      work[eta.indices[i]] = 0;
    }
    return eta;
  }

  private void append(int position, double pivot, Entries above) {
    order[pivots++] = position;
    diagonal[position] = pivot;
    upper[position] = above;
  }

  private void solveLower(double[] b) {
    for (Eta eta : lower) {
      if (b[eta.pivot] != 0) {
        eta.entries.subtractFrom(b[eta.pivot], b);
      }
    }
    for (Eta eta : updates) {
      b[eta.pivot] -= eta.entries.dot(b);
    }
  }

  private void solveUpper(double[] b) {
    for (int k = size - 1; k >= 0; k--) {
      int position = order[k];
      if (b[position] != 0) {
        b[position] /= diagonal[position];
        upper[position].subtractFrom(b[position], b);
      }
    }
  }
}
