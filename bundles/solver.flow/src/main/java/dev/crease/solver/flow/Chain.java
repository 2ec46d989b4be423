package dev.crease.solver.flow;

/**
 * An edge of the vertex: the rates of all flows and rows, as one slot moves and the others hold.
 */
final class Chain {
  /** A rate this small is rounding. */
  static final double STILL = 1e-9;

  /** The cycles that move, by their place in the coupling. */
  int[] cycles = new int[16];

  double[] cycleRates = new double[16];
  int cycleCount;

  /** The links that may move, each as its tree times the number of nodes, plus its node. */
  final int[] links;

  final double[] linkRates;
  int linkCount;

  final int[] rows;
  final double[] rowRates;
  int rowCount;

  private final int nodes;
  private final Marks seenLinks;
  private final Marks seenRows;

  Chain(Basis basis) {
    nodes = basis.instance.network.nodes;
    links = new int[basis.trees.length * nodes];
    linkRates = new double[links.length];
    seenLinks = new Marks(links.length);
    rows = new int[basis.sides.count];
    rowRates = new double[rows.length];
    seenRows = new Marks(rows.length);
  }

  /** Raises (1) or lowers (-1) what a slot holds. */
  void release(Coupling coupling, int slot, int sense) {
    if (cycles.length < coupling.size) {
      cycles = new int[2 * coupling.size];
      cycleRates = new double[cycles.length];
    }
    cycleCount = linkCount = rowCount = 0;
    seenLinks.clear();
    seenRows.clear();
    for (int j = 0; j < coupling.size; j++) {
      double rate = sense * coupling.rate(j, slot);
      if (rate != 0) {
        cycleRates[j] = rate;
        cycles[cycleCount++] = j;
        add(coupling.cycles[j], rate);
      }
    }
    int kept = 0;
    for (int i = 0; i < rowCount; i++) {
      int row = rows[i];
      if (row == coupling.held[slot] || (!coupling.holds(row) && rowRates[row] != 0)) {
        rows[kept++] = row;
      }
    }
    rowCount = kept;
  }

  /** Goes some way. Whatever moves loses its shadow. */
  void advance(Basis basis, double length) {
    for (int i = 0; i < cycleCount; i++) {
      Cycle cycle = basis.coupling.cycles[cycles[i]];
      cycle.flow += length * cycleRates[cycles[i]];
      cycle.shadow = 0;
    }
    for (int i = 0; i < linkCount; i++) {
      Tree tree = basis.trees[treeOf(links[i])];
      tree.flows[nodeOf(links[i])] += length * linkRates[links[i]];
      tree.shadows[nodeOf(links[i])] = 0;
    }
    for (int i = 0; i < rowCount; i++) {
      basis.loads.values[rows[i]] += length * rowRates[rows[i]];
      basis.loads.shadows[rows[i]] = 0;
    }
  }

  /** Goes an infinitesimal way. */
  void advanceShadows(Basis basis, double length) {
    for (int i = 0; i < cycleCount; i++) {
      basis.coupling.cycles[cycles[i]].shadow += length * cycleRates[cycles[i]];
    }
    for (int i = 0; i < linkCount; i++) {
      basis.trees[treeOf(links[i])].shadows[nodeOf(links[i])] += length * linkRates[links[i]];
    }
    for (int i = 0; i < rowCount; i++) {
      basis.loads.shadows[rows[i]] += length * rowRates[rows[i]];
    }
  }

  /** Visits the rate of each edge that moves. */
  void forEachRate(Basis basis, Basis.FlowConsumer consumer) {
    for (int i = 0; i < cycleCount; i++) {
      Cycle cycle = basis.coupling.cycles[cycles[i]];
      if (!cycle.isLevel()) {
        consumer.accept(cycle.tree, cycle.edge, cycleRates[cycles[i]]);
      }
    }
    for (int i = 0; i < linkCount; i++) {
      int tree = treeOf(links[i]);
      consumer.accept(tree, basis.trees[tree].links[nodeOf(links[i])], linkRates[links[i]]);
    }
  }

  int treeOf(int link) {
    return link / nodes;
  }

  int nodeOf(int link) {
    return link % nodes;
  }

  private void add(Cycle cycle, double rate) {
    int base = cycle.tree * nodes;
    for (int node : cycle.path) {
      int link = base + (node < 0 ? ~node : node);
      if (seenLinks.mark(link)) {
        links[linkCount++] = link;
        linkRates[link] = 0;
      }
      linkRates[link] += node < 0 ? -rate : rate;
    }
    for (int i = 0; i < cycle.rows.length; i++) {
      int row = cycle.rows[i];
      if (seenRows.mark(row)) {
        rows[rowCount++] = row;
        rowRates[row] = 0;
      }
      rowRates[row] += rate * cycle.weights[i];
    }
  }
}
