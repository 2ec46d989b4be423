package dev.crease.solver.restricted.model;

import dev.crease.geometry.Point;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.plane.Rounding;
import dev.crease.problem.model.ConvexSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A convex set in the plane, within an angle from its centre. What is outside it there lies beyond
 * the chord, which closes in on the outline as the square of the angle.
 */
final class Sector implements Obstacle {
  /** The angle over which a tangent is taken. */
  private static final double TURN = 1e-6;

  private static final double NARROWEST = 1e-12;

  private final Axes axes;
  private final ConvexSet set;
  private final double tolerance;
  private final double from;
  private final double to;
  private final List<Row> bounds;

  private Sector(Axes axes, ConvexSet set, double tolerance, double from, double to) {
    this.axes = axes;
    this.set = set;
    this.tolerance = tolerance;
    this.from = from;
    this.to = to;
    Point centre = set.centre();
    bounds =
        isWhole()
            ? List.of()
            : List.of(
                axes.rightOf(centre, direction(from)),
                axes.rightOf(centre, direction(to)).times(-1),
                beyondChord(from, to));
  }

  /** The whole set. A point may lie {@code tolerance} inside it. */
  static Sector of(Axes axes, ConvexSet set, double tolerance) {
    return new Sector(axes, set, tolerance, -Math.PI, Math.PI);
  }

  @Override
  public double depth(double[] point) {
    Point outward = axes.planar(point).plus(-1, set.centre());
    return set.reach(direction(angleOf(point))) - Math.hypot(outward.x(), outward.y());
  }

  @Override
  public boolean mustDivide(double[] point) {
    double depth = depth(point);
    Point site = axes.planar(point);
    double radius = site.distanceTo(set.centre()) + depth;
    return depth > Math.min(tolerance, 1e-13 * radius) + 4 * Rounding.of(site) + 1e-14 * radius
        && to - from > NARROWEST;
  }

  /** Cuts through the point, which is then shut out of both parts, unless one would be a sliver. */
  @Override
  public List<Branch> divide(double[] point) {
    double angle = angleOf(point);
    double[] cuts;
    if (isWhole()) {
      cuts =
          IntStream.rangeClosed(0, 4)
              .mapToDouble(quarter -> angle + quarter * Math.PI / 2)
              .toArray();
    } else {
      double middle = (from + to) / 2;
      double reach = 0.49 * (to - from);
      cuts =
          new double[] {
            from,
            middle
                + Math.max(
                    -reach, Math.min(reach, Math.IEEEremainder(angle - middle, 2 * Math.PI))),
            to
          };
    }
    return IntStream.range(1, cuts.length)
        .mapToObj(
            i -> Branch.within(List.of(), new Sector(axes, set, tolerance, cuts[i - 1], cuts[i])))
        .toList();
  }

  @Override
  public List<Row> bounds() {
    return bounds;
  }

  @Override
  public Optional<Row> tangentNear(double[] point) {
    double angle = angleOf(point);
    Row chord = beyondChord(angle - TURN, angle + TURN);
    double[] onOutline = point.clone();
    Point rim = set.centre().plus(1, rim(angle));
    onOutline[axes.variable(0)] = rim.x();
    onOutline[axes.variable(1)] = rim.y();
    return Optional.of(chord.plus(-chord.valueAt(onOutline)));
  }

  @Override
  public double lastCrossing(double[] point, double[] ray) {
    double time =
        Rays.timeToLeave(
            axes.of(point),
            axes.of(ray),
            new double[] {set.centre().x(), set.centre().y()},
            set.reach(direction(0)));
    // The set is convex and bounded, so once the ray is well past its centre, it is out for good.
    while (time > 0
        && depth(Vectors.along(point, time, ray)) > -time * 0.5 * Vectors.largest(axes.of(ray))) {
      time *= 2;
    }
    return time;
  }

  private boolean isWhole() {
    return to - from > Math.PI;
  }

  private Row beyondChord(double start, double end) {
    Point last = rim(end);
    return axes.rightOf(set.centre().plus(1, last), rim(start).plus(-1, last));
  }

  /** The point of the outline at an angle, from the centre. */
  private Point rim(double angle) {
    return new Point(0, 0).plus(set.reach(direction(angle)), direction(angle));
  }

  private double angleOf(double[] point) {
    Point outward = axes.planar(point).plus(-1, set.centre());
    return Math.atan2(outward.y(), outward.x());
  }

  private static Point direction(double angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }
}
