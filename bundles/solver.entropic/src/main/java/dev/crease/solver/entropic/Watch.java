package dev.crease.solver.entropic;

import dev.crease.api.CommonOptions;
import dev.crease.api.Progress;
import dev.crease.api.SolveContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reports on a solve, counts its work, and ends it when asked to. */
final class Watch {
  /** Unwinds a solve that must stop. */
  static final class Stopped extends RuntimeException {
    Stopped() {
      super(null, null, false, false);
    }
  }

  final SolveContext context;
  final Map<String, Double> counts = new LinkedHashMap<>();

  /** The objective of the best point that is known to be feasible, in the user's sense. */
  double best = Double.NaN;

  Watch(SolveContext context) {
    this.context = context;
  }

  void poll() {
    if (context.shouldStop()) {
      throw new Stopped();
    }
  }

  void step(String statistic, String activity) {
    counts.merge(statistic, 1.0, Double::sum);
    context.report(new Progress(activity, best, Double.NaN));
    poll();
  }

  double feasibility() {
    return context.options().get(CommonOptions.FEASIBILITY);
  }
}
