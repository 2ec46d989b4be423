package dev.crease.solver.entropic;

import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A point, in the form that {@link Cut#slack} takes, with multipliers on some cuts. */
final class Estimate {
  final double[] point;
  final Map<Cut, Double> measure;

  Estimate(double[] point, Map<Cut, Double> measure) {
    this.point = point;
    this.measure = measure;
  }

  /** With 1 as the last coordinate it is a point, and with 0 a direction. */
  static double[] origin(int variables, int last) {
    double[] origin = new double[variables + 1];
    origin[variables] = last;
    return origin;
  }

  /**
   * How far the weighted coefficients are from a cost, beside the terms that should add up to it.
   */
  double momentError(double[] cost) {
    double[] residuals = cost.clone();
    double[] sizes = Arrays.stream(cost).map(Math::abs).toArray();
    measure.forEach(
        (cut, weight) -> {
          int[] columns = cut.side.family.columns;
          for (int k = 0; k < columns.length; k++) {
            residuals[columns[k]] -= weight * cut.terms[k];
            sizes[columns[k]] += Math.abs(weight * cut.terms[k]);
          }
        });
    double floor = 1e-3 * Vectors.largest(sizes) + Double.MIN_NORMAL;
    return IntStream.range(0, cost.length)
        .mapToDouble(j -> Math.abs(residuals[j]) / (sizes[j] + floor))
        .max()
        .orElse(0);
  }

  /** The objective less the bound that the measure gives. */
  double slackness() {
    return measure.entrySet().stream()
        .mapToDouble(atom -> atom.getValue() * atom.getKey().slack(point))
        .sum();
  }

  double noise() {
    return measure.entrySet().stream()
        .mapToDouble(atom -> atom.getValue() * atom.getKey().noise(point))
        .sum();
  }
}
