package dev.crease.solver.dc;

import dev.crease.expression.Interval;
import dev.crease.internal.tape.Ranges;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What one thread has found out about the cell that it is working on. */
final class Inquiry {
  final Landscape landscape;

  /** Encloses each node at the feasible points of the cell that may be below the cutoff. */
  final Ranges ranges;

  /** The most promising point. */
  final double[] point;

  /** By node, how much of the bound's shortfall it is to blame for; all zero if that is unknown. */
  final double[] blame;

  Cell cell;
  double bound;
  double cutoff;
  int[] basis;

  /** Whether the point is a relaxation's, and not merely a centre. */
  boolean isRelaxed;

  /** Whether the point may be better than the best one known. */
  boolean isPromising;

  Inquiry(Landscape landscape) {
    this.landscape = landscape;
    ranges = landscape.newRanges();
    point = new double[landscape.variables];
    blame = new double[ranges.lower.length];
    cell = landscape.whole();
    basis = cell.basis;
  }

  /** Turns to a cell. Returns false if it is plainly empty. */
  boolean begin(Cell next, double newCutoff) {
    cell = next;
    bound = next.bound;
    cutoff = newCutoff;
    basis = next.basis;
    isRelaxed = false;
    isPromising = true;
    Arrays.fill(blame, 0);
    ranges.reset();
    boolean isOpen = bound <= cutoff;
    for (int axis = 0; axis < next.lower.length; axis++) {
      isOpen &= ranges.narrow(landscape.axes[axis], next.lower[axis], next.upper[axis]);
    }
    for (int i = 0; i < landscape.constraints.length; i++) {
      isOpen &= ranges.narrow(landscape.constraints[i], landscape.lower[i], landscape.upper[i]);
    }
    centre();
    return isOpen;
  }

  /** Moves the point to the middle of the box, or near the end of a side that has only one. */
  void centre() {
    for (int j = 0; j < point.length; j++) {
      double middle = ranges.lower[j] / 2 + ranges.upper[j] / 2;
      point[j] =
          Double.isFinite(middle)
              ? middle
              : Math.max(ranges.lower[j] + 1, Math.min(ranges.upper[j] - 1, 0));
    }
  }

  Interval[] box() {
    return IntStream.range(0, point.length)
        .mapToObj(j -> new Interval(ranges.lower[j], ranges.upper[j]))
        .toArray(Interval[]::new);
  }

  double[] widths() {
    double[] widths = new double[point.length];
    for (int j = 0; j < widths.length; j++) {
      widths[j] = ranges.width(j);
    }
    return widths;
  }

  /** Whether some variable has less than a share of an earlier width. */
  boolean hasShrunk(double[] widths, double share) {
    for (int j = 0; j < widths.length; j++) {
      if (ranges.width(j) < share * widths[j]) {
        return true;
      }
    }
    return false;
  }
}
