package dev.crease.solver.restricted.model;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import dev.crease.internal.linear.Row;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.internal.plane.Rounding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Polygons, as the edges of their union that cross a cell. The cell is cut along the edge nearest
 * to the point, or, while there are many, in half. A part that no edge crosses is all forbidden or
 * all allowed.
 */
final class Shore implements Obstacle {
  /** With more edges than this, cuts halve them for as long as that works. */
  private static final int FEW_EDGES = 8;

  /** An edge, and its part within the cell. */
  private record Edge(Segment whole, Segment part) {}

  /** What the next cut runs along. */
  private enum Next {
    BOUNDS,
    MIDDLE,
    EDGE
  }

  private final Axes axes;
  private final Region allowed;
  private final Box bounds;

  /** The part of the cell within the bounds, which is convex. */
  private final List<Point> corners;

  private final List<Edge> edges;

  private final Next next;

  private Shore(
      Axes axes, Region allowed, Box bounds, List<Point> corners, List<Edge> edges, Next next) {
    this.axes = axes;
    this.allowed = allowed;
    this.bounds = bounds;
    this.corners = corners;
    this.edges = edges;
    this.next = next;
  }

  /** The ground that a region leaves out, which must be some. */
  static Shore of(Axes axes, Region allowed) {
    List<Edge> edges =
        IntStream.range(0, allowed.boundary().size())
            .mapToObj(allowed.boundary()::get)
            .map(edge -> new Edge(edge, edge))
            .toList();
    Box bounds = edges.stream().map(edge -> edge.whole.bounds()).reduce(Box.EMPTY, Box::including);
    return new Shore(axes, allowed, bounds, bounds.corners(), edges, Next.BOUNDS);
  }

  /** Only its sign is worked out, with the size of the cell for a measure. */
  @Override
  public double depth(double[] point) {
    return allowed.contains(axes.planar(point)) ? 0 : ConvexPolygons.bounds(corners).width();
  }

  /** Within the bounds, even an allowed point is followed down to a part that no edge crosses. */
  @Override
  public boolean mustDivide(double[] point) {
    Point site = axes.planar(point);
    return bounds
        .grownBy(ON_OUTLINE * (1 + Math.abs(site.x()) + Math.abs(site.y())))
        .contains(site);
  }

  @Override
  public List<Branch> divide(double[] point) {
    if (next == Next.BOUNDS) {
      return roundBounds();
    }
    Segment cut =
        edges.size() > FEW_EDGES && next == Next.MIDDLE
            ? halvingLine()
            : nearestEdge(axes.planar(point));
    return Stream.of(1, -1).flatMap(side -> leftOf(cut, side).stream()).toList();
  }

  @Override
  public double lastCrossing(double[] point, double[] ray) {
    double radius = Math.hypot(bounds.width(), bounds.height());
    return Rays.timeToLeave(
        axes.of(point),
        axes.of(ray),
        new double[] {bounds.centre().x(), bounds.centre().y()},
        radius);
  }

  private List<Branch> roundBounds() {
    List<Row> sides =
        List.of(
            axes.above(0, bounds.maxX()),
            axes.above(0, bounds.minX()).times(-1),
            axes.above(1, bounds.maxY()),
            axes.above(1, bounds.minY()).times(-1));
    List<Branch> branches = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      branches.add(
          Branch.past(
              Stream.concat(sides.stream().limit(i), Stream.of(sides.get(i).times(-1))).toList()));
    }
    branches.add(
        Branch.within(sides, new Shore(axes, allowed, bounds, corners, edges, Next.MIDDLE)));
    return branches;
  }

  /**
   * The part on the left of a line, run forward (1) or backward (-1), unless it is all forbidden.
   */
  private Optional<Branch> leftOf(Segment cut, int side) {
    Point from = cut.from();
    Point along = new Point(0, 0).plus(side, cut.to().plus(-1, from));
    double length = cut.length();
    double rounding = Rounding.of(bounds);
    ToDoubleFunction<Point> right =
        point -> {
          double distance =
              (along.y() * (point.x() - from.x()) - along.x() * (point.y() - from.y())) / length;
          return Math.abs(distance) <= rounding ? 0 : distance;
        };
    if (corners.stream().noneMatch(corner -> right.applyAsDouble(corner) < 0)) {
      return Optional.empty();
    }
    List<Point> part = ConvexPolygons.clip(corners, right);
    List<Edge> crossing = new ArrayList<>();
    for (Edge edge : edges) {
      double start = right.applyAsDouble(edge.part.from());
      double end = right.applyAsDouble(edge.part.to());
      if ((start < 0 || end < 0) && !edge.whole.equals(cut)) {
        double root = start / (start - end);
        crossing.add(
            start <= 0 && end <= 0
                ? edge
                : new Edge(edge.whole, edge.part.part(start > 0 ? root : 0, start > 0 ? 1 : root)));
      }
    }
    List<Row> wall = List.of(axes.rightOf(from, along));
    if (!crossing.isEmpty()) {
      boolean isStalled = next == Next.MIDDLE && crossing.size() > 0.8 * edges.size();
      return Optional.of(
          Branch.within(
              wall,
              new Shore(
                  axes, allowed, bounds, part, crossing, isStalled ? Next.EDGE : Next.MIDDLE)));
    }
    return allowed.contains(ConvexPolygons.centroid(part))
        ? Optional.of(Branch.past(wall))
        : Optional.empty();
  }

  private Segment nearestEdge(Point site) {
    return Collections.min(edges, Comparator.comparingDouble(edge -> edge.part.distanceTo(site)))
        .whole;
  }

  private Segment halvingLine() {
    int stride = 1 + edges.size() / 32;
    List<Point> middles =
        IntStream.range(0, edges.size() / stride)
            .mapToObj(i -> edges.get(i * stride).part.at(0.5))
            .toList();
    Box spread = ConvexPolygons.bounds(middles);
    Point mean = ConvexPolygons.middle(middles);
    double size = bounds.width() + bounds.height();
    return new Segment(
        mean,
        mean.plus(size, spread.width() > spread.height() ? new Point(0, 1) : new Point(1, 0)));
  }
}
