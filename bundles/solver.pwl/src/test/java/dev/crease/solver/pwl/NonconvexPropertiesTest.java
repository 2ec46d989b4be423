package dev.crease.solver.pwl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Variable;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Nonconvex and discontinuous programs, against a search of points. */
class NonconvexPropertiesTest {
  private static final double SIDE = 3;

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void answersSurviveASearchAsWideAsTheirClaim(@ForAll long seed) {
    Random random = new Random(seed);
    Model.Builder builder = Model.builder();
    List<Variable> x =
        IntStream.range(0, 1 + random.nextInt(3))
            .mapToObj(j -> builder.variable("x" + j, -SIDE, SIDE))
            .toList();
    x.forEach(variable -> builder.start(variable, random.nextInt(5) - 2));
    Expression objective = function(random, x, 2, random.nextBoolean());
    Expression body = random.nextInt(3) == 0 ? function(random, x, 1, false) : Expression.of(0);
    Model model = builder.minimise("f", objective).require("c", body.atMost(0)).build();
    Evaluator evaluator = Evaluator.of(objective, body);
    for (Options options : List.of(Options.none(), Road.PLAIN)) {
      Result result = Road.solve(model, options);
      boolean isGlobal = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
      if (result.status() == Status.FAILED || result.status() == Status.FEASIBLE) {
        assertThat(result.message().orElseThrow())
            .containsAnyOf("no feasible point was found", "too many concave creases");
        continue;
      }
      double[] centre =
          result.values().isEmpty()
              ? new double[x.size()]
              : ModelResults.point(model, result.values());
      for (int i = 0; i < 2000; i++) {
        double[] point = isGlobal && i % 2 == 0 ? anywhere(random, x.size()) : near(random, centre);
        // On a binary grid the arithmetic is exact, so rounding cannot tip a test that is zero.
        Arrays.setAll(point, j -> Math.rint(point[j] * 0x1p30) * 0x1p-30);
        if (evaluator.moveTo(point).value(1) <= 0) {
          assertThat(evaluator.value(0))
              .as(
                  "%s with %s <= 0 is %s, but at %s",
                  objective, body, result, Arrays.toString(point))
              .isGreaterThanOrEqualTo(result.objective().orElse(Double.POSITIVE_INFINITY) - 1e-9);
        }
      }
    }
  }

  private static double[] anywhere(Random random, int dimension) {
    return random.nextBoolean()
        ? random.doubles(dimension, -SIDE, SIDE).toArray()
        : random.ints(dimension, -12, 13).mapToDouble(i -> i / 4.0).toArray();
  }

  /** Half the steps are whole multiples, so that they run along creases. */
  private static double[] near(Random random, double[] centre) {
    boolean isWhole = random.nextBoolean();
    return Arrays.stream(centre)
        .map(value -> value + 0x1p-17 * (isWhole ? random.nextInt(5) - 2 : random.nextGaussian()))
        .map(value -> Math.max(-SIDE, Math.min(SIDE, value)))
        .toArray();
  }

  private static Expression function(Random random, List<Variable> x, int depth, boolean jumps) {
    Expression sum =
        Expression.sum(x.stream().map(variable -> variable.times(random.nextInt(5) - 2)).toList())
            .plus(random.nextInt(3) - 1);
    Supplier<Expression> part = () -> function(random, x, random.nextInt(depth), jumps);
    for (int i = depth == 0 ? 0 : 1 + random.nextInt(depth + 1); i > 0; i--) {
      Expression crease =
          switch (random.nextInt(jumps ? 6 : 4)) {
            case 0 -> part.get().abs();
            case 1 -> Expression.max(part.get(), part.get(), part.get());
            case 2 -> Expression.min(part.get(), part.get());
            case 3 ->
                part.get()
                    .apply(
                        PiecewiseLinear.of(
                            new double[] {-1, 0, 2},
                            random.ints(4, -2, 3).asDoubleStream().toArray()));
            case 4 -> part.get().atMost(0).choose(part.get(), part.get());
            default ->
                x.get(0)
                    .equalTo(1)
                    .or(part.get().atLeast(0).negate())
                    .choose(part.get(), part.get());
          };
      sum = sum.plus(crease.times(random.nextInt(5) - 1));
    }
    return sum;
  }
}
