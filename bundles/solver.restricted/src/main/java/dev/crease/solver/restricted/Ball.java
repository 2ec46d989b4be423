package dev.crease.solver.restricted;

import dev.crease.geometry.Box;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.Cuts;
import dev.crease.internal.plane.Rounding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The open ball round an answer that later answers must keep out of. */
final class Ball {
  private final Point centre;
  private final double radius;
  private final Gauge gauge;
  private final Box bounds;

  /** How far inside, in the gauge's measure, a point of the rim may seem after rounding. */
  private final double slack;

  Ball(Point centre, double radius, Gauge gauge) {
    this.centre = centre;
    this.radius = radius;
    this.gauge = gauge;
    Box tight = Box.around(centre, radius * gauge.outerRadius());
    bounds = tight.grownBy(Rounding.of(tight));
    slack = 4 * Rounding.of(tight) / gauge.innerRadius();
  }

  Point centre() {
    return centre;
  }

  double radius() {
    return radius;
  }

  Box bounds() {
    return bounds;
  }

  boolean forbids(Point point) {
    return bounds.contains(point) && gauge.distance(centre, point) < radius - slack;
  }

  /** Whether a point is near the rim. It errs towards yes, since a needless cut is harmless. */
  boolean touches(Point point) {
    return Math.abs(gauge.distance(centre, point) - radius) <= slack + 1e-6 * radius;
  }

  /** Cuts a segment where it enters and leaves the ball. */
  void cut(Segment segment, Cuts cuts) {
    if (gauge instanceof PolyhedralGauge polyhedral) {
      sides(polyhedral).forEach(side -> cuts.addMeetings(segment, side));
    } else {
      forEachCrossing(segment, cuts::add);
    }
  }

  /** The fractions at which a segment's line crosses a Euclidean rim, or comes nearest to it. */
  void forEachCrossing(Segment segment, DoubleConsumer visitor) {
    double length = segment.length();
    if (length == 0) {
      return;
    }
    Point direction = segment.to().plus(-1, segment.from());
    Point toCentre = centre.plus(-1, segment.from());
    double along = (toCentre.x() * direction.x() + toCentre.y() * direction.y()) / length;
    double off = (toCentre.x() * direction.y() - toCentre.y() * direction.x()) / length;
    double halfChord = Math.sqrt(Math.max(0, (radius - off) * (radius + off)));
    visitor.accept((along - halfChord) / length);
    visitor.accept((along + halfChord) / length);
  }

  /** The parts of the rim that lie in a set with the given boundary. */
  List<Piece> rimWithin(Segments boundary, Predicate<Point> allowed) {
    List<Segment> walls =
        IntStream.range(0, boundary.size())
            .filter(i -> boundary.mayMeet(i, bounds))
            .mapToObj(boundary::get)
            .toList();
    if (gauge instanceof PolyhedralGauge polyhedral) {
      List<Piece> parts = new ArrayList<>();
      for (Segment side : sides(polyhedral)) {
        Cuts cuts = new Cuts();
        walls.forEach(wall -> cuts.addMeetings(side, wall));
        parts.addAll(new Piece.Edge(side).parts(cuts, allowed));
      }
      return parts;
    }
    Arc rim = Arc.rimOf(this);
    Cuts cuts = new Cuts();
    walls.forEach(wall -> rim.cut(wall, cuts));
    return rim.parts(cuts, allowed);
  }

  private List<Segment> sides(PolyhedralGauge polyhedral) {
    List<Point> corners = polyhedral.corners();
    List<Segment> sides = new ArrayList<>();
    for (int j = 0; j < corners.size(); j++) {
      Point next = corners.get((j + 1) % corners.size());
      sides.add(new Segment(centre.plus(radius, corners.get(j)), centre.plus(radius, next)));
    }
    return sides;
  }
}
