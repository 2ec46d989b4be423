package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Objective;

/** The cost and its tangents, summed term by term. */
final class Tangents {
  /** An affine function that touches the cost at {@code point} and nowhere exceeds it. */
  record Cut(Point point, double value, Point slope) {
    double at(Point other) {
      double riseX = slope.x() * (other.x() - point.x());
      double riseY = slope.y() * (other.y() - point.y());
      double rounding = Land.RELATIVE_ROUNDING * (value + Math.abs(riseX) + Math.abs(riseY));
      return value + riseX + riseY - rounding;
    }

    double steepness() {
      return Math.hypot(slope.x(), slope.y());
    }
  }

  private final Demand demand;
  private final Gauge gauge;
  private final boolean isSum;
  private final boolean isDegrees;
  private final double weight;
  private final Point centre;

  Tangents(LocationProblem problem) {
    demand = problem.planarDemand();
    gauge = problem.distance();
    isSum = problem.objective() == Objective.SUM;
    isDegrees = problem.chart().isDegrees();
    int top = 0;
    double total = 0;
    Point moment = new Point(0, 0);
    for (int i = 0; i < demand.size(); i++) {
      total += demand.weight(i);
      moment = moment.plus(demand.weight(i), demand.point(i));
      top = demand.weight(i) > demand.weight(top) ? i : top;
    }
    weight = isSum ? total : demand.weight(top);
    centre = isSum ? new Point(moment.x() / total, moment.y() / total) : demand.point(top);
  }

  /** A gauge is its subgradient's product with the vector, which gives value and slope at once. */
  Cut at(Point point) {
    double value = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int i = 0; i < demand.size(); i++) {
      double dx = point.x() - demand.x(i);
      double dy = point.y() - demand.y(i);
      Point unit = gauge.subgradient(dx, dy);
      double pullX = demand.weight(i) * unit.x();
      double pullY = demand.weight(i) * unit.y();
      double term = pullX * dx + pullY * dy;
      if (isSum) {
        value += term;
        slopeX += pullX;
        slopeY += pullY;
      } else if (term > value) {
        value = term;
        slopeX = pullX;
        slopeY = pullY;
      }
    }
    return new Cut(point, value, new Point(slopeX, slopeY));
  }

  /** The most that the cost changes for each unit of Euclidean distance. */
  double lipschitz() {
    return weight / gauge.innerRadius();
  }

  /** How much the cost can change when the coordinates of a point are rounded. */
  double rounding(Point plane) {
    return lipschitz() * (4 * Land.RELATIVE_ROUNDING * Land.size(plane) + (isDegrees ? 1e-10 : 0));
  }

  /** The centroid for a sum, and the heaviest point for a maximum. */
  Point centre() {
    return centre;
  }

  /** A box that holds every point that costs at most {@code level}, by Jensen's inequality. */
  Box window(double level) {
    return Box.around(centre, 2 * gauge.outerRadius() * level / weight + 1e-9 * Land.size(centre));
  }
}
