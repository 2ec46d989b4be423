package dev.crease.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.linear.LinearProgram;
import dev.crease.linear.LinearSolution;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimplexTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Small whole numbers make nearly every vertex degenerate. Each verdict must prove itself. */
  @Property(tries = 1500, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyVerdictComesWithItsProofHoweverItIsScaled(@ForAll long seed) {
    LinearProgram program = program(new Random(seed), 0);
    LinearSolution solution = new SimplexService().solve(program, () -> false);
    double[] point = solution.point();
    switch (solution.verdict()) {
      case OPTIMAL ->
          assertThat(dualBound(program, solution.duals(), 1))
              .isCloseTo(cost(program, point), within(1e-7));
      case INFEASIBLE -> assertThat(dualBound(program, solution.duals(), 0)).isGreaterThan(1e-7);
      case UNBOUNDED -> {
        double[] far = Vectors.along(point, 1e4 / Vectors.largest(solution.ray()), solution.ray());
        assertFeasible(program, far);
        assertThat(cost(program, far)).isLessThan(cost(program, point) - 1e-3);
      }
      case UNDECIDED -> throw new AssertionError("no verdict");
    }
    if (point.length > 0) {
      assertFeasible(program, point);
    }
    LinearProgram scaled = program(new Random(seed), 3);
    LinearSolution again = new SimplexService().solve(scaled, () -> false);
    assertThat(again.verdict()).isEqualTo(solution.verdict());
    if (solution.verdict() == LinearSolution.Verdict.OPTIMAL) {
      assertThat(cost(scaled, again.point())).isCloseTo(cost(program, point), within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource(CreaseSimplex.Rule.class)
  void doesNotCycleOnBealesExample(CreaseSimplex.Rule rule) {
    int[] all = {0, 1, 2, 3};
    CreaseProgram beale =
        new CreaseProgram(
            new double[] {-0.75, 150, -0.02, 6},
            new double[4],
            new double[] {INFINITY, INFINITY, 1, INFINITY},
            List.of(
                CreaseProgram.Term.atMostZero(new Row(all, new double[] {0.25, -60, -0.04, 9}, 0)),
                CreaseProgram.Term.atMostZero(new Row(all, new double[] {0.5, -90, -0.02, 3}, 0))));
    assertThat(CreaseSimplex.solve(beale, new double[4], rule, candidate -> false).point())
        .containsExactly(new double[] {0.04, 0, 1, 0}, within(1e-12));
  }

  @Test
  void oneLongStepCrossesEveryKnotOnTheWayToAMedian() {
    Kinks size = new Kinks(new double[] {0}, new double[] {-1, 1});
    List<CreaseProgram.Term> terms =
        IntStream.rangeClosed(1, 501)
            .mapToObj(i -> new CreaseProgram.Term(Row.unit(0).plus(-i), 1, size))
            .toList();
    CreaseProgram median =
        new CreaseProgram(new double[1], new double[] {-INFINITY}, new double[] {INFINITY}, terms);
    Outcome outcome =
        CreaseSimplex.solve(median, new double[1], CreaseSimplex.Rule.TEXTBOOK, candidate -> false);
    assertThat(outcome.point()).containsExactly(251);
    assertThat(outcome.pivots()).isOne();
    assertThat(
            CreaseSimplex.solve(
                    median, outcome.point(), CreaseSimplex.Rule.TEXTBOOK, candidate -> false)
                .pivots())
        .isZero();
  }

  @Test
  void stopsOnRequest() {
    assertThat(new SimplexService().solve(program(new Random(1), 0), () -> true).verdict())
        .isEqualTo(LinearSolution.Verdict.UNDECIDED);
  }

  /** The same program for the same seed, with rows and columns scaled by up to so many decades. */
  private static LinearProgram program(Random random, int decades) {
    int n = 1 + random.nextInt(random.nextInt(5) == 0 ? 60 : 8);
    double[] units = random.doubles(n, -1, 1).map(power -> Math.pow(10, decades * power)).toArray();
    int[] planted = random.ints(n, 0, 3).toArray();
    LinearProgram.Builder program = LinearProgram.builder();
    for (double unit : units) {
      program.addVariable(
          random.nextInt(6) == 0 ? -INFINITY : 0,
          random.nextInt(3) == 0 ? INFINITY : (2 + random.nextInt(2)) / unit,
          unit * (random.nextInt(7) - 3));
    }
    for (int i = random.nextInt(2 * n + 2); i > 0; i--) {
      double unit = Math.pow(10, decades * (2 * random.nextDouble() - 1));
      int[] entries =
          random.ints(n, 0, n < 9 ? 8 : 24).map(draw -> draw < 5 ? draw - 2 : 0).toArray();
      int value =
          IntStream.range(0, n).map(j -> entries[j] * planted[j]).sum()
              + (random.nextInt(3 * n) == 0 ? 3 : 0);
      int kind = random.nextInt(5);
      int row =
          program.addRow(
              kind == 0 ? -INFINITY : unit * value,
              kind == 1 || kind == 2 ? INFINITY : unit * (value + kind / 4));
      IntStream.range(0, n).forEach(j -> program.addEntry(row, j, entries[j] * unit * units[j]));
    }
    return program.build();
  }

  private static double cost(LinearProgram program, double[] point) {
    return IntStream.range(0, point.length).mapToDouble(j -> program.cost(j) * point[j]).sum();
  }

  private static void assertFeasible(LinearProgram program, double[] point) {
    IntStream.range(0, point.length)
        .forEach(
            j -> assertThat(point[j]).isBetween(program.lower(j) - 1e-7, program.upper(j) + 1e-7));
    for (int i = 0; i < program.rows(); i++) {
      double[] value = {0};
      program.forEachEntry(i, (j, coefficient) -> value[0] += coefficient * point[j]);
      assertThat(value[0]).isBetween(program.rowLower(i) - 1e-7, program.rowUpper(i) + 1e-7);
    }
  }

  private static double dualBound(LinearProgram program, double[] duals, double costWeight) {
    double[] reduced =
        IntStream.range(0, program.variables())
            .mapToDouble(j -> costWeight * program.cost(j))
            .toArray();
    double bound = 0;
    for (int i = 0; i < duals.length; i++) {
      double dual = duals[i];
      program.forEachEntry(i, (j, coefficient) -> reduced[j] -= dual * coefficient);
      bound += dual == 0 ? 0 : dual * (dual > 0 ? program.rowLower(i) : program.rowUpper(i));
    }
    for (int j = 0; j < reduced.length; j++) {
      bound +=
          Math.abs(reduced[j]) < 1e-10
              ? 0
              : reduced[j] * (reduced[j] > 0 ? program.lower(j) : program.upper(j));
    }
    return bound;
  }
}
