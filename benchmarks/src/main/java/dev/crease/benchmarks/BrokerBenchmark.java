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
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.DoubleStream;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The same solver service in a real Felix, called through the broker and directly. */
final class BrokerBenchmark {
  private static final int ROUNDS = 1500;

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
      DoubleStream.Builder untilCheck = DoubleStream.builder();
      double[] seconds =
          Timing.medians(
              ROUNDS,
              () -> untilCheck.add(secondsUntilCheck(broker, problem)),
              () -> Case.optimum(solve(solver, problem)));
      double warm = Timing.median(untilCheck.build().skip(ROUNDS).toArray());
      Timing.heading("The broker on " + Case.IOWA.name() + ", warm", "by the broker", "directly");
      Timing.row("up to the check", warm, seconds[1], "under 1.05");
      Timing.row("with a checker that does nothing", seconds[0], seconds[1], "");
    } catch (IOException | BundleException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The broker's last report comes when it holds the answer and turns to the check. */
  private static double secondsUntilCheck(Broker broker, Problem problem) {
    long start = System.nanoTime();
    AtomicLong lastReport = new AtomicLong();
    SolveContext context =
        SolveContext.start(Options.none(), progress -> lastReport.set(System.nanoTime()));
    Case.optimum(broker.solve(problem, context));
    if (!context.progress().orElseThrow().activity().startsWith("checking")) {
      throw new IllegalStateException("the broker did not report its check");
    }
    return (lastReport.get() - start) * 1e-9;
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
