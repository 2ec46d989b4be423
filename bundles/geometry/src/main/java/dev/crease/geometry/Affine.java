package dev.crease.geometry;

/** The function {@code slopeX * x + slopeY * y + constant}. */
public record Affine(double slopeX, double slopeY, double constant) {
  public double at(Point point) {
    return slopeX * point.x() + slopeY * point.y() + constant;
  }
}
