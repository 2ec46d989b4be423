package dev.crease.solver.dc;

import java.util.List;

/** A part of the search: a plain value, which nobody changes. */
final class Cell {
  private static final int[] NO_BASIS = {};
  private static final double[] NO_POINT = {};

  /** The ends of each of {@link Landscape#axes}. */
  final double[] lower;

  final double[] upper;

  /** No feasible point in it has a lower objective. */
  final double bound;

  final int depth;

  /** Where the parent's relaxation ended; either may be empty. */
  final int[] basis;

  final double[] hint;

  /** If there are any, the cell is the simplex of these corners, and the sides are their box. */
  final List<double[]> corners;

  Cell(double[] lower, double[] upper) {
    this(lower, upper, Double.NEGATIVE_INFINITY, 0, NO_BASIS, NO_POINT, List.of());
  }

  Cell(
      double[] lower,
      double[] upper,
      double bound,
      int depth,
      int[] basis,
      double[] hint,
      List<double[]> corners) {
    this.lower = lower;
    this.upper = upper;
    this.bound = bound;
    this.depth = depth;
    this.basis = basis;
    this.hint = hint;
    this.corners = corners;
  }

  /** Roughly what it takes up, counting what it shares with a sibling by half. */
  long bytes() {
    return 140
        + 12L * lower.length
        + 2L * basis.length
        + 4L * hint.length
        + (corners.isEmpty() ? 0 : 24L * corners.size() + 40);
  }
}
