package dev.crease.benchmarks;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.provider.network.TntpProvider;
import dev.crease.solver.flow.AllOrNothing;
import java.util.List;

/** Road networks to a gap of 1e-6, beside one all-or-nothing assignment on one thread. */
final class RoadBenchmark {
  private RoadBenchmark() {}

  static void run() {
    Timing.heading("Road networks", "Crease", "all or nothing");
    compare("Barcelona", "Barcelona_net.tntp", "Barcelona_trips.tntp", Options.none());
    compare(
        "Chicago Sketch",
        "ChicagoSketch_net.tntp",
        "ChicagoSketch_trips.tntp.gz",
        Options.none().with("toll-factor", "0.02").with("distance-factor", "0.04"));
  }

  private static void compare(String name, String links, String trips, Options options) {
    FlowProblem problem =
        new TntpProvider()
            .read(
                List.of(FlowBenchmark.file(links), FlowBenchmark.file(trips)), options, note -> {});
    double[] seconds =
        Timing.medians(
            9, () -> solve(problem, 1), () -> solve(problem, 2), new AllOrNothing(problem)::assign);
    Timing.row(name + ", one thread", seconds[0], seconds[2], "at most 100");
    Timing.row(name + ", two threads", seconds[1], seconds[2], "at most 100");
  }

  private static void solve(FlowProblem problem, int threads) {
    Result result =
        FlowBenchmark.solve(problem, Options.none().with(CommonOptions.THREADS, threads));
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(result.toString());
    }
  }
}
