package dev.crease.expression;

/** A statement about a point, which chooses between two expressions. */
@FunctionalInterface
public interface Condition {
  /** The expression that is {@code then} where this holds, and {@code otherwise} elsewhere. */
  Expression choose(Expression then, Expression otherwise);

  default Condition and(Condition other) {
    return (then, otherwise) -> choose(other.choose(then, otherwise), otherwise);
  }

  default Condition or(Condition other) {
    return (then, otherwise) -> choose(then, other.choose(then, otherwise));
  }

  default Condition negate() {
    return (ifFails, ifHolds) -> choose(ifHolds, ifFails);
  }
}
