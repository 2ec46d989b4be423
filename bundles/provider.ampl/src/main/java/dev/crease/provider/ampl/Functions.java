package dev.crease.provider.ampl;

import dev.crease.expression.Constant;
import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.PiecewiseLinear;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in functions. */
final class Functions {
  private static final Map<String, Elementary> ELEMENTARY =
      Stream.of(Elementary.values())
          .collect(
              Collectors.toMap(
                  function -> function.name().toLowerCase(Locale.ROOT), function -> function));
  private static final List<String> OF_CONSTANTS = List.of("floor", "ceil", "round", "trunc");
  private static final List<String> OF_SETS =
      List.of("card", "first", "last", "member", "ord", "next", "prev", "nextw", "prevw");

  static final List<String> NAMES =
      Stream.of(ELEMENTARY.keySet(), List.of("abs", "min", "max"), OF_CONSTANTS, OF_SETS)
          .flatMap(Collection::stream)
          .sorted()
          .toList();

  private Functions() {}

  /** A call of one of {@link #NAMES}. */
  static Node call(String name, Spot spot, Listing arguments) {
    if (name.equals("min") || name.equals("max")) {
      return fold(name, spot, arguments);
    }
    if (OF_SETS.contains(name)) {
      return SetFunctions.call(name, spot, arguments);
    }
    if (OF_CONSTANTS.contains(name)) {
      arguments.plain(name, 1, name.equals("floor") || name.equals("ceil") ? 1 : 2);
      arguments.fixed("the argument of " + name);
      return new Formula(spot, arguments, (list, frame) -> Expression.of(rounded(name, list)));
    }
    arguments.plain(name, 1, 1);
    Elementary function = ELEMENTARY.get(name);
    return new Formula(
        spot,
        arguments,
        (list, frame) -> function == null ? list.get(0).abs() : list.get(0).apply(function));
  }

  /** {@code min}, {@code max} or {@code prod} of a list. */
  static Node fold(String name, Spot spot, Listing operands) {
    return new Formula(
        spot,
        operands,
        (list, frame) -> {
          if (name.equals("prod")) {
            return list.stream().reduce(Expression.of(1), Expression::times);
          }
          list.add(
              Expression.of(
                  name.equals("max") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY));
          return name.equals("max") ? Expression.max(list) : Expression.min(list);
        });
  }

  static Node power(Spot spot, Node base, Node exponent) {
    return new Formula(spot, pair(base, exponent), (list, frame) -> list.get(0).power(list.get(1)));
  }

  /** AMPL's {@code less}: the difference, or zero if that is negative. */
  static Node less(Spot spot, Node left, Node right) {
    return new Formula(
        spot,
        pair(left, right),
        (list, frame) -> Expression.max(list.get(0).minus(list.get(1)), Expression.of(0)));
  }

  /** {@code <<breakpoints; slopes>> (x, zero)}, whose second operand may be left out. */
  static Node piecewise(Spot spot, Listing breakpoints, Listing slopes, Listing operands) {
    breakpoints.ofValues().fixed("a breakpoint");
    slopes.ofValues().fixed("a slope");
    operands.plain("a piecewise-linear term", 1, 2).stream()
        .skip(1)
        .forEach(zero -> zero.fixed("the zero of a piecewise-linear term"));
    Node term =
        new Formula(
            spot,
            operands,
            (list, frame) -> {
              PiecewiseLinear function =
                  spot.blame(
                      () -> PiecewiseLinear.of(breakpoints.numbers(frame), slopes.numbers(frame)));
              Expression value = list.get(0).apply(function);
              return list.size() == 1 ? value : value.minus(list.get(1).apply(function));
            });
    term.isLocal |= breakpoints.isLocal || slopes.isLocal;
    return term;
  }

  static double truncate(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  private static double rounded(String name, List<Expression> arguments) {
    double x = arguments.get(0).valueAt();
    double scale = arguments.size() == 1 ? 1 : Math.pow(10, arguments.get(1).valueAt());
    return switch (name) {
      case "floor" -> Math.floor(x);
      case "ceil" -> Math.ceil(x);
      case "round" -> truncate(x * scale + Math.copySign(0.5, x)) / scale;
      default -> truncate(x * scale) / scale;
    };
  }

  private static Listing pair(Node first, Node second) {
    return new Listing(
        first.spot,
        Stream.of(first, second)
            .map(node -> new Listing.Entry(Indexing.none(node.spot), node))
            .toList());
  }

  /** A function that the expression kernel computes, of constants and of variables alike. */
  private static final class Formula extends Node {
    private final Listing arguments;
    private final BiFunction<List<Expression>, Frame, Expression> rule;

    Formula(Spot spot, Listing arguments, BiFunction<List<Expression>, Frame, Expression> rule) {
      super(spot, Kind.VALUE, List.of(arguments.ofValues()));
      this.arguments = arguments;
      this.rule = rule;
    }

    /** Constants are not stored, so what listing them was charged is given back. */
    @Override
    double number(Frame frame) {
      List<Expression> constants = arguments.map(frame, node -> Expression.of(node.number(frame)));
      frame.budget.spend((1L - Budget.STORED) * constants.size());
      return defined(((Constant) rule.apply(constants, frame)).value());
    }

    @Override
    Expression function(Frame frame) {
      return rule.apply(arguments.map(frame, node -> node.expression(frame)), frame);
    }
  }
}
