package dev.crease.problem.model;

import dev.crease.geometry.Point;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A closed, bounded, convex set in the plane that has an interior. Implement it to forbid a shape
 * of your own. It must be immutable. Where it only touches another shape, the contact is allowed.
 */
@ConsumerType
public interface ConvexSet {
  /** A point in the interior. */
  Point centre();

  boolean contains(Point point);

  /**
   * The multiple of a nonzero direction that leads from the centre to the outline. By default it is
   * found by bisection; a formula is faster.
   */
  default double reach(Point direction) {
    double outside = 1;
    while (contains(centre().plus(outside, direction))) {
      outside *= 2;
      if (outside > 1e100) {
        throw new IllegalStateException("the convex set is not bounded");
      }
    }
    double inside = 0;
    for (double middle = outside / 2;
        inside < middle && middle < outside;
        middle = (inside + outside) / 2) {
      if (contains(centre().plus(middle, direction))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  /** The ellipse whose first semi-axis is turned anticlockwise from the x axis, in radians. */
  static ConvexSet ellipse(Point centre, double first, double second, double angle) {
    return new Ellipse(centre, first, second, angle);
  }
}
