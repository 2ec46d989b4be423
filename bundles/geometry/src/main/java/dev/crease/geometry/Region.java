package dev.crease.geometry;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A closed set with straight edges. It may be unbounded or empty, and may have parts without area,
 * as where a permitted zone meets forbidden ground only along its border.
 */
@ProviderType
public interface Region {
  /** Whether the point lies in the region, or within rounding of it. */
  boolean contains(Point point);

  /**
   * The whole boundary, with neighbours mostly adjacent in the list. A lone point has no length.
   */
  Segments boundary();

  /**
   * The point itself if it lies in the region, or else the nearest point that does, rounded into
   * the region where that can be done. Empty if the region is.
   */
  Optional<Point> nearest(Point point);

  /** The parts of a segment that lie in the region. */
  List<Segment> clip(Segment segment);

  /** The parts of a valid polygon that lie in the region and have area. */
  List<Polygon> clip(Polygon polygon);
}
