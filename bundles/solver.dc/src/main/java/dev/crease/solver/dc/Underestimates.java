package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Unary;

/** Lines that lie below a function of one variable, times a sign, over an interval. */
final class Underestimates {
  private static final int MOST_PIECES = 24;
  private static final int TANGENTS_IN_A_PIECE = 4;
  private static final double ERROR = 16 * Outward.EPSILON;

  final double[] slopes = new double[MOST_PIECES * (TANGENTS_IN_A_PIECE + 4)];
  final double[] intercepts = new double[slopes.length];
  int count;

  /** The lower hull of a polygon that lies below the graph. */
  private final double[] xs = new double[slopes.length + 1];

  private final double[] ys = new double[xs.length];
  private int corners;
  private Unary function;
  private int sign;

  Underestimates(Unary any) {
    function = any;
  }

  /** Whether the function is convex there, so that its tangents are the best lines. */
  static boolean isConvex(Unary function, int sign, double from, double to) {
    return function.nextJoint(from) >= to && sign * function.bend(from / 2 + to / 2) > 0;
  }

  /** Finds the one line that is the tangent at a point, if it has a finite slope. */
  void touch(Unary convex, int side, double from, double to, double at) {
    slopes[0] = side * convex.slope(at);
    double value = side * convex.value(at);
    intercepts[0] =
        value
            - slopes[0] * at
            - ERROR
                * (Math.abs(value)
                    + Math.abs(slopes[0] * at)
                    + (1 + Math.abs(slopes[0])) * (to - from));
    count = Double.isFinite(intercepts[0]) ? 1 : 0;
  }

  /** Finds the edges of a hull below a function of any shape, which is close to it at a point. */
  void wrap(Unary curve, int side, double from, double to, double at) {
    function = curve;
    sign = side;
    corners = count = 0;
    int pieces = 0;
    for (double start = from; start < to; ) {
      double end = Math.min(to, curve.nextJoint(start));
      if (++pieces > MOST_PIECES
          || !(end > start)
          || (end < to && Math.abs(end) > 1e6 && curve.bend(end) != 0)) {
        return;
      }
      if (side * curve.bend(start / 2 + end / 2) > 0) {
        addTangents(start, end, at);
      } else {
        addPoint(start);
        addPoint(end);
      }
      start = end;
    }
    for (int k = 1; k < corners; k++) {
      addEdge((ys[k] - ys[k - 1]) / (xs[k] - xs[k - 1]));
    }
  }

  /** Keeps only the line that is highest at a point. */
  void keepHighestAt(double x) {
    for (int k = 1; k < count; k++) {
      if (slopes[k] * x + intercepts[k] > slopes[0] * x + intercepts[0]) {
        slopes[0] = slopes[k];
        intercepts[0] = intercepts[k];
      }
    }
    count = Math.min(count, 1);
  }

  /** Each corner is no higher than the tangents on both its sides, wherever rounding puts it. */
  private void addTangents(double start, double end, double at) {
    double last = Double.NaN;
    double width = end - start;
    for (int k = 0; k < TANGENTS_IN_A_PIECE; k++) {
      double touch = start + width * (0.02 + 0.96 * k / (TANGENTS_IN_A_PIECE - 1));
      last =
          addCorner(
              start,
              last,
              Math.abs(at - touch) < 0.16 * width && start < at && at < end ? at : touch);
    }
    add(end, tangent(last, end));
  }

  private double addCorner(double start, double last, double touch) {
    if (Double.isNaN(last)) {
      add(start, tangent(touch, start));
    } else {
      double x =
          last
              + (tangent(touch, last) - sign * function.value(last))
                  / (sign * (function.slope(last) - function.slope(touch)));
      x = last < x && x < touch ? x : last / 2 + touch / 2;
      add(x, Math.min(tangent(last, x), tangent(touch, x)));
    }
    return touch;
  }

  private double tangent(double touch, double x) {
    double value = sign * function.value(touch);
    double rise = sign * function.slope(touch) * (x - touch);
    return value + rise - ERROR * (Math.abs(value) + Math.abs(rise) + Math.abs(x - touch));
  }

  private void addPoint(double x) {
    double value = sign * function.value(x);
    add(
        x,
        value
            - ERROR
                * (Math.abs(value)
                    + (function.bend(x) == 0 ? 64 * Math.abs(function.slope(x) * x) : 0)));
  }

  private void add(double x, double y) {
    double lowest = corners > 0 && xs[corners - 1] >= x ? Math.min(y, ys[--corners]) : y;
    while (corners > 1
        && (ys[corners - 1] - ys[corners - 2]) * (x - xs[corners - 2])
            > (lowest - ys[corners - 2]) * (xs[corners - 1] - xs[corners - 2])) {
      corners--;
    }
    xs[corners] = x;
    ys[corners++] = lowest;
  }

  private void addEdge(double slope) {
    double intercept = Outward.INFINITY;
    for (int k = 0; k < corners; k++) {
      intercept =
          Math.min(
              intercept,
              ys[k] - slope * xs[k] - ERROR * (Math.abs(ys[k]) + Math.abs(slope * xs[k])));
    }
    slopes[count] = slope;
    intercepts[count] = intercept;
    count += Double.isFinite(intercept) ? 1 : 0;
  }
}
