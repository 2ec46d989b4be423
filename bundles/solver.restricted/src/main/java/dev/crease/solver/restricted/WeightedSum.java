package dev.crease.solver.restricted;

import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;

/** What sums of weighted distances have in common. */
abstract class WeightedSum implements Cost {
  private final Sites sites;
  private final double outerRadius;
  private final double lipschitz;

  WeightedSum(Sites sites, Gauge gauge) {
    this.sites = sites;
    outerRadius = gauge.outerRadius();
    lipschitz = sites.totalWeight() / gauge.innerRadius();
  }

  @Override
  public final Point centre() {
    return sites.centroid();
  }

  /** By Jensen's inequality the cost is at least that of all the weight put at the centroid. */
  @Override
  public final double reach(double level) {
    return outerRadius * level / sites.totalWeight();
  }

  @Override
  public final double lipschitz() {
    return lipschitz;
  }
}
