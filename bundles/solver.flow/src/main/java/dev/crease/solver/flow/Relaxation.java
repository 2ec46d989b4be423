package dev.crease.solver.flow;

import static java.util.Objects.requireNonNull;

import dev.crease.expression.Expression;
import dev.crease.internal.flow.ArcPrice;
import dev.crease.internal.linear.Kinks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The problem with each cost replaced by a convex one that is never above it. */
final class Relaxation {
  /** A value that no flow beats, with the prices that prove it. */
  record Bound(double value, List<ArcPrice> prices) {
    static final Bound NONE = new Bound(Double.NEGATIVE_INFINITY, List.of());
  }

  final List<Kinks> envelopes;
  final Sides sides;

  private final Instance instance;
  private final Network network;

  Relaxation(Instance instance) {
    this.instance = instance;
    network = instance.network;
    envelopes =
        instance.curves.stream()
            .map(
                curve -> instance.neverPays ? curve.envelopeUpTo(network.demand) : curve.envelope())
            .toList();
    Map<Integer, Expression> minorants = new HashMap<>();
    instance.mixes.forEach((arc, mix) -> minorants.put(arc, mix.minorant));
    sides = new Sides(instance, minorants);
  }

  /** The bound that an optimal basis gives. */
  Bound at(Basis optimal) {
    double value = 0;
    for (int arc = 0; arc < network.arcs; arc++) {
      value +=
          instance.curves.get(arc).idleCost()
              + Costs.valueAt(envelopes.get(arc), optimal.load(arc));
    }
    for (Map.Entry<Integer, double[]> point : Appraisal.points(optimal).entrySet()) {
      value +=
          requireNonNull(instance.mixes.get(point.getKey())).minorant.valueAt(point.getValue());
    }
    return new Bound(
        value, IntStream.range(0, network.arcs).mapToObj(arc -> price(optimal, arc)).toList());
  }

  /**
   * The bound of the cheapest paths on empty arcs, which is all there is if the method is stopped.
   */
  Bound ofEmptyArcs() {
    if (!instance.neverPays) {
      return Bound.NONE;
    }
    double[] prices =
        envelopes.stream().mapToDouble(envelope -> Math.max(0, envelope.slope(0))).toArray();
    double[] lengths =
        Arrays.stream(network.arcOf, 0, network.edges).mapToDouble(arc -> prices[arc]).toArray();
    ShortestPaths paths = new ShortestPaths(network);
    double value = 0;
    for (Pool pool : instance.pools) {
      paths.search(lengths, pool.origins);
      value -=
          IntStream.range(0, network.nodes)
              .filter(node -> pool.supplies[node] < 0)
              .mapToDouble(node -> pool.supplies[node] * paths.distances[node])
              .sum();
    }
    return Double.isFinite(value)
        ? new Bound(value, Arrays.stream(prices).mapToObj(ArcPrice::of).toList())
        : Bound.NONE;
  }

  private ArcPrice price(Basis basis, int arc) {
    Map<String, Double> named = new LinkedHashMap<>();
    Mix mix = instance.mixes.get(arc);
    for (int kind : mix == null ? new int[0] : mix.kinds) {
      named.put(instance.named.get(kind - 1), basis.price(kind, arc));
    }
    return new ArcPrice(basis.price(Pool.COMMON, arc), named);
  }
}
