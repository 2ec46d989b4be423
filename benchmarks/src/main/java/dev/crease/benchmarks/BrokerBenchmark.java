package dev.crease.benchmarks;

import dev.crease.api.Broker;
import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.launcher.Host;
import java.io.IOException;
import java.util.Map;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The same solver service in a real Felix, called through the broker and directly. */
final class BrokerBenchmark {
  private BrokerBenchmark() {}

  static void run() {
    Map<String, String> shareTheApi =
        Map.of(
            Constants.FRAMEWORK_BOOTDELEGATION,
            "dev.crease.api",
            Constants.FRAMEWORK_BUNDLE_PARENT,
            "app");
    try (Host host = new Host(Processes.HOME, shareTheApi)) {
      host.start();
      host.startFeature("location");
      // A checker of the same id from the framework's bundle outranks the real one.
      host.context().registerService(Checker.class.getName(), new NoCheck(), null);
      Broker broker = host.service(Broker.class, null);
      Solver<?> solver = host.service(Solver.class, null);
      Problem problem = broker.read(Case.IOWA.inputs(), Case.IOWA.options(), note -> {});
      Result answer = solve(solver, problem);
      double[] seconds =
          Timing.medians(
              1500,
              () -> Case.optimum(broker.solve(problem, SolveContext.start(Options.none()))),
              () -> broker.check(problem, answer, SolveContext.start(Options.none())),
              () -> Case.optimum(solve(solver, problem)));
      Timing.heading(
          "The broker, warm, with a checker that does nothing", "by the broker", "directly");
      Timing.row(
          "iowa, less the call of the check", seconds[0] - seconds[1], seconds[2], "under 1.05");
      Timing.row("iowa, with that call", seconds[0], seconds[2], "");
    } catch (IOException | BundleException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <P extends Problem> Result solve(Solver<P> solver, Problem problem) {
    return solver.solve(solver.problemType().cast(problem), SolveContext.start(Options.none()));
  }

  private static final class NoCheck implements Checker<Problem> {
    @Override
    public String id() {
      return "location";
    }

    @Override
    public Class<Problem> problemType() {
      return Problem.class;
    }

    @Override
    public Check check(Problem problem, Result result, SolveContext context) {
      return Check.builder().trusted("everything").build();
    }
  }
}
