package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.Cuts;
import dev.crease.internal.plane.Rounding;
import java.util.List;
import java.util.function.Predicate;

/** Part of the rim of a Euclidean ball, anticlockwise between two angles in {@code [0, 2 pi]}. */
record Arc(Ball ball, double start, double end) implements Piece.Divisible {
  private static final double TURN = 2 * Math.PI;

  static Arc rimOf(Ball ball) {
    return new Arc(ball, 0, TURN);
  }

  @Override
  public Point lowest(Tangent tangent) {
    double downhill = fraction(Math.atan2(-tangent.slopeY(), -tangent.slopeX()));
    return downhill <= 1 ? at(downhill) : new Piece.Edge(new Segment(at(0), at(1))).lowest(tangent);
  }

  @Override
  public List<Piece> outside(Ball other) {
    double apart = ball.centre().distanceTo(other.centre());
    if (apart == 0 || apart >= 2 * ball.radius()) {
      return List.of(this);
    }
    // The balls have one radius, so their rims cross on the bisector of their centres.
    double towards = angleOf(other.centre());
    double spread = Math.acos(apart / (2 * ball.radius()));
    Cuts cuts = new Cuts();
    cuts.add(fraction(towards - spread));
    cuts.add(fraction(towards + spread));
    return parts(cuts, point -> !other.forbids(point));
  }

  @Override
  public List<Piece> halves() {
    return List.of(part(0, 0.5), part(0.5, 1));
  }

  /** Cuts this arc where a wall crosses it or ends near it. */
  void cut(Segment wall, Cuts cuts) {
    ball.forEachCrossing(
        wall,
        t -> {
          Point meeting = wall.at(Math.max(0, Math.min(1, t)));
          if (ball.touches(meeting)) {
            cuts.add(fraction(angleOf(meeting)));
          }
        });
  }

  /** The parts that lie in a set whose border this arc meets only at the cuts. */
  List<Piece> parts(Cuts cuts, Predicate<Point> allowed) {
    return cuts.runs(t -> allowed.test(at(t))).stream()
        .map(run -> part(run.start(), run.end()))
        .toList();
  }

  private Piece part(double from, double to) {
    return (to - from) * (end - start) <= 16 * Rounding.EPSILON
        ? new Piece.Edge(new Segment(at(from), at(to)))
        : new Arc(ball, angle(from), angle(to));
  }

  private Point at(double fraction) {
    double angle = angle(fraction);
    return ball.centre().plus(ball.radius(), new Point(Math.cos(angle), Math.sin(angle)));
  }

  private double angle(double fraction) {
    return fraction == 1 ? end : start + fraction * (end - start);
  }

  /** How far along an angle lies: above 1 if it is off the arc. */
  private double fraction(double angle) {
    double past = angle - start;
    return (past - TURN * Math.floor(past / TURN)) / (end - start);
  }

  private double angleOf(Point point) {
    return Math.atan2(point.y() - ball.centre().y(), point.x() - ball.centre().x());
  }
}
