package dev.crease.provider.ampl;

import dev.crease.expression.Condition;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import java.util.List;
import java.util.function.Predicate;

/** A parsed expression. The parser checks kinds, so each is asked only for what its kind has. */
abstract class Node {
  /** What an expression stands for. */
  enum Kind {
    VALUE("a number or a string"),
    TUPLE("a tuple"),
    CONDITION("a condition"),
    SET("a set");

    final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  final Spot spot;
  final Kind kind;

  /** Whether it mentions a variable or a continuous index, and whether it mentions any dummy. */
  boolean varies;

  boolean isLocal;

  Node(Spot spot, Kind kind, List<? extends Node> parts) {
    this.spot = spot;
    this.kind = kind;
    for (Node part : parts) {
      varies |= part.varies;
      isLocal |= part.isLocal;
    }
  }

  /** Returns this, if it is of a kind. */
  final Node as(Kind wanted) {
    if (kind != wanted) {
      throw spot.fault(wanted.noun + " is expected here, not " + kind.noun);
    }
    return this;
  }

  /** Returns this, if it mentions no variable; {@code role} says what it is for. */
  final Node fixed(String role) {
    if (varies) {
      throw spot.fault(role + " cannot depend on a variable");
    }
    return this;
  }

  /** The number of parts in a value or tuple, or in each member of a set. */
  int dimension() {
    return 1;
  }

  /** The value as a number, in which a variable stands for its current value. */
  double number(Frame frame) {
    return asNumber(key(frame));
  }

  /** The value as a {@link Key}. A node of kind VALUE overrides this or {@link #number}. */
  Object key(Frame frame) {
    return number(frame) + 0.0;
  }

  boolean holds(Frame frame) {
    return number(frame) != 0;
  }

  Members members(Frame frame) {
    throw new UnsupportedOperationException();
  }

  /** The test for the members of a set, which may be too large to list. */
  Predicate<Object> membership(Frame frame) {
    return members(frame)::contains;
  }

  /** The value as a function of the variables. */
  final Expression expression(Frame frame) {
    if (!varies) {
      return Expression.of(number(frame));
    }
    frame.budget.spend(Budget.STORED);
    Expression expression = function(frame);
    if (expression instanceof Constant constant) {
      defined(constant.value());
    }
    return expression;
  }

  /** As {@link #expression}, for a node that varies. */
  Expression function(Frame frame) {
    throw spot.fault("this cannot depend on a variable");
  }

  /** Adds a multiple of the value to a sum, which spares long sums their intermediate nodes. */
  void addTo(Sum.Builder sum, double factor, Frame frame) {
    sum.add(factor, expression(frame));
  }

  /** A condition that may depend on variables. */
  Condition condition(Frame frame) {
    if (varies) {
      return expression(frame).equalTo(0).negate();
    }
    boolean holds = holds(frame);
    return (then, otherwise) -> holds ? then : otherwise;
  }

  final double asNumber(Object key) {
    if (key instanceof Double number) {
      return number;
    }
    throw spot.fault("a number is needed here, but this is the string " + Key.text(key));
  }

  final double defined(double value) {
    if (Double.isNaN(value)) {
      throw spot.fault("this has no defined value");
    }
    return value;
  }
}
