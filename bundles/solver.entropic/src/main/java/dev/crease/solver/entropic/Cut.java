package dev.crease.solver.entropic;

import dev.crease.internal.tape.Outward;

/** A side at one place: an ordinary linear inequality. */
final class Cut {
  final Side side;
  final double[] at;

  /** The coefficients of the family's columns, and then the constant. */
  final double[] terms;

  /**
   * Its coefficients in the basis, scaled to unit length, and that length; see {@link Basis#place}.
   */
  double[] unit = {};

  double length;

  Cut(Side side, double[] at, double[] terms) {
    this.side = side;
    this.at = at;
    this.terms = terms;
  }

  double[] shifted(int axis, double by) {
    double[] place = at.clone();
    place[axis] += by;
    return place;
  }

  double constant() {
    return terms[terms.length - 1];
  }

  double largestCoefficient() {
    double largest = 0;
    for (int k = 0; k < terms.length - 1; k++) {
      largest = Math.max(largest, Math.abs(terms[k]));
    }
    return largest;
  }

  /** Whether all its numbers are the mere rounding of zeros, as those of sines are at pi. */
  boolean isVoid() {
    for (int k = 0; k < terms.length; k++) {
      if (Math.abs(terms[k]) > 1e-13 * side.largestTerms[k]) {
        return false;
      }
    }
    return true;
  }

  /** A point has one more coordinate than there are variables: 1, or 0 for a direction. */
  double slack(double[] point) {
    int[] columns = side.family.columns;
    double slack = constant() * point[point.length - 1];
    for (int k = 0; k < columns.length; k++) {
      slack += terms[k] * point[columns[k]];
    }
    return slack;
  }

  /** About how far rounding moves the slack. */
  double noise(double[] point) {
    int[] columns = side.family.columns;
    double size = Math.abs(constant()) * point[point.length - 1];
    for (int k = 0; k < columns.length; k++) {
      size += Math.abs(terms[k] * point[columns[k]]);
    }
    return 2 * Outward.EPSILON * size;
  }
}
