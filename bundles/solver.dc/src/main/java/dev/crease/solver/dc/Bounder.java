package dev.crease.solver.dc;

/** Bounds the objective on a cell. It serves one thread. */
interface Bounder {
  /**
   * A value that is not above the objective at any feasible point within the ranges. It may also
   * drop from them what it sees to be above the cutoff.
   */
  double bound(Inquiry inquiry);
}
