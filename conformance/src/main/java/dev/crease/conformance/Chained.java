package dev.crease.conformance;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import java.util.List;

/** A reformulation and then a solver. */
record Chained<P extends Problem, Q extends Problem>(Reformulation<P, Q> step, Solver<Q> solver)
    implements Solver<P> {
  @Override
  public String id() {
    return solver.id();
  }

  @Override
  public Class<P> problemType() {
    return step.problemType();
  }

  @Override
  public String guarantee() {
    return solver.guarantee();
  }

  @Override
  public List<Option<?>> options() {
    return solver.options();
  }

  @Override
  public Fit fit(P problem) {
    Fit fit = step.fit(problem);
    return fit instanceof Fit.Takes
        ? solver.fit(step.apply(problem, SolveContext.start(Options.none())).problem())
        : fit;
  }

  @Override
  public Result solve(P problem, SolveContext context) {
    Reformulation.Restated<Q> restated = step.apply(problem, context);
    return restated.restore().apply(solver.solve(restated.problem(), context));
  }
}
