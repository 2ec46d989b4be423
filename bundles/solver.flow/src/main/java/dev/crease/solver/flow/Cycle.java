package dev.crease.solver.flow;

/**
 * An edge outside its pool's tree that may carry flow, with the cycle that it closes. A level of
 * {@link Sides} is a cycle with no tree, whose flow may have either sign.
 */
final class Cycle {
  final int tree;

  /** The edge, or the number of the level. */
  final int edge;

  /** As {@link Tree#trace} lists it. */
  final int[] path;

  /** What a unit of flow round the cycle adds to the rows. A row may come more than once. */
  final int[] rows;

  final double[] weights;

  double flow;
  double shadow;

  Cycle(int tree, int edge, int[] path, int[] rows, double[] weights) {
    this.tree = tree;
    this.edge = edge;
    this.path = path;
    this.rows = rows;
    this.weights = weights;
  }

  Cycle copy() {
    return new Cycle(tree, edge, path, rows, weights).carrying(this);
  }

  /** Takes over the flow of another. */
  Cycle carrying(Cycle other) {
    flow = other.flow;
    shadow = other.shadow;
    return this;
  }

  boolean isLevel() {
    return tree == Network.NONE;
  }

  /** How fast the link of a node in its tree gains flow with it. */
  int rateOfLink(int node) {
    for (int link : path) {
      if (link == node || link == ~node) {
        return link == node ? 1 : -1;
      }
    }
    return 0;
  }

  double rateOfRow(int row) {
    double rate = 0;
    for (int i = 0; i < rows.length; i++) {
      rate += rows[i] == row ? weights[i] : 0;
    }
    return rate;
  }
}
