package dev.crease.solver.restricted.model;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.Cuts;
import dev.crease.problem.model.ConvexSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the allowed parts of segments that may only just touch the allowed set. */
final class Clipper {
  private static final int DIRECTIONS = 720;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Region allowed;
  private final List<ConvexSet> curves;

  /** A point this close to the allowed set is in it. */
  private final double near;

  /** The allowed set is a region without some convex sets. */
  Clipper(Region allowed, List<ConvexSet> curves, double near) {
    this.allowed = allowed;
    this.curves = curves;
    this.near = near;
  }

  /** Parts too short to be more than a touch become points. */
  List<Segment> allowedParts(Segment segment) {
    Segments boundary = allowed.boundary();
    Box reach = segment.bounds().grownBy(near);
    List<Segment> walls =
        IntStream.range(0, boundary.size())
            .filter(i -> boundary.mayMeet(i, reach))
            .mapToObj(boundary::get)
            .toList();
    Cuts cuts = new Cuts();
    for (Segment wall : walls) {
      cuts.addMeetings(segment, wall);
      Stream.of(wall.from(), wall.to())
          .filter(end -> segment.distanceTo(end) <= near)
          .forEach(end -> cuts.add(segment.nearestFraction(end)));
    }
    curves.forEach(curve -> addCrossings(segment, curve, cuts));
    return cuts.runs(t -> isAllowed(segment.at(t), walls)).stream()
        .map(run -> segment.part(run.start(), run.end()))
        .map(part -> part.length() > 1e3 * near ? part : part.part(0.5, 0.5))
        .filter(part -> !part.isPoint() || !isCovered(part.from(), walls))
        .toList();
  }

  private boolean isAllowed(Point point, List<Segment> walls) {
    return curves.stream().allMatch(curve -> depth(curve, point) <= near)
        && (allowed.contains(point) || touches(walls, point));
  }

  /** Whether a point where a curved outline meets another has forbidden ground all round it. */
  private boolean isCovered(Point point, List<Segment> walls) {
    long outlines = curves.stream().filter(curve -> depth(curve, point) >= -1e3 * near).count();
    return outlines > 0
        && outlines + (touches(walls, point) ? 2 : 0) > 2
        && IntStream.range(0, DIRECTIONS)
            .mapToObj(
                i ->
                    point.plus(
                        1e4 * near,
                        new Point(
                            Math.cos(2 * Math.PI * i / DIRECTIONS),
                            Math.sin(2 * Math.PI * i / DIRECTIONS))))
            .noneMatch(probe -> isAllowed(probe, walls));
  }

  private boolean touches(List<Segment> walls, Point point) {
    return walls.stream().anyMatch(wall -> wall.distanceTo(point) <= near);
  }

  /** The gauge of a convex set is convex along the segment: find its least, then where it is 1. */
  private static void addCrossings(Segment segment, ConvexSet curve, Cuts cuts) {
    DoubleUnaryOperator gauge = t -> gauge(curve, segment.at(t));
    double from = 0;
    double to = 1;
    while (to - from > 1e-12 && gauge.applyAsDouble((from + to) / 2) >= 1) {
      double left = to - GOLDEN * (to - from);
      double right = from + GOLDEN * (to - from);
      if (gauge.applyAsDouble(left) < gauge.applyAsDouble(right)) {
        to = right;
      } else {
        from = left;
      }
    }
    for (int end = 0; end <= 1 && to - from > 1e-12; end++) {
      double inside = (from + to) / 2;
      double outside = end;
      for (int step = 0; step < 60; step++) {
        double middle = (inside + outside) / 2;
        if (gauge.applyAsDouble(middle) < 1) {
          inside = middle;
        } else {
          outside = middle;
        }
      }
      cuts.add(outside);
    }
  }

  private static double gauge(ConvexSet curve, Point point) {
    return point.equals(curve.centre()) ? 0 : 1 / curve.reach(point.plus(-1, curve.centre()));
  }

  private static double depth(ConvexSet curve, Point point) {
    return point.equals(curve.centre())
        ? curve.reach(new Point(1, 0))
        : point.distanceTo(curve.centre()) * (1 / gauge(curve, point) - 1);
  }
}
