package dev.crease.internal.nonlinear;

import dev.crease.expression.Interval;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Random points. */
public final class Samples {
  private Samples() {}

  /** Uniform along a finite side, and spread over several magnitudes along any other. */
  public static double[] within(Interval[] box, RandomGenerator random) {
    return Arrays.stream(box)
        .mapToDouble(
            side -> {
              if (Double.isFinite(side.upper() - side.lower())) {
                return side.lower() + random.nextDouble() * (side.upper() - side.lower());
              }
              double reach = Math.pow(10, 3 * random.nextDouble() - 1);
              return Double.isFinite(side.lower())
                  ? side.lower() + reach
                  : Double.isFinite(side.upper())
                      ? side.upper() - reach
                      : random.nextBoolean() ? reach : -reach;
            })
        .toArray();
  }
}
