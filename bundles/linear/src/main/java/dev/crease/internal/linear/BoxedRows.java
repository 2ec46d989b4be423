package dev.crease.internal.linear;

import java.util.Arrays;

/**
 * The rows of a linear program whose variables all have finite bounds. Each variable is mapped onto
 * [-1, 1] and each row is scaled, with its limits rounded outward, so that a tiny box is as well
 * conditioned as a large one and any multipliers give a true bound.
 */
public final class BoxedRows {
  private static final double EPSILON = Math.ulp(1.0);

  final int variables;
  final double[] centres;
  final double[] radii;
  int count;
  int[] starts = new int[65];
  int[] indices = new int[256];
  double[] values = new double[256];
  double[] lower = new double[64];
  double[] upper = new double[64];
  double[] scales = new double[64];
  int[] keys = new int[64];

  /** Whether some row cannot be met within the bounds. */
  boolean isContradicted;

  private final int[] places;
  private int end;
  private double size;
  private double offset;
  private int addends;

  BoxedRows(int variables) {
    this.variables = variables;
    centres = new double[variables];
    radii = new double[variables];
    places = new int[variables];
  }

  /**
   * Sets a variable's bounds, before any row. With an infinite one, it voids the rows that hold it.
   */
  public void bound(int variable, double least, double most) {
    double centre = least / 2 + most / 2;
    centres[variable] = centre;
    radii[variable] = Math.max(most - centre, centre - least) * (1 + 2 * EPSILON);
  }

  /** Adds to the row that is being built. The coefficient may be a few roundings out. */
  public void add(int variable, double coefficient) {
    if (coefficient == 0) {
      return;
    }
    if (end == values.length) {
      indices = Arrays.copyOf(indices, 2 * end);
      values = Arrays.copyOf(values, 2 * end);
    }
    int place = places[variable];
    if (place < starts[count] || place >= end || indices[place] != variable) {
      place = places[variable] = end++;
      indices[place] = variable;
      values[place] = 0;
    }
    values[place] += coefficient * radii[variable];
    addConstant(coefficient * centres[variable]);
    size += Math.abs(coefficient) * radii[variable];
  }

  public void addConstant(double constant) {
    offset += constant;
    size += Math.abs(constant);
    addends++;
  }

  /**
   * Ends a row, unless the bounds imply it.
   *
   * @param key names the row in a basis, so that a later program can start from there
   * @param error bounds the error of its coefficients, relative to them
   */
  public void close(int key, double least, double most, double error) {
    double reach = 0;
    for (int k = starts[count]; k < end; k++) {
      reach += Math.abs(values[k]);
    }
    double margin = ((addends + 6) * EPSILON + error) * size;
    double from = least - offset - margin - 2 * EPSILON * Math.abs(least);
    double to = most - offset + margin + 2 * EPSILON * Math.abs(most);
    isContradicted |= from > reach || to < -reach;
    if (Double.isFinite(margin) && reach > 0 && (from > -reach || to < reach)) {
      keep(
          key,
          Math.max(from, -reach - margin) / reach,
          Math.min(to, reach + margin) / reach,
          reach);
    }
    discard();
  }

  /**
   * Ends the row as an objective: writes its coefficients, and returns the least of its constant.
   */
  double closeAsCost(double[] costs, double error) {
    Arrays.fill(costs, 0);
    for (int k = starts[count]; k < end; k++) {
      costs[indices[k]] = Double.isFinite(size) ? values[k] : 0;
    }
    double constant =
        Double.isFinite(size)
            ? offset - ((addends + 6) * EPSILON + error) * size
            : Double.NEGATIVE_INFINITY;
    discard();
    return constant;
  }

  void clear() {
    count = 0;
    isContradicted = false;
    discard();
  }

  double valueAt(int row, double[] point) {
    double value = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      value += values[k] * point[indices[k]];
    }
    return value;
  }

  private void keep(int key, double least, double most, double scale) {
    if (count == keys.length) {
      starts = Arrays.copyOf(starts, 2 * count + 1);
      keys = Arrays.copyOf(keys, 2 * count);
      lower = Arrays.copyOf(lower, 2 * count);
      upper = Arrays.copyOf(upper, 2 * count);
      scales = Arrays.copyOf(scales, 2 * count);
    }
    for (int k = starts[count]; k < end; k++) {
      values[k] /= scale;
    }
    keys[count] = key;
    lower[count] = least;
    upper[count] = most;
    scales[count] = scale;
    starts[++count] = end;
  }

  private void discard() {
    end = starts[count];
    size = offset = 0;
    addends = 0;
  }
}
