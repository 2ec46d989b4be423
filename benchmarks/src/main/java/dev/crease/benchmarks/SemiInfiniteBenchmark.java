package dev.crease.benchmarks;

import com.google.ortools.Loader;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.ResultFormat;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.ToContinuumProgram;
import dev.crease.solver.entropic.EntropicSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** Semi-infinite programs beside a fine grid and beside an exchange method. */
final class SemiInfiniteBenchmark {
  private static final List<String> CASES =
      List.of("paper-reciprocal", "paper-square", "fir-low-pass", "cube");
  private static final int GRID_POINTS = 100_000;

  private SemiInfiniteBenchmark() {}

  static void besideGrid() {
    compare(
        "Semi-infinite programs, on a grid of 100,000 points",
        "HiGHS",
        "at least 50",
        (model, optimum) -> {
          ContinuumProgram program = new ContinuumProgram(model, List.of());
          double primal =
              Peers.secondsToReach(GridProgram.primal(program, GRID_POINTS), optimum, 1e-3);
          double dual = Peers.secondsToReach(GridProgram.dual(program, GRID_POINTS), optimum, 1e-3);
          return new double[] {Math.min(primal, dual), Timing.medians(51, () -> prove(model))[0]};
        });
  }

  /**
   * Crease is asked for 1e-6, but finishes to full accuracy; 1e-9 is as near as the peers come to
   * that.
   */
  static void besideExchange() {
    for (double accuracy : new double[] {1e-9, 1e-6}) {
      compare(
          "Semi-infinite programs, by exchange to a violation of " + accuracy,
          "best peer",
          "at least 1",
          (model, optimum) -> {
            List<Runnable> works = new ArrayList<>(List.of(() -> prove(model)));
            for (String peer : List.of("GLOP", "HIGHS")) {
              if (Math.abs(exchange(model, peer, accuracy) - optimum)
                  <= 1e-5 * Math.max(1, Math.abs(optimum))) {
                works.add(() -> exchange(model, peer, accuracy));
              }
            }
            double[] seconds = Timing.medians(21, works.toArray(Runnable[]::new));
            return new double[] {Arrays.stream(seconds).skip(1).min().orElseThrow(), seconds[0]};
          });
    }
  }

  /** The example's filter, with 200 coefficients and a narrower gap between its bands. */
  static void longFilter() {
    try {
      String model =
          Files.readString(Path.of("examples/models/filter.mod"))
              .replace("0..12", "0..199")
              .replace("[0.16,", "[0.086,");
      Path file = Files.writeString(Path.of("benchmarks/target/filter.mod"), model);
      String json =
          Processes.run(
              List.of(
                  Processes.HOME.resolve("bin/crease").toString(),
                  "solve",
                  "--json",
                  file.toString()),
              "512m");
      System.out.printf(
          Locale.ROOT,
          "%nA filter with 200 coefficients, cold, in 512 MB: %s%n",
          summary(ResultFormat.read(Input.of("result", json))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String summary(Result result) {
    return result.status().label() + " in " + Numbers.rounded(result.seconds(), 2) + " s";
  }

  private static void compare(
      String title, String peer, String target, BiFunction<Model, Double, double[]> timing) {
    Loader.loadNativeLibraries();
    List<Model> models =
        CASES.stream()
            .map(
                name ->
                    Models.read(
                        List.of(
                            Input.of(
                                Case.folder()
                                    .resolveSibling("semi-infinite")
                                    .resolve(name + ".mod")))))
            .toList();
    for (int round = 0; round < 300; round++) {
      models.forEach(SemiInfiniteBenchmark::prove);
    }
    Timing.heading(title, peer, "Crease");
    double[] means = {1, 1};
    for (int i = 0; i < models.size(); i++) {
      double[] seconds = timing.apply(models.get(i), prove(models.get(i)));
      Timing.row(CASES.get(i), seconds[0], seconds[1], "");
      Arrays.setAll(means, k -> means[k] * Math.pow(seconds[k], 1.0 / CASES.size()));
    }
    Timing.row("geometric mean", means[0], means[1], target);
  }

  private static double exchange(Model model, String peer, double accuracy) {
    return new Exchange(new ContinuumProgram(model, List.of()), peer).solve(accuracy);
  }

  private static double prove(Model model) {
    return Case.optimum(
        Models.solve(model, new ToContinuumProgram(), new EntropicSolver(), Options.none()));
  }
}
