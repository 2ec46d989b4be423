package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** Polygons as the user gave them, overlaps and all. */
final class Shapes {
  /** An edge of a polygon, directed so that the polygon lies on its left. */
  record Edge(Segment segment, int owner) {}

  private final List<Edge> edges = new ArrayList<>();
  private final BoxIndex<Edge> edgeIndex;
  private final BoxIndex<Integer> polygonIndex;
  private final List<Polygon> polygons;
  private final Map<Integer, IndexedPointInAreaLocator> locators = new HashMap<>();

  Shapes(List<Polygon> polygons) {
    this.polygons = polygons;
    for (int owner = 0; owner < polygons.size(); owner++) {
      List<Ring> rings = polygons.get(owner).rings();
      for (int r = 0; r < rings.size(); r++) {
        boolean forward = (rings.get(r).signedArea() > 0) == (r == 0);
        for (int i = 0; i < rings.get(r).size(); i++) {
          Segment edge = rings.get(r).edge(i);
          edges.add(new Edge(forward ? edge : new Segment(edge.to(), edge.from()), owner));
        }
      }
    }
    edgeIndex = new BoxIndex<>(edges, edge -> edge.segment().bounds());
    polygonIndex =
        new BoxIndex<>(
            IntStream.range(0, polygons.size()).boxed().toList(), i -> polygons.get(i).bounds());
  }

  List<Edge> edges() {
    return edges;
  }

  /** The edges near a box, but for those of the polygon {@code except}. */
  List<Segment> edgesNear(Box box, int except) {
    if (polygonIndex.near(box).stream().allMatch(owner -> owner == except)) {
      return List.of();
    }
    return edgeIndex.near(box).stream()
        .filter(edge -> edge.owner() != except)
        .map(Edge::segment)
        .toList();
  }

  /** Whether a point lies in or on a polygon other than {@code except}. */
  boolean covers(Point point, int except) {
    for (int owner : polygonIndex.near(Box.around(point, 0))) {
      if (owner != except
          && locators.computeIfAbsent(owner, this::locator).locate(coordinate(point))
              != Location.EXTERIOR) {
        return true;
      }
    }
    return false;
  }

  private IndexedPointInAreaLocator locator(int owner) {
    GeometryFactory factory = new GeometryFactory();
    List<LinearRing> rings = new ArrayList<>();
    for (Ring ring : polygons.get(owner).rings()) {
      Coordinate[] closed = new Coordinate[ring.size() + 1];
      Arrays.setAll(closed, i -> coordinate(ring.vertex(i % ring.size())));
      rings.add(factory.createLinearRing(closed));
    }
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return new IndexedPointInAreaLocator(factory.createPolygon(rings.get(0), holes));
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
