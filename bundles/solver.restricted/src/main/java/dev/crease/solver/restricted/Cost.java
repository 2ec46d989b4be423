package dev.crease.solver.restricted;

import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.problem.location.Objective;

/** A convex function of the plane that grows without end in every direction. */
interface Cost {
  Tangent tangentAt(Point point);

  /** A point that {@link #reach} measures from. */
  Point centre();

  /** How far from the centre the cost can be at most {@code level}. */
  double reach(double level);

  /** The most that the cost changes for each unit of Euclidean distance. */
  double lipschitz();

  static Cost of(Sites sites, Gauge gauge, Objective objective, int threads) {
    if (objective == Objective.MAX) {
      return new WeightedMax(sites, gauge);
    }
    return gauge instanceof PolyhedralGauge polyhedral
        ? new GaugeSum(sites, polyhedral)
        : new EuclideanSum(sites, threads);
  }
}
