package dev.crease.solver.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Minimises the convex costs of a basis. It serves one thread, and bases with the same sides. */
final class CycleSimplex {
  enum Ending {
    OPTIMAL,
    UNBOUNDED,
    STOPPED,
    /** Rounding errors kept the method from a verdict. */
    STUCK
  }

  /** Which edges may come in, beyond those of true flows. */
  enum Licence {
    NONE,
    /**
     * One whose opposite has flow of the same pool. Both count in the load, as true flows cannot.
     */
    OPPOSED,
    ARTIFICIAL
  }

  private static final double ACCURACY = 1e-11;
  private static final int MOST_CANDIDATES = 6;

  final Chain chain;
  long pivots;

  /** A count of inner steps, which stands in for time where runs must be repeatable. */
  long work;

  private final Network network;
  private final Step step;
  private final Marks marks;
  private final double[] potentials;
  private final double[] kindPrices;
  private final int[] candidates = new int[MOST_CANDIDATES + 1];
  private final double[] candidateCosts = new double[MOST_CANDIDATES + 1];
  private double noise;

  CycleSimplex(Basis basis) {
    network = basis.instance.network;
    chain = new Chain(basis);
    step = new Step(basis, chain);
    marks = new Marks(network.nodes + 1);
    potentials = new double[network.nodes + 1];
    kindPrices = new double[network.arcs + 1];
  }

  boolean suits(Basis basis) {
    return basis.sides.count == chain.rows.length;
  }

  /** As {@link #descend}, until a verdict holds with fresh values and factors. */
  Ending solve(Basis basis, Licence licence, BooleanSupplier stop) {
    for (int round = 0; round < 20; round++) {
      Ending ending = descend(basis, licence, stop);
      if (ending != Ending.OPTIMAL) {
        return ending;
      }
      if (basis.wear == 0) {
        Arrays.stream(basis.coupling.held, 0, basis.coupling.size)
            .forEach(row -> basis.loads.roundPrice(row, noise / 10));
        return ending;
      }
      if (!basis.refresh()) {
        break;
      }
    }
    return Ending.STUCK;
  }

  /** Pivots until no tree has an edge that pays. After an endless descent, the chain is its ray. */
  Ending descend(Basis basis, Licence licence, BooleanSupplier stop) {
    balance(basis);
    balance(basis);
    int idle = 0;
    for (int k = 0; idle < basis.trees.length; k = (k + 1) % basis.trees.length) {
      if (stop.getAsBoolean()) {
        return Ending.STOPPED;
      }
      if (basis.wear > 500 + 20 * basis.coupling.size && !basis.refresh()) {
        return Ending.STUCK;
      }
      long before = pivots;
      if (!releaseRow(basis) || !improveTree(basis, k, licence)) {
        return Ending.UNBOUNDED;
      }
      idle = pivots == before ? idle + 1 : 0;
    }
    return Ending.OPTIMAL;
  }

  /** Releases the held row whose multiplier is furthest outside its slopes, if any is. */
  private boolean releaseRow(Basis basis) {
    Coupling coupling = basis.coupling;
    int best = Network.NONE;
    double most = 0;
    for (int slot = 0; slot < coupling.size; slot++) {
      int row = coupling.held[slot];
      double gain = Math.max(basis.loads.gain(row, 1), basis.loads.gain(row, -1));
      if (gain > most && gain > noise + ACCURACY * Math.abs(basis.loads.prices[row])) {
        most = gain;
        best = slot;
      }
    }
    if (best == Network.NONE) {
      return true;
    }
    int sense = basis.loads.gain(coupling.held[best], 1) > 0 ? 1 : -1;
    basis.loads.loosen(coupling.held[best], sense);
    return pivot(basis, best, sense, most);
  }

  private boolean improveTree(Basis basis, int k, Licence licence) {
    int count = price(basis, k, licence);
    for (int i = 0; i < count; i++) {
      Cycle cycle = basis.cycle(k, candidates[i]);
      double gain = gainOf(cycle, basis.loads.prices);
      if (gain > 0
          && isAllowed(basis, k, candidates[i], licence)
          && !pivot(basis, basis.coupling.admit(cycle), 1, gain)) {
        return false;
      }
    }
    return true;
  }

  /** Lists the edges of a pool that are cheapest beside its tree, and returns their number. */
  private int price(Basis basis, int k, Licence licence) {
    double[] prices = basis.loads.prices;
    if (basis.sides.hasCreases()) {
      prices = kindPrices;
      Arrays.setAll(prices, arc -> basis.price(basis.trees[k].pool.kind, arc));
    }
    basis.trees[k].potentials(prices, potentials, marks);
    int[] tails = network.tails;
    int[] heads = network.heads;
    int[] arcs = network.arcOf;
    int edges = licence == Licence.ARTIFICIAL ? tails.length : network.edges;
    int count = 0;
    double entry = -noise;
    for (int edge = 0; edge < edges; edge++) {
      double cost = prices[arcs[edge]] + potentials[tails[edge]] - potentials[heads[edge]];
      if (cost < entry
          && cost < -1e-13 * Math.abs(potentials[heads[edge]])
          && (prices[arcs[edge]] >= 0 || isAllowed(basis, k, edge, licence))) {
        int place = count;
        for (; place > 0 && candidateCosts[place - 1] > cost; place--) {
          candidates[place] = candidates[place - 1];
          candidateCosts[place] = candidateCosts[place - 1];
        }
        candidates[place] = edge;
        candidateCosts[place] = cost;
        count = Math.min(count + 1, MOST_CANDIDATES);
        entry = count == MOST_CANDIDATES ? candidateCosts[count - 1] : entry;
      }
    }
    work += edges + 3L * network.nodes;
    return count;
  }

  private boolean isAllowed(Basis basis, int k, int edge, Licence licence) {
    int opposite = network.opposite[edge];
    return !basis.uses(k, edge)
        && (licence == Licence.OPPOSED || opposite == Network.NONE || !basis.uses(k, opposite));
  }

  /** How fast the objective falls with flow round a cycle; not positive if that may be rounding. */
  private double gainOf(Cycle cycle, double[] prices) {
    double cost = 0;
    double magnitude = 0;
    for (int i = 0; i < cycle.rows.length; i++) {
      double part = cycle.weights[i] * prices[cycle.rows[i]];
      cost += part;
      magnitude += Math.abs(part);
    }
    return cost < -noise - ACCURACY * magnitude ? -cost : 0;
  }

  private boolean pivot(Basis basis, int slot, int sense, double gain) {
    chain.release(basis.coupling, slot, sense);
    if (!step.endAtMinimum(basis, gain)) {
      return false;
    }
    step.take(basis, slot);
    balance(basis);
    pivots++;
    work += 200 + (long) basis.coupling.size * (30 + chain.cycleCount) + 10L * chain.linkCount;
    return true;
  }

  private void balance(Basis basis) {
    noise = 1e-13 * basis.coupling.balance(basis.loads.prices);
  }
}
