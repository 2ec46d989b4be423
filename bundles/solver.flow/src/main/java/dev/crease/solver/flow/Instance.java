package dev.crease.solver.flow;

import dev.crease.internal.flow.CostParts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A problem with piecewise-linear costs, as every part of the method reads it. */
final class Instance {
  final Network network;
  final List<Curve> curves;

  /** By arc, the costs that tell commodities apart. */
  final Map<Integer, Mix> mixes = new LinkedHashMap<>();

  /** The commodities that those costs name; see {@link Pool#kind}. */
  final List<String> named = new ArrayList<>();

  final List<Pool> pools;

  /** The open arcs whose tariffs are not convex. */
  final int[] crookedArcs;

  /** Whether there are only tariffs, and no load has a negative cost. */
  final boolean neverPays;

  /** The least balance or breakpoint. */
  final double grain;

  /** A flow this near a limit is on it. */
  final double tolerance;

  Instance(FlowProblem problem) {
    network = new Network(problem);
    curves = new ArrayList<>();
    for (Arc arc : problem.arcs()) {
      CostParts parts = CostParts.of(arc.cost());
      if (parts.mix().isPresent() && arc.cost().capacity() > 0) {
        int[] kinds =
            ((CostFormula) arc.cost()).commodities().stream().mapToInt(this::kindOf).toArray();
        mixes.put(curves.size(), new Mix(parts.mix().get(), kinds));
      }
      curves.add(new Curve(parts.tariff()));
    }
    pools = Pool.of(problem, named);
    crookedArcs =
        IntStream.range(0, network.arcs)
            .filter(arc -> curves.get(arc).capacity() > 0 && !curves.get(arc).isConvex())
            .toArray();
    neverPays = mixes.isEmpty() && curves.stream().allMatch(curve -> curve.leastCost() >= 0);
    grain =
        DoubleStream.concat(
                problem.commodities().stream()
                    .flatMapToDouble(
                        each ->
                            IntStream.range(0, each.size())
                                .mapToDouble(i -> Math.abs(each.supply(i)))),
                curves.stream().mapToDouble(Curve::firstBreakpoint))
            .filter(Double::isFinite)
            .min()
            .orElse(1);
    tolerance = Math.min(1e-12 * Math.max(grain, network.demand), 1e-8 * grain);
  }

  int kinds() {
    return named.size() + 1;
  }

  private int kindOf(String commodity) {
    if (!named.contains(commodity)) {
      named.add(commodity);
    }
    return named.indexOf(commodity) + 1;
  }
}
