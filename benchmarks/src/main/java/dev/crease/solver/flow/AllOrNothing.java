package dev.crease.solver.flow;

import dev.crease.problem.flow.FlowProblem;
import java.util.List;

/** Loads every trip on its free-flow path, by the solver's own code, as a yardstick. */
public final class AllOrNothing {
  private final Survey survey;
  private final double[] times;
  private final List<Routes> origins;

  public AllOrNothing(FlowProblem problem) {
    Network network = new Network(problem);
    survey = new Survey(network);
    times = new Traffic(network).prices;
    origins = problem.commodities().stream().map(Routes::new).toList();
  }

  public void assign() {
    origins.forEach(routes -> survey.load(routes, times));
  }
}
