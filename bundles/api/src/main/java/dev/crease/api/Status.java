package dev.crease.api;

import java.util.Locale;

/** What a result claims. */
public enum Status {
  /** The bound is proved and within the gap of the objective. */
  OPTIMAL,
  /** No nearby point is better, and that is proved. */
  LOCALLY_OPTIMAL,
  /** An equation or complementarity problem has this solution. */
  SOLVED,
  /** The point is feasible and the method has ended; no more is claimed. */
  FEASIBLE,
  /** No feasible point exists, and that is proved. */
  INFEASIBLE,
  /** The objective improves without end, and that is proved. */
  UNBOUNDED,
  /** Stopped by time, memory or the user, with the best point and bound so far. */
  LIMIT,
  /** The method ended without an answer; the message says why. */
  FAILED;

  /** The name in result files, such as {@code locally-optimal}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether a result with this status must hold a feasible point. */
  public boolean claimsPoint() {
    return this == OPTIMAL || this == LOCALLY_OPTIMAL || this == SOLVED || this == FEASIBLE;
  }
}
