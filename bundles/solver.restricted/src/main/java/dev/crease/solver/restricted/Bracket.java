package dev.crease.solver.restricted;

import dev.crease.internal.plane.Rounding;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Minimises a convex function of one variable between a falling and a rising tangent. Where the two
 * cross lies a lower bound, and for a piecewise-linear function, in the end, the least kink itself.
 * Secant steps on the slope alternate with those, and make smooth functions converge fast too.
 */
final class Bracket {
  private static final int MOST_STEPS = 200;

  /** A tangent of the one-variable function, and the tangent in the plane that it came from. */
  record Probe(double at, double value, double slope, double flatness, Tangent tangent) {
    boolean falls() {
      return slope < -flatness;
    }

    boolean rises() {
      return slope > flatness;
    }

    boolean isFlat() {
      return !falls() && !rises();
    }

    double valueAt(double other) {
      return value + slope * (other - at);
    }
  }

  private final DoubleFunction<Probe> function;
  private Probe left;
  private Probe right;
  private Probe best;

  /** Minimises over the closed interval. */
  Bracket(DoubleFunction<Probe> function, double from, double to) {
    this.function = function;
    left = function.apply(from);
    right = from == to ? left : function.apply(to);
    best = left.falls() ? right : left;
    if (straddles()) {
      narrow();
    }
  }

  Probe best() {
    return best;
  }

  /** A value that the function is nowhere below. */
  double bound() {
    if (!straddles()) {
      return Math.min(best.valueAt(left.at), best.valueAt(right.at));
    }
    // Far tangents carry the rounding of their larger values.
    return balance(probe -> probe.valueAt(best.at) - 2 * Rounding.EPSILON * Math.abs(probe.value));
  }

  /** Mixes a property of the final tangents in the proportion that cancels their slopes. */
  double balance(ToDoubleFunction<Probe> property) {
    if (!straddles()) {
      return property.applyAsDouble(best);
    }
    double turn = right.slope - left.slope;
    return right.slope / turn * property.applyAsDouble(left)
        - left.slope / turn * property.applyAsDouble(right);
  }

  /** The least minimiser of a piecewise-linear function. */
  double firstMinimiser() {
    return endOfFlat(left);
  }

  /** The greatest minimiser of a piecewise-linear function. */
  double lastMinimiser() {
    return endOfFlat(right);
  }

  private boolean straddles() {
    return left.falls() && right.rises() && !best.isFlat();
  }

  private void narrow() {
    Probe older = left;
    Probe newer = right;
    boolean trySecant = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      best = left.value <= right.value ? left : right;
      if (best.value - bound() <= 8 * Rounding.EPSILON * Math.abs(best.value)) {
        return;
      }
      double secant = newer.at - newer.slope * (newer.at - older.at) / (newer.slope - older.slope);
      boolean bySecant = trySecant && isInside(secant);
      double at = bySecant ? secant : crossing();
      if (!isInside(at)) {
        return;
      }
      Probe probe = function.apply(at);
      if (probe.isFlat()) {
        best = probe;
        return;
      }
      trySecant = !bySecant || Math.abs(probe.slope) < Math.min(-left.slope, right.slope) / 3;
      if (probe.falls()) {
        left = probe;
      } else {
        right = probe;
      }
      older = newer;
      newer = probe;
    }
  }

  /** Where the tangents cross, kept far enough inside to make progress in spite of rounding. */
  private double crossing() {
    double at = left.at + (right.valueAt(left.at) - left.value) / (left.slope - right.slope);
    double margin = 4 * Rounding.EPSILON * (right.at - left.at);
    double least = Math.max(left.at + margin, Math.nextUp(left.at));
    double most = Math.min(right.at - margin, Math.nextDown(right.at));
    return Math.min(most, Math.max(least, at));
  }

  private boolean isInside(double at) {
    return left.at < at && at < right.at;
  }

  /** Follows tangents down from one end to the least value: Newton's method, finite on kinks. */
  private double endOfFlat(Probe end) {
    if (!best.isFlat()) {
      return best.at;
    }
    Probe outer = end;
    for (int step = 0; step < MOST_STEPS && !outer.isFlat(); step++) {
      if (best.value - outer.valueAt(best.at) <= best.tangent.noise()) {
        return best.at;
      }
      double at = outer.at + (best.value - outer.value) / outer.slope;
      if (outer.value <= best.value || at == outer.at) {
        break;
      }
      outer = function.apply(at);
    }
    return outer.at;
  }
}
