package dev.crease.internal.flow;

import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.StepTariff;
import dev.crease.problem.flow.TravelTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * One entry of a result's {@code arcs}.
 *
 * @param flows by commodity, signed along the arc; absent on roads unless they were asked for
 */
public record ArcFlow(double load, double cost, Optional<Map<String, Double>> flows) {
  /** The entry for some flows, priced by the arc's own cost. */
  public static ArcFlow of(Arc arc, Map<String, Double> flows) {
    double load = flows.values().stream().mapToDouble(Math::abs).sum();
    return new ArcFlow(load, costOf(arc.cost(), load, flows), Optional.of(flows));
  }

  public static double costOf(ArcCost cost, double load, Map<String, Double> flows) {
    if (cost instanceof CostFormula formula) {
      return FormulaValues.costAt(formula.formula(), pointOf(formula, load, flows));
    }
    return cost instanceof StepTariff tariff
        ? tariff.costAt(load)
        : ((TravelTime) cost).costAt(load);
  }

  /** How fast the cost changes in the end, as flows grow at some rates; infinite if they cannot. */
  public static double rateFarAlong(ArcCost cost, Map<String, Double> rates) {
    double load = rates.values().stream().mapToDouble(Math::abs).sum();
    if (load == 0) {
      return 0;
    }
    if (Double.isFinite(cost.capacity()) || cost instanceof TravelTime) {
      return Double.POSITIVE_INFINITY;
    }
    if (cost instanceof CostFormula formula) {
      return FormulaValues.rateFarAlong(formula.formula(), pointOf(formula, load, rates));
    }
    List<StepTariff.Step> steps = ((StepTariff) cost).steps();
    return load * steps.get(steps.size() - 1).rate();
  }

  /** The values of a formula's variables. */
  public static double[] pointOf(CostFormula formula, double load, Map<String, Double> flows) {
    return DoubleStream.concat(
            DoubleStream.of(load),
            formula.commodities().stream()
                .mapToDouble(name -> Math.abs(flows.getOrDefault(name, 0.0))))
        .toArray();
  }
}
