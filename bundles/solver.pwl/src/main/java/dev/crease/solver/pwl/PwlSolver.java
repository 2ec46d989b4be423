package dev.crease.solver.pwl;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.ProgramResults;
import dev.crease.internal.results.ModelResults;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Component;

/** The solver {@code pwl-simplex}. It needs no framework. */
@Component(service = Solver.class)
public final class PwlSolver implements Solver<PiecewiseProgram> {
  /** Whether faster devices go round the paper's method. */
  enum Method {
    FAST,
    PLAIN
  }

  static final Option<Method> METHOD =
      Option.choice(
              "method",
              "plain prices and descends as the paper does, from the start values (fast)",
              Method.class)
          .withDefault(Method.FAST);

  public PwlSolver() {}

  @Override
  public String id() {
    return "pwl-simplex";
  }

  @Override
  public Class<PiecewiseProgram> problemType() {
    return PiecewiseProgram.class;
  }

  @Override
  public String guarantee() {
    return "For a linear or convex piecewise-linear program, the optimum with its duals, or a certificate that it is infeasible or"
        + " unbounded. For a nonconvex or discontinuous one, a local optimum, and the global one if it has few pieces.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD);
  }

  /** A nonconvex program without a jump is better off with a global solver, if one is live. */
  @Override
  public Fit fit(PiecewiseProgram program) {
    if (program.isConvex()) {
      return Fit.takes(10);
    }
    if (program.withoutObjective().hasJump()) {
      return Fit.declines("a constraint jumps, so the feasible set may not be closed");
    }
    return Fit.takes(program.hasJump() ? 10 : -10);
  }

  @Override
  public Result solve(PiecewiseProgram program, SolveContext context) {
    Run run = new Run(program, context);
    Result.Builder result;
    try {
      result =
          program
              .emptyRange()
              .map(reason -> Result.builder(Status.INFEASIBLE).message(reason))
              .orElseGet(
                  () ->
                      program.isConvex()
                          ? solveConvex(program, run)
                          : new NonconvexSearch(program, run).solve());
    } catch (CancellationException e) {
      result = run.best(Status.LIMIT).message(context.stopReason());
    }
    return run.withStatistics(result).build();
  }

  private static Result.Builder solveConvex(PiecewiseProgram program, Run run) {
    Majorant majorant = Majorant.of(program);
    Outcome outcome = run.minimise(majorant, program.variables().start());
    Station station = Station.at(program, outcome.point());
    return switch (outcome.ending()) {
      case OPTIMAL ->
          run.answer(Status.OPTIMAL, station)
              .bound(station.value())
              .member(
                  ModelResults.DUALS,
                  ModelResults.table(
                      ModelResults.named(program.limitNames(), majorant.duals(outcome.slopes()))));
      case INFEASIBLE -> ProgramResults.infeasible(program, majorant.duals(outcome.slopes()));
      case UNBOUNDED -> run.unbounded(station, outcome.ray());
      case STOPPED, STUCK -> Result.builder(Status.FAILED).message(ProgramResults.STUCK);
    };
  }
}
