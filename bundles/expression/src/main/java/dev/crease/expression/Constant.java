package dev.crease.expression;

/** A number. It is NaN if it came of an undefined operation on constants. */
public final class Constant extends Expression {
  private final double value;

  Constant(double value) {
    super(Degree.CONSTANT, NONE);
    this.value = value;
  }

  public double value() {
    return value;
  }
}
