package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Powers of two that bring a matrix's entries near 1, and so add no rounding. */
public final class Scaling {
  private static final int PASSES = 3;

  /** A sample of this many rows for each column tells as much as more would. */
  private static final int ROWS_PER_COLUMN = 10;

  private Scaling() {}

  /** Factors for the columns, by geometric means taken over rows and columns in turn. */
  public static double[] ofColumns(int columns, List<Row> rows) {

    int stride = Math.max(1, rows.size() / (ROWS_PER_COLUMN * columns + 1));
    double[] sums = new double[columns];
    double[] counts = new double[columns];
    double[] logs = new double[columns];
    for (int pass = 0; pass < PASSES; pass++) {
      Arrays.fill(sums, 0);
      Arrays.fill(counts, 0);
      for (int i = 0; i < rows.size(); i += stride) {
        Row row = rows.get(i);
        if (row.size() > 1) {
          addDeviations(row, logs, sums, counts);
        }
      }
      double change = 0;
      for (int j = 0; j < columns; j++) {
        double deviation = sums[j] / Math.max(1, counts[j]);
        logs[j] -= deviation;
        change = Math.max(change, Math.abs(deviation));
      }
      if (change < 1) {
        break;
      }
    }
    return Arrays.stream(logs).map(log -> Math.scalb(1.0, (int) Math.rint(log))).toArray();
  }

  /** The factor that brings a row's largest entry between 1 and 2, once the columns are scaled. */
  public static double ofRow(Row row, double[] columnFactors) {
    double largest = 0;
    for (int i = 0; i < row.size(); i++) {
      double magnitude = Math.abs(row.values[i]) * columnFactors[row.indices[i]];
      largest = magnitude > largest ? magnitude : largest;
    }
    return toUnit(largest);
  }

  /**
   * The factor that brings the geometric mean of a row's entries near 1, once the columns are
   * scaled.
   */
  public static double ofTypicalEntry(Row row, double[] columnFactors) {
    double mean =
        IntStream.range(0, row.size())
            .map(i -> Math.getExponent(row.values[i] * columnFactors[row.indices[i]]))
            .average()
            .orElse(0);
    return Math.scalb(1.0, (int) -Math.rint(mean));
  }

  /** The factor that brings a size between 1 and 2; 1 for zero. */
  public static double toUnit(double size) {
    return size < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  /** How far each entry's logarithm lies from the mean of its row. Specks count as merely small. */
  private static void addDeviations(Row row, double[] logs, double[] sums, double[] counts) {
    double mean = 0;
    int entries = 0;
    for (int i = 0; i < row.size(); i++) {
      if (row.values[i] != 0) {
        mean += exponent(row.values[i]) + logs[row.indices[i]];
        entries++;
      }
    }
    for (int i = 0; i < row.size(); i++) {
      int j = row.indices[i];
      if (row.values[i] != 0) {
        sums[j] += exponent(row.values[i]) + logs[j] - mean / entries;
        counts[j]++;
      }
    }
  }

  private static int exponent(double value) {
    return Math.max(-60, Math.getExponent(value));
  }
}
