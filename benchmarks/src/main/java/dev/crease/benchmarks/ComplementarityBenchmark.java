package dev.crease.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.linear.Vectors;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.provider.matrix.ComplementarityProvider;
import dev.crease.reformulation.equation.BoxesToEquation;
import dev.crease.solver.age.AgeSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Linear complementarity problems beside Siconos, every solver of which must reach the same
 * residual.
 */
final class ComplementarityBenchmark {
  private static final double RESIDUAL = 1e-10;
  private static final Options PLAIN = Options.none().with("method", "plain");

  private ComplementarityBenchmark() {}

  static void run() {
    try {
      dense(200, "at least 3", "");
      dense(1000, "at least 10", "at least 5");
      Path cases = Case.folder().resolveSibling("complementarity");
      ComplementarityProblem obstacle =
          new ComplementarityProvider()
              .read(
                  Stream.of("M", "q")
                      .map(name -> Input.of(cases.resolve("obstacle-2500-" + name + ".mtx.gz")))
                      .toList(),
                  Options.none(),
                  note -> {});
      double ours = Timing.medians(50, () -> solve(obstacle, Options.none()))[0];
      try (Siconos siconos = new Siconos(obstacle)) {
        Timing.heading("Obstacle problems", "Siconos", "Crease");
        Timing.row(
            "2,500 variables, Lemke",
            siconos.seconds(Siconos.LEMKE, RESIDUAL, 300),
            ours,
            "at least 100");
      }
      ComplementarityProblem large = obstacle(317);
      System.out.printf(
          Locale.ROOT,
          "%,d variables: %.1f s%n",
          large.size(),
          Timing.once(() -> solve(large, Options.none())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@code M = A'A/n + 0.1 I}, with Gaussian A and q. */
  private static void dense(int n, String target, String plainTarget) throws IOException {
    Random random = new Random(1);
    double[][] columns =
        Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(n).toArray())
            .limit(n)
            .toArray(double[][]::new);
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = matrix[j][i] = Vectors.dot(columns[i], columns[j]) / n + (i == j ? 0.1 : 0);
      }
    }
    ComplementarityProblem problem =
        ComplementarityProblem.of(
            matrix, DoubleStream.generate(random::nextGaussian).limit(n).toArray());
    double fast = Timing.medians(200_000 / n, () -> solve(problem, Options.none()))[0];
    double plain = Timing.medians(20_000 / n, () -> solve(problem, PLAIN))[0];
    try (Siconos siconos = new Siconos(problem)) {
      Timing.heading(
          "Dense, " + n + " variables; Siconos on " + siconos.blas(), "Siconos", "Crease");
      Map<String, Double> times = new TreeMap<>();
      Siconos.SOLVERS
          .keySet()
          .forEach(solver -> times.put(solver, siconos.seconds(solver, RESIDUAL, 4)));
      times.forEach((solver, seconds) -> Timing.row(solver, seconds, fast, ""));
      Timing.row("the fastest", Collections.min(times.values()), fast, target);
      Timing.row(
          "Lemke, beside the plain path",
          requireNonNull(times.get(Siconos.LEMKE)),
          plain,
          plainTarget);
    }
  }

  /** A membrane on a square grid, pressed onto a bumpy floor. */
  private static ComplementarityProblem obstacle(int side) {
    int n = side * side;
    ComplementarityProblem.Builder laplacian = ComplementarityProblem.builder(n);
    double[] floor = new double[n];
    for (int k = 0; k < n; k++) {
      laplacian.add(k, k, 4);
      for (int stride : new int[] {1, side}) {
        if (k / stride % side > 0) {
          laplacian.add(k, k - stride, -1).add(k - stride, k, -1);
        }
      }
      int row = k / side;
      floor[k] = Math.pow(Math.sin(9.2 * row / side) * Math.sin(9.3 * (k % side) / side), 3);
    }
    return laplacian
        .build()
        .withOffset(DoubleStream.generate(() -> 1.0 / n).limit(n).toArray())
        .withBounds(
            floor, DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(n).toArray());
  }

  private static void solve(ComplementarityProblem problem, Options options) {
    SolveContext context = SolveContext.start(options);
    Result result =
        new AgeSolver().solve(new BoxesToEquation().apply(problem, context).problem(), context);
    if (!(result.member("residual").map(Data::asNumber).orElse(Double.NaN) <= RESIDUAL)) {
      throw new IllegalStateException(result + ", with the residual " + result.member("residual"));
    }
  }
}
