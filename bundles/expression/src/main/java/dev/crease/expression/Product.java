package dev.crease.expression;

/** The product of two operands, neither of which is constant. */
public final class Product extends Expression {
  private Product(Expression left, Expression right) {
    super(left.degree().times(right.degree()), left, right);
  }

  static Expression of(Expression left, Expression right) {
    if (left instanceof Constant factor) {
      return right.times(factor.value());
    }
    if (right instanceof Constant factor) {
      return left.times(factor.value());
    }
    return left == right ? left.power(2) : new Product(left, right);
  }

  /** As {@code a * b}, but zero times infinity is zero, as in {@code 0 * log(0)}. */
  static double multiply(double a, double b) {
    double product = a * b;
    return Double.isNaN(product) && !Double.isNaN(a) && !Double.isNaN(b) ? 0 : product;
  }
}
