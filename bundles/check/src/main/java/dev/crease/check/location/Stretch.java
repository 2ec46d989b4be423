package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A straight or circular stretch of boundary, which runs from 0 to 1. */
sealed interface Stretch {
  Point at(double fraction);

  Stretch part(double from, double to);

  double length();

  /** How far the stretch strays from its chord, at most. */
  double bulge();

  /** How far rounding may move a point of it. */
  double rounding();

  Box bounds();

  /** Adds the fractions at which a wall may cross or touch it. */
  void meet(Segment wall, double tolerance, DoubleConsumer fractions);

  /** Adds the fractions at which a circle may cross or touch it. */
  void meet(Point centre, double radius, DoubleConsumer fractions);

  /** The ends and the given fractions that lie between them, in order. */
  static double[] breaks(Consumer<DoubleConsumer> source) {
    SortedSet<Double> breaks = new TreeSet<>(List.of(0.0, 1.0));
    source.accept(
        fraction -> {
          if (0 < fraction && fraction < 1) {
            breaks.add(fraction);
          }
        });
    return breaks.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The parts between breaks whose middles pass a test, and the lone breaks that pass it. */
  default List<Stretch> partsWhere(double[] breaks, Predicate<Point> allowed) {
    List<Stretch> parts = new ArrayList<>();
    int start = -1;
    for (int i = 0; i < breaks.length; i++) {
      if (i + 1 < breaks.length && allowed.test(at((breaks[i] + breaks[i + 1]) / 2))) {
        start = start < 0 ? i : start;
      } else if (start >= 0) {
        parts.add(part(breaks[start], breaks[i]));
        start = -1;
      } else if (allowed.test(at(breaks[i]))) {
        parts.add(part(breaks[i], breaks[i]));
      }
    }
    return parts;
  }

  /** A straight stretch. */
  record Line(Segment segment) implements Stretch {
    static Line of(Segment segment) {
      return new Line(segment);
    }

    /** The parts between the places where walls come within a tolerance. */
    List<Segment> split(List<Segment> walls, double tolerance) {
      if (walls.isEmpty()) {
        return List.of(segment);
      }
      double[] breaks = breaks(out -> walls.forEach(wall -> meet(wall, tolerance, out)));
      return IntStream.range(1, breaks.length)
          .mapToObj(i -> segment.part(breaks[i - 1], breaks[i]))
          .toList();
    }

    /** The parts that lie in a set whose border is among the walls. */
    List<Segment> segmentsWhere(List<Segment> walls, Predicate<Point> allowed) {
      double[] breaks = breaks(out -> walls.forEach(wall -> meet(wall, rounding(), out)));
      return partsWhere(breaks, allowed).stream()
          .map(part -> new Segment(part.at(0), part.at(1)))
          .toList();
    }

    @Override
    public Point at(double fraction) {
      return segment.at(fraction);
    }

    @Override
    public Stretch part(double from, double to) {
      return new Line(segment.part(from, to));
    }

    @Override
    public double length() {
      return segment.length();
    }

    @Override
    public double bulge() {
      return 0;
    }

    @Override
    public double rounding() {
      return Land.RELATIVE_ROUNDING * Math.max(Land.size(segment.from()), Land.size(segment.to()));
    }

    @Override
    public Box bounds() {
      return segment.bounds();
    }

    @Override
    public void meet(Segment wall, double tolerance, DoubleConsumer fractions) {
      for (Point end : List.of(wall.from(), wall.to())) {
        if (segment.distanceTo(end) <= tolerance) {
          fractions.accept(segment.nearestFraction(end));
        }
      }
      Point along = segment.to().plus(-1, segment.from());
      Point across = wall.to().plus(-1, wall.from());
      Point offset = wall.from().plus(-1, segment.from());
      double onWall = cross(offset, along) / cross(along, across);
      if (0 <= onWall && onWall <= 1) {
        fractions.accept(cross(offset, across) / cross(along, across));
      }
    }

    @Override
    public void meet(Point centre, double radius, DoubleConsumer fractions) {
      Point along = segment.to().plus(-1, segment.from());
      Point offset = centre.plus(-1, segment.from());
      double foot = (offset.x() * along.x() + offset.y() * along.y()) / (length() * length());
      double height = cross(along, offset) / length();
      double half = Math.sqrt(Math.max(0, radius * radius - height * height)) / length();
      fractions.accept(foot - half);
      fractions.accept(foot + half);
    }

    private static double cross(Point a, Point b) {
      return a.x() * b.y() - a.y() * b.x();
    }
  }

  /** An arc of at most a quarter turn, anticlockwise from {@code start}. */
  record Bend(Point centre, double radius, double start, double sweep) implements Stretch {
    @Override
    public Point at(double fraction) {
      double angle = start + fraction * sweep;
      return centre.plus(radius, new Point(Math.cos(angle), Math.sin(angle)));
    }

    @Override
    public Stretch part(double from, double to) {
      return new Bend(centre, radius, start + from * sweep, (to - from) * sweep);
    }

    @Override
    public double length() {
      return radius * sweep;
    }

    @Override
    public double bulge() {
      return radius * sweep * sweep / 8;
    }

    @Override
    public double rounding() {
      return Land.RELATIVE_ROUNDING * (Land.size(centre) + radius);
    }

    @Override
    public Box bounds() {
      return new Segment(at(0), at(1)).bounds().grownBy(bulge());
    }

    @Override
    public void meet(Segment wall, double tolerance, DoubleConsumer fractions) {
      Line.of(wall)
          .meet(
              centre,
              radius,
              onWall -> {
                Point point = wall.at(Math.max(0, Math.min(1, onWall)));
                if (Math.abs(point.distanceTo(centre) - radius) <= tolerance + 1e-6 * radius) {
                  fractions.accept(fractionAt(bearing(point)));
                }
              });
    }

    @Override
    public void meet(Point other, double otherRadius, DoubleConsumer fractions) {
      double apart = centre.distanceTo(other);
      double cosine =
          (apart * apart + (radius - otherRadius) * (radius + otherRadius)) / (2 * apart * radius);
      fractions.accept(fractionAt(bearing(other) - Math.acos(cosine)));
      fractions.accept(fractionAt(bearing(other) + Math.acos(cosine)));
    }

    private double bearing(Point point) {
      return Math.atan2(point.y() - centre.y(), point.x() - centre.x());
    }

    private double fractionAt(double angle) {
      return Math.IEEEremainder(angle - start, 2 * Math.PI) / sweep;
    }
  }
}
