package dev.crease.geometry;

/** A closed line segment, which may be a single point. */
public record Segment(Point from, Point to) {
  /** The point a fraction {@code t} of the way along; exactly an end at 0 and 1. */
  public Point at(double t) {
    return t == 1
        ? to
        : new Point(from.x() + t * (to.x() - from.x()), from.y() + t * (to.y() - from.y()));
  }

  /** The part between two fractions. */
  public Segment part(double start, double end) {
    return new Segment(at(start), at(end));
  }

  public boolean isPoint() {
    return from.equals(to);
  }

  public double length() {
    return from.distanceTo(to);
  }

  /** The fraction, from 0 to 1, at which this segment comes nearest to {@code point}. */
  public double nearestFraction(Point point) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (point.x() - from.x()) * dx + (point.y() - from.y()) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  public double distanceTo(Point point) {
    return at(nearestFraction(point)).distanceTo(point);
  }

  public Box bounds() {
    return Box.around(from, 0).including(to);
  }
}
