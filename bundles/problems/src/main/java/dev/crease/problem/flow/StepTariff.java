package dev.crease.problem.flow;

import java.util.List;

/**
 * A cost that is linear in the load on each of some steps. It may be convex or concave, or jump.
 * Where two steps meet, the cheaper one counts.
 */
public record StepTariff(List<Step> steps) implements ArcCost {
  /**
   * Loads from the end of the step before, or from zero, cost {@code fixed + rate * load}.
   *
   * @param upTo where the step ends; that of the last is the capacity, and may be infinite
   */
  public record Step(double upTo, double fixed, double rate) {
    public Step {
      if (!(upTo >= 0) || !Double.isFinite(fixed) || !Double.isFinite(rate)) {
        throw new IllegalArgumentException("a step needs finite prices, and cannot end below zero");
      }
    }

    /** The value of this step's line, at any load. */
    public double costAt(double load) {
      return fixed + rate * load;
    }
  }

  /** There must be a step, and their ends must rise. */
  public StepTariff {
    steps = List.copyOf(steps);
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("a tariff needs a step");
    }
    for (int i = 1; i < steps.size(); i++) {
      if (steps.get(i).upTo <= steps.get(i - 1).upTo) {
        throw new IllegalArgumentException("the ends of a tariff's steps must rise");
      }
    }
  }

  public static StepTariff of(Step... steps) {
    return new StepTariff(List.of(steps));
  }

  /** One rate, up to a capacity that may be infinite. */
  public static StepTariff linear(double rate, double capacity) {
    return of(new Step(capacity, 0, rate));
  }

  @Override
  public double capacity() {
    return steps.get(steps.size() - 1).upTo;
  }

  /** The cost of a load; infinite beyond the capacity. */
  public double costAt(double load) {
    if (load <= 0) {
      return 0;
    }
    double cost = Double.POSITIVE_INFINITY;
    double start = 0;
    for (int i = 0; i < steps.size() && start * (1 - TOLERANCE) <= load; i++) {
      Step step = steps.get(i);
      if (load <= step.upTo * (1 + TOLERANCE)) {
        cost = Math.min(cost, step.costAt(load));
      }
      start = step.upTo;
    }
    return cost;
  }
}
