package dev.crease.solver.entropic;

import dev.crease.api.CommonOptions;
import dev.crease.api.Progress;
import dev.crease.api.SolveContext;
import dev.crease.internal.results.Tally;
import java.util.concurrent.CancellationException;

/** Reports on a solve, counts its work, and ends it when asked to. */
final class Watch {

  final SolveContext context;
  final Tally tally;

  /** The objective of the best point that is known to be feasible, in the user's sense. */
  double best = Double.NaN;

  Watch(SolveContext context) {
    this.context = context;
    tally = new Tally(context);
  }

  void poll() {
    if (context.shouldStop()) {
      throw new CancellationException();
    }
  }

  void step(String statistic, String activity) {
    tally.add(statistic, 1);
    context.report(new Progress(activity, best, Double.NaN));
    poll();
  }

  double feasibility() {
    return context.options().get(CommonOptions.FEASIBILITY);
  }
}
