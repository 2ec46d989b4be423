package dev.crease.solver.restricted;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.Rounding;
import dev.crease.solver.restricted.Bracket.Probe;

/**
 * The cost along a segment, as a function of the coordinate that changes more. Unlike a fraction of
 * the length, that resolves a site as finely on a vast edge as on a short one.
 */
final class Transect {
  /** A slope below this share of the steepness is rounding. */
  private static final double FLAT = 32 * Rounding.EPSILON;

  private final Oracle oracle;
  private final boolean byX;
  private final Point start;
  private final Point end;
  private final double rate;
  private final double tilt;

  Transect(Oracle oracle, Segment segment) {
    this.oracle = oracle;
    Box bounds = segment.bounds();
    byX = bounds.width() > bounds.height();
    boolean forward = along(segment.from()) <= along(segment.to());
    start = forward ? segment.from() : segment.to();
    end = forward ? segment.to() : segment.from();
    double run = along(end) - along(start);
    rate = run == 0 ? 0 : (across(end) - across(start)) / run;
    // An edge drawn along a level line is tilted by the rounding of its ends.
    tilt = rate == 0 ? 0 : Rounding.of(segment) / 4 / run;
  }

  Bracket minimise() {
    return new Bracket(this::probe, along(start), along(end));
  }

  /** All the minimisers, if the cost is piecewise linear here. */
  Segment minimisers(Bracket bracket) {
    return new Segment(pointAt(bracket.firstMinimiser()), pointAt(bracket.lastMinimiser()));
  }

  private Point pointAt(double at) {
    Point base = nearerEnd(at);
    double across = across(base) + rate * (at - along(base));
    return byX ? new Point(at, across) : new Point(across, at);
  }

  private Probe probe(double at) {
    Tangent tangent = oracle.at(pointAt(at));
    double slopeAlong = byX ? tangent.slopeX() : tangent.slopeY();
    double slopeAcross = byX ? tangent.slopeY() : tangent.slopeX();
    // Rounding put the point a little off the line; the tangent carries the value back onto it.
    Point base = nearerEnd(at);
    double offset = (across(base) - across(tangent.point())) + rate * (at - along(base));
    return new Probe(
        at,
        tangent.value() + slopeAcross * offset,
        slopeAlong + rate * slopeAcross,
        FLAT * tangent.steepness() + tilt * Math.abs(slopeAcross),
        tangent);
  }

  private Point nearerEnd(double at) {
    return at - along(start) <= along(end) - at ? start : end;
  }

  private double along(Point point) {
    return byX ? point.x() : point.y();
  }

  private double across(Point point) {
    return byX ? point.y() : point.x();
  }
}
