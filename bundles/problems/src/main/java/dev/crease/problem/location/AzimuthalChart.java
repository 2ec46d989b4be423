package dev.crease.problem.location;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The azimuthal equidistant projection: distances and bearings from the centre are true. */
final class AzimuthalChart implements Chart {
  /** The Earth's mean radius, in kilometres. */
  private static final double RADIUS = 6371.0088;

  /** Tracing halves no edge that is shorter than this, in degrees or kilometres. */
  private static final double SHORTEST = 1e-6;

  private final Point centre;
  private final double sinCentre;
  private final double cosCentre;

  /** Where the user's range of longitudes begins: -180 or 0. */
  private final double west;

  /** Centres the chart on the mean direction of the points that have weight. */
  AzimuthalChart(Demand demand) {
    double[] sum = new double[3];
    boolean pastAntimeridian = false;
    for (int i = 0; i < demand.size(); i++) {
      if (Math.abs(demand.y(i)) > 90 || demand.x(i) < -180 || demand.x(i) > 360) {
        throw new IllegalArgumentException(demand.point(i) + " is no longitude and latitude");
      }
      if (demand.weight(i) > 0) {
        double longitude = toRadians(demand.x(i));
        double latitude = toRadians(demand.y(i));
        sum[0] += cos(latitude) * cos(longitude);
        sum[1] += cos(latitude) * sin(longitude);
        sum[2] += sin(latitude);
        pastAntimeridian |= demand.x(i) > 180;
      }
    }
    west = pastAntimeridian ? 0 : -180;
    double latitude = atan2(sum[2], Math.hypot(sum[0], sum[1]));
    centre = conventional(new Point(toDegrees(atan2(sum[1], sum[0])), toDegrees(latitude)));
    sinCentre = sin(latitude);
    cosCentre = cos(latitude);
  }

  /** Moves polygons by whole turns to where they cover longitudes within 180 of the centre's. */
  List<Polygon> unwrap(List<Polygon> polygons) {
    List<Polygon> unwrapped = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Box bounds = polygon.bounds();
      if (!new Box(-360, -90.001, 360.001, 90.001).contains(bounds)) {
        throw new IllegalArgumentException("a polygon's coordinates cannot be degrees");
      }
      for (int turns = -2; turns <= 2; turns++) {
        Point shift = new Point(360.0 * turns, 0);
        if (bounds.maxX() + shift.x() > centre.x() - 180
            && bounds.minX() + shift.x() < centre.x() + 180) {
          unwrapped.add(turns == 0 ? polygon : polygon.map(vertex -> vertex.plus(1, shift)));
        }
      }
    }
    return List.copyOf(unwrapped);
  }

  @Override
  public boolean isDegrees() {
    return true;
  }

  @Override
  public Point toPlane(Point user) {
    double longitude = toRadians(user.x() - centre.x());
    double rise = toRadians(user.y() - centre.y());
    double cosLatitude = cos(toRadians(user.y()));
    // Written with the versine, so that nothing cancels near the centre.
    double halfSine = sin(longitude / 2);
    double sag = 2 * halfSine * halfSine * cosLatitude;
    double east = cosLatitude * sin(longitude);
    double north = sin(rise) + sinCentre * sag;
    double up = cos(rise) - cosCentre * sag;
    double across = Math.sqrt(east * east + north * north);
    double distance = RADIUS * atan2(across, up);
    return across == 0
        ? new Point(0, distance)
        : new Point(distance * east / across, distance * north / across);
  }

  @Override
  public Point fromPlane(Point plane) {
    double angle = angle(plane);
    double shrink = angle == 0 ? 0 : sin(angle) / (angle * RADIUS);
    double east = shrink * plane.x();
    double north = shrink * plane.y();
    double outward = cos(angle) * cosCentre - north * sinCentre;
    double polar = cos(angle) * sinCentre + north * cosCentre;
    return new Point(
        centre.x() + toDegrees(atan2(east, outward)),
        toDegrees(atan2(polar, Math.sqrt(east * east + outward * outward))));
  }

  @Override
  public boolean covers(Point plane) {
    return angle(plane) <= Math.PI;
  }

  @Override
  public Point conventional(Point user) {
    return west <= user.x() && user.x() <= west + 360
        ? user
        : new Point(user.x() - 360 * Math.floor((user.x() - west) / 360), user.y());
  }

  @Override
  public double distortion(Point plane) {
    double angle = angle(plane);
    return angle == 0 ? 0 : angle / Math.abs(sin(angle)) - 1;
  }

  @Override
  public void trace(Segment user, ToDoubleFunction<Point> tolerance, Consumer<Segment> chords) {
    trace(user, new Segment(toPlane(user.from()), toPlane(user.to())), tolerance, chords);
  }

  private void trace(
      Segment user, Segment chord, ToDoubleFunction<Point> tolerance, Consumer<Segment> chords) {
    Box bounds = user.bounds();
    if (bounds.minX() > centre.x() + 180 || bounds.maxX() < centre.x() - 180) {
      return;
    }
    Point middle = user.at(0.5);
    Point image = toPlane(middle);
    if (user.length() <= 1 && follows(chord, image, tolerance.applyAsDouble(image))) {
      chords.accept(chord);
    } else if (user.length() > SHORTEST) {
      trace(new Segment(user.from(), middle), new Segment(chord.from(), image), tolerance, chords);
      trace(new Segment(middle, user.to()), new Segment(image, chord.to()), tolerance, chords);
    } else if (chord.length() < 1) {
      // A longer chord would leap across the chart, from one image of the antipode to another.
      chords.accept(chord);
    }
  }

  @Override
  public void traceBack(Segment plane, double tolerance, Consumer<Segment> chords) {
    Segment chord = new Segment(fromPlane(plane.from()), fromPlane(plane.to()));
    if (plane.length() <= SHORTEST || follows(plane, toPlane(chord.at(0.5)), tolerance)) {
      chords.accept(chord);
    } else {
      traceBack(plane.part(0, 0.5), tolerance, chords);
      traceBack(plane.part(0.5, 1), tolerance, chords);
    }
  }

  /** The middle of a curve shows its bend; a limit on length keeps an S shape small too. */
  private static boolean follows(Segment chord, Point middle, double tolerance) {
    double length = chord.length();
    return chord.distanceTo(middle) <= tolerance / 2
        && length * length * length <= tolerance * RADIUS * RADIUS;
  }

  private static double angle(Point plane) {
    return Math.sqrt(plane.x() * plane.x() + plane.y() * plane.y()) / RADIUS;
  }
}
