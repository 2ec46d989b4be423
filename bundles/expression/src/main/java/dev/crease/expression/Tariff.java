package dev.crease.expression;

/** A continuous piecewise-linear function of the one operand, such as its absolute value. */
public final class Tariff extends Expression {
  private final PiecewiseLinear function;

  private Tariff(Expression argument, PiecewiseLinear function) {
    super(argument.degree().join(Degree.PIECEWISE_LINEAR), argument);
    this.function = function;
  }

  static Expression of(Expression argument, PiecewiseLinear function) {
    if (argument instanceof Constant number) {
      return of(function.valueAt(number.value()));
    }
    return function.breakpoints() == 0
        ? argument.times(function.slope(0))
        : new Tariff(argument, function);
  }

  public PiecewiseLinear function() {
    return function;
  }
}
