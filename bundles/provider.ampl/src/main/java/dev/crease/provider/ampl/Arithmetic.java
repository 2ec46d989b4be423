package dev.crease.provider.ampl;

import dev.crease.expression.Condition;
import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import java.util.List;

/** The nodes of the arithmetic operators. A run of them is one node, so that it may be long. */
final class Arithmetic {
  private Arithmetic() {}

  /** An operand, and the operator before it. */
  record Step(String operator, Node operand) {}

  /** A node that knows how to add itself to a sum. */
  private abstract static class Additive extends Node {
    Additive(Spot spot, List<Node> parts) {
      super(spot, Kind.VALUE, parts);
    }

    @Override
    Expression function(Frame frame) {
      Sum.Builder sum = Sum.builder();
      addVarying(sum, 1, frame);
      return sum.build();
    }

    @Override
    final void addTo(Sum.Builder sum, double factor, Frame frame) {
      if (varies) {
        addVarying(sum, factor, frame);
      } else {
        super.addTo(sum, factor, frame);
      }
    }

    abstract void addVarying(Sum.Builder sum, double factor, Frame frame);
  }

  /** Terms joined by {@code +} and {@code -}. */
  static final class Addition extends Additive {
    private final Node[] terms;
    private final double[] signs;

    Addition(Spot spot, List<Step> steps) {
      super(spot, operands(steps));
      terms = operands(steps).toArray(Node[]::new);
      signs = steps.stream().mapToDouble(step -> step.operator.equals("-") ? -1 : 1).toArray();
    }

    @Override
    double number(Frame frame) {
      frame.budget.spend(terms.length);
      double total = 0;
      for (int i = 0; i < terms.length; i++) {
        total += signs[i] * terms[i].number(frame);
      }
      return defined(total);
    }

    @Override
    void addVarying(Sum.Builder sum, double factor, Frame frame) {
      for (int i = 0; i < terms.length; i++) {
        terms[i].addTo(sum, signs[i] * factor, frame);
      }
    }
  }

  /** Factors joined by {@code *}, {@code /}, {@code div} and {@code mod}. */
  static final class Multiplication extends Additive {
    private final List<Step> steps;

    Multiplication(Spot spot, List<Step> steps) {
      super(spot, operands(steps));
      this.steps = steps;
      boolean hasVariable = false;
      for (Step step : steps) {
        hasVariable |= step.operand.varies;
        if (hasVariable && step.operator.length() > 1) {
          throw step.operand.spot.refusal(step.operator + " of a variable");
        }
      }
    }

    @Override
    double number(Frame frame) {
      frame.budget.spend(steps.size());
      double product = 1;
      for (Step step : steps) {
        product = apply(product, step, frame);
      }
      return product;
    }

    @Override
    void addVarying(Sum.Builder sum, double factor, Frame frame) {
      double coefficient = 1;
      Step only = null;
      int varying = 0;
      for (Step step : steps) {
        if (step.operand.varies) {
          only = step;
          varying++;
        } else {
          coefficient = apply(coefficient, step, frame);
        }
      }
      if (!Double.isFinite(factor * coefficient)) {
        throw spot.fault("the coefficient of a variable is infinite here");
      }
      if (only != null && varying == 1 && only.operator.equals("*")) {
        only.operand.addTo(sum, factor * coefficient, frame);
      } else {
        sum.add(factor * coefficient, varyingPart(frame));
      }
    }

    private Expression varyingPart(Frame frame) {
      Expression product = Expression.of(1);
      for (Step step : steps) {
        if (step.operand.varies) {
          Expression next = step.operand.expression(frame);
          if (step.operator.equals("/") && next instanceof Constant fixed && fixed.value() == 0) {
            throw step.operand.spot.fault("division by zero");
          }
          product = step.operator.equals("*") ? product.times(next) : product.over(next);
        }
      }
      return product;
    }

    private double apply(double left, Step step, Frame frame) {
      double right = step.operand.number(frame);
      if (step.operator.equals("*")) {
        return left == 0 || right == 0 ? 0 : left * right;
      }
      if (right == 0) {
        throw step.operand.spot.fault("division by zero");
      }
      double quotient = left / right;
      return defined(
          switch (step.operator) {
            case "div" -> Functions.truncate(quotient);
            case "mod" -> left % right;
            default -> quotient;
          });
    }
  }

  /** {@code sum} over an indexing expression. */
  static final class Summation extends Additive {
    private final Indexing indexing;
    private final Node term;

    Summation(Spot spot, Indexing indexing, Node term) {
      super(spot, List.of(indexing, term));
      this.indexing = indexing;
      this.term = term;
    }

    @Override
    double number(Frame frame) {
      double[] total = {0};
      indexing.forEach(frame, () -> total[0] += term.number(frame));
      return defined(total[0]);
    }

    @Override
    void addVarying(Sum.Builder sum, double factor, Frame frame) {
      indexing.forEach(frame, () -> term.addTo(sum, factor, frame));
    }
  }

  /** {@code if}, of values or of sets. */
  static final class Choice extends Node {
    private final Node test;
    private final Node then;
    private final Node otherwise;

    Choice(Spot spot, Node test, Node then, Node otherwise) {
      super(spot, then.kind, List.of(test, then, otherwise.as(then.kind)));
      this.test = test;
      this.then = then;
      this.otherwise = otherwise;
      if (kind == Kind.TUPLE || kind == Kind.CONDITION) {
        then.as(Kind.VALUE);
      }
      if (kind == Kind.SET) {
        fixed("a set");
        Sets.requireAlike(then, otherwise);
      }
    }

    @Override
    int dimension() {
      return Math.max(then.dimension(), otherwise.dimension());
    }

    @Override
    Object key(Frame frame) {
      return branch(frame).key(frame);
    }

    @Override
    Members members(Frame frame) {
      return branch(frame).members(frame);
    }

    @Override
    Expression function(Frame frame) {
      Condition condition = test.condition(frame);
      // A branch that cannot be taken is not evaluated, as its subscripts may not exist.
      return condition.choose(Expression.of(1), Expression.of(0)) instanceof Constant decided
          ? (decided.value() == 1 ? then : otherwise).expression(frame)
          : condition.choose(then.expression(frame), otherwise.expression(frame));
    }

    private Node branch(Frame frame) {
      return test.holds(frame) ? then : otherwise;
    }
  }

  private static List<Node> operands(List<Step> steps) {
    return steps.stream().map(step -> step.operand.as(Node.Kind.VALUE)).toList();
  }
}
