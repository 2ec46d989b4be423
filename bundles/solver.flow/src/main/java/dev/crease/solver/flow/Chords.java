package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import java.util.Arrays;

/** A convex polyline under construction: first as a lower hull, then outward from both ends. */
final class Chords {
  /** Vertex {@code i} is where the slope becomes {@code slopes[i]}. */
  private final double[] xs;

  private final double[] ys;
  private final double[] slopes;
  private int first;
  private int last;

  /** Starts at a point, with room for a tariff of so many steps. */
  Chords(double x, double y, int steps) {
    xs = new double[2 * steps + 5];
    ys = new double[xs.length];
    slopes = new double[xs.length];
    first = last = steps + 1;
    xs[first] = x;
    ys[first] = y;
  }

  /** Adds a point to the hull. A chord that has the given rate but for rounding gets it exactly. */
  void add(double x, double y, double rate) {
    double chord = (y - ys[last]) / (x - xs[last]);
    while (last > first && chord <= slopes[last - 1]) {
      last--;
      chord = (y - ys[last]) / (x - xs[last]);
    }
    boolean isRate =
        Math.abs(chord - rate) <= 1e-12 * Math.abs(rate)
            && (last == first || rate > slopes[last - 1]);
    slopes[last] = slopes[last + 1] = isRate ? rate : chord;
    xs[++last] = x;
    ys[last] = y;
  }

  /** Ends the hull with a ray. */
  void endWith(double slope) {
    while (last > first && slope <= slopes[last - 1]) {
      last--;
    }
    slopes[last] = slope;
  }

  double firstSlope() {
    return slopes[first];
  }

  double lastSlope() {
    return slopes[last];
  }

  double leftLineAt(double x) {
    int anchor = Math.min(first + 1, last);
    return ys[anchor] + slopes[first] * (x - xs[anchor]);
  }

  double rightLineAt(double x) {
    return ys[last] + slopes[last] * (x - xs[last]);
  }

  /** Raises the slope to the right of a place, unless it is that steep already. */
  void bendRight(double x, double slope) {
    if (slope > slopes[last]) {
      ys[last + 1] = rightLineAt(x);
      xs[++last] = x;
      slopes[last] = slope;
    }
  }

  /** Lowers the slope to the left of a place, unless it is that low already. */
  void bendLeft(double x, double slope) {
    if (slope < slopes[first]) {
      ys[first] = leftLineAt(x);
      xs[first] = x;
      slopes[--first] = slope;
    }
  }

  /**
   * The function, whose outer chords go on for ever. Loads are not negative, so no knot is at zero.
   */
  Kinks toKinks() {
    double[] knots = new double[last - first];
    double[] rates = new double[knots.length + 1];
    int count = 0;
    rates[0] = slopes[first];
    for (int i = first + 1; i <= last; i++) {
      if (slopes[i] > rates[count] && xs[i] > 0) {
        knots[count++] = xs[i];
      }
      rates[count] = slopes[i];
    }
    return new Kinks(Arrays.copyOf(knots, count), Arrays.copyOf(rates, count + 1));
  }
}
