package dev.crease.expression;

/** The first operand over the second, which is not constant. */
public final class Quotient extends Expression {
  private Quotient(Expression dividend, Expression divisor) {
    super(Degree.NONLINEAR, dividend, divisor);
  }

  static Expression of(Expression dividend, Expression divisor) {
    if (!(divisor instanceof Constant by)) {
      return new Quotient(dividend, divisor);
    }
    return dividend instanceof Constant number
        ? of(divide(number.value(), by.value()))
        : dividend.times(divide(1, by.value()));
  }

  static double divide(double dividend, double divisor) {
    return divisor == 0 ? Double.NaN : dividend / divisor;
  }
}
