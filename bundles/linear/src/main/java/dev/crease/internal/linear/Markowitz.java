package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.List;

/**
 * Gaussian elimination that picks each pivot for sparsity, among entries that are large enough in
 * their column. There may be any number of columns; those that turn out dependent are left out.
 */
final class Markowitz {
  private static final double THRESHOLD = 0.1;
  private static final int LINES_SEARCHED = 4;
  private static final Entries EMPTY = new Entries(0);

  /** Hears each pivot, with its column of multipliers and its column of the upper factor. */
  interface Sink {
    void pivot(int row, int column, double diagonal, Entries multipliers, Entries above);
  }

  private final double tolerance;
  private final Sink sink;

  /** For each column, its entries in the rows that await a pivot, and those in the other rows. */
  private final Entries[] remaining;

  private final Entries[] above;

  /** For each row, the columns that have an entry in it. The values are not used. */
  private final Entries[] patterns;

  private final Buckets columnsByCount;
  private final Buckets rowsByCount;
  private final double[] work;
  private int columnsLeft;
  private int bestRow;
  private int bestColumn;
  private long bestCost;

  private Markowitz(int rows, int columns, double tolerance, Sink sink) {
    this.tolerance = tolerance;
    this.sink = sink;
    remaining = new Entries[columns];
    above = new Entries[columns];
    patterns = new Entries[rows];
    Arrays.fill(patterns, EMPTY);
    columnsByCount = new Buckets(columns, rows);
    rowsByCount = new Buckets(rows, columns);
    work = new double[rows];
  }

  /** A column counts as dependent once no entry left in it exceeds {@code tolerance}. */
  static void eliminate(int rows, List<Row> columns, double tolerance, Sink sink) {
    Markowitz elimination = new Markowitz(rows, columns.size(), tolerance, sink);
    elimination.load(columns);
    while (elimination.findPivot()) {
      elimination.pivot(elimination.bestRow, elimination.bestColumn);
    }
  }

  /** Most of a simplex basis is unit columns, which need no storage. */
  private void load(List<Row> columns) {
    boolean[] isDone = new boolean[patterns.length];
    for (int j = 0; j < columns.size(); j++) {
      Row column = columns.get(j);
      if (column.size() == 1
          && !isDone[column.indices[0]]
          && Math.abs(column.values[0]) > tolerance) {
        isDone[column.indices[0]] = true;
        sink.pivot(column.indices[0], j, column.values[0], EMPTY, EMPTY);
      }
    }
    for (int j = 0; j < columns.size(); j++) {
      Row column = columns.get(j);
      if (column.size() > 1) {
        remaining[j] = new Entries(4);
        above[j] = new Entries(column.size());
        for (int k = 0; k < column.size(); k++) {
          int row = column.indices[k];
          if (isDone[row]) {
            above[j].add(row, column.values[k]);
          } else {
            addEntry(row, j, column.values[k]);
          }
        }
        columnsLeft++;
        refile(j);
      }
    }
    for (int row = 0; row < patterns.length; row++) {
      if (!isDone[row]) {
        rowsByCount.file(row, patterns[row].size);
      }
    }
  }

  private boolean findPivot() {
    bestCost = Long.MAX_VALUE;
    int searched = 0;
    for (int count = 1; columnsLeft > 0 && count <= patterns.length; count++) {
      long unbeatable = (count - 1L) * (count - 1L);
      for (int j = columnsByCount.first(count); j != Buckets.NONE; j = columnsByCount.next(j)) {
        consider(j, Buckets.NONE);
        if (bestCost <= unbeatable || ++searched >= LINES_SEARCHED) {
          return true;
        }
      }
      for (int row = rowsByCount.first(count); row != Buckets.NONE; row = rowsByCount.next(row)) {
        for (int k = 0; k < count; k++) {
          consider(patterns[row].indices[k], row);
        }
        if (bestCost <= unbeatable || (++searched >= LINES_SEARCHED && bestCost < Long.MAX_VALUE)) {
          return true;
        }
      }
    }
    return bestCost < Long.MAX_VALUE;
  }

  /** Weighs the entries of a column: all of them, or the one in {@code onlyRow}. */
  private void consider(int j, int onlyRow) {
    Entries column = remaining[j];
    double least = THRESHOLD * column.largest();
    for (int k = 0; k < column.size; k++) {
      int row = column.indices[k];
      long cost = (column.size - 1L) * (patterns[row].size - 1L);
      if (cost < bestCost
          && (onlyRow == Buckets.NONE || row == onlyRow)
          && Math.abs(column.values[k]) >= least) {
        bestCost = cost;
        bestRow = row;
        bestColumn = j;
      }
    }
  }

  private void pivot(int row, int j) {
    retire(j);
    Entries multipliers = remaining[j];
    double diagonal = multipliers.remove(row);
    for (int k = 0; k < multipliers.size; k++) {
      multipliers.values[k] /= diagonal;
    }
    Entries pattern = patterns[row];
    for (int k = 0; k < pattern.size; k++) {
      int other = pattern.indices[k];
      double entry = remaining[other].remove(row);
      if (entry != 0) {
        above[other].add(row, entry);
        subtract(entry, multipliers, other);
      }
      refile(other);
    }
    rowsByCount.remove(row);
    for (int k = 0; k < multipliers.size; k++) {
      rowsByCount.file(multipliers.indices[k], patterns[multipliers.indices[k]].size);
    }
    sink.pivot(row, j, diagonal, multipliers, above[j]);
  }

  private void subtract(double factor, Entries multipliers, int j) {
    if (multipliers.size == 0) {
      return;
    }
    multipliers.subtractFrom(factor, work);
    Entries column = remaining[j];
    for (int k = 0; k < column.size; k++) {
      column.values[k] += work[column.indices[k]];
      work[column.indices[k]] = 0;
    }
    for (int k = 0; k < multipliers.size; k++) {
      int row = multipliers.indices[k];
      if (work[row] != 0) {
        addEntry(row, j, work[row]);
        work[row] = 0;
      }
    }
  }

  private void addEntry(int row, int j, double value) {
    remaining[j].add(row, value);
    if (patterns[row] == EMPTY) {
      patterns[row] = new Entries(4);
    }
    patterns[row].add(j, 0);
  }

  private void refile(int j) {
    if (remaining[j].largest() > tolerance) {
      columnsByCount.file(j, remaining[j].size);
    } else {
      retire(j);
    }
  }

  private void retire(int j) {
    columnsByCount.remove(j);
    columnsLeft--;
    for (int k = 0; k < remaining[j].size; k++) {
      int row = remaining[j].indices[k];
      patterns[row].remove(j);
      rowsByCount.file(row, patterns[row].size);
    }
  }
}
