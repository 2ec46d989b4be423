package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.check.flow.FlowChecker;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.provider.network.TariffProvider;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads, solves and checks, as the broker would. */
final class Road {
  static final Options QUICK = Options.none().with(FlowSolver.EFFORT, 0.2);

  private Road() {}

  /** Reads tables whose rows are parted by slashes between spaces. */
  static FlowProblem read(String arcs, String demands) {
    return new TariffProvider()
        .read(
            List.of(
                Input.of("arcs.csv", arcs.replace(" / ", "\n")),
                Input.of(
                    "demands.csv", ("commodity,from,to,amount / " + demands).replace(" / ", "\n"))),
            Options.none(),
            note -> {});
  }

  /** The result, which must pass its check. */
  static Result solve(FlowProblem problem, Options options) {
    Result result = new FlowSolver().solve(problem, SolveContext.start(options));
    Check check = check(problem, result, options);
    assertThat(check.faults()).as("%s", result).isEmpty();
    return result.toBuilder().check(check).build();
  }

  static Check check(FlowProblem problem, Result result, Options options) {
    return Check.builder()
        .include(Check.ofClaims(problem, result, options))
        .include(new FlowChecker().check(problem, result, SolveContext.start(options)))
        .build();
  }

  /** A grid of two-way arcs, with demands between random nodes. */
  static FlowProblem grid(int side, int demands, Random random, Supplier<ArcCost> costs) {
    FlowProblem.Builder problem = FlowProblem.builder();
    forEachGridLink(side, (from, to) -> problem.arc(Arc.twoWay(from, to, costs.get())));
    IntStream.range(0, demands)
        .forEach(
            k ->
                problem.demand(
                    "k" + k,
                    "n" + random.nextInt(side * side),
                    "n" + random.nextInt(side * side),
                    1));
    return problem.build();
  }

  static void forEachGridLink(int side, BiConsumer<String, String> link) {
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        link.accept("n" + (node - 1), "n" + node);
      }
      if (node >= side) {
        link.accept("n" + (node - side), "n" + node);
      }
    }
  }
}
