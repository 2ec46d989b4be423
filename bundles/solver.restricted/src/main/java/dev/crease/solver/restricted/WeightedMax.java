package dev.crease.solver.restricted;

import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;

/**
 * The greatest weighted distance, by branch and bound in the tree: no site of a box is farther than
 * its farthest corner, or heavier than its heaviest.
 */
final class WeightedMax implements Cost {
  private final Sites sites;
  private final Gauge gauge;
  private final DemandTree tree;
  private final int heaviest;

  WeightedMax(Sites sites, Gauge gauge) {
    this.sites = sites;
    this.gauge = gauge;
    tree = new DemandTree(sites);
    heaviest = sites.heaviest();
  }

  @Override
  public Tangent tangentAt(Point point) {
    int site = worstSite(DemandTree.ROOT, point.x(), point.y(), heaviest);
    Point unit = gauge.subgradient(point.x() - sites.x[site], point.y() - sites.y[site]);
    double slopeX = sites.weight[site] * unit.x();
    double slopeY = sites.weight[site] * unit.y();
    double value = term(site, point.x(), point.y());
    return new Tangent(point, value, slopeX, slopeY, Math.abs(slopeX) + Math.abs(slopeY));
  }

  @Override
  public Point centre() {
    return sites.point(heaviest);
  }

  @Override
  public double reach(double level) {
    return gauge.outerRadius() * level / sites.weight[heaviest];
  }

  @Override
  public double lipschitz() {
    return sites.weight[heaviest] / gauge.innerRadius();
  }

  /** The site with the greatest term, among {@code known} and those under a node. */
  private int worstSite(int node, double x, double y, int known) {
    int worst = known;
    double greatest = term(worst, x, y);
    if (tree.isLeaf(node)) {
      for (int i = tree.firstSite(node), end = tree.firstSite(node + 1); i < end; i++) {
        double term = term(i, x, y);
        if (term > greatest) {
          greatest = term;
          worst = i;
        }
      }
      return worst;
    }
    double left = ceiling(2 * node, x, y);
    double right = ceiling(2 * node + 1, x, y);
    int likelier = left >= right ? 2 * node : 2 * node + 1;
    if (Math.max(left, right) > greatest) {
      worst = worstSite(likelier, x, y, worst);
    }
    return Math.min(left, right) > term(worst, x, y) ? worstSite(likelier ^ 1, x, y, worst) : worst;
  }

  private double term(int site, double x, double y) {
    return sites.weight[site] * gauge.length(x - sites.x[site], y - sites.y[site]);
  }

  private double ceiling(int node, double x, double y) {
    double west = x - tree.maxX[node];
    double east = x - tree.minX[node];
    double south = y - tree.maxY[node];
    double north = y - tree.minY[node];
    return tree.heaviest[node]
        * Math.max(
            Math.max(gauge.length(west, south), gauge.length(west, north)),
            Math.max(gauge.length(east, south), gauge.length(east, north)));
  }
}
