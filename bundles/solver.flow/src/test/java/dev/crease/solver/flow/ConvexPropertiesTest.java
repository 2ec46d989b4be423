package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Convex problems, against the textbook linear program in an independent solver. */
class ConvexPropertiesTest {
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void tariffsAgreeWithThePeerInAnyUnits(@ForAll long seed) {
    FlowProblem problem = tariffs(seed, 1, 1);
    double optimum = peer(problem);
    assertAgrees(Road.solve(problem, Options.none()), optimum, 1);
    Random random = new Random(seed);
    double unit = Math.pow(10, 16 * random.nextDouble() - 7);
    double money = Math.pow(10, 16 * random.nextDouble() - 8);
    assertAgrees(Road.solve(tariffs(seed, unit, money), Options.none()), optimum, unit * money);
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void gridsOfEqualArcsAgreeWithThePeer(@ForAll long seed) {
    Random random = new Random(seed);
    StepTariff tariff =
        random.nextBoolean()
            ? StepTariff.linear(1, 2)
            : StepTariff.of(
                new StepTariff.Step(1, 0, 1),
                new StepTariff.Step(Double.POSITIVE_INFINITY, -9, 10));
    FlowProblem problem =
        Road.grid(3 + random.nextInt(2), 4 + random.nextInt(7), random, () -> tariff);
    assertAgrees(Road.solve(problem, Options.none()), peer(problem), 1);
  }

  @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
  void largerProblemsOfMixedMagnitudesProveTheirOwnVerdicts(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 5 + random.nextInt(25);
    FlowProblem problem =
        Networks.random(
            random,
            nodes,
            4 * nodes,
            2 * nodes,
            0.1,
            arc ->
                Networks.convex(
                    random,
                    0,
                    Math.pow(10, 3 * random.nextDouble() - 1.5),
                    Math.pow(10, random.nextInt(9) - 4)));
    assertProved(Road.solve(problem, Options.none()));
  }

  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void formulasAgreeWithThePeer(@ForAll long seed) {
    Random random = new Random(seed);
    int commodities = 2 + random.nextInt(3);
    List<List<List<double[]>>> maxima = new ArrayList<>();
    FlowProblem problem =
        Networks.random(
            random,
            4,
            9,
            commodities,
            1,
            arc -> {
              maxima.add(
                  Stream.generate(() -> lines(random, commodities))
                      .limit(1 + random.nextInt(2))
                      .toList());
              return formula(
                  maxima.get(arc),
                  random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(15));
            });
    ArcProgram program = new ArcProgram(problem);
    for (int a = 0; a < maxima.size(); a++) {
      program.limitLoad(a, 0, problem.arcs().get(a).cost().capacity());
      for (List<double[]> lines : maxima.get(a)) {
        program.addMaximum(a, lines);
      }
    }
    assertAgrees(Road.solve(problem, Options.none()), program.solve(), 1);
  }

  /** The last commodity is never named, so it pays the rate of the load. */
  private static CostFormula formula(List<List<double[]>> maxima, double capacity) {
    int named = maxima.get(0).get(0).length - 2;
    List<Variable> flows =
        IntStream.rangeClosed(0, named).mapToObj(i -> Variable.of(i, "flow" + i)).toList();
    Function<double[], Expression> affine =
        line -> {
          Sum.Builder sum = Sum.builder().add(line[named + 1]).add(line[named], flows.get(0));
          IntStream.range(0, named).forEach(k -> sum.add(line[k] - line[named], flows.get(k + 1)));
          return sum.build();
        };
    Expression cost =
        Expression.sum(
            maxima.stream()
                .map(lines -> lines.stream().map(affine).toList())
                .map(
                    pieces ->
                        pieces.size() == 4
                            ? pieces.stream().reduce(Expression::max).orElseThrow()
                            : Expression.max(pieces))
                .toList());
    return new CostFormula(
        cost, IntStream.range(0, named).mapToObj(k -> "k" + k).toList(), capacity);
  }

  private static List<double[]> lines(Random random, int commodities) {
    return IntStream.rangeClosed(0, random.nextInt(4))
        .mapToObj(
            i ->
                DoubleStream.concat(
                        random.ints(commodities, 0, 6).asDoubleStream(),
                        DoubleStream.of(-i * random.nextInt(6)))
                    .toArray())
        .toList();
  }

  private static FlowProblem tariffs(long seed, double unit, double money) {
    Random random = new Random(seed);
    int nodes = 2 + random.nextInt(6);
    int leastRate = random.nextInt(4) == 0 ? -2 : 0;
    return Networks.random(
        random,
        nodes,
        nodes + random.nextInt(12),
        1 + random.nextInt(5),
        unit,
        arc -> Networks.convex(random, leastRate, unit, money));
  }

  private static double peer(FlowProblem problem) {
    ArcProgram program = new ArcProgram(problem);
    for (int a = 0; a < problem.arcs().size(); a++) {
      StepTariff tariff = (StepTariff) problem.arcs().get(a).cost();
      program.limitLoad(a, 0, tariff.capacity());
      program.addMaximum(a, tariff.steps().stream().map(program::lineOf).toList());
    }
    return program.solve();
  }

  private static void assertAgrees(Result result, double optimum, double unit) {
    assertProved(result);
    if (Double.isFinite(optimum)) {
      assertThat(result.objective().orElse(Double.NaN) / unit)
          .isCloseTo(optimum, within(1e-7 * (1 + Math.abs(optimum))));
    } else if (!Double.isNaN(optimum)) {
      assertThat(result.status())
          .isIn(
              optimum > 0
                  ? List.of(Status.INFEASIBLE)
                  : List.of(Status.UNBOUNDED, Status.INFEASIBLE));
    }
  }

  private static void assertProved(Result result) {
    assertThat(result.status())
        .as("%s", result)
        .isIn(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    assertThat(result.check().orElseThrow().trusted()).noneMatch(claim -> claim.contains("bound"));
  }
}
