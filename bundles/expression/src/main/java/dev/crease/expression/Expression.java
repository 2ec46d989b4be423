package dev.crease.expression;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A node of an expression graph. Nodes are equal only if they are the same object, and operations
 * on constants are carried out at once.
 */
public abstract sealed class Expression
    permits Constant, Variable, Sum, Product, Quotient, Power, Call, Maximum, Tariff, Conditional {
  static final Expression[] NONE = {};

  final Expression[] operands;
  private final Degree degree;

  Expression(Degree degree, Expression... operands) {
    this.degree = degree;
    this.operands = operands;
  }

  public static Expression of(double value) {
    return new Constant(value);
  }

  public static Expression sum(Collection<? extends Expression> terms) {
    Sum.Builder sum = Sum.builder();
    terms.forEach(term -> sum.add(1, term));
    return sum.build();
  }

  /** The greatest of one or more expressions. */
  public static Expression max(Expression... pieces) {
    return max(List.of(pieces));
  }

  /** The greatest of one or more expressions. */
  public static Expression max(Collection<? extends Expression> pieces) {
    return Maximum.of(pieces);
  }

  /** The least of one or more expressions. */
  public static Expression min(Expression... pieces) {
    return min(List.of(pieces));
  }

  /** The least of one or more expressions, held as minus the greatest of their negatives. */
  public static Expression min(Collection<? extends Expression> pieces) {
    return max(pieces.stream().map(Expression::negate).toList()).negate();
  }

  public final Expression plus(Expression other) {
    return Sum.builder().add(1, this).add(1, other).build();
  }

  public final Expression plus(double constant) {
    return Sum.builder().add(1, this).add(constant).build();
  }

  public final Expression minus(Expression other) {
    return Sum.builder().add(1, this).add(-1, other).build();
  }

  public final Expression minus(double constant) {
    return plus(-constant);
  }

  public final Expression negate() {
    return times(-1);
  }

  public final Expression times(double factor) {
    return Sum.builder().add(factor, this).build();
  }

  public final Expression times(Expression factor) {
    return Product.of(this, factor);
  }

  public final Expression over(double divisor) {
    return over(of(divisor));
  }

  public final Expression over(Expression divisor) {
    return Quotient.of(this, divisor);
  }

  public final Expression power(double exponent) {
    return power(of(exponent));
  }

  public final Expression power(Expression exponent) {
    return Power.of(this, exponent);
  }

  public final Expression apply(Elementary function) {
    return this instanceof Constant constant
        ? of(function.valueAt(constant.value()))
        : new Call(function, this);
  }

  public final Expression abs() {
    return Tariff.of(this, PiecewiseLinear.ABS);
  }

  public final Expression apply(PiecewiseLinear function) {
    return Tariff.of(this, function);
  }

  public final Comparison atMost(Expression other) {
    return new Comparison(minus(other), Comparison.Relation.AT_MOST);
  }

  public final Comparison atMost(double limit) {
    return atMost(of(limit));
  }

  public final Comparison atLeast(Expression other) {
    return new Comparison(minus(other), Comparison.Relation.AT_LEAST);
  }

  public final Comparison atLeast(double limit) {
    return atLeast(of(limit));
  }

  public final Comparison equalTo(Expression other) {
    return new Comparison(minus(other), Comparison.Relation.EQUAL);
  }

  public final Comparison equalTo(double value) {
    return equalTo(of(value));
  }

  /** The number of operands. */
  public final int arity() {
    return operands.length;
  }

  public final Expression operand(int position) {
    return operands[position];
  }

  /** The simplest class of functions that this is written as a member of. */
  public final Degree degree() {
    return degree;
  }

  /** The coefficients, if the {@link #degree} is at most linear. */
  public final Optional<LinearForm> linearForm() {
    return degree.isWithin(Degree.LINEAR) ? Optional.of(LinearForm.of(this)) : Optional.empty();
  }

  /** The coefficients, if the {@link #degree} is at most quadratic. */
  public final Optional<QuadraticForm> quadraticForm() {
    return degree.isWithin(Degree.QUADRATIC)
        ? Optional.of(QuadraticForm.of(this))
        : Optional.empty();
  }

  /** The variables that appear, each once. */
  public final List<Variable> variables() {
    return Graph.of(List.of(this)).variables();
  }

  /** The same formula, with an expression in the place of each variable. */
  public final Expression substitute(Function<? super Variable, ? extends Expression> replacement) {
    return Substitution.of(this, replacement);
  }

  /** The partial derivative. On a crease, it is that of one adjoining piece. */
  public final Expression derivative(Variable variable) {
    return Derivative.of(this, variable.index());
  }

  /** The value at one point. An {@link Evaluator} is far faster for many. */
  public final double valueAt(double... point) {
    return Evaluator.of(this).moveTo(point).value(0);
  }

  /** Holds every value that this takes, where it is defined, over a box. */
  public final Interval rangeOver(Interval... box) {
    Graph graph = Graph.of(List.of(this));
    return graph.ranges(variable -> box[variable.index()])[graph.root(0)];
  }

  /** What the rules of composition prove about the curvature over a box. */
  public final Curvature curvatureOver(Interval... box) {
    return CurvatureRules.of(this, variable -> box[variable.index()]);
  }

  /** The formula in the syntax of model files, cut short if it is very long or deep. */
  @Override
  public final String toString() {
    return Printer.print(this);
  }
}
