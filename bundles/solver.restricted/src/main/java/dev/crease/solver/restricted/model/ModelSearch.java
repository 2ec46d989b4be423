package dev.crease.solver.restricted.model;

import dev.crease.api.CommonOptions;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.geometry.GeometryKernel;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.ProgramResults;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import dev.crease.internal.results.Pace;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve of a restricted program, answer by answer. */
final class ModelSearch {

  private final RestrictedProgram problem;
  private final PiecewiseProgram program;
  private final GeometryKernel kernel;
  private final LinearSolver linear;
  private final SolveContext context;
  private final Pace pace;
  private final Axes located;
  private final Optional<Tangents> tangents;
  private final Optional<PlanarProgram> planar;
  private final Relaxation relaxation;

  /** How far inside a curved outline an answer may lie. */
  private final double tolerance;

  private final List<ModelResults.Solution> answers = new ArrayList<>();
  private @Nullable CellSearch search;

  ModelSearch(
      RestrictedProgram problem,
      GeometryKernel kernel,
      LinearSolver linear,
      boolean isPlain,
      SolveContext context) {
    this.problem = problem;
    this.kernel = kernel;
    this.linear = linear;
    this.context = context;
    pace = Pace.startingSoon(context);
    program = problem.convex();
    located = new Axes(problem.located());
    tangents = isPlanar() ? Optional.of(new Tangents(program, located)) : Optional.empty();
    planar =
        tangents
            .filter(unused -> !isPlain && isOneZone())
            .flatMap(found -> PlanarProgram.of(program, located, found));
    relaxation = new Relaxation(program, planar, this::checkpoint);
    tolerance = context.options().get(CommonOptions.FEASIBILITY) / 1000;
  }

  Result run() {
    Result.Builder result;
    try {
      result = solve();
    } catch (CancellationException e) {
      result = soFar().message(context.stopReason());
    } catch (Relaxation.Stuck e) {
      result = soFar();
      result
          .status(result.build().values().isEmpty() ? Status.FAILED : Status.FEASIBLE)
          .message(ProgramResults.STUCK);
    }
    result
        .statistic("cells", search == null ? 0 : (double) search.cells())
        .statistic("pivots", (double) relaxation.pivots());
    if (planar.isPresent()) {
      result.statistic("evaluations", (double) planar.get().evaluations());
    }
    return result.build();
  }

  private Result.Builder solve() {
    List<Result.Builder> infeasible = new ArrayList<>();
    Optional<Floor> free =
        relaxation.ofWhole(
            conflict -> infeasible.add(ProgramResults.infeasible(program, conflict)));
    if (free.isEmpty()) {
      return infeasible.get(0);
    }
    CellSearch cells =
        new CellSearch(relaxation, new Openings(linear), free.get(), context.options());
    search = cells;
    Zone.of(problem, kernel, tolerance, context::shouldStop).forEach(cells::forbid);
    Optional<Floor> first = cells.findBest();
    if (first.isEmpty()) {
      return Result.builder(Status.INFEASIBLE)
          .message("every point that meets the constraints is forbidden");
    }
    Floor best = first.get();
    if (best.isUnbounded()) {
      return ProgramResults.withRay(
          Result.builder(Status.UNBOUNDED).values(program.named(best.point())),
          program,
          best.ray());
    }
    answers.add(solution(best, cells.bound()));
    problem.spacing().ifPresent(spacing -> findMore(cells, best, spacing));
    Result.Builder result = soFar().status(Status.OPTIMAL);
    int wanted = problem.spacing().map(Model.Spacing::answers).orElse(1);
    if (answers.size() < wanted) {
      result.message("there is room for only " + answers.size() + " of the " + wanted + " answers");
    }
    if (located.size() == 2 && isOneZone()) {
      new OptimalFigure(
              problem,
              located,
              kernel,
              new LevelSet(program, located, tangents, relaxation),
              this::checkpoint)
          .addTo(result, best, free.get());
    }
    return result;
  }

  private void findMore(CellSearch cells, Floor first, Model.Spacing spacing) {
    Optional<Floor> last = Optional.of(first);
    while (last.isPresent() && answers.size() < spacing.answers()) {
      cells.forbid(Zone.around(last.get().point(), located, spacing, tolerance));
      last = cells.findBest();
      last.ifPresent(floor -> answers.add(solution(floor, cells.bound())));
    }
  }

  private ModelResults.Solution solution(Floor floor, double bound) {
    double objective = program.objectiveAt(floor.point());
    return new ModelResults.Solution(
        objective,
        bound >= floor.value() ? objective : Math.min(bound, objective),
        program.named(floor.point()));
  }

  /** The answers that are proved, or else the incumbent. */
  private Result.Builder soFar() {
    CellSearch cells = search;
    double bound = cells == null ? Double.NaN : cells.bound();
    List<ModelResults.Solution> known =
        answers.isEmpty() && cells != null
            ? cells.incumbent().map(floor -> solution(floor, bound)).stream().toList()
            : answers;
    Result.Builder result = Result.builder(Status.LIMIT).bound(bound);
    if (!known.isEmpty()) {
      result
          .objective(known.get(0).objective())
          .bound(known.get(0).bound())
          .values(known.get(0).values());
      ModelResults.putSolutions(result, known);
    }
    return result;
  }

  private boolean isPlanar() {
    PiecewiseProgram.Variables variables = program.variables();
    return located.size() == 2
        && IntStream.range(0, program.dimension())
            .allMatch(
                j -> problem.located().contains(j) || variables.lower()[j] == variables.upper()[j]);
  }

  private boolean isOneZone() {
    return problem.regions().stream().allMatch(region -> region.point().size() == located.size());
  }

  private void checkpoint() {
    pace.checkpoint(this::report);
  }

  private void report() {
    Result latest = soFar().build();
    context.offer(latest);
    String activity =
        search == null ? "finding the unrestricted optimum" : Counts.of(search.cells(), "cell");
    context.report(
        new Progress(
            activity, latest.objective().orElse(Double.NaN), latest.bound().orElse(Double.NaN)));
  }
}
