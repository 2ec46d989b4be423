package dev.crease.internal.taylor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ProverPropertiesTest {
  private static final List<Variable> AXES = List.of(Variable.of(0, "s"), Variable.of(1, "t"));

  /**
   * Wide cells and narrow ones: a wrong remainder shows in the first, and a wrong term in the
   * second.
   */
  @Property(tries = 1500, seed = "1")
  void taylorModelsEncloseTheirFunctions(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + random.nextInt(2);
    Expression function = formula(random, dimension, 3);
    double radius = Math.pow(10, -3 * random.nextDouble());
    double[] centre = random.doubles(dimension, -2, 2).toArray();
    Interval[] box =
        Arrays.stream(centre)
            .mapToObj(x -> new Interval(x - radius, x + radius))
            .toArray(Interval[]::new);
    Expansion expansion =
        new Expansion(Tape.of(List.of(function), box), 1, IntStream.range(0, dimension).toArray());
    TaylorModel model =
        expansion.over(
            Arrays.stream(box).mapToDouble(Interval::lower).toArray(),
            Arrays.stream(box).mapToDouble(Interval::upper).toArray(),
            new double[] {1});
    for (int sample = 0; sample < 20 && Double.isFinite(model.error); sample++) {
      double[] unit =
          random
              .doubles(dimension, -1.3, 1.3)
              .map(u -> Math.max(-0.999999, Math.min(0.999999, u)))
              .toArray();
      double value =
          function.valueAt(
              IntStream.range(0, dimension)
                  .mapToDouble(j -> centre[j] + radius * unit[j])
                  .toArray());
      double polynomial = 0;
      for (int i = 0; i < model.terms.length; i++) {
        int[] exponents = expansion.monomials.exponents[i];
        polynomial +=
            IntStream.range(0, dimension)
                .mapToDouble(j -> Math.pow(unit[j], exponents[j]))
                .reduce(model.terms[i], (a, b) -> a * b);
      }
      if (Double.isFinite(value)) {
        assertThat(polynomial)
            .as("%s over %s", function, List.of(box))
            .isCloseTo(value, within(model.error + 1e-11 * (1 + model.size())));
      }
    }
  }

  @Property(tries = 300, seed = "2")
  void neverProvesAFloorThatASampleBreaks(@ForAll long seed) {
    Random random = new Random(seed);
    int dimension = 1 + random.nextInt(2);
    Expression function = formula(random, dimension, 2);
    Interval[] box =
        Stream.generate(() -> new Interval(0.1, 1.4)).limit(dimension).toArray(Interval[]::new);
    double least =
        Stream.generate(() -> random.doubles(dimension, 0.1, 1.4).toArray())
            .limit(300)
            .mapToDouble(function::valueAt)
            .min()
            .orElseThrow();
    Prover prover = new Prover(List.of(function), box);
    double floor = Double.isFinite(least) ? least + 1e-7 * (1 + Math.abs(least)) : -1e300;
    Prover.Finding finding =
        prover.examine(
            new double[] {1}, floor, Double.POSITIVE_INFINITY, 1, () -> prover.cells > 20_000);
    assertThat(finding.verdict())
        .as("%s above %s", function, floor)
        .isNotEqualTo(Prover.Verdict.PROVED);
  }

  private static Expression formula(Random random, int dimension, int depth) {
    if (depth == 0) {
      return AXES.get(random.nextInt(dimension))
          .times(random.nextDouble(-2, 2))
          .plus(random.nextDouble(-1, 2));
    }
    Expression one = formula(random, dimension, depth - 1);
    Expression other = formula(random, dimension, random.nextInt(depth));
    return switch (random.nextInt(11)) {
      case 0 -> one.plus(other);
      case 1 -> one.times(other);
      case 2 -> one.over(other);
      case 3 -> Expression.max(one, other);
      case 4 -> one.abs();
      case 5 -> one.power(List.of(2.0, 3.0, 0.5, -1.0, 1.7, 15.0).get(random.nextInt(6)));
      case 6 -> other.atMost(0).choose(one, one.plus(1));
      default ->
          one.apply(List.of(Elementary.values()).get(random.nextInt(Elementary.values().length)));
    };
  }
}
