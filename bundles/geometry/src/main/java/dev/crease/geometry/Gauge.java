package dev.crease.geometry;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A distance given by its unit ball, a convex set round the origin: the length of a vector is the
 * factor by which the ball must grow to reach it. It need not be symmetric.
 */
@ProviderType
public sealed interface Gauge permits Gauge.Euclidean, PolyhedralGauge {
  /** The rectilinear distance. */
  static PolyhedralGauge l1() {
    return new PolyhedralGauge("l1", 1, 0, 0, 1, -1, 0, 0, -1);
  }

  /** The greater of the distances along the two axes. */
  static PolyhedralGauge linf() {
    return new PolyhedralGauge("linf", 1, 1, -1, 1, -1, -1, 1, -1);
  }

  /** The Euclidean distance. */
  static Gauge l2() {
    return new Euclidean();
  }

  /**
   * The gauge whose unit ball has the corners {@code x1, y1, x2, y2, ...}, in any order.
   *
   * @throws IllegalArgumentException unless they make a convex polygon with the origin inside
   */
  static PolyhedralGauge polyhedral(double... corners) {
    return new PolyhedralGauge("gauge", corners);
  }

  /** {@code l1}, {@code linf}, {@code l2} or {@code gauge}. */
  String name();

  double length(double dx, double dy);

  /** The length of {@code to - from}. */
  default double distance(Point from, Point to) {
    return length(to.x() - from.x(), to.y() - from.y());
  }

  /** A subgradient of {@link #length}. */
  Point subgradient(double dx, double dy);

  /** The radius of the largest disc about the origin inside the unit ball. */
  double innerRadius();

  /** The radius of the smallest disc about the origin that holds the unit ball. */
  double outerRadius();

  /** See {@link Gauge#l2}. */
  record Euclidean() implements Gauge {
    @Override
    public String name() {
      return "l2";
    }

    @Override
    public double length(double dx, double dy) {
      return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public Point subgradient(double dx, double dy) {
      double length = length(dx, dy);
      return length == 0 ? new Point(0, 0) : new Point(dx / length, dy / length);
    }

    @Override
    public double innerRadius() {
      return 1;
    }

    @Override
    public double outerRadius() {
      return 1;
    }
  }
}
