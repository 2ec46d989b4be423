package dev.crease.problem.flow;

import static java.util.Objects.requireNonNull;

/**
 * A road on which a trip takes {@code free + delay * (load / nominal)^power}.
 *
 * @param free infinite if the road is closed
 * @param nominal the load at which the delay is reached; it is no limit
 */
public record TravelTime(double free, double delay, double nominal, double power, Goal goal)
    implements ArcCost {
  /** What the cost of a road is. */
  public enum Goal {
    /** The integral of the time, which is least where no traveller has a quicker route. */
    EQUILIBRIUM,
    /** The time of all trips together. */
    SYSTEM
  }

  public TravelTime {
    if (!(free >= 0 && delay >= 0 && power >= 0 && nominal > 0)
        || !Double.isFinite(delay + power)) {
      throw new IllegalArgumentException(
          "a travel time must be finite, and cannot be negative or fall");
    }
    requireNonNull(goal);
  }

  @Override
  public double capacity() {
    return Double.isFinite(free) ? Double.POSITIVE_INFINITY : 0;
  }

  /** How long one trip takes. */
  public double timeAt(double load) {
    return free + delayAt(load);
  }

  /** The road's share of the objective. */
  public double costAt(double load) {
    return load <= 0 ? 0 : load * (free + delayAt(load) / (goal == Goal.SYSTEM ? 1 : power + 1));
  }

  private double delayAt(double load) {
    return delay == 0 ? 0 : delay * Math.pow(load / nominal, power);
  }
}
