package dev.crease.solver.restricted;

import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * An oracle that knows no tangents, unions or construction lines. It cuts every edge of every
 * polygon by every other, keeps the parts that have open ground beside them, and runs a ternary
 * search on each. It suits small problems whose coordinates are near 1.
 */
final class BruteForce {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double NEAR = 1e-9;

  private final LocationProblem problem;
  private final List<Geometry> forbidden;
  private final List<Geometry> within;
  private final List<Point> earlier;
  private final List<Segment> edges = new ArrayList<>();

  /** With earlier answers, the distance must be polyhedral. */
  BruteForce(LocationProblem problem, List<Point> earlier) {
    this.problem = problem;
    this.earlier = earlier;
    forbidden = problem.forbidden().stream().map(BruteForce::geometry).toList();
    within = problem.within().orElse(List.of()).stream().map(BruteForce::geometry).toList();
    List<Ring> rings = new ArrayList<>();
    problem.forbidden().forEach(polygon -> rings.addAll(polygon.rings()));
    problem.within().orElse(List.of()).forEach(polygon -> rings.addAll(polygon.rings()));
    for (Point centre : earlier) {
      List<Point> corners = ((PolyhedralGauge) problem.distance()).corners();
      rings.add(Ring.of(corners.stream().map(c -> centre.plus(problem.apart(), c)).toList()));
    }
    rings.forEach(ring -> IntStream.range(0, ring.size()).forEach(i -> edges.add(ring.edge(i))));
  }

  /** The least cost; infinite if nothing is allowed. */
  double optimum() {
    return candidates().stream()
        .mapToDouble(problem::costAt)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Allowed points, among which is an optimum. */
  List<Point> candidates() {
    DoubleFunction<Point> column = x -> least(new Segment(new Point(x, -60), new Point(x, 60)));
    Point free = column.apply(ternary(x -> problem.costAt(column.apply(x)), -60, 60));
    List<Point> candidates = new ArrayList<>();
    if (allows(free)) {
      candidates.add(free);
    }
    for (Segment edge : edges) {
      double[] cuts = cuts(edge);
      for (int i = 0; i < cuts.length; i++) {
        if (allows(edge.at(cuts[i]))) {
          candidates.add(edge.at(cuts[i]));
        }
        if (i > 0 && allows(edge.at((cuts[i - 1] + cuts[i]) / 2))) {
          candidates.add(least(edge.part(cuts[i - 1], cuts[i])));
        }
      }
    }
    return candidates;
  }

  boolean allows(Point point) {
    Geometry here = FACTORY.createPoint(new Coordinate(point.x(), point.y()));
    return (problem.within().isEmpty()
            || within.stream().anyMatch(zone -> zone.distance(here) <= NEAR))
        && earlier.stream()
            .allMatch(c -> problem.distance().distance(c, point) >= problem.apart() - NEAR)
        && hasOpenGroundBeside(point);
  }

  /** Probes the middle of each sector between the edges through the point. */
  private boolean hasOpenGroundBeside(Point point) {
    SortedSet<Double> bearings = new TreeSet<>();
    for (Segment edge : edges) {
      if (edge.distanceTo(point) <= NEAR) {
        double bearing =
            Math.atan2(edge.to().y() - edge.from().y(), edge.to().x() - edge.from().x());
        for (int half = -1; half <= 2; half++) {
          bearings.add(bearing + half * Math.PI);
        }
      }
    }
    if (bearings.isEmpty()) {
      return isOpen(point);
    }
    double previous = bearings.first();
    for (double bearing : bearings) {
      double between = (previous + bearing) / 2;
      if (bearing - previous > 1e-6
          && isOpen(point.plus(1e-6, new Point(Math.cos(between), Math.sin(between))))) {
        return true;
      }
      previous = bearing;
    }
    return false;
  }

  private boolean isOpen(Point point) {
    Geometry here = FACTORY.createPoint(new Coordinate(point.x(), point.y()));
    return forbidden.stream().noneMatch(polygon -> polygon.distance(here) == 0);
  }

  private double[] cuts(Segment edge) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
    for (Segment other : edges) {
      double before = side(other, edge.from());
      cuts.add(before / (before - side(other, edge.to())));
    }
    return cuts.build().filter(t -> 0 <= t && t <= 1).sorted().distinct().toArray();
  }

  private static double side(Segment line, Point point) {
    return (line.to().x() - line.from().x()) * (point.y() - line.from().y())
        - (line.to().y() - line.from().y()) * (point.x() - line.from().x());
  }

  private Point least(Segment segment) {
    return segment.at(ternary(t -> problem.costAt(segment.at(t)), 0, 1));
  }

  private static double ternary(DoubleUnaryOperator convex, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < 75; step++) {
      double third = (high - low) / 3;
      if (convex.applyAsDouble(low + third) < convex.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return (low + high) / 2;
  }

  static Geometry geometry(Polygon polygon) {
    LinearRing[] holes = polygon.holes().stream().map(BruteForce::ring).toArray(LinearRing[]::new);
    return FACTORY.createPolygon(ring(polygon.shell()), holes);
  }

  /** How far a point is from a figure. */
  static double distance(Figure figure, Point point) {
    List<Geometry> parts = new ArrayList<>();
    figure.areas().forEach(area -> parts.add(geometry(area)));
    figure.lines().forEach(line -> parts.add(FACTORY.createLineString(coordinates(line))));
    parts.add(FACTORY.createMultiPointFromCoords(coordinates(figure.vertices())));
    Geometry here = FACTORY.createPoint(new Coordinate(point.x(), point.y()));
    return parts.stream().mapToDouble(here::distance).min().orElseThrow();
  }

  private static LinearRing ring(Ring ring) {
    List<Point> closed = new ArrayList<>(ring.vertices());
    closed.add(ring.vertex(0));
    return FACTORY.createLinearRing(coordinates(closed));
  }

  private static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
  }
}
