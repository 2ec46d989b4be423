package dev.crease.expression;

/** An elementary function of the one operand. */
public final class Call extends Expression {
  private final Elementary function;

  Call(Elementary function, Expression argument) {
    super(Degree.NONLINEAR, argument);
    this.function = function;
  }

  public Elementary function() {
    return function;
  }
}
