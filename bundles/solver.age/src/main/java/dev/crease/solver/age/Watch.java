package dev.crease.solver.age;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.results.Pace;
import dev.crease.internal.results.Tally;
import java.util.Optional;
import java.util.function.Supplier;

/** Counts the work of one solve, reports it, and stops it on request. */
final class Watch {
  private static final double SECONDS_TO_FALLBACK = 0.3;

  private final SolveContext context;
  private final Tally tally;
  private final Pace pace;

  private final Supplier<Optional<Result>> fallback;
  private boolean hasSoughtFallback;

  /** The fallback is sought once, when the solve turns out to be a long one. */
  Watch(SolveContext context, Supplier<Optional<Result>> fallback) {
    this.fallback = fallback;
    this.context = context;
    tally = new Tally(context);
    pace = Pace.startingSoon(context);
  }

  /** Counts one step of a kind, and throws if the solve is to stop. */
  void count(String kind) {
    long count = tally.add(kind, 1);
    if (!hasSoughtFallback && context.elapsedSeconds() > SECONDS_TO_FALLBACK) {
      hasSoughtFallback = true;
      fallback.get().ifPresent(context::offer);
    }
    pace.checkpoint(
        () ->
            context.report(
                new Progress(
                    Numbers.grouped((double) count, 12) + " " + kind,
                    context
                        .bestSoFar()
                        .map(best -> best.objective().orElse(Double.NaN))
                        .orElse(Double.NaN),
                    Double.NaN)));
  }

  boolean shouldStop() {
    return context.shouldStop();
  }

  Result finish(Supplier<Result.Builder> solve) {
    return tally.finish(solve).build();
  }
}
