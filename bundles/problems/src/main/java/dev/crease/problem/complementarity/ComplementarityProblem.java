package dev.crease.problem.complementarity;

import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.expression.Interval;
import dev.crease.internal.equation.MatrixAccess;
import dev.crease.internal.linear.Row;
import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Find {@code z} within bounds such that each entry of {@code w = Mz + q} is zero, or positive with
 * {@code z} on its lower bound, or negative with {@code z} on its upper one. The bounds are 0 and
 * infinity unless they are set.
 *
 * <p>It is immutable. Its copies share the matrix, so a simulation can make one at every step:
 * {@code problem.withOffset(q).startingFrom(lastResult)}.
 */
public final class ComplementarityProblem implements Problem {
  /** Hears the entries of a column. */
  @FunctionalInterface
  public interface EntryConsumer {
    void accept(int row, double value);
  }

  static {
    MatrixAccess.grant(problem -> problem.columns);
  }

  private final List<Row> columns;
  private final double[] offset;
  private final double[] lower;
  private final double[] upper;
  private final double[] start;

  private ComplementarityProblem(
      List<Row> columns, double[] offset, double[] lower, double[] upper, double[] start) {
    this.columns = columns;
    this.offset = offset;
    this.lower = lower;
    this.upper = upper;
    this.start = start;
  }

  /**
   * The problem with a dense matrix, given row by row.
   *
   * @throws IllegalArgumentException here and below, if sizes disagree or a number is not finite
   */
  public static ComplementarityProblem of(double[][] matrix, double[] offset) {
    Builder builder = builder(matrix.length);
    for (int i = 0; i < matrix.length; i++) {
      double[] row = Arguments.finite(matrix[i], matrix.length, "row " + (i + 1) + " of M");
      for (int j = 0; j < row.length; j++) {
        builder.add(i, j, row[j]);
      }
    }
    return builder.build().withOffset(offset);
  }

  /** Starts a matrix of zeros, to which entries are added. */
  public static Builder builder(int size) {
    return new Builder(size);
  }

  /** A copy with another {@code q}. */
  public ComplementarityProblem withOffset(double... q) {
    return new ComplementarityProblem(
        columns, Arguments.finite(q, size(), "q"), lower, upper, start);
  }

  /** A copy with other bounds, which may be infinite or equal, but must not cross. */
  public ComplementarityProblem withBounds(double[] least, double[] most) {
    double[] l = Arguments.sized(least, size(), "l");
    double[] u = Arguments.sized(most, size(), "u");
    for (int i = 0; i < l.length; i++) {
      if (new Interval(l[i], u[i]).isEmpty()) {
        throw new IllegalArgumentException(
            "the bounds of " + nameOf(i) + " cross: no number lies from " + l[i] + " to " + u[i]);
      }
    }
    return new ComplementarityProblem(columns, offset, l, u, start);
  }

  /** A copy whose solve begins at a point. */
  public ComplementarityProblem startingFrom(double... z) {
    return new ComplementarityProblem(
        columns, offset, lower, upper, Arguments.finite(z, size(), "the start"));
  }

  /** A copy whose solve begins at the values of an earlier result; those that it lacks are zero. */
  public ComplementarityProblem startingFrom(Result earlier) {
    return startingFrom(
        IntStream.range(0, size())
            .mapToDouble(i -> earlier.values().getOrDefault(nameOf(i), 0.0))
            .toArray());
  }

  /** The name in results of the unknown with an index, which counts from 0. */
  public static String nameOf(int index) {
    return "z[" + (index + 1) + "]";
  }

  public int size() {
    return columns.size();
  }

  /** Visits the entries of a column of M; some may be zero. */
  public void forEachEntry(int column, EntryConsumer consumer) {
    Row entries = columns.get(column);
    for (int k = 0; k < entries.size(); k++) {
      consumer.accept(entries.indices[k], entries.values[k]);
    }
  }

  public double offset(int index) {
    return offset[index];
  }

  public double lower(int index) {
    return lower[index];
  }

  public double upper(int index) {
    return upper[index];
  }

  public double start(int index) {
    return start[index];
  }

  @Override
  public Sense sense() {
    return Sense.SATISFY;
  }

  @Override
  public String describe() {
    boolean isPlain =
        IntStream.range(0, size())
            .allMatch(i -> lower[i] == 0 && upper[i] == Double.POSITIVE_INFINITY);
    return (isPlain ? "A linear" : "A mixed linear")
        + " complementarity problem: "
        + Counts.of(size(), "variable")
        + ", "
        + Counts.of(columns.stream().mapToLong(Row::size).sum(), "coefficient");
  }

  /** Collects a matrix. Entries at one place add up. */
  public static final class Builder {
    private final int[][] rows;
    private final double[][] values;
    private final int[] counts;

    private Builder(int size) {
      if (size < 1) {
        throw new IllegalArgumentException("a problem needs at least one variable");
      }
      rows = new int[size][];
      values = new double[size][];
      counts = new int[size];
      Arrays.fill(rows, new int[0]);
      Arrays.fill(values, new double[0]);
    }

    /** Adds to an entry. Rows and columns count from 0. */
    public Builder add(int row, int column, double value) {
      Objects.checkIndex(row, counts.length);
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("an entry of M is " + value);
      }
      int count = counts[column]++;
      if (count == rows[column].length) {
        rows[column] = Arrays.copyOf(rows[column], 2 * count + 4);
        values[column] = Arrays.copyOf(values[column], 2 * count + 4);
      }
      rows[column][count] = row;
      values[column][count] = value;
      return this;
    }

    /** The problem whose {@code q} is zero. */
    public ComplementarityProblem build() {
      int size = counts.length;
      Row.Builder sum = new Row.Builder();
      Row whole = new Row(IntStream.range(0, size).toArray(), new double[size], 0);
      List<Row> columns = new ArrayList<>(size);
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < counts[j]; k++) {
          sum.add(values[j][k], rows[j][k]);
        }
        Row column = sum.build();
        if (2 * column.size() > size) {
          double[] dense = new double[size];
          column.addTo(1, dense);
          column = whole.with(dense, 0);
        }
        columns.add(column);
      }
      double[] upper = new double[size];
      Arrays.fill(upper, Double.POSITIVE_INFINITY);
      return new ComplementarityProblem(
          List.copyOf(columns), new double[size], new double[size], upper, new double[size]);
    }
  }
}
