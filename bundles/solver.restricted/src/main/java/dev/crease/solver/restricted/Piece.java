package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.Cuts;
import java.util.List;
import java.util.function.Predicate;

/** A part of the boundary of the allowed set. */
sealed interface Piece permits Piece.Edge, Piece.Divisible {
  /** Where on this piece a tangent is least. */
  Point lowest(Tangent tangent);

  /** Pieces that cover what is left of this one outside a ball; itself, if it is untouched. */
  List<Piece> outside(Ball ball);

  /** A piece that is halved until tangents rule it out or it is an edge. */
  sealed interface Divisible extends Piece permits Chain, Arc {
    List<Piece> halves();
  }

  /** A straight piece, on which the cost is minimised outright. */
  record Edge(Segment segment) implements Piece {
    @Override
    public Point lowest(Tangent tangent) {
      return tangent.valueAt(segment.from()) <= tangent.valueAt(segment.to())
          ? segment.from()
          : segment.to();
    }

    @Override
    public List<Piece> outside(Ball ball) {
      if (!ball.bounds().intersects(segment.bounds())) {
        return List.of(this);
      }
      Cuts cuts = new Cuts();
      ball.cut(segment, cuts);
      return parts(cuts, point -> !ball.forbids(point));
    }

    /** The parts that lie in a set whose border this edge meets only at the cuts. */
    List<Piece> parts(Cuts cuts, Predicate<Point> allowed) {
      return cuts.runs(t -> allowed.test(segment.at(t))).stream()
          .<Piece>map(run -> new Edge(segment.part(run.start(), run.end())))
          .toList();
    }
  }

  /** Consecutive edges of a boundary, from {@code first} up to {@code end}. */
  record Chain(Segments boundary, int first, int end) implements Divisible {
    static Piece of(Segments boundary, int first, int end) {
      return end - first == 1 ? new Edge(boundary.get(first)) : new Chain(boundary, first, end);
    }

    @Override
    public Point lowest(Tangent tangent) {
      double x = tangent.point().x();
      double y = tangent.point().y();
      int lowest = 2 * first;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 2 * first; i < 2 * end; i++) {
        double rise =
            tangent.slopeX() * (boundary.x(i) - x) + tangent.slopeY() * (boundary.y(i) - y);
        if (rise < least) {
          least = rise;
          lowest = i;
        }
      }
      return boundary.end(lowest);
    }

    /** A chain that is partly in the ball stays whole, and its halves are asked again. */
    @Override
    public List<Piece> outside(Ball ball) {
      for (int i = 2 * first; i < 2 * end; i++) {
        if (!ball.forbids(boundary.end(i))) {
          return List.of(this);
        }
      }
      return List.of();
    }

    @Override
    public List<Piece> halves() {
      int middle = (first + end) >>> 1;
      return List.of(of(boundary, first, middle), of(boundary, middle, end));
    }
  }
}
