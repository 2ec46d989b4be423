package dev.crease.internal.plane;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Operations on convex polygons given by their corners in order. */
public final class ConvexPolygons {
  private ConvexPolygons() {}

  /** The part where an affine function is at most zero; empty if there is none. */
  public static List<Point> clip(List<Point> corners, ToDoubleFunction<Point> affine) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      double before = affine.applyAsDouble(from);
      double after = affine.applyAsDouble(to);
      if (before <= 0) {
        kept.add(from);
      }
      if ((before < 0 && after > 0) || (before > 0 && after < 0)) {
        kept.add(new Segment(from, to).at(before / (before - after)));
      }
    }
    return kept;
  }

  /** Drops each corner that lies within {@code tolerance} of the chord between its neighbours. */
  public static List<Point> simplify(List<Point> corners, double tolerance) {
    List<Point> kept = new ArrayList<>(corners);
    for (int i = kept.size() - 1; i >= 0 && kept.size() > 2; i--) {
      int size = kept.size();
      Segment chord = new Segment(kept.get((i + size - 1) % size), kept.get((i + 1) % size));
      if (chord.distanceTo(kept.get(i)) <= tolerance) {
        kept.remove(i);
      }
    }
    return kept;
  }

  /** The least box that holds some points. */
  public static Box bounds(List<Point> points) {
    Box box = Box.EMPTY;
    for (Point point : points) {
      box = box.including(point);
    }
    return box;
  }

  /** The centre of gravity; the {@link #middle} if there is no area. */
  public static Point centroid(List<Point> corners) {
    Point first = corners.get(0);
    Point moment = new Point(0, 0);
    double area = 0;
    for (int i = 2; i < corners.size(); i++) {
      Point a = corners.get(i - 1).plus(-1, first);
      Point b = corners.get(i).plus(-1, first);
      double triangle = Math.abs(a.x() * b.y() - a.y() * b.x());
      moment = moment.plus(triangle / 3, a.plus(1, b));
      area += triangle;
    }
    return area > Double.MIN_NORMAL ? first.plus(1 / area, moment) : middle(corners);
  }

  /** The mean of the corners, which lies inside. */
  public static Point middle(List<Point> corners) {
    Point first = corners.get(0);
    Point sum = new Point(0, 0);
    for (Point corner : corners) {
      sum = sum.plus(1, corner.plus(-1, first));
    }
    return first.plus(1.0 / corners.size(), sum);
  }
}
