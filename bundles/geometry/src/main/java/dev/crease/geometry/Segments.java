package dev.crease.geometry;

import java.util.Arrays;

/** An immutable list of segments, packed so that long boundaries can be scanned fast. */
public final class Segments {
  private final double[] coordinates;

  private Segments(double[] coordinates) {
    this.coordinates = coordinates;
  }

  public static Builder builder() {
    return new Builder();
  }

  public int size() {
    return coordinates.length / 4;
  }

  public Segment get(int index) {
    return new Segment(end(2 * index), end(2 * index + 1));
  }

  /** An end of a segment: segment {@code i} runs from end {@code 2i} to end {@code 2i + 1}. */
  public Point end(int end) {
    return new Point(x(end), y(end));
  }

  /** The x of an {@linkplain #end end}. */
  public double x(int end) {
    return coordinates[2 * end];
  }

  /** The y of an {@linkplain #end end}. */
  public double y(int end) {
    return coordinates[2 * end + 1];
  }

  /** Whether the bounds of a segment meet a box. */
  public boolean mayMeet(int index, Box box) {
    int from = 2 * index;
    int to = from + 1;
    return (x(from) >= box.minX() || x(to) >= box.minX())
        && (x(from) <= box.maxX() || x(to) <= box.maxX())
        && (y(from) >= box.minY() || y(to) >= box.minY())
        && (y(from) <= box.maxY() || y(to) <= box.maxY());
  }

  /** Collects segments in order. */
  public static final class Builder {
    private double[] coordinates = new double[64];
    private int used;

    private Builder() {}

    public Builder add(Segment segment) {
      if (used == coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, 2 * used);
      }
      coordinates[used++] = segment.from().x();
      coordinates[used++] = segment.from().y();
      coordinates[used++] = segment.to().x();
      coordinates[used++] = segment.to().y();
      return this;
    }

    public Segments build() {
      return new Segments(Arrays.copyOf(coordinates, used));
    }
  }
}
