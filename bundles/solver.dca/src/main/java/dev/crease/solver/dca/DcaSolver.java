package dev.crease.solver.dca;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.expression.Interval;
import dev.crease.internal.nonlinear.History;
import dev.crease.internal.nonlinear.LocalSearch;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Samples;
import dev.crease.internal.results.ModelResults;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.service.component.annotations.Component;

/** The solver {@code dca}. It needs no framework. */
@Component(service = Solver.class)
public final class DcaSolver implements Solver<NonlinearProgram> {
  /** Whether faster devices go round the procedure. */
  enum Method {
    FAST,
    PLAIN
  }

  static final Option<Method> METHOD =
      Option.choice(
              "method",
              "plain takes the procedure's own steps, with no line search or Newton finish (fast)",
              Method.class)
          .withDefault(Method.FAST);
  static final Option<Integer> STARTS =
      Option.integer(
              "starts",
              "N",
              "descend from the start values and from N - 1 random points (1)",
              1,
              1_000_000)
          .withDefault(1);
  static final Option<Integer> SEED =
      Option.integer("seed", "N", "the seed of the random starts (1)", 0, Integer.MAX_VALUE)
          .withDefault(1);

  public DcaSolver() {}

  @Override
  public String id() {
    return "dca";
  }

  @Override
  public Class<NonlinearProgram> problemType() {
    return NonlinearProgram.class;
  }

  @Override
  public String guarantee() {
    return "A feasible point of a continuous nonlinear model, reached by descent from the start values. It proves nothing of how good that is.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD, STARTS, SEED);
  }

  @Override
  public Fit fit(NonlinearProgram program) {
    return Fit.takes(-20);
  }

  @Override
  public Result solve(NonlinearProgram program, SolveContext context) {
    return ModelResults.crossed(program.model)
        .map(Result.Builder::build)
        .orElseGet(() -> search(program, context));
  }

  private Result search(NonlinearProgram program, SolveContext context) {
    Interval[] box = program.impliedBounds();
    Descent descent = new Descent(program, box, context);
    History history = new History(program.sign);
    SplittableRandom random = new SplittableRandom(context.options().get(SEED));
    AtomicReference<LocalSearch.Visit> best = new AtomicReference<>();
    int starts = 0;
    for (;
        starts < context.options().get(STARTS) && (starts == 0 || !context.shouldStop());
        starts++) {
      String activity = "start " + (starts + 1);
      descent.run(
          starts == 0 ? program.start() : Samples.within(box, random),
          visit -> {
            LocalSearch.Visit leader =
                requireNonNull(
                    best.updateAndGet(
                        old -> old == null || visit.objective() <= old.objective() ? visit : old));
            history.add(context.elapsedSeconds(), leader.objective(), Double.NaN);
            context.report(new Progress(activity, program.sign * leader.objective(), Double.NaN));
          });
    }
    LocalSearch.Visit found = best.get();
    Status status =
        context.shouldStop() ? Status.LIMIT : found == null ? Status.FAILED : Status.FEASIBLE;
    Result.Builder result =
        found == null
            ? Result.builder(status)
                .message(
                    "no feasible point was found, which proves nothing; try other start values, or --starts")
            : program.answer(status, found.point, found.objective());
    return (status == Status.LIMIT ? result.message(context.stopReason()) : result)
        .member(History.MEMBER, history.toData())
        .statistic("starts", starts)
        .statistic("steps", descent.steps)
        .build();
  }
}
