package dev.crease.solver.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random problems with small whole numbers, which tie at nearly every step. */
class ComplementarityPropertiesTest {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Instance(long[][] matrix, long[] offset) {
    /** With its rows and columns scaled by up to so many decades each way. */
    ComplementarityProblem scaled(double[] rows, double[] columns) {
      int n = offset.length;
      return ComplementarityProblem.of(
          IntStream.range(0, n)
              .mapToObj(
                  i ->
                      IntStream.range(0, n)
                          .mapToDouble(j -> rows[i] * (double) matrix[i][j] * columns[j])
                          .toArray())
              .toArray(double[][]::new),
          IntStream.range(0, n).mapToDouble(i -> rows[i] * (double) offset[i]).toArray());
    }
  }

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void aPMatrixProblemHasTheOneSolutionThatEnumerationFinds(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        random.nextBoolean() ? triangular(random) : monotone(random, 1 + random.nextInt(6), 1);
    double[] expected = Enumeration.solutions(instance.matrix, instance.offset).get(0);
    forEachWay(
        instance, random, (result, z) -> assertThat(z).containsExactly(expected, within(1e-6)));
  }

  @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void aMonotoneProblemIsSolvedIfAndOnlyIfEnumerationSolvesIt(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = monotone(random, 1 + random.nextInt(7), 0);
    Status expected =
        Enumeration.solutions(instance.matrix, instance.offset).isEmpty()
            ? Status.INFEASIBLE
            : Status.SOLVED;
    forEachWay(instance, random, (result, z) -> assertThat(result.status()).isEqualTo(expected));
  }

  @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
  void anyOtherProblemIsCalledInfeasibleOnlyIfItIs(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(6);
    Instance instance =
        new Instance(
            Stream.generate(() -> random.longs(n, -2, 3).toArray()).limit(n).toArray(long[][]::new),
            random.longs(n, -1, 2).toArray());
    boolean isSolvable = !Enumeration.solutions(instance.matrix, instance.offset).isEmpty();
    forEachWay(
        instance,
        random,
        (result, z) -> assertThat(isSolvable && result.status() == Status.INFEASIBLE).isFalse());
  }

  /** Too large to enumerate, so the verdict must prove itself. */
  @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
  void aMixedMonotoneProblemAlwaysGetsAVerdict(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(60);
    double[] ones = DoubleStream.generate(() -> 1).limit(n).toArray();
    double[] lower =
        random
            .ints(n, -2, 2)
            .mapToDouble(bound -> bound < -1 ? Double.NEGATIVE_INFINITY : bound)
            .toArray();
    double[] upper =
        random
            .ints(n, 1, 5)
            .mapToDouble(bound -> bound > 2 ? Double.POSITIVE_INFINITY : bound)
            .toArray();
    ComplementarityProblem problem =
        monotone(random, n, 0).scaled(ones, ones).withBounds(lower, upper);
    assertThat(Road.solve(problem, Road.PLAIN).status())
        .isIn(Status.SOLVED, Status.INFEASIBLE)
        .isEqualTo(Road.solve(problem, Options.none()).status());
  }

  /** With the crash start on and off, as it is and rescaled over eight orders of magnitude. */
  private static void forEachWay(
      Instance instance, Random random, BiConsumer<Result, double[]> assertion) {
    int n = instance.offset.length;
    for (int decades : new int[] {0, 4}) {
      double[] rows =
          random.doubles(n, -1, 1).map(power -> Math.pow(10, decades * power)).toArray();
      double[] columns =
          random.doubles(n, -1, 1).map(power -> Math.pow(10, decades * power)).toArray();
      for (Options options : Road.METHODS) {
        Result result = Road.solve(instance.scaled(rows, columns), options);
        double[] z = Road.point(result);
        assertion.accept(
            result, IntStream.range(0, z.length).mapToDouble(j -> z[j] * columns[j]).toArray());
      }
    }
  }

  /** A semidefinite matrix of low rank, a skew one, and a multiple of the identity. */
  private static Instance monotone(Random random, int n, int ridge) {
    long[][] matrix = new long[n][n];
    int sparsity = 3 + random.nextInt(n + 1);
    Supplier<long[]> vector =
        () -> random.longs(n, 0, sparsity).map(draw -> draw < 3 ? draw - 1 : 0).toArray();
    for (int rank = random.nextInt(n + 1); rank > 0; rank--) {
      long[] v = vector.get();
      IntStream.range(0, n).forEach(i -> Arrays.setAll(matrix[i], j -> matrix[i][j] + v[i] * v[j]));
    }
    for (int i = 0; i < n; i++) {
      long[] skew = vector.get();
      matrix[i][i] += ridge;
      for (int j = 0; j < i; j++) {
        matrix[i][j] += skew[j];
        matrix[j][i] -= skew[j];
      }
    }
    return new Instance(matrix, random.longs(n, -1, 2).toArray());
  }

  /** A P-matrix that is far from monotone. */
  private static Instance triangular(Random random) {
    int n = 1 + random.nextInt(6);
    long[][] matrix = new long[n][n];
    IntStream.range(0, n)
        .forEach(
            i -> Arrays.setAll(matrix[i], j -> j < i ? 0 : j == i ? 1 : random.nextInt(9) - 4));
    return new Instance(matrix, random.longs(n, -1, 2).toArray());
  }
}
