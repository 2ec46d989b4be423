package dev.crease.solver.flow;

import dev.crease.api.CommonOptions;
import dev.crease.api.Progress;
import dev.crease.api.SolveContext;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Asks whether to stop, and now and then reports progress. It serves the thread of the solve. */
final class Pulse {
  private static final double SECONDS_BETWEEN_REPORTS = 0.05;

  final SolveContext context;
  private double nextReport;

  Pulse(SolveContext context) {
    this.context = context;
  }

  boolean shouldStop(Supplier<Progress> progress) {
    double now = context.elapsedSeconds();
    if (now >= nextReport) {
      nextReport = now + SECONDS_BETWEEN_REPORTS;
      context.report(progress.get());
    }
    return context.shouldStop();
  }

  boolean isWithinGap(double objective, double bound) {
    return objective - bound <= CommonOptions.allowedGap(context.options(), objective)
        && Double.isFinite(objective);
  }

  /** Runs some tasks on as many threads as are allowed, and tells each task its lane. */
  void share(int tasks, BiConsumer<Integer, Integer> laneAndTask) {
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(tasks, lanes()))
        .parallel()
        .forEach(
            lane -> {
              for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                laneAndTask.accept(lane, task);
              }
            });
  }

  int lanes() {
    return Math.min(
        context.options().get(CommonOptions.THREADS), Runtime.getRuntime().availableProcessors());
  }
}
