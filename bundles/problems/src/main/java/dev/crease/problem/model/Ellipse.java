package dev.crease.problem.model;

import dev.crease.geometry.Point;

/** See {@link ConvexSet#ellipse}. */
record Ellipse(Point centre, double first, double second, double angle) implements ConvexSet {
  Ellipse {
    if (!Double.isFinite(centre.x() + centre.y() + first + second + angle)) {
      throw new IllegalArgumentException("an ellipse needs finite numbers");
    }
    if (first <= 0 || second <= 0) {
      throw new IllegalArgumentException("the semi-axes of an ellipse must be positive");
    }
  }

  @Override
  public boolean contains(Point point) {
    return reach(point.plus(-1, centre)) >= 1;
  }

  @Override
  public double reach(Point direction) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return 1
        / Math.hypot(
            (cos * direction.x() + sin * direction.y()) / first,
            (cos * direction.y() - sin * direction.x()) / second);
  }
}
