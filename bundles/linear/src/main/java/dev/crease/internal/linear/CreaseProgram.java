package dev.crease.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Minimise {@code cost . x} plus convex piecewise-linear functions of affine rows, within bounds on
 * {@code x}. A linear constraint is a term with infinite slopes. The arrays are shared.
 */
public final class CreaseProgram {
  /** The function {@code weight * kinks(row(x))}, with a positive weight. */
  public record Term(Row row, double weight, Kinks kinks) {
    public static Term between(double lower, Row row, double upper) {
      return new Term(row, 1, Kinks.between(lower, upper));
    }

    public static Term atMostZero(Row row) {
      return new Term(row, 1, Kinks.AT_MOST_ZERO);
    }
  }

  final double[] cost;
  final double[] lower;
  final double[] upper;
  final List<Term> terms;

  /** No lower bound, of a variable or a term, may exceed its upper bound. */
  public CreaseProgram(double[] cost, double[] lower, double[] upper, List<Term> terms) {
    this.cost = cost;
    this.lower = lower;
    this.upper = upper;
    this.terms = terms;
  }

  public int variables() {
    return cost.length;
  }

  public double cost(int variable) {
    return cost[variable];
  }

  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** This program with more terms after its own. */
  public CreaseProgram with(List<Term> more) {
    List<Term> all = new ArrayList<>(terms);
    all.addAll(more);
    return new CreaseProgram(cost, lower, upper, all);
  }

  /** The nearest point within the bounds. */
  double[] clamp(double[] point) {
    double[] clamped = new double[cost.length];
    Arrays.setAll(clamped, j -> Math.max(lower[j], Math.min(upper[j], point[j])));
    return clamped;
  }
}
