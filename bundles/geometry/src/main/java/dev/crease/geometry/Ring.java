package dev.crease.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A closed chain of at least three vertices, in either orientation. */
public final class Ring {
  private final double[] coordinates;
  private final Box bounds;

  private Ring(double[] coordinates, Box bounds) {
    this.coordinates = coordinates;
    this.bounds = bounds;
  }

  /**
   * The ring through {@code x1, y1, x2, y2, ...}. Repeats of a vertex in a row are dropped, and so
   * is a last vertex that repeats the first.
   *
   * @throws IllegalArgumentException if fewer than three remain, or a coordinate is not finite
   */
  public static Ring of(double... coordinates) {
    if (coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("coordinates come in pairs");
    }
    double[] kept = new double[coordinates.length];
    int end = 0;
    Box bounds = Box.EMPTY;
    for (int i = 0; i < coordinates.length; i += 2) {
      Point vertex = new Point(coordinates[i], coordinates[i + 1]);
      if (!Double.isFinite(vertex.x()) || !Double.isFinite(vertex.y())) {
        throw new IllegalArgumentException("the vertex " + vertex + " is not finite");
      }
      if (end == 0 || vertex.x() != kept[end - 2] || vertex.y() != kept[end - 1]) {
        kept[end++] = vertex.x();
        kept[end++] = vertex.y();
        bounds = bounds.including(vertex);
      }
    }
    if (end > 2 && kept[0] == kept[end - 2] && kept[1] == kept[end - 1]) {
      end -= 2;
    }
    if (end < 6) {
      throw new IllegalArgumentException("a ring needs at least three different vertices");
    }
    return new Ring(Arrays.copyOf(kept, end), bounds);
  }

  /** As {@link #of(double...)}. */
  public static Ring of(List<Point> vertices) {
    double[] coordinates = new double[2 * vertices.size()];
    int end = 0;
    for (Point vertex : vertices) {
      coordinates[end++] = vertex.x();
      coordinates[end++] = vertex.y();
    }
    return of(coordinates);
  }

  /** The number of vertices, and of edges. */
  public int size() {
    return coordinates.length / 2;
  }

  public Point vertex(int index) {
    return new Point(coordinates[2 * index], coordinates[2 * index + 1]);
  }

  public List<Point> vertices() {
    return IntStream.range(0, size()).mapToObj(this::vertex).toList();
  }

  /** The edge from a vertex to the next. */
  public Segment edge(int index) {
    return new Segment(vertex(index), vertex(index + 1 == size() ? 0 : index + 1));
  }

  public Box bounds() {
    return bounds;
  }

  /** The area enclosed: positive if the ring runs anticlockwise. */
  public double signedArea() {
    double twice = 0;
    for (int i = 2; i + 3 < coordinates.length; i += 2) {
      twice +=
          (coordinates[i] - coordinates[0]) * (coordinates[i + 3] - coordinates[1])
              - (coordinates[i + 2] - coordinates[0]) * (coordinates[i + 1] - coordinates[1]);
    }
    return twice / 2;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ring ring && Arrays.equals(coordinates, ring.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * bounds.hashCode() + coordinates.length;
  }

  @Override
  public String toString() {
    return vertices().toString();
  }
}
