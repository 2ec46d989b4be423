package dev.crease.solver.flow;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The solver {@code flow}. It needs no framework. */
@Component(service = Solver.class)
public final class FlowSolver implements Solver<FlowProblem> {
  /** Whether a local search follows the descent. */
  enum Method {
    FAST,
    PLAIN
  }

  static final Option<Method> METHOD =
      Option.choice(
              "method",
              "plain ends with the finite descent, with no local search (fast)",
              Method.class)
          .withDefault(Method.FAST);
  static final Option<Integer> SEED =
      Option.integer("seed", "N", "the seed of the local search (1)", 0, Integer.MAX_VALUE)
          .withDefault(1);
  static final Option<Double> EFFORT =
      Option.number("effort", "E", "search E times as long (1; with --time-limit, up to 100)", 0);
  static final Option<Boolean> FLOWS =
      Option.flag("flows", "on roads, list the flows from each origin too");

  public FlowSolver() {}

  @Override
  public String id() {
    return "flow";
  }

  @Override
  public Class<FlowProblem> problemType() {
    return FlowProblem.class;
  }

  @Override
  public String guarantee() {
    return "The cheapest flows under convex tariffs or travel times, with prices that prove it or that prove that there are none. Under other tariffs, good flows and a bound.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(METHOD, SEED, EFFORT, FLOWS);
  }

  @Override
  public Fit fit(FlowProblem problem) {
    if (!problem.isRoadNetwork()) {
      boolean hasRoads =
          problem.arcs().stream().anyMatch(arc -> arc.cost() instanceof TravelTime)
              || IntStream.range(0, problem.nodes().size()).anyMatch(problem::isTerminal);
      return hasRoads
          ? Fit.declines("travel times or terminal nodes stand beside tariffs")
          : Fit.takes();
    }
    if (problem.arcs().stream().anyMatch(Arc::isTwoWay)) {
      return Fit.declines("a road is two-way; give each direction a link");
    }
    return problem.commodities().stream()
            .allMatch(each -> each.size() == 0 || each.origin().isPresent())
        ? Fit.takes()
        : Fit.declines("on roads, each commodity must have one origin");
  }

  @Override
  public Result solve(FlowProblem problem, SolveContext context) {
    Pulse pulse = new Pulse(context);
    return (problem.isRoadNetwork()
            ? new Assignment(problem, pulse).solve()
            : new TariffRun(problem, pulse).solve())
        .build();
  }
}
