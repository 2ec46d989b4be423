package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import dev.crease.problem.flow.ArcCost;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Minimises convex costs within the capacities, from nothing. Capacities and balances are first
 * enforced by a surcharge, which is nearly always enough. If it is not, costs are set aside until
 * as much as possible is delivered.
 */
final class ConvexFlow {
  enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED,
    STUCK
  }

  /** A capacity that is exceeded by less than the tolerance of its tariff is kept. */
  private static final double STRETCH = 1 + 0.9 * ArcCost.TOLERANCE;

  /**
   * A unit that is not delivered takes two artificial edges, and that must beat overloading an arc.
   */
  private static final double OVERLOAD = 3;

  final Basis basis;
  final CycleSimplex simplex;

  private final Instance instance;
  private final Sides sides;
  private final IntFunction<Kinks> arcCosts;
  private double stretch = 1;

  ConvexFlow(Instance instance, Sides sides, IntFunction<Kinks> arcCosts) {
    this.instance = instance;
    this.sides = sides;
    this.arcCosts = IntStream.range(0, instance.network.arcs).mapToObj(arcCosts).toList()::get;
    double steepest =
        Arrays.stream(sides.costs(this.arcCosts, Costs.FREE))
            .mapToDouble(Costs::steepest)
            .max()
            .orElse(0);
    double surcharge = steepest > 0 ? steepest * instance.network.nodes : 1;
    basis = Start.of(instance, sides, limited(this.arcCosts, surcharge, surcharge));
    simplex = new CycleSimplex(basis);
  }

  Verdict solve(CycleSimplex.Licence licence, BooleanSupplier stop) {
    CycleSimplex.Ending ending = simplex.descend(basis, licence, stop);
    if (ending == CycleSimplex.Ending.UNBOUNDED) {
      abandonRay();
    }
    if (!basis.refresh()) {
      return Verdict.STUCK;
    }
    for (double factor : new double[] {1, STRETCH}) {
      if (ending != CycleSimplex.Ending.STOPPED && !isFeasible() && (factor == 1 || isNearMiss())) {
        stretch = factor;
        Kinks[] costs = limited(arc -> Costs.FREE, OVERLOAD, 1);
        IntStream.range(instance.network.arcs + 1, costs.length)
            .forEach(row -> costs[row] = Costs.wallsOf(costs[row]));
        basis.charge(costs);
        ending = simplex.solve(basis, CycleSimplex.Licence.ARTIFICIAL, stop);
      }
    }
    if (ending != CycleSimplex.Ending.STOPPED && isFeasible()) {
      basis.charge(limited(arcCosts, Costs.WALL, Costs.WALL));
      ending = simplex.solve(basis, licence, stop);
    } else if (ending == CycleSimplex.Ending.OPTIMAL) {
      return Verdict.INFEASIBLE;
    }
    return Verdict.valueOf(ending.name());
  }

  boolean isFeasible() {
    double[] values = basis.loads.values;
    double slack = Math.max(10 * instance.tolerance, 1e-15 * instance.network.demand);
    return values[instance.network.arcs] <= slack
        && IntStream.range(0, instance.network.arcs)
            .allMatch(arc -> values[arc] <= capacity(arc) * (1 + 1e-9) + instance.tolerance);
  }

  /**
   * Whether stretched capacities might carry the rest, by the prices of the most that is delivered.
   */
  private boolean isNearMiss() {
    double worth =
        IntStream.range(0, instance.network.arcs)
            .filter(arc -> Double.isFinite(capacity(arc)))
            .mapToDouble(arc -> basis.loads.prices[arc] * capacity(arc))
            .sum();
    return basis.loads.values[instance.network.arcs] <= ArcCost.TOLERANCE * worth;
  }

  /** An endless descent may leave an edge admitted that never came in. */
  private void abandonRay() {
    int last = basis.coupling.size - 1;
    if (basis.coupling.held[last] == Network.NONE) {
      basis.coupling.drop(last, last);
    }
  }

  private Kinks[] limited(IntFunction<Kinks> costs, double overload, double artificial) {
    return sides.costs(
        arc -> Costs.limited(costs.apply(arc), capacity(arc), overload),
        artificial == Costs.WALL ? Kinks.AT_MOST_ZERO : Costs.linear(artificial));
  }

  private double capacity(int arc) {
    return instance.curves.get(arc).capacity() * stretch;
  }
}
