package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The allowed ground, in the user's coordinates, judged without forming a union. A stretch of a
 * polygon's edge is shore when a point a hair outside it lies in no other polygon.
 */
final class Land {
  /** Features this close together, for their distance from the origin, meet. */
  static final double RELATIVE_ROUNDING = 8 * Math.ulp(1.0);

  static final int NO_POLYGON = -1;

  private final Shapes forbidden;
  private final @Nullable Shapes zone;
  private final BoxIndex<Segment> shoreIndex;
  private final List<Segment> boundary = new ArrayList<>();
  private final BoxIndex<Segment> boundaryIndex = new BoxIndex<>(boundary, Segment::bounds);

  Land(LocationProblem problem) {
    forbidden = new Shapes(problem.forbidden());
    zone = problem.within().map(Shapes::new).orElse(null);

    List<Segment> shore = shore();
    shoreIndex = new BoxIndex<>(shore, Segment::bounds);
    if (zone == null) {
      boundary.addAll(shore);
      return;
    }
    for (Segment edge : shore) {
      List<Segment> walls = zone.edgesNear(edge.bounds(), NO_POLYGON);
      boundary.addAll(Stretch.Line.of(edge).segmentsWhere(walls, this::isInZone));
    }
    for (Shapes.Edge edge : zone.edges()) {
      List<Segment> walls = shoreIndex.near(edge.segment().bounds());
      boundary.addAll(Stretch.Line.of(edge.segment()).segmentsWhere(walls, this::isDry));
    }
  }

  static double size(Point point) {
    return Math.max(Math.abs(point.x()), Math.abs(point.y()));
  }

  /** Allowed segments that cover the boundary of the allowed ground. */
  List<Segment> boundary() {
    return boundary;
  }

  List<Segment> boundaryNear(Box box) {
    return boundaryIndex.near(box);
  }

  boolean allows(Point point) {
    return isDry(point) && isInZone(point);
  }

  /** How far a point is from allowed ground, beyond rounding; infinite if there is none. */
  double violation(Point point) {
    if (allows(point)) {
      return 0;
    }
    return boundary.stream()
        .mapToDouble(edge -> clearance(edge, point))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The distance from an edge, or 0 if rounding alone can explain it. */
  static double clearance(Segment edge, Point point) {
    double distance = edge.distanceTo(point);
    return distance <= 2 * hair(edge) ? 0 : distance;
  }

  /** A gap beside this edge is closed if it is narrower than this. */
  private static double hair(Segment edge) {
    return 2 * Stretch.Line.of(edge).rounding();
  }

  private List<Segment> shore() {
    List<Segment> shore = new ArrayList<>();
    for (Shapes.Edge edge : forbidden.edges()) {
      Segment whole = edge.segment();

      Point outward =
          new Point(whole.to().y() - whole.from().y(), whole.from().x() - whole.to().x());
      List<Segment> walls = forbidden.edgesNear(whole.bounds(), edge.owner());
      double hair = walls.stream().mapToDouble(Land::hair).reduce(hair(whole), Math::max);
      double step = hair / whole.length();
      for (Segment part : Stretch.Line.of(whole).split(walls, hair)) {
        boolean isSliver = !walls.isEmpty() && part.length() <= 8 * hair;
        if (!isSliver && !forbidden.covers(part.at(0.5).plus(step, outward), edge.owner())) {
          shore.add(part);
        }
      }
    }
    return shore;
  }

  private boolean isDry(Point point) {
    Box here = Box.around(point, 0);
    if (isOnAny(shoreIndex.near(here), point)) {
      return true;
    }
    // A point in a closed gap lies in no polygon, but beside an edge that is no shore.
    return !forbidden.covers(point, NO_POLYGON)
        && forbidden.edgesNear(here, NO_POLYGON).stream()
            .allMatch(edge -> edge.distanceTo(point) > hair(edge));
  }

  private boolean isInZone(Point point) {
    return zone == null
        || zone.covers(point, NO_POLYGON)
        || isOnAny(zone.edgesNear(Box.around(point, 0), NO_POLYGON), point);
  }

  private static boolean isOnAny(List<Segment> edges, Point point) {
    return edges.stream()
        .anyMatch(edge -> edge.distanceTo(point) <= Stretch.Line.of(edge).rounding() / 2);
  }
}
