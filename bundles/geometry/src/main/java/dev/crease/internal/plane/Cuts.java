package dev.crease.internal.plane;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** The places where a curve, which runs from 0 to 1, may pass into or out of a set. */
public final class Cuts {
  private double[] fractions = {0, 1, 0, 0};
  private int count = 2;

  /** A closed stretch of the curve, perhaps a single place. */
  public record Run(double start, double end) {}

  /** Adds a cut. Those off the curve are ignored, and needless ones do no harm. */
  public void add(double fraction) {
    if (0 < fraction && fraction < 1) {
      if (count == fractions.length) {
        fractions = Arrays.copyOf(fractions, 2 * count);
      }
      fractions[count++] = fraction;
    }
  }

  /** Cuts {@code segment} where {@code wall} crosses or touches it; returns whether it does. */
  public boolean addMeetings(Segment segment, Segment wall) {
    boolean meets = Rounding.touches(wall, segment.from()) || Rounding.touches(wall, segment.to());
    for (Point end : new Point[] {wall.from(), wall.to()}) {
      if (Rounding.touches(segment, end)) {
        add(segment.nearestFraction(end));
        meets = true;
      }
    }
    double before = side(wall, segment.from());
    double after = side(wall, segment.to());
    if (opposite(before, after) && opposite(side(segment, wall.from()), side(segment, wall.to()))) {
      add(before / (before - after));
      meets = true;
    }
    return meets;
  }

  /** The cuts and the two ends, in order. */
  public double[] sorted() {
    double[] sorted = Arrays.copyOf(fractions, count);
    Arrays.sort(sorted);
    return sorted;
  }

  /** The longest stretches that lie in a closed set, whose test must allow for rounding. */
  public List<Run> runs(DoublePredicate inside) {
    double[] cuts = sorted();
    List<Run> runs = new ArrayList<>();
    double start = Double.NaN;
    for (int i = 0; i < count; i++) {
      double cut = cuts[i];
      boolean last = i == count - 1;
      if (!last && cut == cuts[i + 1]) {
        continue;
      }
      if (!last && inside.test((cut + cuts[i + 1]) / 2)) {
        start = Double.isNaN(start) ? cut : start;
      } else if (!Double.isNaN(start)) {
        runs.add(new Run(start, cut));
        start = Double.NaN;
      } else if (inside.test(cut)) {
        runs.add(new Run(cut, cut));
      }
    }
    return runs;
  }

  private static double side(Segment line, Point point) {
    Point from = line.from();
    return (line.to().x() - from.x()) * (point.y() - from.y())
        - (line.to().y() - from.y()) * (point.x() - from.x());
  }

  private static boolean opposite(double a, double b) {
    return (a < 0 && b > 0) || (a > 0 && b < 0);
  }
}
