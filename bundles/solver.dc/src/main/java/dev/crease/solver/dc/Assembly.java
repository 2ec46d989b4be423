package dev.crease.solver.dc;

import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The steps that one thread applies to each cell, in order, and again while the cell keeps
 * shrinking.
 */
record Assembly(
    List<Contractor> contractors, List<Bounder> bounders, Brancher brancher, int mostRounds) {
  /** The relaxation's inverse is dense. */
  private static final int MOST_COLUMNS = 2_500;

  /** A cell is examined again if a side shrank to this share. */
  private static final double AGAIN = 0.7;

  private static final Bounder BY_INTERVALS =
      inquiry -> inquiry.ranges.lower[inquiry.landscape.objective];

  static Assembly lecture(NonlinearProgram program, Landscape landscape) {
    return new Assembly(
        List.of(), List.of(new ConcaveMinorant(program)), new Simplices(landscape), 1);
  }

  static Assembly standard(Landscape landscape, Supplier<double[]> best, BooleanSupplier stop) {
    Gradient gradient = new Gradient(landscape);
    List<Contractor> contractors =
        new ArrayList<>(List.of(new Propagation(3), new Monotonicity(landscape, gradient)));
    List<Bounder> bounders =
        new ArrayList<>(List.of(BY_INTERVALS, new MeanValue(landscape, gradient)));
    if (canLift(landscape) && needsLifting(landscape)) {
      Lifting lifting = new Lifting(landscape);
      contractors.add(
          new Tightening(
              lifting,
              Arrays.stream(landscape.axes).filter(node -> landscape.isCurved[node]).toArray(),
              best,
              stop));
      bounders.add(new LinearBound(lifting, best, stop));
      return new Assembly(contractors, bounders, new Bisection(landscape, gradient), 4);
    }
    return new Assembly(contractors, bounders, new Bisection(landscape, gradient), 1);
  }

  static boolean canLift(Landscape landscape) {
    return landscape.count(node -> node.kind != Tape.Kind.SUM) <= MOST_COLUMNS;
  }

  /** In a few smooth dimensions without ranges, the mean-value form is as sharp and far cheaper. */
  private static boolean needsLifting(Landscape landscape) {
    return landscape.constraints.length > 0
        || !landscape.statement.vouched.isEmpty()
        || landscape.variables > 6
        || (landscape.variables > 2
            && landscape.count(node -> node.isKinked() || node.kind == Tape.Kind.MAXIMUM) > 0);
  }

  /** Narrows and bounds a cell. Returns false if it holds nothing below the cutoff. */
  boolean examine(Inquiry inquiry) {
    for (int round = 0;
        round < (inquiry.cell.depth == 0 ? 3 * mostRounds - 2 : mostRounds);
        round++) {
      double[] widths = inquiry.widths();
      for (Contractor contractor : contractors) {
        if (!contractor.contract(inquiry)) {
          return false;
        }
      }
      for (Bounder bounder : bounders) {
        double bound = bounder.bound(inquiry);
        inquiry.bound = bound > inquiry.bound ? bound : inquiry.bound;
        if (bound > inquiry.cutoff || bound == Double.POSITIVE_INFINITY) {
          return false;
        }
      }
      if (round > 0 && !inquiry.hasShrunk(widths, AGAIN)) {
        break;
      }
    }
    return true;
  }
}
