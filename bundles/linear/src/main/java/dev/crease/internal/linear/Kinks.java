package dev.crease.internal.linear;

/**
 * The slopes of a convex piecewise-linear function of one variable. Segment {@code s} lies between
 * knots {@code s - 1} and {@code s}. An infinite slope on an outer segment forbids that segment.
 */
public final class Kinks {
  /** Forbids values above zero. */
  public static final Kinks AT_MOST_ZERO = between(Double.NEGATIVE_INFINITY, 0);

  /** The positive part. */
  public static final Kinks RAMP = new Kinks(new double[] {0}, new double[] {0, 1});

  final double[] knots;
  final double[] slopes;

  /** The knots must not fall, nor the slopes, of which there is one more. The arrays are shared. */
  public Kinks(double[] knots, double[] slopes) {
    this.knots = knots;
    this.slopes = slopes;
  }

  /** Costs nothing between two bounds, which may be infinite, and forbids the rest. */
  public static Kinks between(double lower, double upper) {
    double wall = Double.POSITIVE_INFINITY;
    if (lower == -wall) {
      return upper == wall
          ? new Kinks(new double[0], new double[] {0})
          : new Kinks(new double[] {upper}, new double[] {0, wall});
    }
    return upper == wall
        ? new Kinks(new double[] {lower}, new double[] {-wall, 0})
        : new Kinks(new double[] {lower, upper}, new double[] {-wall, 0, wall});
  }

  /** The number of knots. */
  public int knots() {
    return knots.length;
  }

  public double knot(int k) {
    return knots[k];
  }

  public double slope(int segment) {
    return slopes[segment];
  }

  /** The segment that holds a value, or the nearest one if that is forbidden. */
  int allowedSegmentAt(double value) {
    int segment = Double.isInfinite(slopes[0]) ? 1 : 0;
    while (segment < knots.length
        && value > knots[segment]
        && Double.isFinite(slopes[segment + 1])) {
      segment++;
    }
    return segment;
  }

  /** How far a value lies from the nearer end of a segment; negative if it is off the segment. */
  double depthIn(int segment, double value) {
    double above = segment == 0 ? Double.POSITIVE_INFINITY : value - knots[segment - 1];
    double below = segment == knots.length ? Double.POSITIVE_INFINITY : knots[segment] - value;
    return above < below ? above : below;
  }

  boolean forbidsAny() {
    return Double.isInfinite(slopes[0]) || Double.isInfinite(slopes[knots.length]);
  }
}
