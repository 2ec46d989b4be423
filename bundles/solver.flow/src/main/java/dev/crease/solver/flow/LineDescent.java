package dev.crease.solver.flow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Davulis's finite descent. Each edge of the vertex is followed to the point where the true cost is
 * least, across all its breakpoints. Every move ends at a cheaper vertex, so there are finitely
 * many.
 */
final class LineDescent {
  private final Basis basis;
  private final Instance instance;
  private final Chain chain;
  private final Step step;

  private LineDescent(Basis basis) {
    this.basis = basis;
    instance = basis.instance;
    chain = new Chain(basis);
    step = new Step(basis, chain);
  }

  /** Tries every edge once, and returns whether any paid. The basis must be charged again after. */
  static boolean sweep(Basis basis, double leastGain, BooleanSupplier stop) {
    return !basis.sides.hasCreases() && new LineDescent(basis).sweep(leastGain, stop);
  }

  private boolean sweep(double leastGain, BooleanSupplier stop) {
    Coupling coupling = basis.coupling;
    boolean hasMoved = false;
    for (int slot = 0; slot < coupling.size; slot++) {
      hasMoved |= follow(slot, 1, leastGain) || follow(slot, -1, leastGain);
    }
    for (int k = 0; k < basis.trees.length && !stop.getAsBoolean(); k++) {
      for (int edge = 0; edge < instance.network.edges; edge++) {
        int opposite = instance.network.opposite[edge];
        if (basis.uses(k, edge) || (opposite != Network.NONE && basis.uses(k, opposite))) {
          continue;
        }
        int slot = coupling.admit(basis.cycle(k, edge));
        if (follow(slot, 1, leastGain)) {
          hasMoved = true;
        } else {
          coupling.drop(slot, slot);
        }
      }
    }
    return hasMoved;
  }

  private boolean follow(int slot, int sense, double leastGain) {
    chain.release(basis.coupling, slot, sense);
    double reach = step.endAtDryEdge(basis);
    int[] arcs =
        Arrays.stream(chain.rows, 0, reach > 0 ? chain.rowCount : 0)
            .filter(row -> Math.abs(chain.rowRates[row]) > Chain.STILL)
            .toArray();
    if (arcs.length == 0 || Arrays.stream(arcs).anyMatch(row -> row == instance.network.arcs)) {
      return false;
    }
    double toBeat = costAt(arcs, 0) - leastGain;
    double least = Double.isFinite(reach) ? Math.min(toBeat, costAt(arcs, reach)) : toBeat;
    int bestArc = Network.NONE;
    double bestLoad = 0;
    for (int arc : arcs) {
      for (double load : instance.curves.get(arc).breakpoints().toArray()) {
        double length = (load - basis.loads.values[arc]) / chain.rowRates[arc];
        double cost = 0 < length && length < reach ? costAt(arcs, length) : least;
        if (cost < least) {
          least = cost;
          bestArc = arc;
          bestLoad = load;
        }
      }
    }
    if (bestArc != Network.NONE) {
      step.endAtValue(basis, bestArc, bestLoad);
    }
    if (least < toBeat) {
      step.take(basis, slot);
    }
    return least < toBeat;
  }

  private double costAt(int[] arcs, double length) {
    double cost = 0;
    for (int arc : arcs) {
      double load = basis.loads.values[arc] + length * chain.rowRates[arc];
      cost += instance.curves.get(arc).tariff.costAt(load > instance.tolerance ? load : 0);
    }
    return cost;
  }
}
