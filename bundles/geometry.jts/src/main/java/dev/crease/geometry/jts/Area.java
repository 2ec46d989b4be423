package dev.crease.geometry.jts;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.Cuts;
import dev.crease.internal.plane.Rounding;
import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Location;

/** Polygons that share no edge and no area, indexed for locating points and cutting segments. */
final class Area {
  /** Where a point lies. */
  enum Side {
    INSIDE,
    BORDER,
    OUTSIDE
  }

  private final List<Polygon> polygons;
  private final Segments edges;
  private final EdgeIndex index;

  Area(List<Polygon> polygons) {
    this.polygons = polygons;
    Segments.Builder builder = Segments.builder();
    for (Polygon polygon : polygons) {
      for (Ring ring : polygon.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          builder.add(ring.edge(i));
        }
      }
    }
    edges = builder.build();
    index = new EdgeIndex(edges);
  }

  Segments edges() {
    return edges;
  }

  /** The polygons that may meet a box. */
  List<Polygon> near(Box box) {
    return polygons.stream().filter(polygon -> polygon.bounds().intersects(box)).toList();
  }

  /** Where a point lies, if within rounding of an edge counts as on it. */
  Side locate(Point point) {
    boolean[] touches = {false};
    index.forEachNear(Box.around(point, 0), edge -> touches[0] |= Rounding.touches(edge, point));
    return touches[0] ? Side.BORDER : locateExactly(point);
  }

  Side locateExactly(Point point) {
    RayCrossingCounter counter = new RayCrossingCounter(Jts.of(point));
    Box ray = new Box(point.x(), point.y(), Double.POSITIVE_INFINITY, point.y());
    index.forEachNear(ray, edge -> counter.countSegment(Jts.of(edge.from()), Jts.of(edge.to())));
    return switch (counter.getLocation()) {
      case Location.INTERIOR -> Side.INSIDE;
      case Location.BOUNDARY -> Side.BORDER;
      default -> Side.OUTSIDE;
    };
  }

  /** Cuts a segment wherever it meets an edge; returns whether it meets any. */
  boolean cut(Segment segment, Cuts cuts) {
    boolean[] meets = {false};
    Box reach = segment.bounds().grownBy(Rounding.of(segment));
    index.forEachNear(reach, edge -> meets[0] |= cuts.addMeetings(segment, edge));
    return meets[0];
  }
}
