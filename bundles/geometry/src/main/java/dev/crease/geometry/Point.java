package dev.crease.geometry;

import java.math.BigDecimal;

/** A point or a vector. Negative zero is stored as zero, so that equal points are equal. */
public record Point(double x, double y) {
  public Point {
    x += 0.0;
    y += 0.0;
  }

  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** This point moved by {@code factor} times {@code vector}. */
  public Point plus(double factor, Point vector) {
    return new Point(x + factor * vector.x, y + factor * vector.y);
  }

  @Override
  public String toString() {
    return "(" + plain(x) + ", " + plain(y) + ")";
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
