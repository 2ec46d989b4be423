package dev.crease.expression;

import java.util.List;
import java.util.stream.IntStream;

/** Differentiates symbolically. On a crease the result is that of one adjoining piece. */
final class Derivative {
  private static final Expression ZERO = Expression.of(0);
  private static final Expression ONE = Expression.of(1);

  private Derivative() {}

  static Expression of(Expression root, int index) {
    Graph graph = Graph.of(List.of(root));
    Expression[] rates = new Expression[graph.size()];
    for (int i = 0; i < rates.length; i++) {
      int position = i;
      Expression node = graph.node(i);
      List<Expression> of =
          IntStream.range(0, node.arity())
              .mapToObj(k -> rates[graph.operand(position, k)])
              .toList();
      rates[i] =
          node instanceof Variable variable && variable.index() == index
              ? ONE
              : of.stream().allMatch(Derivative::isZero) ? ZERO : rate(node, of);
    }
    return rates[graph.root(0)];
  }

  private static Expression rate(Expression node, List<Expression> of) {
    Expression x = node.operand(0);
    if (node instanceof Sum sum) {
      Sum.Builder total = Sum.builder();
      IntStream.range(0, of.size()).forEach(k -> total.add(sum.weight(k), of.get(k)));
      return total.build();
    }
    if (node instanceof Call call) {
      return slope(call, x).times(of.get(0));
    }
    if (node instanceof Tariff tariff) {
      PiecewiseLinear function = tariff.function();
      Expression slope = Expression.of(function.slope(function.breakpoints()));
      for (int k = function.breakpoints() - 1; k >= 0; k--) {
        slope = x.atMost(function.breakpoint(k)).choose(Expression.of(function.slope(k)), slope);
      }
      return slope.times(of.get(0));
    }
    if (node instanceof Maximum) {
      Expression rate = of.get(0);
      for (int k = 1; k < of.size(); k++) {
        rate = node.atMost(node.operand(k)).choose(of.get(k), rate);
      }
      return rate;
    }
    if (node instanceof Conditional) {
      return Conditional.of(x, of.get(1), of.get(2));
    }
    Expression y = node.operand(1);
    if (node instanceof Product) {
      return of.get(0).times(y).plus(x.times(of.get(1)));
    }
    if (node instanceof Quotient) {
      return of.get(0).times(y.power(-1)).minus(x.times(of.get(1)).times(y.power(-2)));
    }
    Expression byBase = y.times(x.power(y.minus(1))).times(of.get(0));
    return isZero(of.get(1))
        ? byBase
        : byBase.plus(node.times(x.apply(Elementary.LOG)).times(of.get(1)));
  }

  private static Expression slope(Call call, Expression x) {
    return switch (call.function()) {
      case SQRT -> x.power(-0.5).times(0.5);
      case EXP -> call;
      case LOG -> x.power(-1);
      case LOG10 -> x.power(-1).over(Math.log(10));
      case SIN -> x.apply(Elementary.COS);
      case COS -> x.apply(Elementary.SIN).negate();
      case TAN -> call.power(2).plus(1);
      case ASIN, ACOS ->
          ONE.minus(x.power(2)).power(-0.5).times(call.function() == Elementary.ASIN ? 1 : -1);
      case ATAN -> x.power(2).plus(1).power(-1);
      case SINH -> x.apply(Elementary.COSH);
      case COSH -> x.apply(Elementary.SINH);
      case TANH -> ONE.minus(call.power(2));
    };
  }

  private static boolean isZero(Expression rate) {
    return rate instanceof Constant number && number.value() == 0;
  }
}
