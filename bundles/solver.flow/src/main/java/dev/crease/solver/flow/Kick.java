package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.FlowProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * The costs that start a move. A few neighbouring arcs are driven to another step. Every other arc
 * gets the convex envelope of its tariff over a window about as wide as the flow that this moves.
 */
final class Kick {
  final Kinks[] costs;

  /** The amount of flow that the move is about. */
  final double width;

  private final Walker.Routing from;
  private final Instance instance;
  private final FlowProblem problem;
  private final SplittableRandom random;
  private final BitSet focus = new BitSet();

  Kick(Walker.Routing from, SplittableRandom random) {
    this.from = from;
    this.random = random;
    instance = from.basis().instance;
    problem = instance.network.problem;
    costs = new Kinks[instance.network.arcs];
    double moved = drive(pick(random.nextInt(5) > 0, arc -> true));
    while (random.nextBoolean()) {
      drive(pick(random.nextInt(5) > 0, this::isInFocus));
    }
    width = scattered(moved, 6);
    boolean isGlobal = random.nextBoolean();
    Arrays.setAll(
        costs,
        arc ->
            costs[arc] != null
                ? costs[arc]
                : window(arc, (isGlobal || isInFocus(arc)) && random.nextInt(3) == 0));
  }

  /** A window below the load rewards shedding; one above it prices growth. */
  private Kinks window(int arc, boolean looksDown) {
    double reach = scattered(width, 1.35);
    double load = load(arc);
    return looksDown && load > 0
        ? instance.curves.get(arc).around(load - 2 * reach, load, reach)
        : instance.curves.get(arc).around(load, load + reach, reach);
  }

  /** Opens an arc for free, or drives it a step up or down. Returns the flow that this moves. */
  private double drive(int arc) {
    Curve curve = instance.curves.get(arc);
    double load = load(arc);
    double above = curve.breakpointAbove(load);
    focus.set(problem.tail(arc));
    focus.set(problem.head(arc));
    double typical = load(pick(true, any -> true)) + instance.grain;
    if (load == 0 && (above == curve.capacity() || random.nextBoolean())) {
      costs[arc] = curve.around(typical, typical, typical);
      return Math.min(typical, curve.capacity());
    }
    if (above < curve.capacity() && random.nextInt(3) == 0) {
      double past = above * (1 + 4 * ArcCost.TOLERANCE);
      costs[arc] = curve.around(past, past, 0.1 * (above - load));
      return above - load;
    }
    double below = random.nextInt(4) == 0 ? 0 : curve.breakpointBelow(load);
    double surcharge =
        10 * Math.abs(from.cost()) / (instance.network.demand + instance.grain)
            + Costs.steepest(curve.envelope());
    Kinks window = curve.around(below, Math.max(below, instance.grain), typical);
    costs[arc] =
        below == 0
            ? Costs.linear(window.slope(0) + surcharge)
            : Costs.limited(window, below, surcharge);
    return Math.max(load - below, instance.grain);
  }

  /**
   * An arc that is not convex; if one is soon found, one with or without load that meets a
   * condition.
   */
  private int pick(boolean isLoaded, IntPredicate condition) {
    int[] crooked = instance.crookedArcs;
    int arc = crooked[random.nextInt(crooked.length)];
    for (int tries = 0;
        tries < crooked.length && !((load(arc) > 0) == isLoaded && condition.test(arc));
        tries++) {
      arc = crooked[random.nextInt(crooked.length)];
    }
    return arc;
  }

  private boolean isInFocus(int arc) {
    return focus.get(problem.tail(arc)) || focus.get(problem.head(arc));
  }

  private double load(int arc) {
    return from.basis().load(arc);
  }

  /** An amount, made larger or smaller by up to a factor. */
  private double scattered(double amount, double factor) {
    return amount * Math.pow(factor, 2 * random.nextDouble() - 1);
  }
}
