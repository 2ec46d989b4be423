package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Minimises a strictly convex quadratic within linear ranges, by Goldfarb and Idnani's dual method.
 * It is dense, and serves one thread.
 */
public final class Projection {
  private static final int NONE = -1;

  public final double[] point;

  /** By row: positive on a lower limit, negative on an upper one. */
  public final double[] multipliers;

  private final int n;
  private final List<Row> rows;
  private final double[] lower;
  private final double[] upper;

  /** Orthonormal under the Hessian. The first few span the normals of the active rows. */
  private final double[][] axes;

  /** For each active row, its normal in those axes; together they are triangular. */
  private final double[][] normals;

  private final int[] active;
  private final int[] senses;
  private final double[] weights;
  private int count;

  /** A row that is missed by no more than this counts as met. */
  public double tolerance = 1e-15;

  /** So many of the first rows are met before any other is looked at. */
  public int likely = Integer.MAX_VALUE;

  /** If the rows conflict, the weights of a sum of them that no point meets; otherwise empty. */
  public double[] conflict = {};

  /** Takes over the rows of a factor J, such that the inverse of the Hessian is J'J. */
  public Projection(
      double[][] factor, double[] gradient, List<Row> rows, double[] lower, double[] upper) {
    n = gradient.length;
    axes = factor;
    this.rows = rows;
    this.lower = lower;
    this.upper = upper;
    point = new double[n];
    multipliers = new double[rows.size()];
    normals = new double[n][];
    active = new int[n];
    senses = new int[n];
    weights = new double[n];
    for (double[] axis : axes) {
      Vectors.add(-Vectors.dot(axis, gradient), axis, point);
    }
  }

  /**
   * Returns false if the rows conflict, or on being stopped. They should be of about unit length.
   */
  public boolean solve(BooleanSupplier stop) {
    boolean[] isActive = new boolean[rows.size()];
    int[] order = IntStream.range(0, rows.size()).toArray();
    int watched = Math.min(likely, order.length);
    for (int left = 20 + 5 * (n + rows.size());
        left > 0 && (n < 50 || !stop.getAsBoolean());
        left--) {
      Arrays.fill(isActive, false);
      for (int k = 0; k < count; k++) {
        isActive[active[k]] = true;
      }
      int worst = NONE;
      double most = tolerance + 1e-13 * Vectors.largest(point);
      for (int k = 0, end = watched; k < end; k++) {
        int row = order[k];
        double value = isActive[row] ? Double.NaN : rows.get(row).dot(point);
        double violation = Math.max(lower[row] - value, value - upper[row]);
        if (violation > most) {
          most = violation;
          worst = row;
          if (k >= watched) {
            order[k] = order[watched];
            order[watched++] = row;
          }
        }
        end = k + 1 == end && worst == NONE ? order.length : end;
      }
      if (worst == NONE || !activate(worst, rows.get(worst).dot(point) < lower[worst] ? 1 : -1)) {
        IntStream.range(0, count).forEach(k -> multipliers[active[k]] = senses[k] * weights[k]);
        return worst == NONE || most < 1e-9;
      }
    }
    return false;
  }

  private boolean activate(int row, int sense) {
    double[] normal = new double[n];
    double weight = 0;
    while (true) {
      Arrays.setAll(normal, k -> sense * rows.get(row).dot(axes[k]));
      for (int k = n - 1; k > count; k--) {
        rotate(k - 1, normal[k - 1], normal[k], normal);
      }
      double freedom =
          count < n && Math.abs(normal[count]) > 1e-11 * Vectors.largest(normal)
              ? normal[count]
              : 0;
      double violation = (sense > 0 ? lower[row] : -upper[row]) - sense * rows.get(row).dot(point);
      double full = freedom == 0 ? Double.POSITIVE_INFINITY : violation / (freedom * freedom);
      double[] shares = sharesOf(normal);
      int blocking = NONE;
      double step = full;
      for (int k = 0; k < count; k++) {
        if (shares[k] > 0 && lower[active[k]] < upper[active[k]] && weights[k] / shares[k] < step) {
          step = weights[k] / shares[k];
          blocking = k;
        }
      }
      if (!Double.isFinite(step)) {
        conflict = new double[rows.size()];
        conflict[row] = sense;
        IntStream.range(0, count).forEach(k -> conflict[active[k]] = -senses[k] * shares[k]);
        return false;
      }
      Vectors.add(-step, shares, weights);
      weight += step;
      if (freedom != 0) {
        Vectors.add(step * freedom, axes[count], point);
      }
      if (blocking == NONE) {
        normals[count] = normal;
        active[count] = row;
        senses[count] = sense;
        weights[count++] = weight;
        return true;
      }
      deactivate(blocking);
    }
  }

  /** The multiples of the active normals that make up the part of a normal in their span. */
  private double[] sharesOf(double[] normal) {
    double[] shares = Arrays.copyOf(normal, count);
    for (int k = count - 1; k >= 0; k--) {
      shares[k] /= normals[k][k];
      Vectors.add(-shares[k], normals[k], shares, k);
    }
    return shares;
  }

  private void deactivate(int place) {
    count--;
    for (int k = place; k < count; k++) {
      normals[k] = normals[k + 1];
      active[k] = active[k + 1];
      senses[k] = senses[k + 1];
      weights[k] = weights[k + 1];
    }
    for (int k = place; k < count; k++) {
      rotate(k, normals[k][k], normals[k][k + 1], Arrays.copyOfRange(normals, k, count));
    }
  }

  /** Turns an axis and the next, so that a vector with these two coordinates loses the second. */
  private void rotate(int k, double first, double second, double[]... vectors) {
    if (second == 0) {
      return;
    }
    double length = Math.sqrt(first * first + second * second);
    double cos = first / length;
    double sin = second / length;
    double[] one = axes[k];
    double[] other = axes[k + 1];
    for (int j = 0; j < n; j++) {
      double old = one[j];
      one[j] = cos * old + sin * other[j];
      other[j] = cos * other[j] - sin * old;
    }
    for (double[] vector : vectors) {
      double old = vector[k];
      vector[k] = cos * old + sin * vector[k + 1];
      vector[k + 1] = cos * vector[k + 1] - sin * old;
    }
  }
}
