package dev.crease.internal.equation;

import dev.crease.expression.Interval;
import dev.crease.internal.linear.Kinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The graph of a maximal monotone polyhedral operator of one variable: a chain of pieces, along
 * which neither {@code z} nor {@code w} falls. On a piece, {@code z + w} grows at unit rate with a
 * parameter, and {@code z} takes a fixed share of that. So the share is the slope of the resolvent.
 */
public final class Staircase {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Staircase NONNEGATIVE =
      new Staircase(new double[] {0}, new double[] {0}, INFINITY, 0);

  private final double[] zs;
  private final double[] ws;

  /** The rise of w with z before the first corner and after the last; infinite if upright. */
  private final double firstSlope;

  private final double lastSlope;

  /** There is at least one corner, and none repeats. */
  private Staircase(double[] zs, double[] ws, double firstSlope, double lastSlope) {
    this.zs = zs;
    this.ws = ws;
    this.firstSlope = firstSlope;
    this.lastSlope = lastSlope;
  }

  /** The chain through some corners, which may repeat or fall back by rounding. */
  public static Staircase through(double[] zs, double[] ws, double firstSlope, double lastSlope) {
    double[] z = zs.clone();
    double[] w = ws.clone();
    int count = 1;
    for (int k = 1; k < z.length; k++) {
      z[count] = Math.max(z[k], z[count - 1]);
      w[count] = w[k] - w[count - 1] > 1e-13 * Math.abs(w[k]) ? w[k] : w[count - 1];
      count += z[count] > z[count - 1] || w[count] > w[count - 1] ? 1 : 0;
    }
    return new Staircase(Arrays.copyOf(z, count), Arrays.copyOf(w, count), firstSlope, lastSlope);
  }

  /** The normal cone of an interval that is not empty. */
  public static Staircase ofBox(double lower, double upper) {
    return lower == 0 && upper == INFINITY
        ? NONNEGATIVE
        : new Staircase(new double[1], new double[1], 0, 0).within(lower, upper);
  }

  /** The subdifferential of a multiple of a convex piecewise-linear function. */
  public static Staircase of(Kinks kinks, double weight) {
    int count = kinks.knots();
    if (count == 0) {
      return new Staircase(new double[1], new double[] {weight * kinks.slope(0)}, 0, 0);
    }
    int[] corners =
        IntStream.range(0, 2 * count)
            .filter(c -> Double.isFinite(kinks.slope((c + 1) / 2)))
            .toArray();
    return through(
        Arrays.stream(corners).mapToDouble(c -> kinks.knot(c / 2)).toArray(),
        Arrays.stream(corners).mapToDouble(c -> weight * kinks.slope((c + 1) / 2)).toArray(),
        Double.isInfinite(kinks.slope(0)) ? INFINITY : 0,
        Double.isInfinite(kinks.slope(count)) ? INFINITY : 0);
  }

  public int pieces() {
    return zs.length == 1 && firstSlope == lastSlope ? 1 : zs.length + 1;
  }

  /** The share of z in a piece: 0 if it is upright, and 1 if it is level. */
  public double share(int piece) {
    if (piece == 0 || piece == zs.length) {
      return 1 / (1 + (piece == 0 ? firstSlope : lastSlope));
    }
    return (zs[piece] - zs[piece - 1]) / end(piece);
  }

  /** Where a piece's parameter begins. It is zero at the corner before it, or else after it. */
  public double start(int piece) {
    return piece == 0 ? -INFINITY : 0;
  }

  public double end(int piece) {
    if (piece == pieces() - 1) {
      return INFINITY;
    }
    return piece == 0 ? 0 : (zs[piece] - zs[piece - 1]) + (ws[piece] - ws[piece - 1]);
  }

  public double z(int piece, double t) {
    return t == end(piece) ? zs[piece] : zs[Math.max(0, piece - 1)] + share(piece) * t;
  }

  public double w(int piece, double t) {
    return ws[Math.max(0, piece - 1)] + (1 - share(piece)) * t;
  }

  /** The piece on which {@code weight * z + w} reaches a level; at a corner, an upright one. */
  public int pieceAt(double weight, double level) {
    int piece = 0;
    while (piece < pieces() - 1) {
      double corner = weight * zs[piece] + ws[piece];
      if (level < corner || (level == corner && share(piece) == 0)) {
        break;
      }
      piece++;
    }
    return piece;
  }

  /** The z at which {@code weight * z + w} reaches a level, for a positive weight. */
  public double resolve(double weight, double level) {
    int piece = pieceAt(weight, level);
    double share = share(piece);
    int corner = Math.max(0, piece - 1);
    return zs[corner]
        + share * (level - weight * zs[corner] - ws[corner]) / (weight * share + (1 - share));
  }

  /** Whether it is the normal cone of its domain. */
  public boolean isBox() {
    return zs.length <= 2
        && ws[0] == 0
        && ws[ws.length - 1] == 0
        && (firstSlope == 0 || firstSlope == INFINITY)
        && (lastSlope == 0 || lastSlope == INFINITY);
  }

  /** The values of z. */
  public Interval domain() {
    return new Interval(
        firstSlope == INFINITY ? zs[0] : -INFINITY,
        lastSlope == INFINITY ? zs[zs.length - 1] : INFINITY);
  }

  /** The values of w. */
  public Interval range() {
    return inverse().domain();
  }

  public Staircase inverse() {
    return new Staircase(ws, zs, 1 / firstSlope, 1 / lastSlope);
  }

  /** The graph of {@code (a z, b w)}, for factors of one sign. */
  public Staircase scaled(double a, double b) {
    if (this == NONNEGATIVE && a > 0) {
      return this;
    }
    int last = zs.length - 1;
    return new Staircase(
        IntStream.rangeClosed(0, last).mapToDouble(k -> a * zs[a > 0 ? k : last - k]).toArray(),
        IntStream.rangeClosed(0, last).mapToDouble(k -> b * ws[a > 0 ? k : last - k]).toArray(),
        (a > 0 ? firstSlope : lastSlope) * (b / a),
        (a > 0 ? lastSlope : firstSlope) * (b / a));
  }

  /** The sum with the normal cone of an interval that meets the domain. */
  public Staircase within(double lower, double upper) {
    double from = Math.max(lower, domain().lower());
    double to = Math.min(upper, domain().upper());
    List<double[]> corners = new ArrayList<>();
    if (from > -INFINITY) {
      corners.add(new double[] {from, from == to ? 0 : valueBeside(from, true)});
    }
    IntStream.range(0, zs.length)
        .filter(k -> from < zs[k] && zs[k] < to && pieces() > 1)
        .forEach(k -> corners.add(new double[] {zs[k], ws[k]}));
    if (to < INFINITY && from < to) {
      corners.add(new double[] {to, valueBeside(to, false)});
    }
    return corners.isEmpty()
        ? this
        : through(
            corners.stream().mapToDouble(corner -> corner[0]).toArray(),
            corners.stream().mapToDouble(corner -> corner[1]).toArray(),
            from > -INFINITY ? INFINITY : firstSlope,
            to < INFINITY ? INFINITY : lastSlope);
  }

  private double valueBeside(double z, boolean isAbove) {
    int next = 0;
    while (next < zs.length && (isAbove ? zs[next] <= z : zs[next] < z)) {
      next++;
    }
    int corner = Math.max(0, next - 1);
    double slope =
        next == 0
            ? firstSlope
            : next == zs.length ? lastSlope : (ws[next] - ws[corner]) / (zs[next] - zs[corner]);
    return ws[corner] + slope * (z - zs[corner]);
  }
}
