package dev.crease.solver.dc;

import dev.crease.api.CommonOptions;
import dev.crease.api.SolveContext;
import dev.crease.internal.nonlinear.LocalSearch;
import dev.crease.internal.nonlinear.NonlinearProgram;

/** Looks for feasible points, by the model's own expressions. It serves one thread. */
final class Scout {
  private static final int STEPS = 200;
  private static final int MOST_PAUSE = 2_000;

  private final Statement statement;
  private final Incumbent incumbent;
  private final LocalSearch search;
  private final double feasibility;
  private int pause = 1;
  private int wait;

  Scout(NonlinearProgram program, Statement statement, Incumbent incumbent, SolveContext context) {
    this.statement = statement;
    this.incumbent = incumbent;
    search = LocalSearch.of(program, context::shouldStop);
    feasibility = context.options().get(CommonOptions.FEASIBILITY);
  }

  /**
   * Tries a cell's point, and descends from it if it is the best yet, or now and then regardless.
   */
  void consider(double[] point) {
    if (offer(search.visit(statement.complete(point)), 1e-3 * feasibility) || --wait <= 0) {
      double before = incumbent.cutoff();
      descend(statement.complete(point));
      wait =
          pause = incumbent.value() < before ? 1 + pause / 2 : Math.min(MOST_PAUSE, 2 * pause + 1);
    }
  }

  /** Takes a point of the whole program. */
  void descend(double[] start) {
    offer(search.visit(start), 1e-3 * feasibility);
    offer(search.descend(start, STEPS + start.length), 0.5 * feasibility);
  }

  /** Returns whether the point is better by more than the gap. */
  private boolean offer(LocalSearch.Visit visit, double tolerance) {
    boolean isClearlyBetter = visit.objective() < incumbent.cutoff();
    if (visit.violation <= tolerance) {
      incumbent.offer(visit.point, visit.objective());
    }
    return isClearlyBetter && visit.violation <= tolerance;
  }
}
