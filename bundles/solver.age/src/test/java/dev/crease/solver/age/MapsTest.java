package dev.crease.solver.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.check.complementarity.MapChecker;
import dev.crease.check.complementarity.OperatorChecker;
import dev.crease.problem.complementarity.AffineMap;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.problem.complementarity.OperatorEquation;
import dev.crease.problem.complementarity.PiecewiseAffineMap;
import dev.crease.reformulation.equation.OperatorToMap;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' own maps and operators, against the path for separable operators. */
class MapsTest {
  /** The normal map of the positive orthant, whose 2^n cells are never listed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record NormalMap(double[][] matrix, double[] offset) implements PiecewiseAffineMap {
    @Override
    public int dimension() {
      return offset.length;
    }

    @Override
    public Cell cellAt(List<double[]> terms) {
      int n = offset.length;
      double[][] slopes = new double[n][n];
      double[][] walls = new double[n][n];
      for (int j = 0; j < n; j++) {
        walls[j][j] = 1;
        boolean isNegative = AffineMap.of(new double[][] {walls[j]}, 0).isAtMostZero(terms);
        walls[j][j] = isNegative ? 1 : -1;
        for (int i = 0; i < n; i++) {
          slopes[i][j] = !isNegative ? matrix[i][j] : i == j ? 1 : 0;
        }
      }
      return new Cell(AffineMap.of(slopes, offset), AffineMap.of(walls, new double[n]));
    }
  }

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void theZeroOfANormalMapSolvesItsComplementarityProblem(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(12);
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        matrix[i][j] = random.nextInt(5) - 2;
        matrix[j][i] = -matrix[i][j];
      }
    }
    NormalMap map = new NormalMap(matrix, random.ints(n, -1, 2).asDoubleStream().toArray());
    SolveContext context = SolveContext.start(Options.none());
    Result zero = new AgeMapSolver().solve(map, context);
    assertThat(new MapChecker().check(map, zero, context).verified()).isNotEmpty();
    assertThat(zero.statistics()).containsEntry("rays", 1.0);
    assertThat(Arrays.stream(Road.point(zero)).map(x -> Math.max(0, x)).toArray())
        .containsExactly(
            Road.point(Road.solve(ComplementarityProblem.of(matrix, map.offset), Options.none())),
            within(1e-8));
  }

  /** The subdifferential of {@code |z1 - z2|}: two half-planes, and the strip between them. */
  @ParameterizedTest
  @CsvSource({"-5, 1, 4, 0", "1, -5, 0, 4", "-2, -1, 1.5, 1.5"})
  void anOperatorMayBeAUnionOfPolyhedra(double q1, double q2, double z1, double z2) {
    double[][] valuesOfW = {{0, 0, 1, 0}, {0, 0, 0, 1}};
    List<OperatorEquation.Piece> graph =
        List.of(
            new OperatorEquation.Piece(
                AffineMap.of(valuesOfW, -1, 1), AffineMap.of(new double[][] {{-1, 1, 0, 0}}, 0)),
            new OperatorEquation.Piece(
                AffineMap.of(valuesOfW, 1, -1), AffineMap.of(new double[][] {{1, -1, 0, 0}}, 0)),
            new OperatorEquation.Piece(
                AffineMap.of(new double[][] {{1, -1, 0, 0}, {0, 0, 1, 1}}, 0, 0),
                AffineMap.of(new double[][] {{0, 0, 1, 0}, {0, 0, -1, 0}}, -1, -1)));
    assertThat(
            Road.point(
                solve(
                    new OperatorEquation(
                        AffineMap.of(new double[][] {{1, 0}, {0, 1}}, q1, q2), graph))))
        .containsExactly(new double[] {z1, z2}, within(1e-12));
  }

  @Test
  void refusesAnOperatorThatIsNotMonotone() {
    OperatorEquation.Piece falling =
        new OperatorEquation.Piece(
            AffineMap.of(new double[][] {{2, 1}}, 0), AffineMap.of(new double[0][]));
    assertThatThrownBy(
            () ->
                solve(
                    new OperatorEquation(AffineMap.of(new double[][] {{1}}, 1), List.of(falling))))
        .hasMessageContaining("not monotone on piece 1");
  }

  @Test
  void aMapWithNoZeroFailsAndClaimsNothing() {
    Result result =
        new AgeMapSolver()
            .solve(
                new NormalMap(new double[][] {{-1}}, new double[] {-1}),
                SolveContext.start(Options.none()));
    assertThat(result.status()).isEqualTo(Status.FAILED);
  }

  private static Result solve(OperatorEquation equation) {
    return Road.solve(
        equation, new OperatorToMap(), new AgeMapSolver(), new OperatorChecker(), Options.none());
  }
}
