package dev.crease.internal.taylor;

import java.util.Arrays;

/**
 * Shows that a polynomial stays above a floor on the unit box. Its Bernstein coefficients enclose
 * it, ever more tightly as the box is halved. It serves one thread.
 */
final class Bernstein {
  /**
   * Covers the rounding of the change of basis and of every halving, beside the size of the terms.
   */
  static final double ROUNDING = 2e-13;

  private static final int MOST_DEPTH = 60;
  private static final int MOST_BOXES = 600;

  /** Where the last search ended: a corner that is below the floor, unless it gave up. */
  final double[] place;

  private final Monomials monomials;
  private final int[] degrees;
  private final int[] strides;
  private int boxesLeft;

  Bernstein(Monomials monomials) {
    this.monomials = monomials;
    degrees = new int[monomials.powers.length];
    strides = new int[degrees.length + 1];
    place = new double[degrees.length];
  }

  boolean staysAbove(double[] terms, int sign, double floor) {
    Arrays.fill(degrees, 0);
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < degrees.length && terms[i] != 0; j++) {
        degrees[j] = Math.max(degrees[j], monomials.exponents[i][j]);
      }
    }
    strides[0] = 1;
    for (int j = 0; j < degrees.length; j++) {
      strides[j + 1] = strides[j] * (degrees[j] + 1);
    }
    double[] net = new double[strides[degrees.length]];
    for (int i = 0; i < terms.length; i++) {
      int at = 0;
      for (int j = 0; j < degrees.length && terms[i] != 0; j++) {
        at += strides[j] * monomials.exponents[i][j];
      }
      net[at] += sign * terms[i];
    }
    for (int j = 0; j < degrees.length; j++) {
      changeBasis(net, j);
    }
    boxesLeft = MOST_BOXES;
    return search(net, floor, 0);
  }

  /** Horner's rule, where multiplying by the variable raises the degree of a Bernstein form. */
  private void changeBasis(double[] net, int axis) {
    int degree = degrees[axis];
    int stride = strides[axis];
    double[] form = new double[degree + 1];
    for (int block = 0; block < net.length; block += strides[axis + 1]) {
      for (int start = block; start < block + stride; start++) {
        form[0] = net[start + degree * stride];
        for (int raised = 1; raised <= degree; raised++) {
          double term = net[start + (degree - raised) * stride];
          double share = 1.0 / raised;
          form[raised] = form[raised - 1] + term;
          for (int k = raised - 1; k > 0; k--) {
            form[k] = (k * form[k - 1] - (raised - k) * form[k]) * share + term;
          }
          form[0] = term - form[0];
        }
        for (int k = 0; k <= degree; k++) {
          net[start + k * stride] = form[k];
        }
      }
    }
  }

  private boolean search(double[] net, double floor, int depth) {
    int lowest = 0;
    for (int i = 1; i < net.length; i++) {
      lowest = net[i] < net[lowest] ? i : lowest;
    }
    if (net[lowest] >= floor) {
      return true;
    }
    int corner = 0;
    int axis = 0;
    double sharpest = -1;
    for (int j = 0; j < degrees.length; j++) {
      int along = lowest / strides[j] % (degrees[j] + 1);
      int start = lowest - along * strides[j];
      place[j] = 2 * along > degrees[j] ? 1 : -1;
      corner += place[j] > 0 ? degrees[j] * strides[j] : 0;
      double dip =
          along == 0 || along == degrees[j]
              ? -1
              : (net[start] * (degrees[j] - along) + net[start + degrees[j] * strides[j]] * along)
                      / degrees[j]
                  - net[lowest];
      axis = dip > sharpest ? j : axis;
      sharpest = Math.max(sharpest, dip);
    }
    if (net[corner] < floor || depth == MOST_DEPTH || --boxesLeft < 0) {
      return false;
    }
    boolean isRightFirst = place[axis] > 0;
    double[] right = halve(net, axis);
    for (int half = 0; half < 2; half++) {
      boolean isRight = isRightFirst == (half == 0);
      if (!search(isRight ? right : net, floor, depth + 1)) {
        place[axis] = (place[axis] + (isRight ? 1 : -1)) / 2;
        return false;
      }
    }
    return true;
  }

  /** De Casteljau's algorithm. The left half takes the place of the whole. */
  private double[] halve(double[] net, int axis) {
    int degree = degrees[axis];
    int stride = strides[axis];
    double[] right = net.clone();
    for (int block = 0; block < net.length; block += strides[axis + 1]) {
      for (int level = 1; level <= degree; level++) {
        for (int i = block, end = block + (degree - level + 1) * stride; i < end; i++) {
          right[i] = (right[i] + right[i + stride]) * 0.5;
        }
        for (int i = block; i < block + stride; i++) {
          net[i + level * stride] = right[i];
        }
      }
    }
    return right;
  }
}
