package dev.crease.internal.results;

import dev.crease.api.SolveContext;
import java.util.concurrent.CancellationException;

/**
 * Tells a solve when to report, so that reports on a huge problem do not crowd out the work. It
 * serves one thread.
 */
public final class Pace {
  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  /** The work between two reports lasts at least this many times as long as the first. */
  private static final double WORK_PER_REPORT = 20;

  private final SolveContext context;
  private double next;

  private Pace(SolveContext context, double first) {
    this.context = context;
    next = first;
  }

  public static Pace startingNow(SolveContext context) {
    return new Pace(context, 0);
  }

  /** A short solve makes no report at all. */
  public static Pace startingSoon(SolveContext context) {
    return new Pace(context, SECONDS_BETWEEN_REPORTS);
  }

  /** Runs a report if one is due, and returns whether the solve is to stop. */
  public boolean shouldStop(Runnable report) {
    double now = context.elapsedSeconds();
    if (now >= next) {
      report.run();
      next =
          now
              + Math.max(
                  SECONDS_BETWEEN_REPORTS, WORK_PER_REPORT * (context.elapsedSeconds() - now));
    }
    return context.shouldStop();
  }

  /** The same, but that it unwinds a solve that is to stop with a {@link CancellationException}. */
  public void checkpoint(Runnable report) {
    if (shouldStop(report)) {
      throw new CancellationException();
    }
  }
}
