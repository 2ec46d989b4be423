package dev.crease.solver.flow;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.flow.FormulaValues;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the flows of a basis truly cost. */
final class Appraisal {
  private Appraisal() {}

  static double of(Basis basis) {
    Instance instance = basis.instance;
    double cost = 0;
    for (int arc = 0; arc < instance.network.arcs; arc++) {
      cost += instance.curves.get(arc).tariff.costAt(basis.load(arc));
    }
    for (Map.Entry<Integer, double[]> point : points(basis).entrySet()) {
      cost +=
          FormulaValues.costAt(
              requireNonNull(instance.mixes.get(point.getKey())).formula, point.getValue());
    }
    return cost;
  }

  /** By arc, the values of the variables of its mix. */
  static Map<Integer, double[]> points(Basis basis) {
    Instance instance = basis.instance;
    if (instance.mixes.isEmpty()) {
      return Map.of();
    }
    double[][] byKind = new double[instance.network.arcs + 1][instance.kinds()];
    basis.forEachFlow(
        (k, edge, flow) ->
            byKind[instance.network.arcOf[edge]][basis.trees[k].pool.kind] +=
                flow > instance.tolerance ? flow : 0);
    Map<Integer, double[]> points = new LinkedHashMap<>();
    instance.mixes.forEach((arc, mix) -> points.put(arc, mix.pointOf(byKind[arc])));
    return points;
  }
}
