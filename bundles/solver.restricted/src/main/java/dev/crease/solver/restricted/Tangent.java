package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.internal.plane.Rounding;

/**
 * An affine function that touches a convex cost at a point and nowhere exceeds it.
 *
 * @param steepness the summed sizes of the terms of the slope, which is the scale of its rounding
 */
record Tangent(Point point, double value, double slopeX, double slopeY, double steepness) {
  double valueAt(Point other) {
    return value + slopeX * (other.x() - point.x()) + slopeY * (other.y() - point.y());
  }

  /** Costs near this point that differ by no more than this cannot be told apart. */
  double noise() {
    return 32 * Rounding.EPSILON * value + steepness * Rounding.of(point) / 2;
  }
}
