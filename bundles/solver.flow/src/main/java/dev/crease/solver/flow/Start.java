package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import dev.crease.internal.linear.Row;
import java.util.Arrays;

/** The first trees: each pool in turn takes its cheapest paths, given the loads of those before. */
final class Start {
  private final Instance instance;
  private final Network network;
  private final Sides sides;
  private final Kinks[] costs;
  private final ShortestPaths paths;
  private final Marks marks;
  private final double[] loads;
  private final double[] lengths;

  private Start(Instance instance, Sides sides, Kinks[] costs) {
    this.instance = instance;
    this.sides = sides;
    this.costs = costs;
    network = instance.network;
    paths = new ShortestPaths(network);
    marks = new Marks(network.nodes + 1);
    loads = new double[network.arcs + 1];
    lengths = new double[network.edges];
  }

  /** The costs of arcs must have no walls. Nodes that cannot be reached hang on the root. */
  static Basis of(Instance instance, Sides sides, Kinks[] costs) {
    return new Basis(instance, sides, new Start(instance, sides, costs).trees(), costs);
  }

  private Tree[] trees() {
    Tree[] trees = new Tree[instance.pools.size()];
    for (int k = 0; k < trees.length; k++) {
      trees[k] = cheapestTree(instance.pools.get(k));
      for (int node = 0; node < network.nodes; node++) {
        loads[network.arcOf[trees[k].links[node]]] += trees[k].flows[node];
      }
    }
    return trees;
  }

  private Tree cheapestTree(Pool pool) {
    for (int edge = 0; edge < network.edges; edge++) {
      int arc = network.arcOf[edge];
      double length = Costs.slopeAt(costs[arc], loads[arc]);
      Row creases = sides.column(pool.kind, arc);
      for (int i = 0; i < creases.size(); i++) {
        length +=
            creases.values[i] * costs[creases.indices[i]].slope(costs[creases.indices[i]].knots());
      }
      lengths[edge] = Math.max(0, length);
    }
    paths.search(lengths, pool.origins);
    int[] links = paths.links.clone();
    double[] surplus = pool.supplies.clone();
    for (int i = paths.reached - 1; i >= 0; i--) {
      int node = paths.order[i];
      if (links[node] != Network.NONE) {
        surplus[network.tails[links[node]]] += surplus[node];
      }
    }
    Arrays.setAll(
        links,
        node ->
            links[node] != Network.NONE
                ? links[node]
                : surplus[node] > 0 ? network.toRoot(node) : network.fromRoot(node));
    Tree tree = new Tree(network, pool, links);
    tree.carry(pool.supplies.clone(), marks);
    return tree;
  }
}
