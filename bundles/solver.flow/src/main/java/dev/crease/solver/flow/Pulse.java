package dev.crease.solver.flow;

import dev.crease.api.CommonOptions;
import dev.crease.api.Progress;
import dev.crease.api.SolveContext;
import dev.crease.internal.results.Pace;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Asks whether to stop, and now and then reports progress. It serves the thread of the solve. */
final class Pulse {

  final SolveContext context;
  private final Pace pace;

  Pulse(SolveContext context) {
    this.context = context;
    pace = Pace.startingNow(context);
  }

  boolean shouldStop(Supplier<Progress> progress) {
    return pace.shouldStop(() -> context.report(progress.get()));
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
