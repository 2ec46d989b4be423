package dev.crease.check.model;

import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.problem.model.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;

/** Polygons and convex sets as {@link Body bodies}. */
final class PlaneBodies {
  /** The angle between the points of a convex outline that give its direction. */
  private static final double TURN = 1e-5;

  private PlaneBodies() {}

  static Body polygon(String name, Polygon given, int[] axes) {
    Polygon polygon = axes[0] == 0 ? given : given.map(vertex -> new Point(vertex.y(), vertex.x()));
    return (coordinates, reach) -> {
      Point point = new Point(coordinates[0], coordinates[1]);
      if (!polygon.bounds().grownBy(reach).contains(point)) {
        return Optional.empty();
      }
      List<Body.Exit> edges = new ArrayList<>();
      double nearest = Double.POSITIVE_INFINITY;
      for (Ring ring : polygon.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          double distance = ring.edge(i).distanceTo(point);
          nearest = Math.min(nearest, distance);
          if (distance <= reach) {
            edges.add(across(ring.edge(i), point, false));
          }
        }
      }
      double depth = holds(polygon, point) ? nearest : -nearest;
      Predicate<double[]> holdsEnd =
          step -> holds(polygon, point.plus(1, new Point(step[0], step[1])));
      return depth < -reach
          ? Optional.empty()
          : Optional.of(new Body.Nearby(name, depth, edges, Optional.of(holdsEnd)));
    };
  }

  /**
   * The exits are the outline's directions just to each side of the point, as it may have corners.
   */
  static Body convex(String name, ConvexSet set, int[] axes) {
    return (coordinates, reach) -> {
      Point point = new Point(coordinates[axes[0]], coordinates[axes[1]]);
      Point centre = set.centre();
      Point outward = point.plus(-1, centre);
      double angle = Math.atan2(outward.y(), outward.x());
      Point rim = rim(set, angle);
      return Body.convex(
          name,
          Stream.of(
                  new Segment(rim(set, angle - TURN), rim),
                  new Segment(rim, rim(set, angle + TURN)))
              .map(chord -> across(chord, outward, true))
              .map(
                  exit ->
                      new Body.Exit(
                          new double[] {exit.normal()[axes[0]], exit.normal()[axes[1]]},
                          exit.distance(),
                          true))
              .toList(),
          reach);
    };
  }

  /** The point of an outline at an angle, from its centre. */
  private static Point rim(ConvexSet set, double angle) {
    Point direction = new Point(Math.cos(angle), Math.sin(angle));
    return new Point(0, 0).plus(set.reach(direction), direction);
  }

  /** The way from a point across the line of a segment, towards its right. */
  private static Body.Exit across(Segment segment, Point point, boolean isCurved) {
    Point along = segment.to().plus(-1, segment.from());
    double[] normal = {along.y() / segment.length(), -along.x() / segment.length()};
    Point ahead = segment.from().plus(-1, point);
    return new Body.Exit(normal, normal[0] * ahead.x() + normal[1] * ahead.y(), isCurved);
  }

  private static boolean holds(Polygon polygon, Point point) {
    RayCrossingCounter crossings = new RayCrossingCounter(coordinate(point));
    for (Ring ring : polygon.rings()) {
      for (int i = 0; i < ring.size(); i++) {
        Segment edge = ring.edge(i);
        crossings.countSegment(coordinate(edge.from()), coordinate(edge.to()));
      }
    }
    return crossings.isPointInPolygon();
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
