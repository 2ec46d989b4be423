package dev.crease.benchmarks;

import com.google.ortools.Loader;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.formats.Json;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Model;
import dev.crease.provider.nl.NlProvider;
import dev.crease.reformulation.ToNonlinearProgram;
import dev.crease.solver.dc.DcSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The global cases beside SCIP, one thread each, and long searches on one thread and two. */
final class GlobalBenchmark {
  private static final double GAP = 1e-5;
  private static final double LIMIT = 20;
  private static final double SHIFT = 0.01;
  private static final Options OPTIONS =
      Options.none().with(CommonOptions.GAP, GAP).with(CommonOptions.TIME_LIMIT, LIMIT);

  private GlobalBenchmark() {}

  static void besideScip() {
    Loader.loadNativeLibraries();
    Map<String, Model> models = new LinkedHashMap<>();
    Input cases = file("cases.json");
    for (Data entry : Json.read(cases, Texts.read(cases, Options.none(), note -> {})).asList()) {
      String name = entry.get("name").asText();
      if (entry.find("stretch").isEmpty()
          && entry.find("error").isEmpty()
          && !name.startsWith("dca-")) {
        models.put(
            name,
            read(
                entry.get("args").asList().stream()
                    .map(Data::asText)
                    .takeWhile(word -> !word.startsWith("--"))
                    .toList()));
      }
    }
    IntStream.range(0, 20).forEach(round -> models.values().forEach(model -> prove(model, 1)));
    Timing.heading("Global optima, to a gap of 1e-5", "SCIP", "Crease");
    List<double[]> all = new ArrayList<>();
    List<double[]> bothProved = new ArrayList<>();
    models.forEach(
        (name, model) -> {
          Scip.Run peer = bestOfScip(model);
          double[] seconds = {peer.seconds(), Timing.medians(5, () -> prove(model, 1))[0]};
          double optimum = prove(model, 1).objective().orElse(peer.objective());
          boolean agrees =
              Math.abs(optimum - peer.objective()) <= 1e-3 * Math.max(1, Math.abs(optimum));
          Timing.row(
              name,
              seconds[0],
              seconds[1],
              !peer.isProved()
                  ? "(SCIP has no proof)"
                  : agrees ? "" : "(SCIP has " + peer.objective() + ")");
          all.add(seconds);
          if (peer.isProved()) {
            bothProved.add(seconds);
          }
        });
    Timing.row("shifted geometric mean of " + all.size(), mean(all, 0), mean(all, 1), "at least 3");
    Timing.row(
        "of the " + bothProved.size() + " that SCIP proves",
        mean(bothProved, 0),
        mean(bothProved, 1),
        "");
  }

  static void threads() {
    Timing.heading("Long searches", "one thread", "two threads");
    Map<String, Model> models = new LinkedHashMap<>();
    models.put(
        "waves in 9 variables",
        text(
            "var x {1..9} in [-4, 4]; minimize f: sum {i in 1..9} (sin(i*x[i] + x[i mod 9 + 1])*cos(x[i] - i) + x[i]^2/20);"));
    models.put("sqrt-overestimate", read(List.of("sqrt-overestimate.mod")));
    models.forEach(
        (name, model) -> {
          double[] seconds = Timing.medians(3, () -> prove(model, 1), () -> prove(model, 2));
          Timing.row(name, seconds[0], seconds[1], "at least 1.6");
        });
  }

  private static Scip.Run bestOfScip(Model model) {
    try {
      Scip.Run best = new Scip().solve(model, GAP, LIMIT);
      for (int again = 0; again < 2 && best.seconds() < 1; again++) {
        Scip.Run next = new Scip().solve(model, GAP, LIMIT);
        best = next.seconds() < best.seconds() ? next : best;
      }
      return best;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result prove(Model model, int threads) {
    Result result =
        Models.solve(
            model,
            new ToNonlinearProgram(),
            new DcSolver(),
            OPTIONS.with(CommonOptions.THREADS, threads));
    if (result.status() != Status.OPTIMAL && result.status() != Status.INFEASIBLE) {
      throw new IllegalStateException(model.describe() + ": " + result);
    }
    return result;
  }

  private static double mean(List<double[]> rows, int column) {
    return Math.exp(
            rows.stream().mapToDouble(row -> Math.log(row[column] + SHIFT)).average().orElseThrow())
        - SHIFT;
  }

  private static Model text(String model) {
    return Models.read(List.of(Input.of("model.mod", model)));
  }

  private static Model read(List<String> names) {
    List<Input> inputs = names.stream().map(GlobalBenchmark::file).toList();
    return inputs.get(0).ending().equals("nl")
        ? new NlProvider().read(inputs, Options.none(), note -> {})
        : Models.read(inputs);
  }

  private static Input file(String name) {
    return Input.of(Case.folder().resolveSibling("global").resolve(name));
  }
}
