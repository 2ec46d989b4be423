package dev.crease.benchmarks;

import dev.crease.geometry.Box;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Cuts allowed ground into convex pieces: triangles, merged while they stay convex. */
final class ConvexPieces {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final GeometryKernel KERNEL = new JtsKernel();

  private ConvexPieces() {}

  /** Within a box just round the demand and the regions. Corners run clockwise. */
  static List<List<Point>> ofAllowedGround(LocationProblem problem) {
    Box box = problem.forbidden().stream().map(Polygon::bounds).reduce(Box.EMPTY, Box::including);
    for (int i = 0; i < problem.demand().size(); i++) {
      box = box.including(problem.demand().point(i));
    }
    Polygon frame = Polygon.of(List.of(Ring.of(box.grownBy(1).corners())));
    List<List<Point>> pieces = new ArrayList<>();
    for (Polygon ground : KERNEL.outside(problem.forbidden(), () -> false).clip(frame)) {
      Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(geometry(ground));
      for (int i = 0; i < triangles.getNumGeometries(); i++) {
        Coordinate[] corners = triangles.getGeometryN(i).norm().getCoordinates();
        pieces.add(
            Arrays.stream(corners, 0, 3).map(corner -> new Point(corner.x, corner.y)).toList());
      }
    }
    for (int i = 0; i < pieces.size(); i++) {
      for (int j = i + 1; j < pieces.size(); j++) {
        Optional<List<Point>> merged = merge(pieces.get(i), pieces.get(j));
        if (merged.isPresent()) {
          pieces.set(i, merged.get());
          pieces.remove(j);
          j = i;
        }
      }
    }
    return pieces;
  }

  private static Optional<List<Point>> merge(List<Point> one, List<Point> other) {
    for (int i = 0; i < one.size(); i++) {
      int j = other.indexOf(one.get((i + 1) % one.size()));
      if (j >= 0 && other.get((j + 1) % other.size()).equals(one.get(i))) {
        List<Point> joined = new ArrayList<>();
        for (int k = 1; k < one.size(); k++) {
          joined.add(one.get((i + k) % one.size()));
        }
        for (int k = 1; k < other.size(); k++) {
          joined.add(other.get((j + k) % other.size()));
        }
        return Optional.of(joined).filter(ConvexPieces::isConvex);
      }
    }
    return Optional.empty();
  }

  private static boolean isConvex(List<Point> corners) {
    int size = corners.size();
    return IntStream.range(0, size)
        .allMatch(
            i ->
                KERNEL.orientation(
                        corners.get(i), corners.get((i + 1) % size), corners.get((i + 2) % size))
                    <= 0);
  }

  private static Geometry geometry(Polygon polygon) {
    return FACTORY.createPolygon(
        ring(polygon.shell()),
        polygon.holes().stream().map(ConvexPieces::ring).toArray(LinearRing[]::new));
  }

  private static LinearRing ring(Ring ring) {
    return FACTORY.createLinearRing(
        IntStream.rangeClosed(0, ring.size())
            .mapToObj(i -> ring.vertex(i % ring.size()))
            .map(vertex -> new Coordinate(vertex.x(), vertex.y()))
            .toArray(Coordinate[]::new));
  }
}
