package dev.crease.internal.linear;

import java.util.Optional;
import java.util.function.Supplier;

/** Watches a run of the simplex method, and may stop it. */
@FunctionalInterface
public interface Monitor {
  /**
   * Asked before each pivot.
   *
   * @param candidate works out the current point, unless that is known to be infeasible
   */
  boolean shouldStop(Supplier<Optional<double[]>> candidate);
}
