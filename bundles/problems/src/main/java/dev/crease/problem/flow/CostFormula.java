package dev.crease.problem.flow;

import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import java.util.List;

/**
 * A piecewise-linear cost that may tell commodities apart. At a jump it takes the lowest of its
 * values at the flows and at a little more or less of them all.
 *
 * @param formula in which variable 0 is the load, and variable {@code i + 1} the absolute flow of
 *     {@code commodities.get(i)}
 */
public record CostFormula(Expression formula, List<String> commodities, double capacity)
    implements ArcCost {
  public CostFormula {
    commodities = List.copyOf(commodities);
    if (!formula.degree().isWithin(Degree.PIECEWISE_LINEAR)) {
      throw new IllegalArgumentException("the cost is not piecewise linear");
    }
    if (!(capacity >= 0)) {
      throw new IllegalArgumentException("the capacity is negative");
    }
    for (Variable variable : formula.variables()) {
      if (variable.index() > commodities.size()) {
        throw new IllegalArgumentException(variable.name() + " stands for no commodity");
      }
    }
    if (!Double.isFinite(formula.valueAt(new double[commodities.size() + 1]))) {
      throw new IllegalArgumentException("the cost holds a number that is infinite or undefined");
    }
  }
}
