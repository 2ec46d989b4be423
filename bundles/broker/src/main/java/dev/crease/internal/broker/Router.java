package dev.crease.internal.broker;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Fit;
import dev.crease.api.InputException;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Finds the routes from a problem to some solvers, through chains of reformulations. */
final class Router {

  private final List<Live> reformulations;
  private final List<Live> solvers;
  private final SolveContext context;
  private final List<Route> routes = new ArrayList<>();

  private Router(List<Live> reformulations, List<Live> solvers, SolveContext context) {
    this.reformulations = reformulations;
    this.solvers = solvers;
    this.context = context;
  }

  /** Every route, best first, with a closed one for each solver that none reaches. */
  static List<Route> routes(
      Problem problem, List<Live> reformulations, List<Live> solvers, SolveContext context) {
    Router router = new Router(reformulations, solvers, context);
    router.explore(problem, List.of(), result -> result);
    for (Live solver : solvers) {
      if (router.routes.stream()
          .noneMatch(route -> route.last().origin().equals(solver.origin()))) {
        boolean isStale = solver.from().getName().equals(problem.getClass().getName());
        String takes =
            "it takes "
                + solvers.stream()
                    .filter(other -> other.origin().equals(solver.origin()))
                    .map(other -> other.from().getSimpleName())
                    .collect(Collectors.joining(" or "))
                + (isStale ? " as another bundle version defines it" : "");
        router.routes.add(
            new Route(List.of(solver), Fit.declines(takes), problem, result -> result));
      }
    }
    router.routes.sort(Route.BEST_FIRST);
    return router.routes;
  }

  private void explore(Problem problem, List<Live> chain, UnaryOperator<Result> restore) {
    for (Live solver : solvers) {
      if (solver.takes(problem)) {
        routes.add(new Route(extended(chain, solver), fitOf(solver, problem), problem, restore));
      }
    }
    for (Live step : reformulations) {
      if (step.takes(problem)
          && !chain.contains(step)
          && reachesSolver(step, Route.MOST_REFORMULATIONS - chain.size())) {
        follow(problem, extended(chain, step), restore);
      }
    }
  }

  private void follow(Problem problem, List<Live> chain, UnaryOperator<Result> restore) {
    Live step = chain.get(chain.size() - 1);
    Fit fit = fitOf(step, problem);
    if (fit instanceof Fit.Declines) {
      List<Live> barred =
          solvers.stream().filter(solver -> solver.from().isAssignableFrom(step.to())).toList();
      barred.forEach(
          solver -> routes.add(new Route(extended(chain, solver), fit, problem, restore)));
      if (barred.isEmpty()) {
        routes.add(new Route(chain, fit, problem, restore));
      }
      return;
    }
    Reformulation.Restated<?> restated = apply((Reformulation<?, ?>) step.service(), problem);
    explore(restated.problem(), chain, result -> restore.apply(restated.restore().apply(result)));
  }

  /** Restating costs time, so it is tried only where the types lead on to a solver. */
  private boolean reachesSolver(Live step, int stepsLeft) {
    Predicate<Live> follows = next -> next.from().isAssignableFrom(step.to());
    return stepsLeft > 0
        && (solvers.stream().anyMatch(follows)
            || reformulations.stream()
                .filter(follows)
                .anyMatch(next -> reachesSolver(next, stepsLeft - 1)));
  }

  private static Fit fitOf(Live step, Problem problem) {
    try {
      return requireNonNull(
          step.role() == Role.SOLVER
              ? fit((Solver<?>) step.service(), problem)
              : fit((Reformulation<?, ?>) step.service(), problem));
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | Error e) {
      return Fit.declines(ExtensionFailure.describe(step.role(), e));
    }
  }

  private static <P extends Problem> Fit fit(Solver<P> solver, Problem problem) {
    return solver.fit(solver.problemType().cast(problem));
  }

  private static <P extends Problem> Fit fit(Reformulation<P, ?> step, Problem problem) {
    return step.fit(step.problemType().cast(problem));
  }

  private <P extends Problem> Reformulation.Restated<?> apply(
      Reformulation<P, ?> step, Problem problem) {
    return step.apply(step.problemType().cast(problem), context);
  }

  private static List<Live> extended(List<Live> chain, Live step) {
    List<Live> longer = new ArrayList<>(chain);
    longer.add(step);
    return longer;
  }
}
