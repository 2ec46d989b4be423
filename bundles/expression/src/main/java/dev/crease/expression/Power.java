package dev.crease.expression;

/** The first operand to the power of the second. A negative base needs a whole exponent. */
public final class Power extends Expression {
  private Power(Degree degree, Expression base, Expression exponent) {
    super(degree, base, exponent);
  }

  static Expression of(Expression base, Expression exponent) {
    if (!(exponent instanceof Constant fixed)) {
      return new Power(Degree.NONLINEAR, base, exponent);
    }
    double power = fixed.value();
    if (base instanceof Constant number) {
      return of(raise(number.value(), power));
    }
    if (power == 0 || power == 1) {
      return power == 0 ? of(1) : base;
    }
    return new Power(
        power == 2 ? base.degree().times(base.degree()) : Degree.NONLINEAR, base, exponent);
  }

  static double raise(double base, double exponent) {
    if (exponent == 2) {
      return base * base;
    }
    return (base == 0 && exponent < 0) || Double.isNaN(base)
        ? Double.NaN
        : Math.pow(base, exponent);
  }
}
