package dev.crease.internal.tape;

import dev.crease.expression.Call;
import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Elementary;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Power;
import dev.crease.expression.Product;
import dev.crease.expression.Quotient;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a tape. Constant factors move outward, so that {@code 2*x*y} and {@code y*x} share a
 * product.
 */
final class Compilation {
  private static final int MOST_COPIED = 64;
  private static final int MOST_HORNER_DEGREE = 64;
  private static final PiecewiseLinear RAMP =
      PiecewiseLinear.of(new double[] {0}, new double[] {0, 1});
  private static final Interval ONE = Combination.ONE;

  private final Interval[] box;
  private final List<Tape.Node> nodes = new ArrayList<>();
  private final Map<List<Object>, Integer> known = new HashMap<>();

  Compilation(Interval[] box) {
    this.box = box;
    Arrays.stream(box).forEach(range -> nodes.add(new Tape.Node(Tape.Kind.VARIABLE)));
  }

  Tape compile(List<Expression> expressions) {
    Graph graph = Graph.of(expressions);
    Combination[] compiled = new Combination[graph.size()];
    for (int i = 0; i < compiled.length; i++) {
      int position = i;
      Expression node = graph.node(i);
      compiled[i] =
          compile(
              node,
              IntStream.range(0, node.arity())
                  .mapToObj(k -> compiled[graph.operand(position, k)])
                  .toList());
    }
    int[] roots =
        IntStream.range(0, expressions.size())
            .map(which -> nodeOf(compiled[graph.root(which)]))
            .toArray();
    return new Tape(nodes, box.length, roots);
  }

  private Combination compile(Expression node, List<Combination> of) {
    if (node instanceof Variable variable) {
      Interval range = box[variable.index()];
      return range.lower() == range.upper()
          ? Combination.of(range)
          : Combination.of(variable.index(), ONE);
    }
    if (node instanceof Constant number) {
      return Combination.of(Interval.of(number.value()));
    }
    if (node instanceof Sum sum) {
      return Combination.sum(
          Stream.concat(
                  Stream.of(Combination.of(Interval.of(sum.constant()))),
                  IntStream.range(0, of.size())
                      .mapToObj(
                          k ->
                              (of.get(k).terms().size() > MOST_COPIED
                                          && of.size() < MOST_COPIED
                                          && sum.operand(k) instanceof Sum
                                      ? whole(of.get(k))
                                      : of.get(k))
                                  .times(Interval.of(sum.weight(k)))))
              .toList());
    }
    if (node instanceof Call call) {
      return call(call.function(), of.get(0));
    }
    if (node instanceof Tariff tariff) {
      return apply(new Kinked(tariff.function()), of.get(0));
    }
    if (node instanceof Product || node instanceof Quotient) {
      return product(of.get(0), node instanceof Product ? of.get(1) : power(of.get(1), -1));
    }
    if (node instanceof Power) {
      Interval exponent = of.get(1).constant();
      return of.get(1).terms().isEmpty() && exponent.lower() == exponent.upper()
          ? power(of.get(0), exponent.lower())
          : apply(Transcendental.EXP, product(of.get(1), apply(Transcendental.LOG, of.get(0))));
    }
    if (node instanceof Maximum
        && of.size() == 2
        && node.operand(0).degree().join(node.operand(1).degree()).isWithin(Degree.LINEAR)) {
      return of.get(1).plus(apply(new Kinked(RAMP), of.get(0).plus(of.get(1).times(ONE.negate()))));
    }
    return add(
        new Tape.Node(
            node instanceof Maximum ? Tape.Kind.MAXIMUM : Tape.Kind.CHOICE,
            of.stream().mapToInt(this::nodeOf).toArray()));
  }

  private Combination call(Elementary function, Combination argument) {
    return switch (function) {
      case SQRT -> power(argument, 0.5);
      case LOG10 ->
          apply(Transcendental.LOG, argument)
              .times(ONE.over(Elementary.LOG.rangeOver(Interval.of(10))));
      default -> apply(Transcendental.valueOf(function.name()), argument);
    };
  }

  private Combination power(Combination base, double exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? Combination.of(ONE) : base;
    }
    if (base.isMultiple() && exponent == Math.rint(exponent) && Math.abs(exponent) <= 4) {
      Combination.Term term = base.terms().get(0);
      return add(new Tape.Node(new Monomial(exponent), term.node()))
          .times(term.weight().power(Interval.of(exponent)));
    }
    return apply(new Monomial(exponent), base);
  }

  private Combination apply(Unary function, Combination argument) {
    if (argument.terms().isEmpty() && !argument.constant().isEmpty()) {
      Span values = new Span();
      function.range(argument.constant().lower(), argument.constant().upper(), values);
      if (Double.isFinite(values.upper - values.lower)) {
        return Combination.of(new Interval(values.lower, values.upper));
      }
    }
    return add(new Tape.Node(function, nodeOf(argument)));
  }

  private Combination product(Combination left, Combination right) {
    if (left.terms().isEmpty() || right.terms().isEmpty()) {
      return left.terms().isEmpty() ? right.times(left.constant()) : left.times(right.constant());
    }
    Combination.Term a = factor(left);
    Combination.Term b = factor(right);
    return product(Math.min(a.node(), b.node()), Math.max(a.node(), b.node()))
        .times(a.weight().times(b.weight()));
  }

  private Combination product(int first, int second) {
    Tape.Node later = nodes.get(second);
    if (later.function == Transcendental.LOG && later.operands[0] == first) {
      return add(new Tape.Node(Transcendental.ENTROPY, first));
    }
    return baseOf(first) == baseOf(second)
        ? add(new Tape.Node(new Monomial(degreeOf(first) + degreeOf(second)), baseOf(first)))
        : add(new Tape.Node(Tape.Kind.PRODUCT, first, second));
  }

  private Combination.Term factor(Combination combination) {
    return combination.isMultiple()
        ? combination.terms().get(0)
        : new Combination.Term(nodeOf(combination), ONE);
  }

  /** The exponent of a whole positive power, which any other node is of itself. */
  private int degreeOf(int node) {
    return nodes.get(node).function instanceof Monomial power
            && power.exponent() > 1
            && power.exponent() == (short) power.exponent()
        ? (int) power.exponent()
        : 1;
  }

  private int baseOf(int node) {
    return degreeOf(node) > 1 ? nodes.get(node).operands[0] : node;
  }

  private Combination whole(Combination combination) {
    return Combination.of(nodeOf(combination), ONE);
  }

  private int nodeOf(Combination combination) {
    return plainNodeOf(nested(combination));
  }

  private int plainNodeOf(Combination combination) {
    boolean isBare = combination.isMultiple() && combination.terms().get(0).weight().equals(ONE);
    return (isBare ? combination : add(combination.toSum())).terms().get(0).node();
  }

  /**
   * Puts polynomials in an unbounded variable in Horner's form, whose range shows the leading term.
   */
  private Combination nested(Combination combination) {
    Map<Integer, List<Combination.Term>> byBase =
        combination.terms().stream()
            .collect(
                Collectors.groupingBy(
                    term -> baseOf(term.node()), TreeMap::new, Collectors.toList()));
    List<Combination> parts = new ArrayList<>(List.of(Combination.of(combination.constant())));
    byBase.forEach(
        (base, terms) -> {
          boolean isEndless =
              base < box.length && Double.isInfinite(box[base].upper() - box[base].lower());
          int degree = terms.stream().mapToInt(term -> degreeOf(term.node())).max().orElse(0);
          parts.add(
              isEndless && terms.size() > 1 && 2 < degree && degree <= MOST_HORNER_DEGREE
                  ? horner(base, terms, degree)
                  : new Combination(terms, Combination.ZERO));
        });
    return Combination.sum(parts);
  }

  private Combination horner(int base, List<Combination.Term> terms, int degree) {
    Combination total = Combination.of(Combination.ZERO);
    for (int power = degree; power > 0; power--) {
      for (Combination.Term term : terms) {
        total = degreeOf(term.node()) == power ? total.plus(Combination.of(term.weight())) : total;
      }
      total = product(total, Combination.of(base, ONE));
    }
    return total;
  }

  private Combination add(Tape.Node node) {
    int index = known.computeIfAbsent(node.identity(), identity -> nodes.size());
    if (index == nodes.size()) {
      nodes.add(node);
    }
    return Combination.of(index, ONE);
  }
}
