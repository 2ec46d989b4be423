package dev.crease.solver.flow;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.check.flow.FlowChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.List;
import java.util.Random;

class FlowConformanceTest extends SolverConformance<FlowProblem> {
  @Override
  protected Solver<FlowProblem> solver() {
    return new FlowSolver();
  }

  @Override
  protected Checker<FlowProblem> checker() {
    return new FlowChecker();
  }

  @Override
  protected List<FlowProblem> examples() {
    Random random = new Random(1);
    return List.of(
        Road.grid(5, 20, random, () -> Networks.convex(random, 0, 2, 1)),
        Road.grid(2, 5, random, () -> Networks.crooked(random)),
        Road.read("from,to,up_to,rate / a,b,1,1", "x,a,b,2"),
        RoadPropertiesTest.network(1, 4, road -> road));
  }

  @Override
  protected FlowProblem slowExample() {
    Random random = new Random(1);
    return Road.grid(
        14,
        150,
        random,
        () ->
            StepTariff.of(
                new StepTariff.Step(Double.POSITIVE_INFINITY, 5 + random.nextInt(20), 1)));
  }
}
