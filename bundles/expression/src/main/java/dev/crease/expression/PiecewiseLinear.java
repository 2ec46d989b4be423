package dev.crease.expression;

import java.util.Arrays;

/**
 * A continuous piecewise-linear function of one variable that is zero at zero. Piece {@code k} lies
 * between breakpoints {@code k - 1} and {@code k}.
 */
public final class PiecewiseLinear {
  /** The absolute value. */
  public static final PiecewiseLinear ABS = of(new double[] {0}, new double[] {-1, 1});

  private final double[] breakpoints;
  private final double[] slopes;
  private final double[] intercepts;

  private PiecewiseLinear(double[] breakpoints, double[] slopes) {
    this.breakpoints = breakpoints;
    this.slopes = slopes;
    intercepts = new double[slopes.length];
    int origin = pieceAt(0);
    for (int k = origin + 1; k < slopes.length; k++) {
      intercepts[k] = intercepts[k - 1] + (slopes[k - 1] - slopes[k]) * breakpoints[k - 1];
    }
    for (int k = origin - 1; k >= 0; k--) {
      intercepts[k] = intercepts[k + 1] + (slopes[k + 1] - slopes[k]) * breakpoints[k];
    }
  }

  /**
   * The function with these breakpoints and one more slope. Pieces without length are dropped, and
   * so are breakpoints at which the slope stays the same.
   *
   * @throws IllegalArgumentException if the breakpoints fall, or the slopes do not fit them
   */
  public static PiecewiseLinear of(double[] breakpoints, double[] slopes) {
    if (slopes.length != breakpoints.length + 1) {
      throw new IllegalArgumentException(
          "there must be one more slope than breakpoints, not "
              + slopes.length
              + " for "
              + breakpoints.length);
    }
    double[] keptBreakpoints = new double[breakpoints.length];
    double[] keptSlopes = new double[slopes.length];
    int pieces = 0;
    for (int k = 0; k < slopes.length; k++) {
      double from = k == 0 ? Double.NEGATIVE_INFINITY : breakpoints[k - 1];
      double to = k == breakpoints.length ? Double.POSITIVE_INFINITY : breakpoints[k];
      if (!(from <= to)) {
        throw new IllegalArgumentException("the breakpoints must not fall");
      }
      if (from == to || (pieces > 0 && slopes[k] == keptSlopes[pieces - 1])) {
        continue;
      }
      if (!Double.isFinite(slopes[k])) {
        throw new IllegalArgumentException("the slopes must be finite");
      }
      if (pieces > 0) {
        keptBreakpoints[pieces - 1] = from;
      }
      keptSlopes[pieces++] = slopes[k];
    }
    return new PiecewiseLinear(
        Arrays.copyOf(keptBreakpoints, pieces - 1), Arrays.copyOf(keptSlopes, pieces));
  }

  /** The number of breakpoints. */
  public int breakpoints() {
    return breakpoints.length;
  }

  public double breakpoint(int k) {
    return breakpoints[k];
  }

  public double slope(int piece) {
    return slopes[piece];
  }

  /** The value at zero of the line that a piece lies on. */
  public double intercept(int piece) {
    return intercepts[piece];
  }

  /** The piece that holds {@code x}; at a breakpoint, the one on the left. */
  public int pieceAt(double x) {
    int low = 0;
    int high = breakpoints.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x <= breakpoints[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  public double valueAt(double x) {
    int piece = pieceAt(x);
    return Product.multiply(slopes[piece], x) + intercepts[piece];
  }

  /** The slope; at a breakpoint, the one of least size between its two. */
  double slopeAt(double x) {
    int piece = pieceAt(x);
    if (piece == breakpoints.length || x != breakpoints[piece]) {
      return slopes[piece];
    }
    double left = slopes[piece];
    double right = slopes[piece + 1];
    return Math.max(Math.min(left, right), Math.min(Math.max(left, right), 0));
  }

  /** The first piece that has length in an interval, or that holds it if it is a point. */
  public int firstPieceIn(Interval x) {
    return Math.min(pieceAt(Math.nextUp(x.lower())), lastPieceIn(x));
  }

  /** The last piece that has length in an interval, or that holds it if it is a point. */
  public int lastPieceIn(Interval x) {
    return pieceAt(x.upper());
  }

  public Curvature curvatureOver(Interval x) {
    Curvature curvature = Curvature.AFFINE;
    for (int k = firstPieceIn(x), last = lastPieceIn(x); k < last; k++) {
      curvature = curvature.plus(slopes[k] < slopes[k + 1] ? Curvature.CONVEX : Curvature.CONCAVE);
    }
    return curvature;
  }

  Interval slopesOver(Interval x) {
    Interval hull = Interval.EMPTY;
    for (int k = firstPieceIn(x), last = lastPieceIn(x); k <= last; k++) {
      hull = hull.hull(Interval.of(slopes[k]));
    }
    return hull;
  }

  /** Holds every value over an interval. */
  public Interval rangeOver(Interval x) {
    // The stored intercepts are rounded, so the heights are summed outward from zero.
    Interval range = Interval.EMPTY;
    for (int step = -1; step <= 1; step += 2) {
      double from = 0;
      Interval height = Interval.of(0);
      for (int k = pieceAt(0); 0 <= k && k < slopes.length; k += step) {
        int end = step < 0 ? k - 1 : k;
        double to =
            end < 0 || end == breakpoints.length
                ? step * Double.POSITIVE_INFINITY
                : breakpoints[end];
        Interval slope = Interval.of(slopes[k]);
        Interval part = x.intersect(new Interval(Math.min(from, to), Math.max(from, to)));
        range = range.hull(height.plus(slope.times(part.minus(Interval.of(from)))));
        if (Double.isFinite(to)) {
          height = height.plus(slope.times(Interval.of(to).minus(Interval.of(from))));
          from = to;
        }
      }
    }
    return range;
  }

  @Override
  public String toString() {
    return "<<" + Printer.numbers(breakpoints) + "; " + Printer.numbers(slopes) + ">>";
  }
}
