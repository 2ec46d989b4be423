package dev.crease.internal.flow;

import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Terms;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.StepTariff;
import java.util.Optional;

/**
 * A piecewise-linear cost as a tariff on the load, plus a rest that tells commodities apart.
 *
 * @param mix in the variables of the {@link CostFormula}; zero where there is no load
 */
public record CostParts(StepTariff tariff, Optional<Expression> mix) {
  /** Splits any cost but a travel time. */
  public static CostParts of(ArcCost cost) {
    if (cost instanceof StepTariff tariff) {
      return new CostParts(tariff, Optional.empty());
    }
    CostFormula whole = (CostFormula) cost;
    Terms terms = Terms.of(whole.formula());
    Sum.Builder ofLoad = Sum.builder().add(terms.constant());
    Sum.Builder ofMix = Sum.builder();
    for (int i = 0; i < terms.size(); i++) {
      boolean isOfLoad = terms.atom(i).variables().stream().allMatch(each -> each.index() == 0);
      (isOfLoad ? ofLoad : ofMix).add(terms.weight(i), terms.atom(i));
    }
    Expression mix = ofMix.build();
    double idle = mix.valueAt(new double[whole.commodities().size() + 1]);
    return new CostParts(
        LoadSweep.tariff(ofLoad.add(idle).build(), whole.capacity()),
        mix instanceof Constant ? Optional.empty() : Optional.of(mix.minus(idle)));
  }
}
