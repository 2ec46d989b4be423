package dev.crease.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The geometric algorithms that solvers and providers share. Implementations are thread-safe.
 *
 * <p>Methods that take {@code stop} poll it, and throw {@link
 * java.util.concurrent.CancellationException} once it holds. They throw {@link
 * IllegalArgumentException} for a polygon with a {@linkplain #findDefect defect}.
 */
@ProviderType
public interface GeometryKernel {
  /** Robustly, 1 if the path {@code a, b, c} turns left, -1 if it turns right, and 0 if neither. */
  int orientation(Point a, Point b, Point c);

  /** What makes a polygon invalid by the OGC's rules, if anything does. */
  Optional<Defect> findDefect(Polygon polygon);

  /** The union, as polygons that share no edge and no area. */
  List<Polygon> union(List<Polygon> polygons, BooleanSupplier stop);

  /** The plane without the interior of the union of {@code forbidden}. */
  Region outside(List<Polygon> forbidden, BooleanSupplier stop);

  /** The union of {@code within}, without the interior of the union of {@code forbidden}. */
  Region outside(List<Polygon> forbidden, List<Polygon> within, BooleanSupplier stop);

  /** The upper envelope of one or more pieces. */
  Envelope envelope(List<Affine> pieces);

  /**
   * Joins segments into chains, and drops those that lie within {@code tolerance} of an area or of
   * a longer segment.
   */
  Figure assemble(List<Polygon> areas, List<Segment> segments, double tolerance);

  /** A fault in a polygon, such as "the outline intersects itself", and a place where it shows. */
  record Defect(String cause, Point place) {
    @Override
    public String toString() {
      return cause + " at " + place;
    }
  }
}
