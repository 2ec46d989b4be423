package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A sparse affine function. It shares its arrays, which nobody may change; no index repeats. */
public final class Row {
  public final int[] indices;
  public final double[] values;
  public final double constant;

  /** One more than the greatest index. */
  public final int extent;

  /** Whether the indices are 0, 1, 2 and so on, so that loops over the values vectorise. */
  private final boolean isWhole;

  public Row(int[] indices, double[] values, double constant) {
    this(indices, values, constant, extentOf(indices), isCount(indices));
  }

  private Row(int[] indices, double[] values, double constant, int extent, boolean isWhole) {
    this.isWhole = isWhole;
    this.extent = extent;
    this.indices = indices;
    this.values = values;
    this.constant = constant;
  }

  /** One coordinate. */
  public static Row unit(int index) {
    return new Row(new int[] {index}, new double[] {1}, 0);
  }

  public int size() {
    return indices.length;
  }

  /** The coefficient of one coordinate. */
  public double valueOf(int index) {
    for (int i = isWhole ? index : 0; i < indices.length; i++) {
      if (indices[i] == index) {
        return values[i];
      }
    }
    return 0;
  }

  /** The linear part at a vector. */
  public double dot(double[] vector) {
    double even = 0;
    double odd = 0;
    int i = indices.length - 1;
    for (; i > 0; i -= 2) {
      even += values[i] * vector[indices[i]];
      odd += values[i - 1] * vector[indices[i - 1]];
    }
    return even + odd + (i == 0 ? values[0] * vector[indices[0]] : 0);
  }

  public double valueAt(double[] point) {
    return dot(point) + constant;
  }

  /** The summed sizes of the terms at a point, which is the scale of the value's rounding. */
  public double magnitudeAt(double[] point) {
    double sum = Math.abs(constant);
    for (int i = 0; i < indices.length; i++) {
      sum += Math.abs(values[i] * point[indices[i]]);
    }
    return sum;
  }

  /**
   * The Euclidean length of the coefficients, once each is multiplied by its coordinate's factor.
   */
  public double length(double[] factors) {
    double sum = 0;
    for (int i = 0; i < indices.length; i++) {
      double scaled = values[i] * factors[indices[i]];
      sum += scaled * scaled;
    }
    return Math.sqrt(sum);
  }

  /** Adds a multiple of the coefficients to a dense vector. */
  public void addTo(double factor, double[] vector) {
    if (isWhole) {
      Vectors.add(factor, values, vector);
      return;
    }
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += factor * values[i];
    }
  }

  /** Adds the sizes of a multiple of the coefficients to a dense vector. */
  public void addSizesTo(double factor, double[] vector) {
    if (isWhole) {
      for (int i = 0; i < values.length; i++) {
        vector[i] += Math.abs(factor * values[i]);
      }
      return;
    }
    for (int i = 0; i < indices.length; i++) {
      vector[indices[i]] += Math.abs(factor * values[i]);
    }
  }

  public Row times(double factor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * values[i];
    }
    return new Row(indices, scaled, factor * constant, extent, isWhole);
  }

  public Row plus(double addend) {
    return new Row(indices, values, constant + addend, extent, isWhole);
  }

  /** A row with the same indices. */
  public Row with(double[] otherValues, double otherConstant) {
    return new Row(indices, otherValues, otherConstant, extent, isWhole);
  }

  /**
   * The linear part, with each coefficient multiplied by a common factor and by its coordinate's.
   */
  public Row scaled(double factor, double[] factors) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = values[i] * factor * factors[indices[i]];
    }
    return new Row(indices, scaled, 0, extent, isWhole);
  }

  private static boolean isCount(int[] indices) {
    int place = 0;
    while (place < indices.length && indices[place] == place) {
      place++;
    }
    return place == indices.length;
  }

  private static int extentOf(int[] indices) {
    int greatest = -1;
    for (int index : indices) {
      greatest = Math.max(greatest, index);
    }
    return greatest + 1;
  }

  /** The columns of the matrix that has these rows. Their constants are left out. */
  public static List<Row> transpose(List<Row> rows, int columns) {
    int[] counts = new int[columns];
    rows.forEach(row -> Arrays.stream(row.indices).forEach(j -> counts[j]++));
    int[][] indices = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    double[][] values = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int i = rows.size() - 1; i >= 0; i--) {
      Row row = rows.get(i);
      for (int k = 0; k < row.size(); k++) {
        int j = row.indices[k];
        indices[j][--counts[j]] = i;
        values[j][counts[j]] = row.values[k];
      }
    }
    return IntStream.range(0, columns).mapToObj(j -> new Row(indices[j], values[j], 0)).toList();
  }

  /** Adds up rows. It is empty again after each {@link #build}, and cheap to use many times. */
  public static final class Builder {
    private int[] indices = new int[8];
    private double[] values = new double[8];

    /** For each coordinate, one more than its place in the row so far. */
    private int[] places = new int[8];

    /** A row with the indices of the last one built. */
    private Row last = unit(0);

    private int size;
    private double constant;

    public Builder add(double addend) {
      constant += addend;
      return this;
    }

    public Builder add(double value, int index) {
      if (index >= places.length) {
        places = Arrays.copyOf(places, 2 * index);
      }
      if (places[index] > 0) {
        values[places[index] - 1] += value;
        return this;
      }
      if (size == indices.length) {
        indices = Arrays.copyOf(indices, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      indices[size] = index;
      values[size] = value;
      places[index] = ++size;
      return this;
    }

    public Builder add(double factor, Row row) {
      for (int i = 0; i < row.size(); i++) {
        add(factor * row.values[i], row.indices[i]);
      }
      return add(factor * row.constant);
    }

    /** The sum, without its zeros. */
    public Row build() {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        places[indices[i]] = 0;
        if (values[i] != 0) {
          indices[kept] = indices[i];
          values[kept++] = values[i];
        }
      }
      // Rows of a dense matrix share one array of indices, which spares memory and cache.
      if (!Arrays.equals(indices, 0, kept, last.indices, 0, last.size())) {
        last = new Row(Arrays.copyOf(indices, kept), last.values, 0);
      }
      Row row = last.with(Arrays.copyOf(values, kept), constant);
      size = 0;
      constant = 0;
      return row;
    }
  }
}
