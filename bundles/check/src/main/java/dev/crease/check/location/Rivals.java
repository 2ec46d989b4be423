package dev.crease.check.location;

import dev.crease.api.SolveContext;
import dev.crease.check.location.Tangents.Cut;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.problem.location.Chart;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;

/**
 * Seeks an allowed point of the plane that costs less than a level, or proves that there is none.
 *
 * <p>The points that cost less form a convex set. If tangents show that it meets no boundary, it is
 * wholly allowed or wholly forbidden, and any one of its points tells which.
 */
final class Rivals {
  /** A bound may be high by this share, beside the rounding of coordinates. */
  private static final double SLACK = 1e-9;

  /** Curved edges are followed to this share of the distance that matters. */
  private static final double TRACING = 2e-9;

  private static final int MOST_DESCENT_STEPS = 400;

  /** A stretch of boundary on which the cost is proved to be at least {@code floor}. */
  private record Pending(Stretch stretch, double floor) {}

  private final LocationProblem problem;
  private final Chart chart;
  private final Land land;
  private final Tangents tangents;
  private final SolveContext context;
  private final List<Keepout> keepouts = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();

  /** Looking through more of the latest tangents than this would cost more than a new one. */
  private final int cutsWorthTrying;

  private final Point focus;
  private final double focusScale;
  private final BoxIndex<Segment> walls;
  private List<Pending> boundary = new ArrayList<>();
  private Cut cheapest;

  Rivals(LocationProblem problem, Land land, Tangents tangents, SolveContext context) {
    this.problem = problem;
    this.land = land;
    this.tangents = tangents;
    this.context = context;
    chart = problem.chart();
    cutsWorthTrying = Math.max(16, problem.demand().size() / 4);
    focus = tangents.centre();
    cheapest = tangents.at(focus);
    focusScale = cheapest.value() / tangents.lipschitz();
    List<Segment> traced = new ArrayList<>();
    for (Segment edge : land.boundary()) {
      checkpoint();
      chart.trace(edge, this::stray, traced::add);
    }
    walls = new BoxIndex<>(traced, Segment::bounds);
    traced.forEach(edge -> boundary.add(new Pending(Stretch.Line.of(edge), 0)));
    // Out of order, each new tangent is unlike the last, and few are needed.
    Collections.shuffle(boundary, new Random(0));
  }

  /** Bars the ball round an answer from now on. */
  void keepApartFrom(Point answer) {
    Keepout keepout = new Keepout(answer, problem.apart(), problem.distance());
    List<Pending> left = new ArrayList<>();
    for (Pending pending : boundary) {
      keepout.trim(pending.stretch).forEach(part -> left.add(new Pending(part, pending.floor)));
    }
    for (Stretch side : keepout.rim()) {
      double[] breaks =
          Stretch.breaks(
              fractions ->
                  walls
                      .near(side.bounds())
                      .forEach(wall -> side.meet(wall, side.rounding(), fractions)));
      List<Stretch> parts = side.partsWhere(breaks, this::isOnLand);
      for (Keepout earlier : keepouts) {
        parts = parts.stream().flatMap(part -> earlier.trim(part).stream()).toList();
      }
      parts.forEach(part -> left.add(new Pending(part, 0)));
    }
    boundary = left;
    keepouts.add(keepout);
  }

  /** Any allowed point. Ground that has no boundary is all allowed or all forbidden. */
  Optional<Point> any() {
    return boundary.isEmpty()
        ? Optional.of(focus).filter(this::isAllowed)
        : Optional.of(boundary.get(0).stretch.at(0.5));
  }

  Optional<Point> cheaperThan(double bound) {
    double level = bound - SLACK * Math.abs(bound);
    if (level <= 0) {
      return Optional.empty();
    }
    for (int i = 0; i < boundary.size(); i++) {
      Pending pending = boundary.get(i);
      if (pending.floor < level) {
        Optional<Point> rival = search(pending.stretch, level);
        if (rival.isPresent()) {
          return rival;
        }
        boundary.set(
            i, new Pending(pending.stretch, Math.max(level, floor(pending.stretch, level))));
      }
    }
    return descendBelow(level).filter(this::isAllowed);
  }

  /** Halves a stretch until tangents lift every part of it to the level. */
  private Optional<Point> search(Stretch whole, double level) {
    Deque<Stretch> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Stretch stretch = open.pop();
      double blur = whole.rounding() * 4 + 2 * stray(stretch.at(0.5));
      double target = level - tangents.lipschitz() * blur;
      if (floor(stretch, target) >= target) {
        continue;
      }
      Cut middle = evaluate(stretch.at(0.5));
      if (middle.value() < target - tangents.rounding(middle.point())) {
        return Optional.of(middle.point());
      }
      if (stretch.length() > whole.rounding()) {
        open.push(stretch.part(0, 0.5));
        open.push(stretch.part(0.5, 1));
      }
    }
    return Optional.empty();
  }

  /** What the tangents so far prove about a stretch; it stops looking once that is enough. */
  private double floor(Stretch stretch, double enough) {
    Point from = stretch.at(0);
    Point to = stretch.at(1);
    double bulge = stretch.bulge();
    double floor = 0;
    for (int i = cuts.size() - 1;
        i >= Math.max(0, cuts.size() - cutsWorthTrying) && floor < enough;
        i--) {
      Cut cut = cuts.get(i);
      double sag = bulge == 0 ? 0 : bulge * cut.steepness();
      floor = Math.max(floor, Math.min(cut.at(from), cut.at(to)) - sag);
    }
    return floor;
  }

  /** A point of the plane that costs less than the level, by cutting a polygon round them all. */
  private Optional<Point> descendBelow(double level) {
    List<Point> corners = tangents.window(level).corners();
    Cut cut = cheapest;
    for (int step = 0; step < MOST_DESCENT_STEPS; step++) {
      double target = level - tangents.rounding(cut.point());
      if (cut.value() < target) {
        return Optional.of(cut.point());
      }
      Cut latest = cut;
      corners = ConvexPolygons.clip(corners, corner -> latest.at(corner) - target);
      if (corners.size() < 3) {
        break;
      }
      cut = evaluate(ConvexPolygons.centroid(corners));
    }
    return Optional.empty();
  }

  private Cut evaluate(Point point) {
    checkpoint();
    Cut cut = tangents.at(point);
    cuts.add(cut);
    cheapest = cut.value() < cheapest.value() ? cut : cheapest;
    return cut;
  }

  private double stray(Point plane) {
    return chart.isDegrees()
        ? Math.max(1e-9, TRACING * Math.max(focusScale, plane.distanceTo(focus)))
        : 0;
  }

  private boolean isAllowed(Point plane) {
    return isOnLand(plane) && keepouts.stream().allMatch(keepout -> keepout.permits(plane));
  }

  private boolean isOnLand(Point plane) {
    return chart.covers(plane) && land.allows(chart.fromPlane(plane));
  }

  private void checkpoint() {
    if (context.shouldStop()) {
      throw new CancellationException();
    }
  }
}
