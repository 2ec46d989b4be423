package dev.crease.solver.dc;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.nonlinear.NonlinearProgram;

/** The best feasible point so far. It is safe for several threads. */
final class Incumbent {
  private static final double[] NONE = {};

  private final Options options;
  private volatile double[] point = NONE;
  private volatile double value = Double.POSITIVE_INFINITY;
  private volatile double cutoff = Double.POSITIVE_INFINITY;

  private volatile double debt;

  Incumbent(Options options) {
    this.options = options;
  }

  boolean exists() {
    return value < Double.POSITIVE_INFINITY;
  }

  /** Empty if there is none. */
  double[] point() {
    return point;
  }

  double value() {
    return value;
  }

  /**
   * Points above this are not worth finding, as the best one is within the gap of them. It never
   * rises.
   */
  double cutoff() {
    return cutoff;
  }

  synchronized void offer(double[] feasible, double objective) {
    if (objective < value) {
      point = feasible;
      value = objective;
      cutoff =
          objective
              + debt
              - 0.999
                  * Math.min(
                      CommonOptions.allowedGap(options, objective),
                      0.5 * Math.max(1, Math.abs(objective)));
    }
  }

  /** Says, before the search, how far the optimum may lie below that of what is searched. */
  synchronized void owe(double amount) {
    debt = amount;
    cutoff += amount;
  }

  /** A bound on the program, from one on the open cells. */
  double boundFrom(double least) {
    return Math.min(least, cutoff) - debt;
  }

  synchronized Result.Builder result(NonlinearProgram program, Status status) {
    return exists() ? program.answer(status, point, value) : Result.builder(status);
  }
}
