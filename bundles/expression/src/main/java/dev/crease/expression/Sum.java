package dev.crease.expression;

import java.util.Arrays;

/** A constant plus a weighted sum of operands, none of which is constant. */
public final class Sum extends Expression {
  /** A sum of up to this many terms is copied into a larger one; a longer one is shared. */
  private static final int MOST_COPIED = 32;

  final double[] weights;
  final boolean holdsSum;
  private final double constant;

  private Sum(Expression[] terms, double[] weights, double constant) {
    super(Degree.join(Degree.LINEAR, terms), terms);
    this.weights = weights;
    this.constant = constant;
    boolean found = false;
    for (Expression term : terms) {
      found |= term instanceof Sum;
    }
    holdsSum = found;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The factor of an operand. */
  public double weight(int position) {
    return weights[position];
  }

  public double constant() {
    return constant;
  }

  /** The same sum with no constant. */
  public Expression withoutConstant() {
    return constant == 0 ? this : of(operands, weights, 0);
  }

  private static Expression of(Expression[] terms, double[] weights, double constant) {
    if (terms.length == 0) {
      return new Constant(constant);
    }
    boolean isBare = terms.length == 1 && weights[0] == 1 && constant == 0;
    return isBare ? terms[0] : new Sum(terms, weights, constant);
  }

  /** Collects a sum term by term, in time and space that grow as their number. */
  public static final class Builder {
    private Expression[] terms = new Expression[4];
    private double[] weights = new double[4];
    private int size;
    private double constant;

    private Builder() {}

    public Builder add(double addend) {
      constant += addend;
      return this;
    }

    /** Adds {@code weight * term}. A term whose weight is zero is dropped. */
    public Builder add(double weight, Expression term) {
      if (term instanceof Constant number) {
        constant += Product.multiply(weight, number.value());
      } else if (term instanceof Sum sum && sum.arity() <= MOST_COPIED) {
        constant += Product.multiply(weight, sum.constant);
        for (int i = 0; i < sum.arity(); i++) {
          append(weight * sum.weights[i], sum.operands[i]);
        }
      } else {
        append(weight, term);
      }
      return this;
    }

    public Expression build() {
      return of(Arrays.copyOf(terms, size), Arrays.copyOf(weights, size), constant);
    }

    private void append(double weight, Expression term) {
      if (weight == 0) {
        return;
      }
      if (size == terms.length) {
        terms = Arrays.copyOf(terms, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      terms[size] = term;
      weights[size++] = weight;
    }
  }
}
