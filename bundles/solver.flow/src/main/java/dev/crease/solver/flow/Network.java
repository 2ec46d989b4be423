package dev.crease.solver.flow;

import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem's open arcs as directed edges, two for a two-way arc, numbered by their tails. After
 * them come two artificial edges between each node and a root, which carry what cannot be routed.
 */
final class Network {
  static final int NONE = -1;

  final FlowProblem problem;
  final int nodes;
  final int root;

  /** The number of arcs, which is also the arc of every artificial edge. */
  final int arcs;

  /** The number of edges that are not artificial. */
  final int edges;

  final int[] tails;
  final int[] heads;
  final int[] arcOf;
  final int[] opposite;

  /** The edges out of a node run from its entry to the next node's. */
  final int[] firstOut;

  final int[][] edgesInto;

  /** The amount of all commodities together. */
  final double demand;

  private final boolean[] isBackward;

  Network(FlowProblem problem) {
    this.problem = problem;
    nodes = problem.nodes().size();
    root = nodes;
    arcs = problem.arcs().size();
    demand = problem.commodities().stream().mapToDouble(Commodity::amount).sum();
    int[] open =
        IntStream.range(0, arcs).filter(a -> problem.arcs().get(a).cost().capacity() > 0).toArray();
    firstOut = new int[nodes + 1];
    for (int arc : open) {
      firstOut[problem.tail(arc) + 1]++;
      firstOut[problem.head(arc) + 1] += hasWayBack(arc) ? 1 : 0;
    }
    Arrays.parallelPrefix(firstOut, Integer::sum);
    edges = firstOut[nodes];
    tails = new int[edges + 2 * nodes];
    heads = new int[tails.length];
    arcOf = new int[tails.length];
    opposite = new int[tails.length];
    isBackward = new boolean[edges];
    int[] next = firstOut.clone();
    for (int arc : open) {
      int forward = next[problem.tail(arc)]++;
      int backward = hasWayBack(arc) ? next[problem.head(arc)]++ : NONE;
      define(forward, problem.tail(arc), problem.head(arc), arc, backward);
      if (backward != NONE) {
        define(backward, problem.head(arc), problem.tail(arc), arc, forward);
        isBackward[backward] = true;
      }
    }
    for (int node = 0; node < nodes; node++) {
      define(fromRoot(node), root, node, arcs, NONE);
      define(toRoot(node), node, root, arcs, NONE);
    }
    edgesInto = byHead();
  }

  int fromRoot(int node) {
    return edges + 2 * node;
  }

  int toRoot(int node) {
    return edges + 2 * node + 1;
  }

  /** What an edge's flow is multiplied by, to be signed along its arc. */
  int sign(int edge) {
    return isBackward[edge] ? -1 : 1;
  }

  private boolean hasWayBack(int arc) {
    return problem.arcs().get(arc).isTwoWay() && problem.tail(arc) != problem.head(arc);
  }

  private void define(int edge, int tail, int head, int arc, int wayBack) {
    tails[edge] = tail;
    heads[edge] = head;
    arcOf[edge] = arc;
    opposite[edge] = wayBack;
  }

  private int[][] byHead() {
    int[] counts = new int[nodes];
    Arrays.stream(heads, 0, edges).forEach(head -> counts[head]++);
    int[][] into = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int edge = edges - 1; edge >= 0; edge--) {
      into[heads[edge]][--counts[heads[edge]]] = edge;
    }
    return into;
  }
}
