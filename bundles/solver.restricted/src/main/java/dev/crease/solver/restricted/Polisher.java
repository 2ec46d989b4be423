package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Region;
import dev.crease.internal.plane.Rounding;
import dev.crease.problem.location.Chart;
import java.util.List;
import java.util.function.Predicate;

/**
 * Turns a point that the search found into the one a user should see: 6.5 rather than
 * 6.499999999999998, and on the allowed side of a shore to the last bit.
 */
final class Polisher {
  /** Kinks are found to about this share of the size of the problem, or better. */
  private static final double SHARPNESS = 1e-12;

  /** How far a round trip through the chart may move a point, in kilometres. */
  private static final double CHART_ERROR = 2e-11;

  private static final double KILOMETRES_PER_DEGREE = 111;

  private final Oracle oracle;
  private final Chart chart;
  private final Region region;

  Polisher(Oracle oracle, Chart chart, Region region) {
    this.oracle = oracle;
    this.chart = chart;
    this.region = region;
  }

  /** An allowed point of the plane, in the user's coordinates; {@code clear} must keep holding. */
  Point settle(Point plane, Predicate<Point> clear) {
    Point user =
        shorten(plane, point -> region.contains(point) && clear.test(chart.toPlane(point)));
    return region.nearest(user).filter(point -> clear.test(chart.toPlane(point))).orElse(user);
  }

  /** A point of the plane in the user's coordinates, with fewer digits if that costs nothing. */
  Point shorten(Point plane) {
    return shorten(plane, point -> true);
  }

  /** Costs at two points that the chart may not tell apart differ by at most this. */
  double noise(Tangent tangent) {
    return tangent.noise() + (chart.isDegrees() ? CHART_ERROR * tangent.steepness() : 0);
  }

  /** How far the search may have missed a point, in the user's coordinates. */
  double blur(Tangent found) {
    double missed = SHARPNESS * oracle.cost().reach(found.value());
    return Rounding.of(chart.fromPlane(found.point()))
        + (chart.isDegrees() ? (missed + CHART_ERROR) / KILOMETRES_PER_DEGREE : missed);
  }

  private Point shorten(Point plane, Predicate<Point> allowed) {
    Point user = chart.fromPlane(plane);
    Tangent found = oracle.at(plane);
    double blur = blur(found);
    double x = shorten(user.x(), blur);
    double y = shorten(user.y(), blur);
    for (Point shorter : List.of(new Point(x, y), new Point(x, user.y()), new Point(user.x(), y))) {
      if (allowed.test(shorter)
          && oracle.at(chart.toPlane(shorter)).value() <= found.value() + noise(found)) {
        return shorter;
      }
    }
    return user;
  }

  /** A decimal within {@code blur} that is too short to lie there by chance, or else the value. */
  private static double shorten(double value, double blur) {
    double decimals = Math.floor(-Math.log10(1000 * blur));
    double unit = Math.pow(10, Math.abs(decimals));
    double rounded =
        decimals >= 0 ? Math.rint(value * unit) / unit : Math.rint(value / unit) * unit;
    return Math.abs(rounded - value) <= blur ? rounded : value;
  }
}
