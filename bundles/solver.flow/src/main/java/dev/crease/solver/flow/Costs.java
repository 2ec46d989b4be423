package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import java.util.stream.IntStream;

/** Convex costs of one row. */
final class Costs {
  static final double WALL = Double.POSITIVE_INFINITY;
  static final Kinks FREE = linear(0);

  private Costs() {}

  static Kinks linear(double slope) {
    return new Kinks(new double[0], new double[] {slope});
  }

  /** With a surcharge on what exceeds a limit, which may be infinite; so may the surcharge. */
  static Kinks limited(Kinks cost, double limit, double surcharge) {
    int kept = 0;
    while (kept < cost.knots() && cost.knot(kept) < limit) {
      kept++;
    }
    if (Double.isInfinite(limit) || cost.slope(kept) == WALL) {
      return cost;
    }
    double[] knots = new double[kept + 1];
    double[] slopes = new double[kept + 2];
    for (int k = 0; k <= kept; k++) {
      knots[k] = k < kept ? cost.knot(k) : limit;
      slopes[k] = cost.slope(k);
    }
    slopes[kept + 1] = slopes[kept] + surcharge;
    return new Kinks(knots, slopes);
  }

  /** Only what a cost forbids. */
  static Kinks wallsOf(Kinks cost) {
    return Kinks.between(
        cost.slope(0) == -WALL ? cost.knot(0) : -WALL,
        cost.slope(cost.knots()) == WALL ? cost.knot(cost.knots() - 1) : WALL);
  }

  /** The size of the steepest slope that is no wall. */
  static double steepest(Kinks cost) {
    return IntStream.rangeClosed(0, cost.knots())
        .mapToDouble(s -> Math.abs(cost.slope(s)))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The slope just above a load. */
  static double slopeAt(Kinks cost, double load) {
    int segment = 0;
    while (segment < cost.knots() && cost.knot(segment) <= load) {
      segment++;
    }
    return cost.slope(segment);
  }

  /** The rise from zero to a load. The cost must have no knot below zero. */
  static double valueAt(Kinks cost, double load) {
    double value = 0;
    double from = 0;
    for (int segment = 0; from < load; segment++) {
      double to = segment < cost.knots() ? Math.min(load, cost.knot(segment)) : load;
      value += cost.slope(segment) * (to - from);
      from = to;
    }
    return value;
  }
}
