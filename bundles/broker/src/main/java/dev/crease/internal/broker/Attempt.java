package dev.crease.internal.broker;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One supervised run down the best route. Whatever the solver does, it ends in a result. */
final class Attempt {
  /** How long a solver may take to stop before it is left behind. */
  private static final double GRACE_SECONDS = 1.5;

  private final Supplier<List<Route>> routes;
  private final SolveContext context;
  private final long start = System.nanoTime();
  private volatile @Nullable Route route;

  Attempt(Supplier<List<Route>> routes, SolveContext context) {
    this.routes = routes;
    this.context = context;
  }

  /** The result for the problem as stated, not yet checked. */
  Result run() {
    Result.Builder result;
    try {
      result = Supervisor.run(this::solve, context, GRACE_SECONDS).toBuilder();
    } catch (TimeoutException e) {
      result =
          fallBack(
              context.stopReason()
                  + ", and the "
                  + culprit()
                  + " did not stop; it was left behind");
    } catch (ExecutionException e) {
      Throwable thrown = Supervisor.causeOf(e);
      String message = ExtensionFailure.describe(culprit(), thrown);
      result =
          thrown instanceof OutOfMemoryError
              ? fallBack(message)
              : Result.builder(Status.FAILED).message(message);
    }
    Route taken = route;
    if (taken != null) {
      result.solver(taken.last().origin());
    }
    return result.seconds(TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - start) / 1e6).build();
  }

  private Result solve() {
    List<Route> found = routes.get();
    if (found.isEmpty() || !found.get(0).isOpen()) {
      throw new NoSolverException(
          "no live solver takes this problem"
              + found.stream().map(closed -> "\n  " + closed).collect(Collectors.joining()));
    }
    Route best = found.get(0);
    route = best;
    best.steps().forEach(step -> Session.validate(step, context.options()));
    Result result = solve((Solver<?>) best.last().service(), best.problem());
    return best.restore().apply(requireNonNull(result, "the result is null"));
  }

  private <P extends Problem> Result solve(Solver<P> solver, Problem problem) {
    return solver.solve(solver.problemType().cast(problem), context);
  }

  private Result.Builder fallBack(String message) {
    Route taken = route;
    Optional<Result> offered =
        taken == null ? Optional.empty() : context.bestSoFar().map(taken.restore());
    return offered
        .map(Result::toBuilder)
        .orElseGet(() -> Result.builder(Status.LIMIT))
        .status(Status.LIMIT)
        .message(message);
  }

  private String culprit() {
    Route taken = route;
    return taken == null ? "reformulation of the problem" : "solver " + taken.path();
  }
}
