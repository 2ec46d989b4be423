package dev.crease.internal.piecewise;

import dev.crease.geometry.Affine;
import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.ConvexSet;
import dev.crease.problem.model.Shape;
import java.util.ArrayList;
import java.util.List;

/** What some constraints on the same two variables forbid, in one pair of axes. */
public record Ground(List<Polygon> polygons, List<List<Affine>> polyhedra, List<ConvexSet> curves) {
  /** A polygon that stands for a curved outline strays from it by this fraction of its size. */
  private static final double STRAY = 1e-5;

  /** A convex set with its axes exchanged. */
  private record Mirrored(ConvexSet set) implements ConvexSet {
    @Override
    public Point centre() {
      return mirror(set.centre());
    }

    @Override
    public boolean contains(Point point) {
      return set.contains(mirror(point));
    }

    @Override
    public double reach(Point direction) {
      return set.reach(mirror(direction));
    }
  }

  /**
   * The variable with the index {@code first} is x. A polyhedron is where its functions are at most
   * zero.
   */
  public static Ground of(List<Constraint.Outside> constraints, int first) {
    Ground ground = new Ground(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Constraint.Outside constraint : constraints) {
      int x = constraint.point().get(0).index() == first ? 0 : 1;
      Shape shape = constraint.shape();
      if (shape instanceof Shape.Polygons given) {
        given
            .polygons()
            .forEach(
                polygon -> ground.polygons.add(x == 0 ? polygon : polygon.map(Ground::mirror)));
      } else if (shape instanceof Shape.Bumpy bumpy) {
        bumpy.parts().forEach(part -> ground.curves.add(x == 0 ? part : new Mirrored(part)));
      } else if (shape instanceof Shape.Ball ball) {
        ground.curves.add(
            ConvexSet.ellipse(
                new Point(ball.centre().get(x), ball.centre().get(1 - x)),
                ball.radius(),
                ball.radius(),
                0));
      } else {
        ground.polyhedra.add(
            ((Shape.Polyhedron) shape)
                .faces().stream()
                    .map(
                        face ->
                            new Affine(
                                face.normal().get(x), face.normal().get(1 - x), -face.offset()))
                    .toList());
      }
    }
    return ground;
  }

  /** A box round the bounded shapes, and the corners of the polyhedra. */
  public Box bounds() {
    Box box = polygons.stream().map(Polygon::bounds).reduce(Box.EMPTY, Box::including);
    for (ConvexSet curve : curves) {
      for (int i = 0; i < 16; i++) {
        box = box.including(rim(curve, Math.PI * i / 8));
      }
    }
    for (List<Affine> faces : polyhedra) {
      for (Point corner : cornersOf(faces)) {
        box = box.including(corner);
      }
    }
    return box;
  }

  /**
   * The polygons, and the polyhedra cut to a window and grown by a hair so that shared faces close.
   */
  public List<Polygon> polygonsWithin(Box window, double hair) {
    List<Polygon> all = new ArrayList<>(polygons);
    for (List<Affine> faces : polyhedra) {
      List<Point> corners = window.corners();
      for (Affine face : faces) {
        double growth = hair * Math.hypot(face.slopeX(), face.slopeY());
        corners = ConvexPolygons.clip(corners, corner -> face.at(corner) - growth);
      }
      corners = ConvexPolygons.simplify(corners, 4 * hair);
      if (corners.size() > 2) {
        all.add(Polygon.of(List.of(Ring.of(corners))));
      }
    }
    return all;
  }

  /** A polygon that holds a convex set, and little more. */
  public static Polygon polygonRound(ConvexSet set) {
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      trace(set, Math.PI * i / 4, Math.PI * (i + 1) / 4, vertices);
    }
    return Polygon.of(
        List.of(
            Ring.of(
                vertices.stream()
                    .map(vertex -> vertex.plus(STRAY, vertex.plus(-1, set.centre())))
                    .toList())));
  }

  /** By convexity, a chord is nowhere more than twice as deep as at its middle. */
  private static void trace(ConvexSet set, double from, double to, List<Point> vertices) {
    Point middle = new Segment(rim(set, from), rim(set, to)).at(0.5);
    if (to - from < 1e-9 || set.reach(middle.plus(-1, set.centre())) <= 1 + STRAY / 2) {
      vertices.add(rim(set, from));
    } else {
      trace(set, from, (from + to) / 2, vertices);
      trace(set, (from + to) / 2, to, vertices);
    }
  }

  /** The polyhedron's own corners, if it has any. */
  private static List<Point> cornersOf(List<Affine> faces) {
    Box far =
        Box.around(
            new Point(0, 0),
            1e3
                * faces.stream()
                    .mapToDouble(
                        face ->
                            Math.abs(face.constant()) / Math.hypot(face.slopeX(), face.slopeY()))
                    .max()
                    .orElse(0));
    List<Point> corners = far.corners();
    for (Affine face : faces) {
      corners = ConvexPolygons.clip(corners, face::at);
    }
    return corners.stream().filter(far.grownBy(-far.width() / 4)::contains).toList();
  }

  private static Point rim(ConvexSet set, double angle) {
    Point direction = new Point(Math.cos(angle), Math.sin(angle));
    return set.centre().plus(set.reach(direction), direction);
  }

  private static Point mirror(Point point) {
    return new Point(point.y(), point.x());
  }
}
