package dev.crease.internal.taylor;

import dev.crease.internal.tape.Outward;
import java.util.Arrays;

/**
 * A polynomial in variables from -1 to 1, which is within an error of a function. It is mutable.
 */
final class TaylorModel {
  final double[] terms;
  double error;

  /** Bounds the polynomial less its constant; see {@link #close}. */
  double reach;

  /** A bit for each axis that the largest share of the error comes from. */
  int culprits;

  private double largestShare;

  TaylorModel(int size) {
    terms = new double[size];
  }

  void clear(double constant) {
    Arrays.fill(terms, 0);
    terms[0] = constant;
    error = largestShare = 0;
    culprits = 0;
  }

  /** The rounding, relative to the size of what is added, is the caller's to bound. */
  void add(double weight, TaylorModel other, double rounding) {
    for (int i = 0; i < terms.length; i++) {
      terms[i] += weight * other.terms[i];
    }
    blame(Math.abs(weight) * other.error, other.culprits);
    error += Math.abs(weight) * other.size() * rounding;
  }

  void blame(double share, int axes) {
    error += share;
    if (!(share <= largestShare)) {
      largestShare = Double.isNaN(share) ? Outward.INFINITY : share;
      culprits = axes;
    }
  }

  /** Follows the last change. Its margins cover the rounding of the bounds themselves. */
  void close() {
    double sum = 0;
    for (int i = 1; i < terms.length; i++) {
      sum += Math.abs(terms[i]);
    }
    reach = sum * (1 + terms.length * Outward.EPSILON);
    error = Double.isFinite(terms[0] + reach + error) ? error * (1 + 1e-9) : Outward.INFINITY;
  }

  double size() {
    return Math.abs(terms[0]) + reach + error;
  }

  double lower() {
    return error < Outward.INFINITY ? Outward.down(terms[0] - Outward.up(reach + error)) : -error;
  }

  double upper() {
    return error < Outward.INFINITY ? Outward.up(terms[0] + Outward.up(reach + error)) : error;
  }
}
