package dev.crease.geometry.jts;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.geometry.jts.Area.Side;
import dev.crease.internal.plane.Cuts;
import dev.crease.internal.plane.Rounding;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * A zone, or the plane, without the interior of a forbidden area. An overlay would lose the parts
 * that have no area, so the boundary is found by cutting each set's edges with the other set.
 */
final class FreeRegion implements Region {
  /** Steps, in units in the last place, that may carry a rounded point across an edge. */
  private static final int[] NUDGES = {0, 1, -1, 2, -2, 4, -4, 16, -16};

  private final Area forbidden;
  private final @Nullable Area zone;
  private final Segments boundary;

  FreeRegion(Area forbidden, @Nullable Area zone, Runnable checkpoint) {
    this.forbidden = forbidden;
    this.zone = zone;
    if (zone == null) {
      boundary = forbidden.edges();
    } else {
      Segments.Builder kept = Segments.builder();
      keepParts(forbidden.edges(), zone, Side.OUTSIDE, kept, checkpoint);
      keepParts(zone.edges(), forbidden, Side.INSIDE, kept, checkpoint);
      boundary = kept.build();
    }
  }

  @Override
  public boolean contains(Point point) {
    return forbidden.locate(point) != Side.INSIDE
        && (zone == null || zone.locate(point) != Side.OUTSIDE);
  }

  @Override
  public Segments boundary() {
    return boundary;
  }

  @Override
  public Optional<Point> nearest(Point point) {
    if (containsExactly(point)) {
      return Optional.of(point);
    }
    return (contains(point) ? Optional.of(point) : nearestOnBoundary(point)).map(this::nudge);
  }

  @Override
  public List<Segment> clip(Segment segment) {
    Cuts cuts = new Cuts();
    forbidden.cut(segment, cuts);
    if (zone != null) {
      zone.cut(segment, cuts);
    }
    return cuts.runs(t -> contains(segment.at(t))).stream()
        .map(run -> segment.part(run.start(), run.end()))
        .toList();
  }

  @Override
  public List<Polygon> clip(Polygon polygon) {
    Box bounds = polygon.bounds();
    double hairline = Rounding.of(bounds);
    List<Polygon> part = List.of(polygon);
    if (zone != null) {
      part = Jts.overlay(part, zone.near(bounds), OverlayNG.INTERSECTION, hairline);
    }
    return Jts.overlay(part, forbidden.near(bounds), OverlayNG.DIFFERENCE, hairline);
  }

  /** Keeps the parts of the edges that are not on the {@code barred} side of an area. */
  private static void keepParts(
      Segments edges, Area area, Side barred, Segments.Builder kept, Runnable checkpoint) {
    Point known = null;
    boolean knownIsKept = false;
    for (int i = 0; i < edges.size(); i++) {
      checkpoint.run();
      Segment edge = edges.get(i);
      Cuts cuts = new Cuts();
      if (area.cut(edge, cuts)) {
        cuts.runs(t -> area.locate(edge.at(t)) != barred)
            .forEach(run -> kept.add(edge.part(run.start(), run.end())));
        continue;
      }
      // A chain stays on one side until it meets the area's border.
      if (!edge.from().equals(known)) {
        knownIsKept = area.locateExactly(edge.from()) != barred;
      }
      known = edge.to();
      if (knownIsKept) {
        kept.add(edge);
      }
    }
  }

  private boolean containsExactly(Point point) {
    return forbidden.locateExactly(point) != Side.INSIDE
        && (zone == null || zone.locateExactly(point) != Side.OUTSIDE);
  }

  private Optional<Point> nearestOnBoundary(Point point) {
    Point nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < boundary.size(); i++) {
      Segment edge = boundary.get(i);
      double distance = edge.distanceTo(point);
      if (distance < least) {
        least = distance;
        nearest = edge.at(edge.nearestFraction(point));
      }
    }
    return Optional.ofNullable(nearest);
  }

  private Point nudge(Point point) {
    double step = Math.ulp(Math.max(Math.abs(point.x()), Math.abs(point.y())));
    for (int reach = 1; reach <= NUDGES.length; reach += 2) {
      for (int i = 0; i < reach * reach; i++) {
        Point moved = point.plus(step, new Point(NUDGES[i / reach], NUDGES[i % reach]));
        if (containsExactly(moved)) {
          return moved;
        }
      }
    }
    return point;
  }
}
