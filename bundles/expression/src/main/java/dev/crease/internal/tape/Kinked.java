package dev.crease.internal.tape;

import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;

/** A piecewise-linear function. */
record Kinked(PiecewiseLinear function) implements Unary {
  @Override
  public double value(double x) {
    return function.valueAt(x);
  }

  @Override
  public double slope(double x) {
    return function.slope(function.pieceAt(x));
  }

  @Override
  public void range(double from, double to, Span values) {
    if (function == PiecewiseLinear.ABS) {
      values.set(from > 0 ? from : to < 0 ? -to : 0, to > -from ? to : -from);
    } else {
      Interval range = function.rangeOver(new Interval(from, to));
      values.set(range.lower(), range.upper());
    }
  }

  @Override
  public void invert(double from, double to, double least, double most, Span points) {
    points.clear();
    for (int k = function.pieceAt(from), last = function.pieceAt(to); k <= last; k++) {
      double start = k == 0 ? from : Math.max(from, function.breakpoint(k - 1));
      double end = k == last ? to : function.breakpoint(k);
      double fuzz = 1e-13 * Math.abs(function.intercept(k));
      double below = Outward.down(least - function.intercept(k)) - fuzz;
      double above = Outward.up(most - function.intercept(k)) + fuzz;
      double slope = function.slope(k);
      if (slope != 0) {
        points.includeCommon(
            Outward.down((slope > 0 ? below : above) / slope),
            Outward.up((slope > 0 ? above : below) / slope),
            start,
            end);
      } else if (below <= 0 && 0 <= above) {
        points.include(start, end);
      }
    }
  }

  /** A kink at an end counts. */
  @Override
  public void slopes(double from, double to, Span slopes) {
    slopes.clear();
    for (int k = function.pieceAt(from), last = function.pieceAt(Math.nextUp(to)); k <= last; k++) {
      slopes.include(function.slope(k), function.slope(k));
    }
  }

  @Override
  public boolean isRegular(double from, double to) {
    return true;
  }

  @Override
  public boolean isUnbroken(double from, double to) {
    return true;
  }

  @Override
  public double nextJoint(double x) {
    int piece = function.pieceAt(Math.nextUp(x));
    return piece < function.breakpoints() ? function.breakpoint(piece) : Outward.INFINITY;
  }

  @Override
  public int bend(double x) {
    return 0;
  }
}
