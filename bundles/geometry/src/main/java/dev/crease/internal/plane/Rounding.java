package dev.crease.internal.plane;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;

/** How far rounding may have moved a feature. Features this close together are taken to meet. */
public final class Rounding {
  /** The relative error of one operation on doubles, twice over. */
  public static final double EPSILON = Math.ulp(1.0);

  private static final double RELATIVE = 8 * EPSILON;

  private Rounding() {}

  public static double of(Point point) {
    return RELATIVE * Math.max(Math.abs(point.x()), Math.abs(point.y()));
  }

  public static double of(Box box) {
    return RELATIVE
        * Math.max(Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()));
  }

  /** Across the segment. A long one that is parallel to an axis is as sharp as a short one. */
  public static double of(Segment segment) {
    Point from = segment.from();
    Point to = segment.to();
    if (from.x() == to.x() && from.y() != to.y()) {
      return RELATIVE * Math.abs(from.x());
    }
    if (from.y() == to.y() && from.x() != to.x()) {
      return RELATIVE * Math.abs(from.y());
    }
    return Math.max(of(from), of(to));
  }

  /** Whether the point lies on the segment but for rounding. */
  public static boolean touches(Segment segment, Point point) {
    double slack = Math.max(of(segment), of(point));
    Point from = segment.from();
    double dx = segment.to().x() - from.x();
    double dy = segment.to().y() - from.y();
    double cross = dx * (point.y() - from.y()) - dy * (point.x() - from.x());
    return Math.abs(cross) <= slack * segment.length()
        && segment.bounds().grownBy(slack).contains(point);
  }
}
