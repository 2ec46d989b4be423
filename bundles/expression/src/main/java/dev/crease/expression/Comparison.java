package dev.crease.expression;

/** How an expression compares with zero: a condition, or a constraint for a model. */
public record Comparison(Expression difference, Relation relation) implements Condition {
  /** The comparisons that closed sets are made of; {@link #negate} gives the strict ones. */
  public enum Relation {
    AT_MOST,
    AT_LEAST,
    EQUAL
  }

  @Override
  public Expression choose(Expression then, Expression otherwise) {
    Expression test =
        switch (relation) {
          case AT_MOST -> difference;
          case AT_LEAST -> difference.negate();
          case EQUAL -> difference.abs();
        };
    return Conditional.of(test, then, otherwise);
  }
}
