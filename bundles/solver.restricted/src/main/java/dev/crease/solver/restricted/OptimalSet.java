package dev.crease.solver.restricted;

import dev.crease.geometry.Figure;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.ConvexPolygons;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers every optimal point, in the user's coordinates. */
final class OptimalSet {
  private final GeometryKernel kernel;
  private final Region region;
  private final Terrain terrain;
  private final Polisher polisher;
  private final double tolerance;
  private final List<Polygon> areas = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();

  /** Parts that are no farther apart than {@code tolerance}, in the user's coordinates, are one. */
  OptimalSet(
      GeometryKernel kernel, Region region, Terrain terrain, Polisher polisher, double tolerance) {
    this.tolerance = tolerance;
    this.kernel = kernel;
    this.region = region;
    this.terrain = terrain;
    this.polisher = polisher;
  }

  /** Adds the allowed part of the unrestricted optimal set, if that is more than a point. */
  void addAllowedPart(Optimum unrestricted) {
    List<Point> corners = ConvexPolygons.simplify(unrestricted.corners(), tolerance);
    if (corners.size() == 2) {
      legs(terrain.traceBack(corners, polisher::shorten))
          .forEach(leg -> segments.addAll(region.clip(leg)));
    } else if (corners.size() > 2) {
      List<Point> closed = new ArrayList<>(corners);
      closed.add(corners.get(0));
      validPolygon(terrain.traceBack(closed, polisher::shorten))
          .ifPresent(polygon -> areas.addAll(region.clip(polygon)));
    }
  }

  /** Adds the minimisers on an edge of the boundary. */
  void addTie(Optimum tie) {
    segments.addAll(
        legs(terrain.traceBack(tie.corners(), end -> polisher.settle(end, any -> true))));
  }

  boolean isEmpty() {
    return areas.isEmpty() && segments.isEmpty();
  }

  /** The westmost, then southmost, end of the parts without area. */
  Optional<Point> westmostEnd() {
    return segments.stream()
        .flatMap(segment -> Stream.of(segment.from(), segment.to()))
        .min(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
        .flatMap(region::nearest);
  }

  /** The whole set, which holds {@code answer}. */
  Figure assemble(Point answer) {
    if (isEmpty()) {
      return Figure.of(answer);
    }
    segments.add(0, new Segment(answer, answer));
    return kernel.assemble(areas, segments, tolerance);
  }

  /** Polishing can spoil a polygon whose corners are only rounding apart. */
  private Optional<Polygon> validPolygon(List<Point> corners) {
    List<Point> distinct = ConvexPolygons.simplify(corners, 0);
    return distinct.size() < 3
        ? Optional.empty()
        : Optional.of(Polygon.of(List.of(Ring.of(distinct))))
            .filter(polygon -> kernel.findDefect(polygon).isEmpty());
  }

  private static List<Segment> legs(List<Point> path) {
    if (path.size() == 1) {
      return List.of(new Segment(path.get(0), path.get(0)));
    }
    return IntStream.range(1, path.size())
        .mapToObj(i -> new Segment(path.get(i - 1), path.get(i)))
        .toList();
  }
}
