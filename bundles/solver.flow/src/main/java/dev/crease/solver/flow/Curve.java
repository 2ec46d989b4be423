package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.StepTariff;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A tariff, and the convex functions that stand in for it. None of them holds the capacity. */
final class Curve {
  private static final double ROUNDING = 1e-12;

  final StepTariff tariff;
  private final StepTariff.Step[] steps;
  private final Kinks envelope;
  private final boolean isConvex;

  Curve(StepTariff tariff) {
    this.tariff = tariff;
    steps =
        tariff.steps().stream()
            .filter(step -> step.upTo() > 0 || tariff.capacity() == 0)
            .toArray(StepTariff.Step[]::new);
    envelope = hull(0, capacity(), Double.POSITIVE_INFINITY).toKinks();
    isConvex =
        IntStream.range(0, steps.length)
            .allMatch(
                s ->
                    s == 0
                        ? steps[0].fixed() == 0
                        : steps[s].rate() >= steps[s - 1].rate()
                            && rise(steps[s], start(s), steps[s - 1].costAt(start(s))) == 0
                            && rise(steps[s - 1], start(s), steps[s].costAt(start(s))) == 0);
  }

  double capacity() {
    return tariff.capacity();
  }

  boolean isConvex() {
    return isConvex;
  }

  /** Infinite if there is none. */
  double firstBreakpoint() {
    return capacity() > 0 ? steps[0].upTo() : Double.POSITIVE_INFINITY;
  }

  /** The ends of the steps, rising. */
  DoubleStream breakpoints() {
    return Arrays.stream(steps).mapToDouble(StepTariff.Step::upTo).filter(Double::isFinite);
  }

  /** The last breakpoint clearly below a load, or zero. */
  double breakpointBelow(double load) {
    return start(stepAt(load * (1 - ArcCost.TOLERANCE)));
  }

  /** The first breakpoint clearly above a load, or else the capacity. */
  double breakpointAbove(double load) {
    return steps[stepAt(load * (1 + ArcCost.TOLERANCE))].upTo();
  }

  /** The least cost of any load; negative if the tariff pays for some. */
  double leastCost() {
    return steps[steps.length - 1].rate() < 0 && Double.isInfinite(capacity())
        ? Double.NEGATIVE_INFINITY
        : breakpoints().map(this::lowerCostAt).reduce(idleCost(), Math::min);
  }

  /** Where every envelope starts. */
  double idleCost() {
    return capacity() > 0 ? Math.min(0, steps[0].fixed()) : 0;
  }

  /** The greatest convex function below the tariff. */
  Kinks envelope() {
    return envelope;
  }

  /**
   * The same, where no route needs a load above {@code reach}. More may go round a cycle to earn a
   * discount, so each greater load counts as that one. No cost may be negative.
   */
  Kinks envelopeUpTo(double reach) {
    if (isConvex || reach == 0 || reach >= capacity()) {
      return envelope;
    }
    double cheapest =
        breakpoints()
            .filter(end -> end > reach)
            .map(this::lowerCostAt)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return hull(0, reach, cheapest).toKinks();
  }

  /**
   * The envelope between two loads, which may be equal. Outside them it stays above the tariff,
   * except that each jump is spread over a stretch of load, which may be zero.
   */
  Kinks around(double from, double to, double spread) {
    if (isConvex) {
      return envelope;
    }
    double end = Math.min(to, capacity());
    double begin = Math.max(0, Math.min(from, end));
    Chords chords = hull(begin, end, Double.POSITIVE_INFINITY);
    for (int s = stepAt(end); s < steps.length && Double.isFinite(chords.lastSlope()); s++) {
      double at = Math.max(end, start(s));
      if (at < steps[s].upTo()) {
        double jump = rise(steps[s], at, chords.rightLineAt(at));
        chords.bendRight(at, steps[s].rate() + (jump > 0 ? jump / spread : 0));
      }
    }
    for (int s = stepAt(begin); s >= 0 && begin > 0 && Double.isFinite(chords.firstSlope()); s--) {
      double at = Math.min(begin, steps[s].upTo());
      double jump = rise(steps[s], at, chords.leftLineAt(at));
      chords.bendLeft(at, steps[s].rate() - (jump > 0 ? jump / spread : 0));
    }
    return chords.toKinks();
  }

  private Chords hull(double from, double to, double mostAtEnd) {
    Chords chords = new Chords(from, from == 0 ? idleCost() : lowerCostAt(from), steps.length);
    int s = stepAt(from);
    if (from == to) {
      int next = stepAt(from * (1 + ArcCost.TOLERANCE));
      int previous = stepAt(from * (1 - ArcCost.TOLERANCE));
      chords.endWith(
          steps[steps[next].costAt(from) < steps[previous].costAt(from) ? next : previous].rate());
      return chords;
    }
    for (; steps[s].upTo() < to; s++) {
      if (steps[s].upTo() > from) {
        chords.add(steps[s].upTo(), lowerCostAt(steps[s].upTo()), steps[s].rate());
      }
    }
    if (Double.isFinite(to)) {
      chords.add(to, Math.min(mostAtEnd, lowerCostAt(to)), steps[s].rate());
    } else {
      chords.endWith(steps[s].rate());
    }
    return chords;
  }

  /** The cost, by the cheaper step where two meet. */
  private double lowerCostAt(double load) {
    double below = steps[stepAt(load * (1 - ROUNDING))].costAt(load);
    StepTariff.Step above = steps[stepAt(load * (1 + ROUNDING))];
    return above.costAt(load) < below - 4 * Math.ulp(above.fixed()) ? above.costAt(load) : below;
  }

  /** The first step that reaches a load, or else the last. */
  private int stepAt(double load) {
    int low = 0;
    int high = steps.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (load <= steps[middle].upTo()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private double start(int step) {
    return step == 0 ? 0 : steps[step - 1].upTo();
  }

  /** How far a step lies above a value at some load; zero if they meet there. */
  private static double rise(StepTariff.Step step, double load, double value) {
    double rise = step.costAt(load) - value;
    return rise > ArcCost.TOLERANCE * Math.abs(value) + ROUNDING * Math.abs(step.fixed())
        ? rise
        : 0;
  }
}
