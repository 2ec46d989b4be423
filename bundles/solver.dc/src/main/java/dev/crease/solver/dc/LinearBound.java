package dev.crease.solver.dc;

import dev.crease.internal.linear.BoxedSimplex;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Tape;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Solves the linear relaxation from the parent's basis, and tightens it with tangents while that
 * pays.
 */
final class LinearBound implements Bounder {
  private static final int ROUNDS = 3;
  private static final int ROUNDS_AT_ROOT = 30;

  private final Lifting lifting;
  private final Supplier<double[]> best;
  private final BooleanSupplier stop;

  LinearBound(Lifting lifting, Supplier<double[]> best, BooleanSupplier stop) {
    this.lifting = lifting;
    this.best = best;
    this.stop = stop;
  }

  @Override
  public double bound(Inquiry inquiry) {
    BoxedSimplex simplex = lifting.simplex;
    lifting.build(
        inquiry.ranges, inquiry.isRelaxed ? inquiry.point : inquiry.cell.hint, best.get());
    simplex.restore(inquiry.basis);
    lifting.aim(inquiry.landscape.objective, 1);
    double bound = simplex.minimise();
    double gain = Double.POSITIVE_INFINITY;
    for (int left = inquiry.cell.depth == 0 ? ROUNDS_AT_ROOT : ROUNDS;
        bound <= inquiry.cutoff && bound < Double.POSITIVE_INFINITY;
        left--) {
      lifting.readSolution();
      boolean pays =
          gain
              > (inquiry.cell.depth == 0 ? 0.01 : 0.2)
                  * Math.min(inquiry.cutoff - bound, 1 + Math.abs(bound));
      if (left == 0 || !pays || stop.getAsBoolean() || !lifting.separate()) {
        learn(inquiry, bound);
        break;
      }
      double next = simplex.minimise();
      gain = next - bound;
      bound = next;
    }
    return bound;
  }

  private void learn(Inquiry inquiry, double bound) {
    Ranges ranges = inquiry.ranges;
    Tape tape = inquiry.landscape.tape;
    double[] blame = inquiry.blame;
    inquiry.centre();
    for (int j = 0; j < tape.variables; j++) {
      inquiry.point[j] =
          Double.isFinite(lifting.values[j]) && ranges.isLive[j]
              ? lifting.values[j]
              : inquiry.point[j];
    }
    inquiry.isRelaxed = inquiry.isPromising = true;
    inquiry.basis = lifting.simplex.basis();
    Arrays.fill(blame, 0);
    lifting.simplex.forEachMultiplier((key, size) -> blame[key / Lifting.KEYS] += size);
    double room = Outward.up(inquiry.cutoff - bound);
    for (int i = 0; i < blame.length; i++) {
      double cost = lifting.columns[i] < 0 ? 0 : lifting.simplex.reducedCost(lifting.columns[i]);
      double error =
          i < tape.variables || lifting.columns[i] < 0 || !ranges.isLive[i]
              ? 0
              : Math.abs(lifting.values[i] - tape.evaluate(i, lifting.values));
      blame[i] =
          error > 0
              ? error * (blame[i] + Math.abs(cost))
                  + 1e-4
                      * Math.min(room, 1 + Math.abs(bound))
                      * Math.min(1, error / ranges.width(i))
              : 0;
      // A column cannot go further from its cheaper bound than the room below the cutoff.
      double reach = room / Math.abs(cost) * (1 + 1e-9) + 1e-9 * ranges.width(i);
      if (reach < ranges.width(i)) {
        ranges.narrow(
            i,
            cost > 0 ? ranges.lower[i] : Outward.down(ranges.upper[i] - reach),
            cost > 0 ? Outward.up(ranges.lower[i] + reach) : ranges.upper[i]);
      }
    }
  }
}
