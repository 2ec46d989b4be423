package dev.crease.geometry;

import java.util.List;

/** A closed rectangle with sides along the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** The box that holds nothing, to grow others from. */
  public static final Box EMPTY =
      new Box(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.NEGATIVE_INFINITY);

  /** The square that reaches {@code reach} from its centre along each axis. */
  public static Box around(Point centre, double reach) {
    return new Box(centre.x(), centre.y(), centre.x(), centre.y()).grownBy(reach);
  }

  public Box including(Point point) {
    return including(new Box(point.x(), point.y(), point.x(), point.y()));
  }

  public Box including(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Box grownBy(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  public boolean contains(Point point) {
    return minX <= point.x() && point.x() <= maxX && minY <= point.y() && point.y() <= maxY;
  }

  public boolean contains(Box other) {
    return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
  }

  public boolean intersects(Box other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** The corners, anticlockwise. */
  public List<Point> corners() {
    return List.of(
        new Point(minX, minY), new Point(maxX, minY), new Point(maxX, maxY), new Point(minX, maxY));
  }
}
