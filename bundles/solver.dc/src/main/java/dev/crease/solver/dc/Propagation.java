package dev.crease.solver.dc;

import dev.crease.internal.tape.Ranges;

/**
 * Passes the limits of the ranges, and the cutoff, up and down the tape while that narrows the box.
 */
final class Propagation implements Contractor {
  private final int mostRounds;

  Propagation(int mostRounds) {
    this.mostRounds = mostRounds;
  }

  @Override
  public boolean contract(Inquiry inquiry) {
    Ranges ranges = inquiry.ranges;
    if (!ranges.narrow(inquiry.landscape.objective, Double.NEGATIVE_INFINITY, inquiry.cutoff)
        || !ranges.forward()) {
      return false;
    }
    for (int round = 0; round < mostRounds; round++) {
      double[] widths = inquiry.widths();
      if (!ranges.backward() || !ranges.forward()) {
        return false;
      }
      if (!inquiry.hasShrunk(widths, 0.8)) {
        break;
      }
    }
    return true;
  }
}
