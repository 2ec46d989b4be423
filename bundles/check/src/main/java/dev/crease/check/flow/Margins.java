package dev.crease.check.flow;

import dev.crease.api.Data;
import dev.crease.api.SolveContext;
import dev.crease.check.model.LeastValue;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.ArcPrice;
import dev.crease.internal.flow.CostParts;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.StepTariff;
import dev.crease.problem.flow.TravelTime;
import dev.crease.problem.model.Model;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The least that an arc's cost can exceed what it collects at a price. */
final class Margins {
  private Margins() {}

  /**
   * Returns NaN for a formula that tells commodities apart and is not seen to be convex.
   *
   * @param paying the most load that pays
   */
  static double least(
      ArcCost cost, ArcPrice price, double paying, ArcFlow hint, SolveContext context) {
    if (!(cost instanceof CostFormula formula ? formula.commodities() : List.of())
        .containsAll(price.named().keySet())) {
      throw new Data.Mismatch("an arc has a price for a commodity that its cost does not name");
    }
    if (cost.capacity() == 0) {
      return 0;
    }
    if (cost instanceof TravelTime road) {
      return ofRoad(road, price.common(), paying);
    }
    CostParts parts = CostParts.of(cost);
    return parts.mix().isEmpty() && price.named().isEmpty()
        ? ofTariff(parts.tariff(), price.common(), paying)
        : ofFormula((CostFormula) cost, price, hint, context);
  }

  private static double ofRoad(TravelTime road, double price, double paying) {
    double steepness =
        road.delay() * (road.goal() == TravelTime.Goal.SYSTEM ? road.power() + 1 : 1);
    double load;
    if (road.delay() == 0 || road.power() == 0) {
      load = price > road.free() + road.delay() ? paying : 0;
    } else {
      load =
          Math.min(
              paying,
              road.nominal()
                  * Math.pow(Math.max(0, price - road.free()) / steepness, 1 / road.power()));
    }
    return Double.isFinite(load) ? road.costAt(load) - price * load : Double.NEGATIVE_INFINITY;
  }

  private static double ofTariff(StepTariff tariff, double price, double paying) {
    double least = 0;
    double start = 0;
    for (StepTariff.Step step : tariff.steps()) {
      double end = step.upTo();
      for (double load :
          end > 0
              ? new double[] {start, Math.max(start, Math.min(end, paying)), end}
              : new double[0]) {
        if (Double.isFinite(load)) {
          double rounding = 1e-14 * (Math.abs(step.fixed()) + Math.abs(step.rate() * load));
          least = Math.min(least, step.costAt(load) - price * Math.min(load, paying) + rounding);
        } else if (step.rate()
            < (Double.isFinite(paying) ? 0 : price - 1e-10 * Math.abs(price) - 1e-14)) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      start = end;
    }
    return least;
  }

  private static double ofFormula(
      CostFormula cost, ArcPrice price, ArcFlow hint, SolveContext context) {
    Model.Builder model = Model.builder();
    int size = cost.commodities().size() + 1;
    List<Variable> flows =
        IntStream.range(0, size)
            .mapToObj(i -> model.variable("flow" + i, 0, cost.capacity()))
            .toList();
    Expression formula = cost.formula().substitute(variable -> flows.get(variable.index()));
    Interval[] box = Collections.nCopies(size, Interval.NONNEGATIVE).toArray(Interval[]::new);
    if (formula.valueAt(new double[size]) != 0 || !formula.curvatureOver(box).isConvex()) {
      return Double.NaN;
    }
    Expression others = flows.get(0).minus(Expression.sum(flows.subList(1, size)));
    Sum.Builder margin = Sum.builder().add(1, formula).add(-price.common(), others);
    IntStream.range(1, size)
        .forEach(i -> margin.add(-price.paidBy(cost.commodities().get(i - 1)), flows.get(i)));
    model.require("others", others.atLeast(0)).minimise("margin", margin.build());
    return LeastValue.of(
        model.build(), ArcFlow.pointOf(cost, hint.load(), hint.flows().orElse(Map.of())), context);
  }
}
