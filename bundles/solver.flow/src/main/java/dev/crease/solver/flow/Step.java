package dev.crease.solver.flow;

import java.util.SplittableRandom;

/**
 * Finds how far to go along a chain, and pivots there.
 *
 * <p>Flow vertices are nearly always degenerate. So whatever sits on a limit is given a random
 * infinitesimal distance from it, its shadow, and a step without length moves the shadows instead.
 * Each such step lowers the objective of the shadows, so no vertex comes twice, and as the true
 * values are never touched there is no perturbation to take back.
 *
 * <p>One number orders all events: a length, or minus the reciprocal of a length among the shadows.
 */
final class Step {
  private enum Kind {
    CYCLE,
    LINK,
    ROW
  }

  private final Chain chain;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] rowEvents;
  private final double tolerance;
  private double event;
  private Kind kind = Kind.ROW;
  private int leaving;
  private double target;

  Step(Basis basis, Chain chain) {
    this.chain = chain;
    tolerance = basis.instance.tolerance;
    rowEvents = new double[basis.sides.count];
  }

  /** Ends the step where a flow first runs dry, and returns its length, which may be infinite. */
  double endAtDryEdge(Basis basis) {
    event = Double.POSITIVE_INFINITY;
    for (int i = 0; i < chain.cycleCount; i++) {
      Cycle cycle = basis.coupling.cycles[chain.cycles[i]];
      double speed = -chain.cycleRates[chain.cycles[i]];
      if (speed > Chain.STILL && !cycle.isLevel()) {
        cycle.shadow = shadowed(cycle.flow, cycle.shadow);
        consider(eventAt(cycle.flow, cycle.shadow, speed), Kind.CYCLE, chain.cycles[i]);
      }
    }
    for (int i = 0; i < chain.linkCount; i++) {
      int link = chain.links[i];
      double speed = -chain.linkRates[link];
      if (speed > Chain.STILL) {
        Tree tree = basis.trees[chain.treeOf(link)];
        int node = chain.nodeOf(link);
        tree.shadows[node] = shadowed(tree.flows[node], tree.shadows[node]);
        consider(eventAt(tree.flows[node], tree.shadows[node], speed), Kind.LINK, link);
      }
    }
    return Math.max(0, event);
  }

  /**
   * Ends the step where the convex objective, which starts to fall at some rate, is least. Rows
   * change segment on the way. Returns false if it falls for ever.
   */
  boolean endAtMinimum(Basis basis, double gain) {
    endAtDryEdge(basis);
    Loads loads = basis.loads;
    for (int i = 0; i < chain.rowCount; i++) {
      rowEvents[i] = nextKnot(loads, chain.rows[i]);
    }
    double left = gain;
    for (int i = firstRowEvent(); i != Network.NONE; i = firstRowEvent()) {
      int row = chain.rows[i];
      double rate = chain.rowRates[row];
      int beyond = loads.segments[row] + (rate > 0 ? 1 : -1);
      left -= rate * (loads.costs[row].slope(beyond) - loads.prices[row]);
      if (left <= 1e-10 * gain) {
        target = loads.costs[row].knot(Math.min(beyond, loads.segments[row]));
        consider(rowEvents[i], Kind.ROW, row);
        break;
      }
      loads.enter(row, beyond);
      rowEvents[i] = nextKnot(loads, row);
    }
    return event < Double.POSITIVE_INFINITY;
  }

  /** Ends the step where a row reaches a value, unless it ends before. */
  void endAtValue(Basis basis, int row, double value) {
    target = value;
    consider((value - basis.loads.values[row]) / chain.rowRates[row], Kind.ROW, row);
  }

  /** Goes to the end, where what was met takes the place of what a slot held. */
  void take(Basis basis, int slot) {
    if (event < 0) {
      chain.advanceShadows(basis, -1 / event);
    } else {
      chain.advance(basis, event);
    }
    switch (kind) {
      case CYCLE -> basis.dropCycle(slot, leaving);
      case LINK -> basis.dropLink(slot, chain.treeOf(leaving), chain.nodeOf(leaving));
      case ROW -> {
        // A row that was past its wall from the start stays where it is.
        if (event > 0 || Math.abs(basis.loads.values[leaving] - target) <= tolerance) {
          basis.loads.values[leaving] = target;
        }
        basis.holdRow(slot, leaving);
      }
    }
  }

  private int firstRowEvent() {
    int first = Network.NONE;
    double earliest = event;
    for (int i = 0; i < chain.rowCount; i++) {
      if (rowEvents[i] < earliest) {
        earliest = rowEvents[i];
        first = i;
      }
    }
    return first;
  }

  private double nextKnot(Loads loads, int row) {
    double rate = chain.rowRates[row];
    int knot = loads.segments[row] - (rate > 0 ? 0 : 1);
    if (Math.abs(rate) <= Chain.STILL || knot < 0 || knot == loads.costs[row].knots()) {
      return Double.POSITIVE_INFINITY;
    }
    int sense = rate > 0 ? 1 : -1;
    double distance = sense * (loads.costs[row].knot(knot) - loads.values[row]);
    double shadow = shadowed(distance, -sense * loads.shadows[row]);
    loads.shadows[row] = -sense * shadow;
    return eventAt(distance, shadow, Math.abs(rate));
  }

  private double shadowed(double distance, double shadow) {
    return distance > tolerance || shadow > 1e-9 ? shadow : 1 + random.nextDouble();
  }

  private double eventAt(double distance, double shadow, double speed) {
    return distance > tolerance ? distance / speed : -speed / shadow;
  }

  private void consider(double candidate, Kind what, int which) {
    if (candidate < event) {
      event = candidate;
      kind = what;
      leaving = which;
    }
  }
}
