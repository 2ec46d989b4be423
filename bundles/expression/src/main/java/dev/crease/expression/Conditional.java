package dev.crease.expression;

/**
 * The second operand where the first is at most zero, and the third elsewhere. Every {@link
 * Condition} comes down to these.
 */
public final class Conditional extends Expression {
  private Conditional(Expression test, Expression then, Expression otherwise) {
    super(Degree.join(Degree.PIECEWISE_LINEAR, test, then, otherwise), test, then, otherwise);
  }

  static Expression of(Expression test, Expression then, Expression otherwise) {
    if (test instanceof Constant number) {
      return Double.isNaN(number.value()) ? test : number.value() <= 0 ? then : otherwise;
    }
    return new Conditional(test, then, otherwise);
  }
}
