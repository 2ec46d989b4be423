package dev.crease.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Solves problems of one type. A solver polls {@link SolveContext#shouldStop}, reports progress,
 * returns its best point when stopped, and keeps no state between calls.
 */
@ConsumerType
public interface Solver<P extends Problem> extends Extension {
  /** The type it takes. */
  Class<P> problemType();

  /** What its answers prove, in a sentence. */
  String guarantee();

  /** Whether it takes this problem, and how well suited it is. */
  default Fit fit(P problem) {
    return Fit.takes();
  }

  /**
   * Solves a problem that {@link #fit} took. The broker adds the solver's name, the time and the
   * check to the result.
   */
  Result solve(P problem, SolveContext context);
}
