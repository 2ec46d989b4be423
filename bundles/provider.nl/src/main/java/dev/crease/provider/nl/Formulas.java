package dev.crease.provider.nl;

import dev.crease.expression.Expression;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;

/**
 * Reads expressions, which are in prefix form. It keeps its own stack, as sums may nest very deep.
 */
final class Formulas {
  private static final int MOST_NESTING = 200_000;

  private record Pending(
      int arity, Function<List<Expression>, Expression> maker, List<Expression> operands) {}

  private final Tokens tokens;
  private final Operators operators = new Operators();
  private final IntFunction<Expression> variables;

  Formulas(Tokens tokens, IntFunction<Expression> variables) {
    this.tokens = tokens;
    this.variables = variables;
  }

  Expression read() {
    Deque<Pending> stack = new ArrayDeque<>();
    while (true) {
      char key = tokens.key();
      if (stack.size() > MOST_NESTING) {
        throw tokens.fault(
            "this expression is nested more than " + Numbers.grouped(MOST_NESTING, 9) + " deep");
      }
      if (key == 'o') {
        stack.push(operator(tokens.whole()));
        continue;
      }
      Expression done = key == 'v' ? variables.apply(tokens.whole()) : Expression.of(constant(key));
      for (;
          !stack.isEmpty() && stack.element().operands.size() + 1 == stack.element().arity;
          stack.pop()) {
        stack.element().operands.add(done);
        done = stack.element().maker.apply(stack.element().operands);
      }
      if (stack.isEmpty()) {
        return done;
      }
      stack.element().operands.add(done);
    }
  }

  private Pending operator(int code) {
    if (code == Operators.PIECEWISE) {
      PiecewiseLinear function = piecewise(tokens.whole());
      return new Pending(1, of -> of.get(0).apply(function), new ArrayList<>());
    }
    Operators.Operator operator =
        operators
            .find(code)
            .orElseThrow(
                () -> tokens.fault("Crease does not take the operator " + Operators.nameOf(code)));
    int arity = operator.arity() == Operators.COUNTED ? tokens.whole() : operator.arity();
    if (arity < 1) {
      throw tokens.fault("a list needs at least one item");
    }
    return new Pending(arity, operator.maker(), new ArrayList<>());
  }

  /** Slopes and breakpoints take turns. */
  private PiecewiseLinear piecewise(int slopes) {
    DoubleStream.Builder rates = DoubleStream.builder().add(constant(tokens.key()));
    DoubleStream.Builder breakpoints = DoubleStream.builder();
    for (int k = 1; k < slopes; k++) {
      breakpoints.add(constant(tokens.key()));
      rates.add(constant(tokens.key()));
    }
    return PiecewiseLinear.of(breakpoints.build().toArray(), rates.build().toArray());
  }

  private double constant(char key) {
    return switch (key) {
      case 'n' -> tokens.number();
      case 's', 'l' -> tokens.small(key == 's');
      default ->
          throw tokens.fault("an expression is expected, not " + Texts.quote(String.valueOf(key)));
    };
  }
}
