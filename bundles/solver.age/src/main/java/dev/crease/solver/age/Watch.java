package dev.crease.solver.age;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.formats.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Counts the work of one solve, reports it, and stops it on request. */
final class Watch {
  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private static final double SECONDS_TO_FALLBACK = 0.4;

  private final SolveContext context;
  private final Map<String, long[]> counts = new LinkedHashMap<>();
  private double nextReport = SECONDS_BETWEEN_REPORTS;

  private final Supplier<Optional<Result>> fallback;
  private boolean hasSoughtFallback;

  /** The fallback is sought once, when the solve turns out to be a long one. */
  Watch(SolveContext context, Supplier<Optional<Result>> fallback) {
    this.fallback = fallback;
    this.context = context;
  }

  /** Counts one step of a kind, and throws if the solve is to stop. */
  void count(String kind) {
    long count = ++counts.computeIfAbsent(kind, unused -> new long[1])[0];
    if (context.elapsedSeconds() >= nextReport) {
      nextReport = context.elapsedSeconds() + SECONDS_BETWEEN_REPORTS;
      if (!hasSoughtFallback && nextReport > SECONDS_TO_FALLBACK) {
        hasSoughtFallback = true;
        fallback.get().ifPresent(context::offer);
      }
      double objective =
          context.bestSoFar().map(best -> best.objective().orElse(Double.NaN)).orElse(Double.NaN);
      context.report(
          new Progress(Numbers.grouped((double) count, 12) + " " + kind, objective, Double.NaN));
    }
    if (shouldStop()) {
      throw new CancellationException();
    }
  }

  boolean shouldStop() {
    return context.shouldStop();
  }

  Result finish(Supplier<Result.Builder> solve) {
    Result.Builder result;
    try {
      result = solve.get();
    } catch (CancellationException e) {
      result =
          context
              .bestSoFar()
              .map(Result::toBuilder)
              .orElse(Result.builder(Status.LIMIT))
              .message(context.stopReason());
    }
    for (Map.Entry<String, long[]> count : counts.entrySet()) {
      result.statistic(count.getKey(), (double) count.getValue()[0]);
    }
    return result.build();
  }
}
