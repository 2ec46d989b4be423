package dev.crease.provider.nl;

import dev.crease.expression.Condition;
import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The operators of expressions, by their numbers. A condition is held as a number that is zero if
 * it is false.
 */
final class Operators {
  /** An arity for operators whose number of operands comes next. */
  static final int COUNTED = -1;

  static final int PIECEWISE = 64;

  record Operator(int arity, Function<List<Expression>, Expression> maker) {}

  private static final Expression ZERO = Expression.of(0);
  private static final Expression ONE = Expression.of(1);

  private static final Map<Integer, Elementary> ELEMENTARY =
      Map.ofEntries(
          Map.entry(37, Elementary.TANH),
          Map.entry(38, Elementary.TAN),
          Map.entry(39, Elementary.SQRT),
          Map.entry(40, Elementary.SINH),
          Map.entry(41, Elementary.SIN),
          Map.entry(42, Elementary.LOG10),
          Map.entry(43, Elementary.LOG),
          Map.entry(44, Elementary.EXP),
          Map.entry(45, Elementary.COSH),
          Map.entry(46, Elementary.COS),
          Map.entry(49, Elementary.ATAN),
          Map.entry(51, Elementary.ASIN),
          Map.entry(53, Elementary.ACOS));

  private static final Map<Integer, String> REFUSED =
      Map.of(
          4,
          "mod",
          13,
          "floor",
          14,
          "ceil",
          48,
          "atan2",
          55,
          "div",
          56,
          "precision",
          57,
          "round",
          58,
          "trunc",
          59,
          "count",
          60,
          "numberof");

  private final Map<Expression, Condition> conditions = new HashMap<>();

  static String nameOf(int code) {
    return REFUSED.getOrDefault(code, "number " + code);
  }

  /** Empty for one that Crease does not take. */
  Optional<Operator> find(int code) {
    Elementary function = ELEMENTARY.get(code);
    return Optional.ofNullable(
        function != null
            ? unary(x -> x.apply(function))
            : switch (code) {
              case 0 -> binary(Expression::plus);
              case 1 -> binary(Expression::minus);
              case 2 -> binary(Expression::times);
              case 3 -> binary(Expression::over);
              case 5 -> binary(Expression::power);
              case 6 -> binary((x, y) -> Expression.max(x.minus(y), ZERO));
              case 11 -> new Operator(COUNTED, Expression::min);
              case 12 -> new Operator(COUNTED, Expression::max);
              case 15 -> unary(Expression::abs);
              case 16 -> unary(Expression::negate);
              case 20 -> binary((x, y) -> truth(test(x).or(test(y))));
              case 21 -> binary((x, y) -> truth(test(x).and(test(y))));
              case 22 -> binary((x, y) -> truth(x.atLeast(y).negate()));
              case 23 -> binary((x, y) -> truth(x.atMost(y)));
              case 24 -> binary((x, y) -> truth(x.equalTo(y)));
              case 28 -> binary((x, y) -> truth(x.atLeast(y)));
              case 29 -> binary((x, y) -> truth(x.atMost(y).negate()));
              case 30 -> binary((x, y) -> truth(x.equalTo(y).negate()));
              case 34 -> unary(x -> truth(test(x).negate()));
              case 35 -> new Operator(3, of -> test(of.get(0)).choose(of.get(1), of.get(2)));
              case 47 -> unary(x -> log(x.plus(1)).minus(log(ONE.minus(x))).over(2));
              case 50 -> unary(x -> log(x.plus(x.power(2).plus(1).apply(Elementary.SQRT))));
              case 52 -> unary(x -> log(x.plus(x.power(2).minus(1).apply(Elementary.SQRT))));
              case 54 -> new Operator(COUNTED, Expression::sum);
              default -> null;
            });
  }

  /** A plain comparison is remembered, so that a choice can be made on it directly. */
  private Expression truth(Condition condition) {
    Expression truth = condition.choose(ONE, ZERO);
    if (truth.arity() > 0 && Graph.of(List.of(truth)).size() < 100) {
      conditions.put(truth, condition);
    }
    return truth;
  }

  private Condition test(Expression truth) {
    return conditions.getOrDefault(truth, truth.equalTo(0).negate());
  }

  private static Expression log(Expression x) {
    return x.apply(Elementary.LOG);
  }

  private static Operator unary(UnaryOperator<Expression> maker) {
    return new Operator(1, of -> maker.apply(of.get(0)));
  }

  private static Operator binary(BinaryOperator<Expression> maker) {
    return new Operator(2, of -> maker.apply(of.get(0), of.get(1)));
  }
}
