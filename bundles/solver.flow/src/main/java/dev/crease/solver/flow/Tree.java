package dev.crease.solver.flow;

import java.util.Arrays;

/**
 * The spanning tree of a pool. Each node but the root has a link to its parent, which has a flow.
 */
final class Tree {
  final Pool pool;
  final int[] links;
  final int[] parents;
  final double[] flows;

  /** For a link without flow, its infinitesimal flow; see {@link Step}. */
  final double[] shadows;

  private final Network network;
  private final int[] order;
  private boolean isOrdered;

  /** Takes over the link of each node. */
  Tree(Network network, Pool pool, int[] links) {
    this.network = network;
    this.pool = pool;
    this.links = links;
    parents = new int[network.nodes];
    Arrays.setAll(parents, node -> otherEnd(links[node], node));
    flows = new double[network.nodes];
    shadows = new double[network.nodes];
    order = new int[network.nodes];
  }

  Tree(Tree other) {
    network = other.network;
    pool = other.pool;
    links = other.links.clone();
    parents = other.parents.clone();
    flows = other.flows.clone();
    shadows = other.shadows.clone();
    order = other.order.clone();
    isOrdered = other.isOrdered;
  }

  boolean holds(int edge) {
    int tail = network.tails[edge];
    int head = network.heads[edge];
    return (tail != network.root && links[tail] == edge)
        || (head != network.root && links[head] == edge);
  }

  boolean pointsDown(int node) {
    return network.heads[links[node]] == node;
  }

  /** Sets the flows that meet the balances. The surplus of each node is used up. */
  void carry(double[] surplus, Marks marks) {
    order(marks);
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      flows[node] = pointsDown(node) ? -surplus[node] : surplus[node];
      surplus[parents[node]] += surplus[node];
    }
  }

  /** Finds the price of the path from the root to each node, from the prices of the arcs. */
  void potentials(double[] prices, double[] potentials, Marks marks) {
    order(marks);
    potentials[network.root] = 0;
    for (int node : order) {
      double price = prices[network.arcOf[links[node]]];
      potentials[node] = potentials[parents[node]] + (pointsDown(node) ? price : -price);
    }
  }

  /**
   * Lists the links of the cycle that an edge closes, and returns their number. A link stands as
   * its node if it runs the same way round as the edge, and else as the node's complement.
   */
  int trace(int edge, int[] path, Marks marks) {
    int apex = apex(network.tails[edge], network.heads[edge], marks);
    int length = 0;
    for (int node = network.tails[edge]; node != apex; node = parents[node]) {
      path[length++] = pointsDown(node) ? node : ~node;
    }
    for (int node = network.heads[edge]; node != apex; node = parents[node]) {
      path[length++] = pointsDown(node) ? ~node : node;
    }
    return length;
  }

  /** Puts the edge of a cycle in the place of one of its links. */
  void exchange(int leaving, Cycle cycle) {
    int node = network.tails[cycle.edge];
    while (node != leaving && node != network.root) {
      node = parents[node];
    }
    node = node == leaving ? network.tails[cycle.edge] : network.heads[cycle.edge];
    int link = cycle.edge;
    double flow = cycle.flow;
    double shadow = cycle.shadow;
    for (int last = Network.NONE; last != leaving; ) {
      int oldLink = links[node];
      int oldParent = parents[node];
      double oldFlow = flows[node];
      double oldShadow = shadows[node];
      links[node] = link;
      parents[node] = otherEnd(link, node);
      flows[node] = flow;
      shadows[node] = shadow;
      link = oldLink;
      flow = oldFlow;
      shadow = oldShadow;
      last = node;
      node = oldParent;
    }
    isOrdered = false;
  }

  /** Climbs from both nodes in turn, until one meets the other's trail. */
  private int apex(int first, int second, Marks marks) {
    marks.clear();
    int climber = first;
    int other = second;
    while (marks.mark(climber)) {
      int above = climber == network.root ? Network.NONE : parents[climber];
      climber = other == Network.NONE ? above : other;
      other = other == Network.NONE ? other : above;
    }
    return climber;
  }

  /** Puts each node after its parent. The unused end of the order serves as a stack. */
  private void order(Marks marks) {
    if (isOrdered) {
      return;
    }
    marks.clear();
    marks.mark(network.root);
    int placed = 0;
    for (int start = 0; start < order.length; start++) {
      int top = order.length;
      for (int node = start; marks.mark(node); node = parents[node]) {
        order[--top] = node;
      }
      while (top < order.length) {
        order[placed++] = order[top++];
      }
    }
    isOrdered = true;
  }

  private int otherEnd(int edge, int node) {
    return network.tails[edge] + network.heads[edge] - node;
  }
}
