package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An explicit inverse, updated by Gauss-Jordan steps. Each unit column of the matrix gives a unit
 * column of the inverse, which is not stored, so the work grows with the number of the others.
 */
final class DenseInverse implements Factorisation {
  private static final int NONE = -1;

  private final int size;

  /** The columns of the inverse, but for the unit vectors, whose 1 is at {@code unitAt}. */
  private final double[][] inverse;

  private final int[] unitAt;
  private final double[] entering;
  private final double[] work;
  private int enteringUnit;
  private int updates;

  DenseInverse(int size) {
    this.size = size;
    inverse = new double[size][];
    unitAt = new int[size];
    entering = new double[size];
    work = new double[size];
  }

  @Override
  public int[] factorise(List<Row> columns, double tolerance) {

    Arrays.setAll(unitAt, row -> row);
    int[] chosen = new int[size];
    Arrays.fill(chosen, UNIT);
    double[] column = new double[size];
    for (int j :
        IntStream.range(0, columns.size())
            .boxed()
            .sorted(Comparator.comparing(k -> columns.get(k).size() > 1))
            .toList()) {
      Arrays.fill(column, 0);
      columns.get(j).addTo(1, column);
      solveEntering(column);
      int best = NONE;
      for (int position = 0; position < size; position++) {
        if (chosen[position] == UNIT
            && Math.abs(column[position]) > (best == NONE ? tolerance : Math.abs(column[best]))) {
          best = position;
        }
      }
      if (best != NONE) {
        chosen[best] = j;
        replace(best, column[best]);
      }
    }
    updates = 0;
    return chosen;
  }

  @Override
  public boolean isWorn() {
    return updates > 50 + 2 * size;
  }

  @Override
  public void solve(double[] b) {
    Arrays.fill(work, 0);
    for (int row = 0; row < size; row++) {
      if (unitAt[row] != NONE) {
        work[unitAt[row]] += b[row];
      } else if (b[row] != 0) {
        Vectors.add(b[row], inverse[row], work);
      }
    }
    System.arraycopy(work, 0, b, 0, size);
  }

  @Override
  public void solveEntering(double[] column) {
    int entries = 0;
    for (int row = 0; row < size; row++) {
      if (column[row] != 0) {
        enteringUnit = entries++ == 0 && column[row] == 1 ? row : NONE;
      }
    }
    solve(column);
    System.arraycopy(column, 0, entering, 0, size);
  }

  @Override
  public boolean replace(int position, double pivot) {
    for (int row = 0; row < size; row++) {
      if (row == enteringUnit) {
        unitAt[row] = position;
        continue;
      }
      if (unitAt[row] == position) {
        unitAt[row] = NONE;
        inverse[row] = new double[size];
        inverse[row][position] = 1;
      }
      double share = unitAt[row] == NONE ? inverse[row][position] / pivot : 0;
      if (share != 0) {
        Vectors.add(-share, entering, inverse[row]);
        inverse[row][position] = share;
      }
    }
    updates++;
    return true;
  }
}
