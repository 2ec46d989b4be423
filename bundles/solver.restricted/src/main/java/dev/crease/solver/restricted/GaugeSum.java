package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import java.util.Arrays;

/**
 * The sum of weighted polyhedral distances, never expanded into its affine pieces. Seen from the
 * facility, the sites of a box that lies in one cone of the gauge add up to one affine function, so
 * only the boxes on the cones' borders are opened: about the square root of all.
 */
final class GaugeSum extends WeightedSum {
  private final Sites sites;
  private final PolyhedralGauge gauge;
  private final DemandTree tree;
  private final Point[] corners;
  private final double[] normalX;
  private final double[] normalY;

  GaugeSum(Sites sites, PolyhedralGauge gauge) {
    super(sites, gauge);
    this.sites = sites;
    this.gauge = gauge;
    tree = new DemandTree(sites);
    corners = gauge.corners().toArray(Point[]::new);
    normalX = new double[corners.length];
    normalY = new double[corners.length];
    Arrays.setAll(normalX, facet -> gauge.normal(facet).x());
    Arrays.setAll(normalY, facet -> gauge.normal(facet).y());
  }

  @Override
  public Tangent tangentAt(Point point) {
    double[] weightInCone = new double[corners.length];
    double value = sum(DemandTree.ROOT, point.x(), point.y(), weightInCone);
    double slopeX = 0;
    double slopeY = 0;
    for (int facet = 0; facet < corners.length; facet++) {
      slopeX += weightInCone[facet] * normalX[facet];
      slopeY += weightInCone[facet] * normalY[facet];
    }
    return new Tangent(point, value, slopeX, slopeY, lipschitz());
  }

  private double sum(int node, double x, double y, double[] weightInCone) {
    double west = x - tree.maxX[node];
    double east = x - tree.minX[node];
    double south = y - tree.maxY[node];
    double north = y - tree.minY[node];
    int facet = gauge.facetOf(west + east, south + north);
    Point first = corners[facet];
    Point second = corners[facet + 1 == corners.length ? 0 : facet + 1];
    if (isLeftOf(first.x(), first.y(), west, east, south, north)
        && isLeftOf(-second.x(), -second.y(), west, east, south, north)) {
      weightInCone[facet] += tree.weight[node];
      return normalX[facet] * (tree.weight[node] * east - tree.momentX[node])
          + normalY[facet] * (tree.weight[node] * north - tree.momentY[node]);
    }
    return tree.isLeaf(node)
        ? sumSites(tree.firstSite(node), tree.firstSite(node + 1), x, y, weightInCone)
        : sum(2 * node, x, y, weightInCone) + sum(2 * node + 1, x, y, weightInCone);
  }

  private double sumSites(int from, int to, double x, double y, double[] weightInCone) {
    double value = 0;
    for (int i = from; i < to; i++) {
      double dx = x - sites.x[i];
      double dy = y - sites.y[i];
      int facet = gauge.facetOf(dx, dy);
      weightInCone[facet] += sites.weight[i];
      value += sites.weight[i] * (normalX[facet] * dx + normalY[facet] * dy);
    }
    return value;
  }

  /** Whether a box lies on or left of the line through the origin in direction {@code (dx, dy)}. */
  private static boolean isLeftOf(
      double dx, double dy, double west, double east, double south, double north) {
    return dx * (dx > 0 ? south : north) >= dy * (dy > 0 ? east : west);
  }
}
