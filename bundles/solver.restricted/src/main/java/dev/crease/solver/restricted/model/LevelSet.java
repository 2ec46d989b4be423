package dev.crease.solver.restricted.model;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.plane.ConvexPolygons;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The points of the plane at which the convex program can be feasible and no worse than a level. It
 * is found by cutting off each corner that is not in it along a tangent, until none is left.
 */
final class LevelSet {
  private static final double ROUNDING = 1e-15;
  private static final int MOST_CUTS = 20_000;

  private final PiecewiseProgram program;
  private final Axes axes;
  private final Optional<Tangents> tangents;
  private final Relaxation relaxation;

  /** A function that is positive at a corner, and at most zero on the set. */
  private record Cut(Point corner, double excess, Point slope) {
    double at(Point point) {
      return excess + slope.x() * (point.x() - corner.x()) + slope.y() * (point.y() - corner.y());
    }
  }

  /** Without tangents, the other variables are minimised over at each corner. */
  LevelSet(
      PiecewiseProgram program, Axes axes, Optional<Tangents> tangents, Relaxation relaxation) {
    this.program = program;
    this.axes = axes;
    this.tangents = tangents;
    this.relaxation = relaxation;
  }

  /** The corners of the set within a window, in order; none if rounding has worn it away. */
  List<Point> corners(Box window, Floor at, Runnable checkpoint) {
    List<Point> corners = window.corners();
    Set<Point> inside = new HashSet<>();
    for (int cuts = 0; cuts < MOST_CUTS; ) {
      checkpoint.run();
      Optional<Point> doubtful =
          corners.stream().filter(corner -> !inside.contains(corner)).findFirst();
      if (doubtful.isEmpty()) {
        return corners;
      }
      Optional<Cut> cut =
          tangents.isPresent()
              ? cutByTangent(tangents.get(), doubtful.get(), at)
              : cutByDuals(doubtful.get(), at);
      if (cut.isPresent()) {
        corners = ConvexPolygons.clip(corners, cut.get()::at);
        cuts++;
      }
      // A corner that its own cut failed to move is within rounding of the set.
      inside.add(doubtful.get());
    }
    return List.of();
  }

  private Optional<Cut> cutByTangent(Tangents local, Point corner, Floor at) {
    local.moveTo(corner);
    List<PiecewiseProgram.Limit> limits = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      int j = axes.variable(axis);
      limits.add(
          new PiecewiseProgram.Limit(
              "", program.variables().lower()[j], Row.unit(j), program.variables().upper()[j]));
    }
    limits.addAll(program.limits());
    limits.add(
        new PiecewiseProgram.Limit("", Double.NEGATIVE_INFINITY, program.objective(), at.value()));
    for (PiecewiseProgram.Limit limit : limits) {
      double value = local.value(limit.row());
      double side = value > limit.upper() ? 1 : -1;
      Point slope = new Point(0, 0).plus(side, local.slope(limit.row()));
      Optional<Cut> cut =
          cut(
              corner,
              Math.max(value - limit.upper(), limit.lower() - value),
              slope,
              local.magnitude(limit.row()),
              at);
      if (cut.isPresent()) {
        return cut;
      }
    }
    return Optional.empty();
  }

  /**
   * The multipliers on the equations that pin the corner are the slope of the optimum, or of the
   * violation.
   */
  private Optional<Cut> cutByDuals(Point corner, Floor at) {
    List<CreaseProgram.Term> pins =
        List.of(
            CreaseProgram.Term.between(0, axes.above(0, corner.x()), 0),
            CreaseProgram.Term.between(0, axes.above(1, corner.y()), 0));
    Outcome outcome = relaxation.simplex(pins, at.point());
    double[] slopes = outcome.slopes();
    Point slope = new Point(-slopes[slopes.length - 2], -slopes[slopes.length - 1]);
    if (outcome.isFeasible()) {
      double[] slots = program.slotsAt(outcome.point());
      return cut(
          corner,
          program.objective().valueAt(slots) - at.value(),
          slope,
          1000 * program.objective().magnitudeAt(slots),
          at);
    }
    return cut(corner, outcome.violation(), slope, 0, at);
  }

  /** A cut leaves a margin of rounding, so that a set with no area survives as a sliver. */
  private Optional<Cut> cut(Point corner, double excess, Point slope, double magnitude, Floor at) {
    Point answer = axes.planar(at.point());
    double reach =
        Math.abs(corner.x()) + Math.abs(corner.y()) + Math.abs(answer.x()) + Math.abs(answer.y());
    double margin = ROUNDING * (magnitude + reach * (Math.abs(slope.x()) + Math.abs(slope.y())));
    Cut cut = new Cut(corner, excess - margin, slope);
    // The answer is in the set, whatever its own rounding says.
    Cut kept = new Cut(corner, cut.excess - Math.max(0, cut.at(answer) + margin), slope);
    return kept.excess > 2 * margin ? Optional.of(kept) : Optional.empty();
  }
}
