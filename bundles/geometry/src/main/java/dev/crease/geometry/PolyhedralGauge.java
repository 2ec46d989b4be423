package dev.crease.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A gauge whose unit ball is a polygon. Facet {@code j} runs anticlockwise from corner {@code j} to
 * the next; in the cone between those corners, length is the product with the facet's normal.
 */
public final class PolyhedralGauge implements Gauge {
  private static final int MOST_CORNERS = 1000;
  private static final double LARGEST = 1e12;

  /** Three points that turn by less than this, as a sine, lie on a line. */
  private static final double STRAIGHT = 1e-13;

  private final String name;
  private final List<Point> corners;
  private final double[] normalX;
  private final double[] normalY;

  PolyhedralGauge(String name, double... coordinates) {
    this.name = name;
    corners = withoutStraightCorners(anticlockwise(coordinates));
    normalX = new double[corners.size()];
    normalY = new double[corners.size()];
    for (int j = 0; j < corners.size(); j++) {
      Point a = corners.get(j);
      Point b = corners.get((j + 1) % corners.size());
      normalX[j] = (b.y() - a.y()) / cross(a, b);
      normalY[j] = (a.x() - b.x()) / cross(a, b);
    }
  }

  /** The corners of the unit ball, anticlockwise. */
  public List<Point> corners() {
    return corners;
  }

  /** The normal of a facet, scaled so that its product with the facet's points is 1. */
  public Point normal(int facet) {
    return new Point(normalX[facet], normalY[facet]);
  }

  /** A facet whose cone holds the vector. */
  public int facetOf(double dx, double dy) {
    int facet = 0;
    double greatest = normalX[0] * dx + normalY[0] * dy;
    for (int j = 1; j < normalX.length; j++) {
      double product = normalX[j] * dx + normalY[j] * dy;
      if (product > greatest) {
        greatest = product;
        facet = j;
      }
    }
    return facet;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double length(double dx, double dy) {
    int facet = facetOf(dx, dy);
    return normalX[facet] * dx + normalY[facet] * dy;
  }

  @Override
  public Point subgradient(double dx, double dy) {
    return normal(facetOf(dx, dy));
  }

  @Override
  public double innerRadius() {
    double steepest = 0;
    for (int j = 0; j < normalX.length; j++) {
      steepest = Math.max(steepest, norm(normal(j)));
    }
    return 1 / steepest;
  }

  @Override
  public double outerRadius() {
    double radius = 0;
    for (Point corner : corners) {
      radius = Math.max(radius, norm(corner));
    }
    return radius;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PolyhedralGauge gauge && corners.equals(gauge.corners);
  }

  @Override
  public int hashCode() {
    return corners.hashCode();
  }

  @Override
  public String toString() {
    return name + corners;
  }

  private static List<Point> anticlockwise(double[] coordinates) {
    require(coordinates.length % 2 == 0, "the corners of a gauge come in pairs X,Y");
    require(coordinates.length <= 2 * MOST_CORNERS, "a gauge has at most 1000 corners");
    Set<Point> distinct = new LinkedHashSet<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      distinct.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    require(distinct.size() >= 3, "a gauge needs at least three corners to surround the origin");
    List<Point> corners = new ArrayList<>(distinct);
    corners.sort(Comparator.comparingDouble(PolyhedralGauge::angle));
    for (int j = 0; j < corners.size(); j++) {
      Point corner = corners.get(j);
      boolean last = j == corners.size() - 1;
      double turn = last ? angle(corners.get(0)) + 2 * Math.PI : angle(corners.get(j + 1));
      require(
          norm(corner) > 0 && turn - angle(corner) < Math.PI - STRAIGHT,
          "the gauge's unit ball does not surround the origin");
      require(
          1 / LARGEST <= norm(corner) && norm(corner) <= LARGEST,
          "the corners of a gauge must lie between 1e-12 and 1e12 from the origin");
    }
    return corners;
  }

  private static List<Point> withoutStraightCorners(List<Point> corners) {
    List<Point> kept = new ArrayList<>();
    int count = corners.size();
    for (int j = 0; j < count; j++) {
      Point corner = corners.get(j);
      Point in = corner.plus(-1, corners.get((j + count - 1) % count));
      Point out = corners.get((j + 1) % count).plus(-1, corner);
      double sine = cross(in, out) / (norm(in) * norm(out));
      boolean onward = in.x() * out.x() + in.y() * out.y() > 0;
      require(
          sine > 0 || (onward && sine > -STRAIGHT),
          "the gauge's unit ball is not convex at the corner " + corner);
      if (sine > STRAIGHT || !onward) {
        kept.add(corner);
      }
    }
    return List.copyOf(kept);
  }

  private static double angle(Point vector) {
    return Math.atan2(vector.y(), vector.x());
  }

  private static double norm(Point vector) {
    return Math.hypot(vector.x(), vector.y());
  }

  private static double cross(Point a, Point b) {
    return a.x() * b.y() - a.y() * b.x();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
