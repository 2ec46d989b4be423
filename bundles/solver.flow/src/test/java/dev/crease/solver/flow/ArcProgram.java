package dev.crease.solver.flow;

import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.type.context.NumberContext;

/**
 * The textbook linear program, with a variable for each commodity on each arc, solved by ojAlgo.
 */
final class ArcProgram {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final List<List<Variable>> flows = new ArrayList<>();
  private final int commodities;

  ArcProgram(FlowProblem problem) {
    commodities = problem.commodities().size();
    double[][] supplies = new double[commodities][problem.nodes().size()];
    for (int k = 0; k < commodities; k++) {
      Commodity commodity = problem.commodities().get(k);
      for (int i = 0; i < commodity.size(); i++) {
        supplies[k][commodity.node(i)] = commodity.supply(i);
      }
    }
    var balances =
        Arrays.stream(supplies)
            .map(
                each ->
                    Arrays.stream(each)
                        .mapToObj(supply -> model.addExpression().level(supply))
                        .toList())
            .toList();
    for (int a = 0; a < problem.arcs().size(); a++) {
      flows.add(new ArrayList<>());
      for (int sign : problem.arcs().get(a).isTwoWay() ? new int[] {1, -1} : new int[] {1}) {
        for (int k = 0; k < commodities; k++) {
          var flow = model.addVariable().lower(0);
          balances.get(k).get(problem.tail(a)).add(flow, sign);
          balances.get(k).get(problem.head(a)).add(flow, -sign);
          flows.get(a).add(flow);
        }
      }
    }
    // A row without variables would be dropped, whatever it asks for.
    var nothing = model.addVariable().level(0);
    balances.forEach(rows -> rows.forEach(row -> row.add(nothing, 1)));
  }

  void limitLoad(int arc, double least, double most) {
    var load = model.addExpression().lower(least);
    flows.get(arc).forEach(flow -> load.add(flow, 1));
    if (Double.isFinite(most)) {
      load.upper(most);
    }
  }

  /**
   * Adds the greatest of some lines to the cost. Each has a rate for each commodity, and a constant
   * last.
   */
  void addMaximum(int arc, List<double[]> lines) {
    var level = model.addVariable().weight(1);
    for (double[] line : lines) {
      var row = model.addExpression().lower(line[commodities]).add(level, 1);
      IntStream.range(0, flows.get(arc).size())
          .forEach(i -> row.add(flows.get(arc).get(i), -line[i % commodities]));
    }
  }

  double[] lineOf(StepTariff.Step step) {
    return IntStream.rangeClosed(0, commodities)
        .mapToDouble(k -> k < commodities ? step.rate() : step.fixed())
        .toArray();
  }

  /**
   * The optimum; infinite if there is none, and NaN if ojAlgo gives up or returns a point that is
   * not feasible.
   */
  double solve() {
    var result = model.minimise();
    return switch (result.getState()) {
      case INFEASIBLE -> Double.POSITIVE_INFINITY;
      case UNBOUNDED -> Double.NEGATIVE_INFINITY;
      default ->
          result.getState().isOptimal() && model.validate(result, NumberContext.of(7, 6))
              ? result.getValue()
              : Double.NaN;
    };
  }
}
