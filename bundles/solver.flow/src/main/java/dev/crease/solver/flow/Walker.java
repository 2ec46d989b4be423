package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One line of the local search. Each of its moves gives the arcs convex costs and lets the simplex
 * method reroute all commodities at once. Those costs first see past breakpoints, and in the end
 * are the steps that the loads are on, which make up a cell.
 */
final class Walker {
  /** Flows with their true cost. The basis is never changed again. */
  record Routing(Basis basis, double cost) {
    static Routing of(Basis basis) {
      return new Routing(basis, Appraisal.of(basis));
    }

    /** The size of the cost of a loaded arc. */
    double meanCost() {
      long loaded =
          IntStream.range(0, basis.instance.network.arcs)
              .filter(arc -> basis.load(arc) > 0)
              .count();
      return Math.abs(cost) / (double) Math.max(1, loaded);
    }
  }

  Routing current;
  Routing best;
  long moves;

  private final Instance instance;
  private final int arcs;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final boolean hasCrookedMix;

  /** A load so small that its share of a fixed charge keeps all flow away. */
  private final double sliver;

  private CycleSimplex simplex;
  private long otherWork;

  Walker(Routing start, SplittableRandom random, BooleanSupplier stop) {
    this.random = random;
    this.stop = stop;
    current = best = start;
    instance = start.basis.instance;
    arcs = instance.network.arcs;
    hasCrookedMix = instance.mixes.values().stream().anyMatch(mix -> !mix.isConvex);
    sliver = 1e-3 * instance.grain;
    simplex = new CycleSimplex(start.basis);
  }

  /** Slope scaling over ever narrower windows, and then the finite descent. */
  void descend() {
    for (double width = instance.network.demand;
        width > instance.grain / 4 && !stop.getAsBoolean();
        width /= 2) {
      Basis basis = current.basis.copy();
      if (solve(basis, narrowed(basis, width))) {
        consider(settle(basis), 0);
      }
    }
    for (double before = Double.POSITIVE_INFINITY;
        current.cost < before - noise(current.cost) && !stop.getAsBoolean(); ) {
      before = current.cost;
      Basis basis = current.basis.copy();
      LineDescent.sweep(basis, noise(before), stop);
      consider(settle(basis), 0);
      if (hasCrookedMix) {
        remix(Appraisal.points(current.basis), 0);
      }
    }
  }

  /** Anneals at one temperature for some amount of work, or less if the network is tiny. */
  void walk(double temperature, long work) {
    long until = work() + work;
    if (instance.mixes.isEmpty()) {
      reroute(temperature, work / 2);
    }
    for (int tries = 0;
        tries < 10 * arcs && (tries == 0 || work() < until) && !stop.getAsBoolean();
        tries++) {
      moves++;
      otherWork += 100L * arcs + 10L * instance.pools.size() * instance.network.nodes;
      if (hasCrookedMix && (instance.crookedArcs.length == 0 || random.nextInt(4) == 0)) {
        remix(shaken(Appraisal.points(current.basis)), allowance(temperature));
      } else if (instance.crookedArcs.length > 0) {
        kick(allowance(temperature));
      }
    }
  }

  private void kick(double allowance) {
    Kick kick = new Kick(current, random);
    Basis basis = current.basis.copy();
    double hopeless = current.cost + allowance + 1.5 * current.meanCost();
    if (solve(basis, arc -> kick.costs[arc])
        && Appraisal.of(basis) < hopeless
        && solve(basis, narrowed(basis, kick.width))) {
      consider(settle(basis), allowance);
    }
  }

  /**
   * Anneals the paths, and takes the cheapest loads and the last ones to the floors of their cells.
   */
  private void reroute(double temperature, long work) {
    Rerouting paths = new Rerouting(current.basis, random);
    for (int tries = 0;
        paths.hasParcels() && paths.work < work && tries < 30 * arcs && !stop.getAsBoolean();
        tries++) {
      moves++;
      paths.move(allowance(temperature));
    }
    otherWork += paths.work;
    for (double[] loads : List.of(paths.cheapestLoads(), paths.loads())) {
      Basis basis = current.basis.copy();
      if (solve(
          basis,
          arc ->
              instance
                  .curves
                  .get(arc)
                  .around(loads[arc], loads[arc] > 0 ? loads[arc] : sliver, sliver))) {
        consider(settle(basis), allowance(3 * temperature));
      }
    }
  }

  /** Windows that reward dropping back by up to a width, and open an arc for about that much. */
  private IntFunction<Kinks> narrowed(Basis basis, double width) {
    return arc ->
        instance
            .curves
            .get(arc)
            .around(basis.load(arc) - width, basis.load(arc) > 0 ? basis.load(arc) : width, width);
  }

  /** Goes to the floor of the cell, and of the next, for as long as that gains. */
  private Routing settle(Basis basis) {
    IntFunction<Kinks> closed = narrowed(basis, sliver);
    IntFunction<Kinks> cell =
        arc ->
            basis.load(arc) > 0
                ? instance.curves.get(arc).around(basis.load(arc), basis.load(arc), 0)
                : closed.apply(arc);
    double cost = Appraisal.of(basis);
    for (double before = Double.POSITIVE_INFINITY; cost < before - noise(cost); ) {
      before = cost;
      cost = solve(basis, cell) ? Appraisal.of(basis) : Double.POSITIVE_INFINITY;
    }
    return new Routing(basis, cost);
  }

  /**
   * Solves afresh, with the creases of the mixes settled at some points, and then at the flows
   * found.
   */
  private void remix(Map<Integer, double[]> points, double allowance) {
    Map<Integer, double[]> at = points;
    for (int round = 0; round < 2; round++) {
      ConvexFlow flow =
          new ConvexFlow(
              instance, Sides.settledAt(instance, at), narrowed(current.basis, instance.grain));
      boolean isSolved = flow.solve(CycleSimplex.Licence.NONE, stop) == ConvexFlow.Verdict.OPTIMAL;
      otherWork += flow.simplex.work + 20_000L * at.size();
      if (!isSolved) {
        return;
      }
      consider(Routing.of(flow.basis), allowance);
      at = Appraisal.points(flow.basis);
    }
  }

  /** Some of the points, moved to where there is more or less of each flow. */
  private Map<Integer, double[]> shaken(Map<Integer, double[]> points) {
    double share = Math.pow(points.size() + 1, -random.nextDouble());
    for (double[] point : points.values()) {
      if (random.nextDouble() < share) {
        double scale = instance.network.demand * Math.pow(random.nextDouble(), 2);
        Arrays.setAll(point, j -> random.nextBoolean() ? scale * random.nextDouble() : 0);
        point[0] = Arrays.stream(point).sum();
      }
    }
    return points;
  }

  private boolean solve(Basis basis, IntFunction<Kinks> costs) {
    if (!simplex.suits(basis)) {
      otherWork += simplex.work;
      simplex = new CycleSimplex(basis);
    }
    basis.charge(
        basis.sides.costs(
            arc -> Costs.limited(costs.apply(arc), instance.curves.get(arc).capacity(), Costs.WALL),
            Kinks.AT_MOST_ZERO));
    return simplex.descend(basis, CycleSimplex.Licence.NONE, stop) == CycleSimplex.Ending.OPTIMAL;
  }

  private void consider(Routing found, double allowance) {
    if (found.cost < best.cost - noise(best.cost)) {
      // The best flows are the answer, so they are priced without the rounding of past pivots.
      Routing fresh = found.basis.refresh() ? Routing.of(found.basis) : best;
      current = best = fresh.cost < best.cost ? fresh : best;
    } else if (found.cost <= current.cost + allowance) {
      current = found;
    }
  }

  /** How much more a move may cost, and still be kept. */
  private double allowance(double temperature) {
    return -temperature * Math.log(1 - random.nextDouble());
  }

  private long work() {
    return otherWork + simplex.work;
  }

  private static double noise(double cost) {
    return 1e-10 * Math.abs(cost);
  }
}
