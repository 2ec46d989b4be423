package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Small problems that are not convex, against enumeration. */
class NonconvexPropertiesTest {
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void theEnumeratedOptimumLiesBetweenTheBoundAndTheObjective(@ForAll long seed) {
    Random random = new Random(seed);
    FlowProblem problem =
        Networks.random(random, 3, 4, 1 + random.nextInt(3), 1, arc -> Networks.crooked(random));
    Result result = Road.solve(problem, Road.QUICK);
    // The program may send a commodity both ways on an arc, which can only make it cheaper.
    double least = enumerate(problem, new ArrayList<>());
    assertThat(result.status() == Status.INFEASIBLE).isEqualTo(least == Double.POSITIVE_INFINITY);
    if (Double.isFinite(least)) {
      assertThat(result.objective().orElseThrow()).isGreaterThan(least - 1e-6);
      assertThat(result.bound().orElseThrow()).isLessThan(least + 1e-6);
      assertThat(result.check().orElseThrow().trusted()).isEmpty();
      assertThat(Road.solve(problem, Road.QUICK.with("method", "plain")).objective().orElseThrow())
          .isGreaterThanOrEqualTo(result.objective().orElseThrow() - 1e-6);
    }
  }

  @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
  void noSplitOverTwoArcsBeatsTheBoundOfAnyFormulas(@ForAll long seed) {
    Random random = new Random(seed);
    FlowProblem problem =
        Road.read(
            "from,to,id,cost / a,b,1,\""
                + formula(random, 2)
                + "\" / a,b,2,\""
                + formula(random, 2)
                + "\"",
            "coal,a,b,4 / oil,a,b,3 / mail,a,b,2");
    Result result = Road.solve(problem, Road.QUICK);
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    for (int split = 0; split < 5 * 4 * 3; split++) {
      Map<String, Double> first =
          Map.of(
              "coal",
              (double) (split % 5),
              "oil",
              (double) (split % 4),
              "mail",
              (double) (split % 3));
      Map<String, Double> second =
          Map.of("coal", 4.0 - split % 5, "oil", 3.0 - split % 4, "mail", 2.0 - split % 3);
      double cost =
          ArcFlow.of(problem.arcs().get(0), first).cost()
              + ArcFlow.of(problem.arcs().get(1), second).cost();
      assertThat(result.bound().orElseThrow()).isLessThan(cost + 1e-6);
    }
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void theAnswerDependsOnTheSeedButNotOnTheThreads(@ForAll long seed) {
    Random random = new Random(seed);
    FlowProblem problem = Networks.random(random, 6, 14, 6, 0.7, arc -> Networks.crooked(random));
    Options options =
        Options.none().with(FlowSolver.EFFORT, 0.05).with(FlowSolver.SEED, random.nextInt(100));
    assertThat(Road.solve(problem, options.with(CommonOptions.THREADS, 1)).members())
        .isEqualTo(Road.solve(problem, options.with(CommonOptions.THREADS, 2)).members());
  }

  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void tariffsThatPayStillGetCheckedAnswers(@ForAll long seed) {
    Random random = new Random(seed);
    FlowProblem problem =
        Networks.random(
            random,
            4,
            7,
            3,
            1,
            arc ->
                new StepTariff(
                    Networks.crooked(random).steps().stream()
                        .map(
                            step ->
                                new StepTariff.Step(
                                    step.upTo(), step.fixed() - 2, step.rate() - random.nextInt(2)))
                        .toList()));
    assertThat(Road.solve(problem, Options.none().with(FlowSolver.EFFORT, 0.05)).status())
        .isNotIn(Status.FAILED, Status.LIMIT);
  }

  private static String formula(Random random, int depth) {
    Supplier<String> part = () -> formula(random, depth - 1);
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 ->
          random.nextInt(4)
              + "*"
              + List.of("load", "coal", "oil").get(random.nextInt(3))
              + " + "
              + (random.nextInt(7) - 3);
      case 1 -> "max(" + part.get() + ", " + part.get() + ")";
      case 2 -> "min(" + part.get() + ", " + part.get() + ")";
      case 3 -> "abs(" + part.get() + " - (" + part.get() + "))";
      case 4 -> "(if " + part.get() + " <= 3 then " + part.get() + " else " + part.get() + ")";
      default -> part.get() + " + " + part.get();
    };
  }

  /** The least cost over every choice of a step, or of no load, for the arcs that have none yet. */
  private static double enumerate(FlowProblem problem, List<Integer> chosen) {
    if (chosen.size() < problem.arcs().size()) {
      return IntStream.range(-1, steps(problem, chosen.size()).size())
          .mapToDouble(
              step -> enumerate(problem, Stream.concat(chosen.stream(), Stream.of(step)).toList()))
          .min()
          .orElseThrow();
    }
    ArcProgram program = new ArcProgram(problem);
    for (int a = 0; a < chosen.size(); a++) {
      int step = chosen.get(a);
      program.limitLoad(
          a,
          step > 0 ? steps(problem, a).get(step - 1).upTo() : 0,
          step < 0 ? 0 : steps(problem, a).get(step).upTo());
      if (step >= 0) {
        program.addMaximum(a, List.of(program.lineOf(steps(problem, a).get(step))));
      }
    }
    double optimum = program.solve();
    return Double.isNaN(optimum) ? Double.POSITIVE_INFINITY : optimum;
  }

  private static List<StepTariff.Step> steps(FlowProblem problem, int arc) {
    return ((StepTariff) problem.arcs().get(arc).cost()).steps();
  }
}
