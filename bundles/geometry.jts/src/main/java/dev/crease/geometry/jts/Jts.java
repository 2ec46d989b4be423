package dev.crease.geometry.jts;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Conversions between Crease's values and JTS's, and the one way that overlays are run. */
final class Jts {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Jts() {}

  /** An overlay of areas in which features within {@code hairline} of each other meet. */
  static List<Polygon> overlay(List<Polygon> a, List<Polygon> b, int operation, double hairline) {
    try {
      return polygons(
          OverlayNG.overlay(
              of(a), of(b), operation, new ValidatingNoder(new SnappingNoder(hairline))));
    } catch (TopologyException e) {
      return polygons(OverlayNGRobust.overlay(of(a), of(b), operation));
    }
  }

  static Coordinate of(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  static org.locationtech.jts.geom.Envelope of(Box box) {
    return new org.locationtech.jts.geom.Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  static LineString of(Segment segment) {
    return FACTORY.createLineString(new Coordinate[] {of(segment.from()), of(segment.to())});
  }

  static LinearRing of(Ring ring) {
    Coordinate[] closed = new Coordinate[ring.size() + 1];
    Arrays.setAll(closed, i -> of(ring.vertex(i % ring.size())));
    return FACTORY.createLinearRing(closed);
  }

  static org.locationtech.jts.geom.Polygon of(Polygon polygon) {
    LinearRing[] holes = new LinearRing[polygon.holes().size()];
    Arrays.setAll(holes, i -> of(polygon.holes().get(i)));
    return FACTORY.createPolygon(of(polygon.shell()), holes);
  }

  static Geometry of(List<Polygon> polygons) {
    org.locationtech.jts.geom.Polygon[] parts =
        new org.locationtech.jts.geom.Polygon[polygons.size()];
    Arrays.setAll(parts, i -> of(polygons.get(i)));
    return FACTORY.createMultiPolygon(parts);
  }

  static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }

  static List<Point> points(Geometry geometry) {
    List<Point> points = new ArrayList<>();
    for (Coordinate coordinate : geometry.getCoordinates()) {
      points.add(point(coordinate));
    }
    return points;
  }

  /** The parts of a geometry that have area. */
  private static List<Polygon> polygons(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
          && !part.isEmpty()) {
        List<Ring> holes = new ArrayList<>();
        for (int h = 0; h < part.getNumInteriorRing(); h++) {
          holes.add(Ring.of(points(part.getInteriorRingN(h))));
        }
        polygons.add(new Polygon(Ring.of(points(part.getExteriorRing())), holes));
      }
    }
    return polygons;
  }
}
