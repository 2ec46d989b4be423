package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A vertex: the trees, the cycles with free flow, the rows that those hold, and all the values. */
final class Basis {
  /** Hears the flow of a pool on an edge. */
  interface FlowConsumer {
    void accept(int tree, int edge, double flow);
  }

  final Instance instance;
  final Sides sides;
  final Tree[] trees;
  final Loads loads;
  final Coupling coupling;

  /** The pivots since values and factors were last worked out afresh. */
  int wear;

  private final Network network;
  private final Marks marks;
  private final int[] path;

  /** The vertex of some trees, under a cost for each row. */
  Basis(Instance instance, Sides sides, Tree[] trees, Kinks[] costs) {
    this(instance, sides, trees, new Loads(sides.count), new Coupling(sides.count));
    addUp();
    for (int level = 0; level < sides.floors.size(); level++) {
      raise(level, costs);
    }
    charge(costs);
  }

  private Basis(Instance instance, Sides sides, Tree[] trees, Loads loads, Coupling coupling) {
    this.instance = instance;
    this.sides = sides;
    this.trees = trees;
    this.loads = loads;
    this.coupling = coupling;
    network = instance.network;
    marks = new Marks(network.nodes + 1);
    path = new int[network.nodes];
  }

  Basis copy() {
    Basis copy =
        new Basis(
            instance,
            sides,
            Arrays.stream(trees).map(Tree::new).toArray(Tree[]::new),
            new Loads(loads),
            new Coupling(coupling));
    copy.wear = wear;
    return copy;
  }

  /** Gives the rows other costs, whose walls the values must not be beyond. */
  void charge(Kinks[] costs) {
    for (int row = 0; row < costs.length; row++) {
      loads.costs[row] = costs[row];
      loads.place(row, instance.tolerance);
      if (!coupling.holds(row)) {
        loads.loosen(row, -1);
      }
    }
  }

  double load(int arc) {
    return loads.values[arc] > instance.tolerance ? loads.values[arc] : 0;
  }

  /** The price of a unit of some kind on an arc. */
  double price(int kind, int arc) {
    return loads.prices[arc] + sides.column(kind, arc).dot(loads.prices);
  }

  /** Visits the edges that may have flow, artificial ones too. */
  void forEachFlow(FlowConsumer consumer) {
    for (int k = 0; k < trees.length; k++) {
      for (int node = 0; node < network.nodes; node++) {
        consumer.accept(k, trees[k].links[node], trees[k].flows[node]);
      }
    }
    for (int j = 0; j < coupling.size; j++) {
      Cycle cycle = coupling.cycles[j];
      if (!cycle.isLevel()) {
        consumer.accept(cycle.tree, cycle.edge, cycle.flow);
      }
    }
  }

  /** Whether an edge is in a tree, or has free flow beside it. */
  boolean uses(int tree, int edge) {
    for (int j = 0; j < coupling.size; j++) {
      if (coupling.cycles[j].tree == tree && coupling.cycles[j].edge == edge) {
        return true;
      }
    }
    return trees[tree].holds(edge);
  }

  /** The cycle that an edge closes, without flow. */
  Cycle cycle(int k, int edge) {
    Tree tree = trees[k];
    int length = tree.trace(edge, path, marks);
    int[] rows = new int[length + 1];
    double[] weights = new double[length + 1];
    for (int i = 0; i < length; i++) {
      rows[i] = network.arcOf[tree.links[path[i] < 0 ? ~path[i] : path[i]]];
      weights[i] = path[i] < 0 ? -1 : 1;
    }
    rows[length] = network.arcOf[edge];
    weights[length] = 1;
    if (sides.hasCreases()) {
      Row.Builder all = new Row.Builder();
      for (int i = 0; i <= length; i++) {
        all.add(weights[i], rows[i]).add(weights[i], sides.column(tree.pool.kind, rows[i]));
      }
      Row column = all.build();
      return new Cycle(k, edge, Arrays.copyOf(path, length), column.indices, column.values);
    }
    return new Cycle(k, edge, Arrays.copyOf(path, length), rows, weights);
  }

  /** Makes a slot hold a row where it now is. */
  void holdRow(int slot, int row) {
    coupling.exchange(slot, cycle -> cycle.rateOfRow(row));
    coupling.assign(slot, row);
    loads.place(row, instance.tolerance);
    loads.shadows[row] = 0;
    wear++;
  }

  /** Gives up a slot, and a free edge that has run dry. */
  void dropCycle(int slot, int cycle) {
    Cycle dry = coupling.cycles[cycle];
    coupling.exchange(slot, other -> other.equals(dry) ? 1 : 0);
    coupling.drop(slot, cycle);
    wear++;
  }

  /** Gives up a slot, and a link that has run dry. A free edge of its pool takes its place. */
  void dropLink(int slot, int k, int node) {
    coupling.exchange(slot, cycle -> cycle.tree == k ? cycle.rateOfLink(node) : 0);
    int heir = coupling.size - 1;
    while (coupling.cycles[heir].tree != k || coupling.cycles[heir].rateOfLink(node) == 0) {
      heir--;
    }
    trees[k].exchange(node, coupling.cycles[heir]);
    coupling.drop(slot, heir);
    for (int j = 0; j < coupling.size; j++) {
      Cycle cycle = coupling.cycles[j];
      if (cycle.tree == k) {
        coupling.cycles[j] = cycle(k, cycle.edge).carrying(cycle);
      }
    }
    wear++;
  }

  /** Clears the rounding that pivots leave. Returns false if they have spoilt the vertex. */
  boolean refresh() {
    wear = 0;
    if (!coupling.refactorise()) {
      return false;
    }
    int[] held = Arrays.copyOf(coupling.held, coupling.size);
    double[] targets = Arrays.stream(held).mapToDouble(row -> loads.values[row]).toArray();
    addUp();
    double[] misses =
        IntStream.range(0, held.length)
            .mapToDouble(slot -> targets[slot] - loads.values[held[slot]])
            .toArray();
    if (Vectors.largest(misses) > 0) {
      coupling.move(misses);
      addUp();
    }
    IntStream.range(0, held.length).forEach(slot -> loads.values[held[slot]] = targets[slot]);
    return true;
  }

  /** Works out the flows of the trees and the values of the rows from the free flows. */
  private void addUp() {
    double[] values = loads.values;
    Arrays.fill(values, 0);
    for (int k = 0; k < trees.length; k++) {
      double[] surplus = trees[k].pool.supplies.clone();
      for (int j = 0; j < coupling.size; j++) {
        Cycle cycle = coupling.cycles[j];
        if (cycle.tree == k) {
          surplus[network.tails[cycle.edge]] -= cycle.flow;
          surplus[network.heads[cycle.edge]] += cycle.flow;
        }
      }
      trees[k].carry(surplus, marks);
    }
    forEachFlow(
        (k, edge, flow) -> {
          values[network.arcOf[edge]] += flow;
          sides.column(trees[k].pool.kind, network.arcOf[edge]).addTo(flow, values);
        });
    Arrays.stream(coupling.cycles, 0, coupling.size)
        .filter(Cycle::isLevel)
        .forEach(level -> sides.levelColumn(level.edge).addTo(level.flow, values));
  }

  /** Brings in a level, and holds it on the highest of its pieces. */
  private void raise(int level, Kinks[] costs) {
    Row column = sides.levelColumn(level);
    IntToDoubleFunction height =
        row -> (costs[row].knot(0) - loads.values[row]) / column.valueOf(row);
    int top =
        Arrays.stream(sides.floors.get(level))
            .boxed()
            .max(Comparator.comparingDouble(height::applyAsDouble))
            .orElseThrow();
    Cycle cycle = new Cycle(Network.NONE, level, new int[0], column.indices, column.values);
    cycle.flow = height.applyAsDouble(top);
    column.addTo(cycle.flow, loads.values);
    loads.costs[top] = costs[top];
    holdRow(coupling.admit(cycle), top);
  }
}
