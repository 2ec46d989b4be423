package dev.crease.solver.dc;

import dev.crease.api.CommonOptions;
import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.expression.Degree;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.results.ModelResults;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/** The solver {@code dc-bnb}. It needs no framework. */
@Component(service = Solver.class)
public final class DcSolver implements Solver<NonlinearProgram> {
  /** Whether faster devices go round the lecture's method. */
  enum Method {
    FAST,
    PLAIN
  }

  static final Option<Method> METHOD =
      Option.choice(
              "method",
              "plain bounds simplices by concave minorants, as the lecture does (fast)",
              Method.class)
          .withDefault(Method.FAST);
  static final Option<Boolean> PARTITION =
      Option.flag(
          "partition", "list the last cells of a search in one or two variables, as a plot does");

  private static final double SECONDS_OF_HELP = 1;

  /** A local solver whose points may shorten a long search. */
  @Reference(
      target = "(component.name=dev.crease.solver.dca.DcaSolver)",
      service = Solver.class,
      cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Solver<NonlinearProgram> helper;

  public DcSolver() {}

  public DcSolver(Solver<NonlinearProgram> helper) {
    this.helper = helper;
  }

  @Override
  public String id() {
    return "dc-bnb";
  }

  @Override
  public Class<NonlinearProgram> problemType() {
    return NonlinearProgram.class;
  }

  @Override
  public String guarantee() {
    return "The global optimum of a continuous nonlinear model to within the gap, or a proof that it is infeasible, with bounds rounded outward. At a limit, its best point and a true bound.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD, PARTITION);
  }

  /**
   * It gives way to solvers of convex programs, and to one that can follow straight pieces for
   * ever.
   */
  @Override
  public Fit fit(NonlinearProgram program) {
    boolean isStraightAndEndless =
        program.model.degree().isWithin(Degree.PIECEWISE_LINEAR)
            && !program.model.degree().isWithin(Degree.LINEAR)
            && Arrays.stream(program.impliedBounds())
                .anyMatch(side -> Double.isInfinite(side.upper() - side.lower()));
    return Fit.takes(isStraightAndEndless ? -15 : -5);
  }

  @Override
  public Result solve(NonlinearProgram program, SolveContext context) {
    return solve(program, context, Runtime.getRuntime().maxMemory() / 2);
  }

  Result solve(NonlinearProgram program, SolveContext context, long mostBytes) {
    return new GlobalRun(program, context, () -> ask(program, context)).solve(mostBytes).build();
  }

  private Optional<double[]> ask(NonlinearProgram program, SolveContext context) {
    double seconds =
        Math.min(
            SECONDS_OF_HELP,
            Math.min(
                    context.elapsedSeconds(),
                    context.options().get(CommonOptions.TIME_LIMIT) - context.elapsedSeconds())
                / 20);
    Options options =
        Options.none().with("starts", "20").with(CommonOptions.TIME_LIMIT, Math.max(0, seconds));
    return Optional.ofNullable(helper)
        .map(local -> local.solve(program, SolveContext.start(options)).values())
        .filter(values -> !values.isEmpty())
        .map(values -> ModelResults.point(program.model, values));
  }
}
