package dev.crease.internal.linear;

/**
 * Minimises the objective along an edge. Each knot that is crossed makes the descent less steep,
 * and the step ends on the one that stops it. Of knots that lie together there, within their
 * tolerances, the one met most squarely is taken, as in Harris's ratio test.
 */
final class LongStep {
  /** A term whose rate is this small, beside that of the fastest variable, counts as still. */
  static final double STILL = 1e-11;

  /** A pivot this much smaller than one that was passed is given up for that one. */
  private static final double POOR_PIVOT = 1e-4;

  private final Placement placement;
  private final Crossings ahead;
  private final int[] segments;

  /** The terms whose knots the step crosses, in order, and the distance to each knot. */
  final Entries crossed = new Entries(16);

  /** How far recent steps have moved the fastest variable. */
  private double stride;

  int entering;
  double length;

  LongStep(Placement placement, int terms) {
    this.placement = placement;
    ahead = new Crossings(terms);
    segments = new int[terms];
  }

  /**
   * Finds the step from a point where the objective has this negative slope. Steps are much alike
   * in length, so the knots near by are tried before all are.
   *
   * @param speed the largest rate of a variable
   * @return false if nothing stops the descent
   */
  boolean find(double[] rates, double speed, double slope) {
    double usual = stride / speed;
    boolean ends =
        (usual > 0
                && (find(rates, speed, slope, 3 * usual) || find(rates, speed, slope, 30 * usual)))
            || find(rates, speed, slope, Double.MAX_VALUE);
    if (ends && length > 0) {
      stride = Math.max(0.7 * stride, length * speed);
    }
    return ends;
  }

  private boolean find(double[] rates, double speed, double slope, double horizon) {
    collect(rates, speed, horizon);
    double descent = slope;
    while (!ahead.isEmpty() && ahead.nearestDistance() <= horizon) {
      int k = ahead.nearestTerm();
      descent += riseAt(k, rates[k]);
      if (descent >= 1e-9 * slope) {
        chooseSquarest(rates, horizon);
        retreatIfPoor(rates);
        return true;
      }
      crossed.add(k, ahead.nearestDistance());
      segments[k] += rates[k] > 0 ? 1 : -1;
      ahead.advance(distance(k, placement.end(k, segments[k], rates[k]), rates[k]));
    }
    return false;
  }

  /** As {@link #find}, but by Bland's rule: the first knot, and of several the lowest term. */
  boolean findFirst(double[] rates, double speed) {
    collect(rates, speed, Double.MAX_VALUE);
    if (ahead.isEmpty()) {
      return false;
    }
    double reach = Double.POSITIVE_INFINITY;
    entering = Integer.MAX_VALUE;
    for (;
        !ahead.isEmpty() && ahead.nearestDistance() <= reach;
        ahead.advance(Double.POSITIVE_INFINITY)) {
      int k = ahead.nearestTerm();
      reach = Math.min(reach, ahead.nearestDistance() + 0.01 * slack(k, rates[k]));
      if (k < entering) {
        entering = k;
        length = ahead.nearestDistance();
      }
    }
    return true;
  }

  /** Ends the step on the last knot that was crossed, if there is one. */
  boolean retreat() {
    if (crossed.size == 0) {
      return false;
    }
    crossed.size--;
    entering = crossed.indices[crossed.size];
    length = crossed.values[crossed.size];
    return true;
  }

  private void collect(double[] rates, double speed, double furthest) {
    ahead.clear();
    crossed.size = 0;
    double[] values = placement.values;
    double[] floors = placement.floors;
    double[] ceilings = placement.ceilings;
    double horizon = furthest;
    for (int k = 0; k < rates.length; k++) {
      double rate = rates[k];
      double reached = values[k] + horizon * rate;
      if ((reached >= ceilings[k] || reached <= floors[k]) && Math.abs(rate) > STILL * speed) {
        double distance = distance(k, rate > 0 ? ceilings[k] : floors[k], rate);
        if (distance <= horizon) {
          ahead.collect(k, distance);
          segments[k] = placement.segment(k, 1);
          if (riseAt(k, rate) == Double.POSITIVE_INFINITY) {
            horizon = Math.min(horizon, Math.max(0, distance) + slack(k, rate));
          }
        }
      }
    }
    ahead.arrange(horizon);
  }

  private void chooseSquarest(double[] rates, double horizon) {
    double reach = horizon;
    double squarest = 0;
    for (;
        !ahead.isEmpty() && ahead.nearestDistance() <= reach;
        ahead.advance(Double.POSITIVE_INFINITY)) {
      int k = ahead.nearestTerm();
      reach = Math.min(reach, Math.max(0, ahead.nearestDistance() + slack(k, rates[k])));
      if (Math.abs(rates[k]) > squarest) {
        squarest = Math.abs(rates[k]);
        entering = k;
        length = ahead.nearestDistance();
      }
    }
  }

  private void retreatIfPoor(double[] rates) {
    double squarest = 0;
    for (int i = 0; i < crossed.size; i++) {
      squarest = Math.max(squarest, Math.abs(rates[crossed.indices[i]]));
    }
    while (Math.abs(rates[entering]) < POOR_PIVOT * squarest) {
      retreat();
    }
  }

  private double riseAt(int k, double rate) {
    int segment = segments[k];
    return rate
        * (placement.slope(rate > 0 ? segment + 1 : segment - 1) - placement.slope(segment));
  }

  private double distance(int k, double knot, double rate) {
    return (knot - placement.values[k]) / rate;
  }

  /** How far past its knot a step may carry a term. */
  private double slack(int k, double rate) {
    return 0.5 * placement.tolerances[k] / Math.abs(rate);
  }
}
