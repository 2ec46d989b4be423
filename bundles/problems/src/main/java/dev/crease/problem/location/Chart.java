package dev.crease.problem.location;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Carries the user's coordinates to the plane in which distances are measured. For planar input it
 * changes nothing. For degrees it is the azimuthal equidistant projection of a sphere, in
 * kilometres, about the centre of the demand; edges are then straight in degrees, as GeoJSON has
 * it, and slightly curved in the plane.
 */
@ProviderType
public sealed interface Chart permits PlanarChart, AzimuthalChart {
  /** The chart that changes nothing. */
  static Chart planar() {
    return new PlanarChart();
  }

  /** Whether the user's coordinates are longitude and latitude. */
  boolean isDegrees();

  Point toPlane(Point user);

  /** The inverse of {@link #toPlane}, with longitudes within 180 degrees of the centre's. */
  Point fromPlane(Point plane);

  /** Whether a point of the plane is the image of a place. */
  boolean covers(Point plane);

  /** The same place, with its longitude in the range that the user's files use. */
  Point conventional(Point user);

  /** The largest relative error of a distance that ends at this point of the plane. */
  double distortion(Point plane);

  /**
   * Follows a segment in the user's coordinates with chords in the plane.
   *
   * @param tolerance how far a chord may stray, near a given point of the plane
   */
  void trace(Segment user, ToDoubleFunction<Point> tolerance, Consumer<Segment> chords);

  /** Follows a segment of the plane with chords in the user's coordinates, in order. */
  void traceBack(Segment plane, double tolerance, Consumer<Segment> chords);
}
