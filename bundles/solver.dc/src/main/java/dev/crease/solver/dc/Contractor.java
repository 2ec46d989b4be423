package dev.crease.solver.dc;

/** Narrows the ranges of a cell. It serves one thread. */
interface Contractor {
  /** Returns false if nothing is left. */
  boolean contract(Inquiry inquiry);
}
