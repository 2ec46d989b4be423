package dev.crease.expression;

import java.util.Arrays;

/** A constant plus nonzero multiples of coordinates, listed by rising index. */
public final class LinearForm {
  private final int[] indices;
  private final double[] coefficients;
  private final double constant;

  private LinearForm(int[] indices, double[] coefficients, double constant) {
    this.indices = indices;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  static LinearForm of(Expression linear) {
    Terms terms = Terms.of(linear);
    int[] indices = new int[terms.size()];
    double[] coefficients = new double[terms.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = ((Variable) terms.atom(i)).index();
      coefficients[i] = terms.weight(i);
    }
    return merged(indices, coefficients, terms.constant());
  }

  /** The number of coefficients. */
  public int size() {
    return indices.length;
  }

  public int index(int position) {
    return indices[position];
  }

  public double coefficient(int position) {
    return coefficients[position];
  }

  public double constant() {
    return constant;
  }

  public double valueAt(double... point) {
    double value = constant;
    for (int i = 0; i < indices.length; i++) {
      value += coefficients[i] * point[indices[i]];
    }
    return value;
  }

  private static LinearForm merged(int[] indices, double[] coefficients, double constant) {
    long[] order = new long[indices.length];
    Arrays.setAll(order, i -> (long) indices[i] << 32 | i);
    Arrays.sort(order);
    int[] kept = new int[order.length];
    double[] sums = new double[order.length];
    int size = 0;
    for (int i = 0; i < order.length; ) {
      kept[size] = indices[(int) order[i]];
      for (; i < order.length && indices[(int) order[i]] == kept[size]; i++) {
        sums[size] += coefficients[(int) order[i]];
      }
      size += sums[size] == 0 ? 0 : 1;
    }
    return new LinearForm(Arrays.copyOf(kept, size), Arrays.copyOf(sums, size), constant);
  }
}
