package dev.crease.internal.results;

import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Counts the steps of a solve that leaves its best answers with its context. It serves one thread.
 */
public final class Tally {
  private final SolveContext context;
  private final Map<String, long[]> counts = new LinkedHashMap<>();

  public Tally(SolveContext context) {
    this.context = context;
  }

  /** Returns the number of such steps so far. */
  public long add(String kind, long steps) {
    long[] count = counts.computeIfAbsent(kind, unused -> new long[1]);
    count[0] += steps;
    return count[0];
  }

  /**
   * The result of a solve, or the last that it offered if it is unwound, with the counts as
   * statistics.
   */
  public Result.Builder finish(Supplier<Result.Builder> solve) {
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
    return result;
  }
}
