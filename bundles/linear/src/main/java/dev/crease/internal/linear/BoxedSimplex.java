package dev.crease.internal.linear;

import dev.crease.linear.LinearProgram;
import java.util.Arrays;

/**
 * The dual simplex method for the many small relaxations of a branch and bound. As every variable
 * and row has two limits, any basis is made dual feasible by choosing sides, so rows and costs may
 * change between solves. Its bounds and its verdicts of infeasibility are proved from the
 * multipliers, and hold however the pivoting went. It serves one thread.
 */
public final class BoxedSimplex {
  private static final double EPSILON = Math.ulp(1.0);
  private static final double FEASIBLE = 1e-9;
  private static final double OPTIMAL = 1e-11;
  private static final double LEAST_PIVOT = 1e-9;
  private static final int NONE = -1;

  public final BoxedRows rows;
  public long pivots;

  private final int n;

  /** What each slot holds on a limit: a variable, or {@code n} plus a row. */
  private final int[] held;

  /** Whether that is on its upper limit (1) or its lower one (-1). */
  private final int[] sides;

  /** By variable and slot: how the variable moves with what the slot holds. */
  private final double[][] inverse;

  private final double[] multipliers;
  private final double[] point;
  private final double[] rates;
  private final double[] costs;
  private final double[] residuals;
  private final int[] candidates;
  private double constant;
  private double costScale;

  public BoxedSimplex(int variables) {
    n = variables;
    rows = new BoxedRows(n);
    held = new int[n];
    sides = new int[n];
    inverse = new double[n][n];
    multipliers = new double[n];
    point = new double[n];
    rates = new double[n];
    costs = new double[n];
    residuals = new double[n];
    candidates = new int[n];
  }

  /** Starts a new program. */
  public void clear() {
    rows.clear();
    for (int j = 0; j < n; j++) {
      held[j] = j;
      sides[j] = -1;
      Arrays.fill(inverse[j], 0);
      inverse[j][j] = 1;
    }
  }

  /**
   * The variables on their bounds, as their complements, and the keys of the rows that are held.
   */
  public int[] basis() {
    int[] basis = new int[n];
    Arrays.setAll(basis, slot -> held[slot] < n ? ~held[slot] : rows.keys[held[slot] - n]);
    Arrays.sort(basis);
    return basis;
  }

  /** Holds as much of an earlier program's basis as this one, which is new, has rows for. */
  public void restore(int[] basis) {
    int[] leavable = candidates;
    int count = 0;
    for (int j = 0; j < n; j++) {
      if (Arrays.binarySearch(basis, ~j) < 0) {
        leavable[count++] = j;
      }
    }
    for (int row = rows.count - 1; row >= 0 && count > 0; row--) {
      if (Arrays.binarySearch(basis, rows.keys[row]) >= 0) {
        findRates(n + row);
        int best = 0;
        for (int i = 1; i < count; i++) {
          best = Math.abs(rates[leavable[i]]) > Math.abs(rates[leavable[best]]) ? i : best;
        }
        if (Math.abs(rates[leavable[best]]) > 1e-3) {
          exchange(leavable[best], n + row, rows.lower[row] > -1 ? -1 : 1, 0);
          leavable[best] = leavable[--count];
        }
      }
    }
  }

  /** Makes the row that is being built the cost; see {@link BoxedRows#close} for its error. */
  public void closeAsCost(double error) {
    constant = rows.closeAsCost(costs, error);
    costScale = Math.max(Double.MIN_NORMAL, Vectors.largest(costs));
    Arrays.fill(multipliers, 0);
    for (int j = 0; j < n; j++) {
      if (costs[j] != 0) {
        Vectors.add(costs[j] / costScale, inverse[j], multipliers);
      }
    }
    for (int slot = 0; slot < n; slot++) {
      sides[slot] =
          Math.abs(multipliers[slot]) <= OPTIMAL ? sides[slot] : multipliers[slot] > 0 ? -1 : 1;
      rates[slot] = limit(held[slot], sides[slot]);
    }
    Arrays.setAll(point, j -> Vectors.dot(inverse[j], rates));
  }

  /** Returns a value that no feasible point is below, which is infinite if there is none. */
  public double minimise() {
    for (int left = 50 + 2 * (n + rows.count); left > 0 && !rows.isContradicted; left--) {
      int worst = NONE;
      double violation = FEASIBLE;
      int sense = 0;
      for (int k = 0; k < n + rows.count; k++) {
        double value = k < n ? point[k] : rows.valueAt(k - n, point);
        double shortfall = limit(k, -1) - value;
        double excess = value - limit(k, 1);
        if (shortfall > violation || excess > violation) {
          worst = k;
          sense = shortfall > excess ? 1 : -1;
          violation = sense > 0 ? shortfall : excess;
        }
      }
      if (worst == NONE) {
        break;
      }
      if (!repair(worst, sense, violation)) {
        if (isRefuted(worst, sense)) {
          return Double.POSITIVE_INFINITY;
        }
        break;
      }
    }
    if (rows.isContradicted) {
      return Double.POSITIVE_INFINITY;
    }
    System.arraycopy(costs, 0, residuals, 0, n);
    double bound = constant + dualValue(multipliers, costScale, 0);
    return bound - EPSILON * Math.abs(bound);
  }

  public double value(int variable) {
    return rows.centres[variable]
        + rows.radii[variable] * Math.max(-1, Math.min(1, point[variable]));
  }

  /**
   * How fast the last bound rises as a variable leaves its lower bound, or if negative its upper
   * one.
   */
  public double reducedCost(int variable) {
    return rows.radii[variable] > 0 ? residuals[variable] / rows.radii[variable] : 0;
  }

  /** Visits the key of each held row, with the size of its multiplier. */
  public void forEachMultiplier(LinearProgram.EntryConsumer consumer) {
    for (int slot = 0; slot < n; slot++) {
      if (held[slot] >= n) {
        consumer.accept(
            rows.keys[held[slot] - n],
            Math.abs(multipliers[slot]) * costScale / rows.scales[held[slot] - n]);
      }
    }
  }

  /**
   * One dual step. Slots whose whole range is not enough change sides on the way. False if all are
   * not.
   */
  private boolean repair(int violated, int sense, double violation) {
    findRates(violated);
    int count = 0;
    for (int slot = 0; slot < n; slot++) {
      if (-sense * sides[slot] * rates[slot] > LEAST_PIVOT) {
        candidates[count++] = slot;
      }
    }
    for (double left = violation; count > 0; ) {
      int place = cheapest(count);
      int slot = candidates[place];
      double width = limit(held[slot], 1) - limit(held[slot], -1);
      if (left - width * Math.abs(rates[slot]) <= FEASIBLE / 2) {
        double ratio = -sides[slot] * multipliers[slot] > 0 ? multipliers[slot] / rates[slot] : 0;
        Vectors.add(-ratio, rates, multipliers);
        multipliers[slot] = ratio;
        exchange(slot, violated, -sense, sense * left);
        pivots++;
        return true;
      }
      left -= width * Math.abs(rates[slot]);
      sides[slot] = -sides[slot];
      for (int j = 0; j < n; j++) {
        point[j] += sides[slot] * width * inverse[j][slot];
      }
      candidates[place] = candidates[--count];
    }
    return false;
  }

  /**
   * Harris's test: the largest pivot among the candidates whose ratio is least but for a tolerance.
   */
  private int cheapest(int count) {
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      int slot = candidates[i];
      double ratio = (Math.abs(multipliers[slot]) + OPTIMAL) / Math.abs(rates[slot]);
      most = ratio < most ? ratio : most;
    }
    int best = 0;
    double largest = 0;
    for (int i = 0; i < count; i++) {
      double rate = Math.abs(rates[candidates[i]]);
      if (rate > largest && Math.abs(multipliers[candidates[i]]) <= most * rate) {
        largest = rate;
        best = i;
      }
    }
    return best;
  }

  private void findRates(int constraint) {
    if (constraint < n) {
      System.arraycopy(inverse[constraint], 0, rates, 0, n);
      return;
    }
    Arrays.fill(rates, 0);
    for (int k = rows.starts[constraint - n]; k < rows.starts[constraint - n + 1]; k++) {
      Vectors.add(rows.values[k], inverse[rows.indices[k]], rates);
    }
  }

  /** Makes a slot hold the constraint whose rates were just found, and moves that some way. */
  private void exchange(int slot, int constraint, int side, double move) {
    double reciprocal = 1 / rates[slot];
    for (int j = 0; j < n; j++) {
      double[] row = inverse[j];
      double share = Math.abs(row[slot]) > 1e-14 ? row[slot] * reciprocal : 0;
      if (share != 0) {
        Vectors.add(-share, rates, row);
        point[j] += share * move;
      }
      row[slot] = share;
    }
    held[slot] = constraint;
    sides[slot] = side;
  }

  /**
   * Whether the violated constraint, less the held rows at its rates, is beyond the reach of the
   * box.
   */
  private boolean isRefuted(int violated, int sense) {
    Arrays.fill(residuals, 0);
    if (violated < n) {
      residuals[violated] = -sense;
    } else {
      subtractRow(violated - n, sense);
    }
    return dualValue(rates, -sense, sense * limit(violated, -sense)) > 0;
  }

  /**
   * Takes the held rows, times some weights, from the residual costs, and minimises what is left.
   */
  private double dualValue(double[] weights, double factor, double start) {
    double value = start;
    double size = Math.abs(start);
    for (double residual : residuals) {
      size += Math.abs(residual);
    }
    for (int slot = 0; slot < n; slot++) {
      double weight = factor * weights[slot];
      if (held[slot] >= n && weight != 0) {
        double part = weight * limit(held[slot], weight > 0 ? -1 : 1);
        value += part;
        size += Math.abs(part) + Math.abs(weight);
        subtractRow(held[slot] - n, weight);
      }
    }
    for (double residual : residuals) {
      value -= Math.abs(residual);
    }
    return Double.isFinite(value) ? value - (4 * n + 8) * EPSILON * size : Double.NEGATIVE_INFINITY;
  }

  private void subtractRow(int row, double weight) {
    for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      residuals[rows.indices[k]] -= weight * rows.values[k];
    }
  }

  private double limit(int constraint, int side) {
    return constraint < n
        ? side
        : side > 0 ? rows.upper[constraint - n] : rows.lower[constraint - n];
  }
}
