package dev.crease.internal.linear;

import java.util.function.IntFunction;

/**
 * How a run of the simplex method on a {@link CreaseProgram} ended.
 *
 * @param point feasible if {@code isFeasible}; for an infeasible program, where a weighted sum of
 *     the violations is least
 * @param slopes for each term, the subgradient at the point that proves it optimal; for an
 *     infeasible program, that term's weight in the sum of violations, signed by its side
 * @param violation that weighted sum at its least; zero for a feasible program
 * @param ray along which the objective falls for ever, if it does
 * @param edges the direction in which each critical equation of the last vertex is released, for as
 *     many as there are variables; it serves one thread
 */
@SuppressWarnings("ArrayRecordComponent") // Made for one caller, who owns the arrays.
public record Outcome(
    Ending ending,
    boolean isFeasible,
    double[] point,
    double[] slopes,
    double violation,
    double[] ray,
    IntFunction<double[]> edges,
    long pivots) {
  /** Why the run ended. */
  public enum Ending {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED,
    /** Rounding errors kept the method from a verdict. */
    STUCK
  }
}
