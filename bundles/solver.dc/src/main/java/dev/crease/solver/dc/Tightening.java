package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Minimises and maximises each curved axis over the linear relaxation. That is costly, so below the
 * root it is done only as often as it has lately been worth it.
 */
final class Tightening implements Contractor {
  /** The mean share of each side that a round must take off, to be worth it. */
  private static final double WORTH = 0.3;

  private static final int MOST_PAUSE = 256;

  private final Lifting lifting;
  private final Supplier<double[]> best;
  private final BooleanSupplier stop;
  private final int[] targets;
  private int pause;
  private int wait;

  Tightening(Lifting lifting, int[] targets, Supplier<double[]> best, BooleanSupplier stop) {
    this.lifting = lifting;
    this.targets = targets;
    this.best = best;
    this.stop = stop;
  }

  @Override
  public boolean contract(Inquiry inquiry) {
    // It waits for the plain bound to fail first.
    if (!inquiry.isRelaxed || (inquiry.cell.depth > 0 && wait-- > 0)) {
      return true;
    }
    double[] widths = Arrays.stream(targets).mapToDouble(inquiry.ranges::width).toArray();
    boolean isOpen = tighten(inquiry, 0) && inquiry.ranges.forward();
    double kept =
        IntStream.range(0, targets.length)
            .filter(k -> widths[k] > 0)
            .mapToDouble(k -> inquiry.ranges.width(targets[k]) / widths[k])
            .average()
            .orElse(1);
    wait = pause = !isOpen || kept < 1 - WORTH ? pause / 2 : Math.min(MOST_PAUSE, 2 * pause + 1);
    return isOpen;
  }

  /**
   * Each solve is followed by some rounds of tangents. Returns false if the relaxation is empty.
   */
  boolean tighten(Inquiry inquiry, int rounds) {
    Ranges ranges = inquiry.ranges;
    lifting.build(ranges, inquiry.point, best.get());
    lifting.simplex.restore(inquiry.basis);
    boolean[] isReached = new boolean[2 * targets.length];
    for (int side = 0; side < isReached.length && !stop.getAsBoolean(); side++) {
      int node = targets[side / 2];
      int sign = side % 2 == 0 ? 1 : -1;
      if (isReached[side] || !(ranges.width(node) > 0) || !ranges.isLive[node]) {
        continue;
      }
      lifting.aim(node, sign);
      for (int round = 0; round == 0 || (round <= rounds && lifting.separate()); round++) {
        double least = lifting.simplex.minimise();
        if (least == Outward.INFINITY
            || !ranges.narrow(
                node, sign > 0 ? least : -Outward.INFINITY, sign > 0 ? Outward.INFINITY : -least)) {
          return false;
        }
        lifting.readSolution();
      }
      for (int k = side / 2 + 1; k < targets.length; k++) {
        double near = 1e-3 * ranges.width(targets[k]);
        isReached[2 * k] |=
            rounds == 0 && lifting.values[targets[k]] < ranges.lower[targets[k]] + near;
        isReached[2 * k + 1] |=
            rounds == 0 && lifting.values[targets[k]] > ranges.upper[targets[k]] - near;
      }
    }
    return true;
  }
}
