package dev.crease.expression.dc;

import dev.crease.expression.Call;
import dev.crease.expression.Constant;
import dev.crease.expression.Curvature;
import dev.crease.expression.Degree;
import dev.crease.expression.Elementary;
import dev.crease.expression.Evaluator;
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
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies the rules from the leaves up, and keeps the tightest wherever several apply. */
final class Calculus {
  private static final int MOST_DEPTH = 200;

  /**
   * The alphaBB and whole-formula rules cost far more than the others, so only small parts get
   * them.
   */
  private static final int MOST_NODES_FOR_DERIVATIVES = 400;

  private static final Variable ARGUMENT = Variable.of(0, "t");

  private final Interval[] box;
  private final Map<Expression, Optional<Decomposition>> done = new HashMap<>();
  private int depth;

  Calculus(Interval[] box) {
    this.box = box;
  }

  Optional<Decomposition> tightest(Expression function) {
    return Arrays.stream(box).anyMatch(Interval::isEmpty)
        ? Optional.empty()
        : orByHessian(function, decompose(function));
  }

  private Optional<Decomposition> decompose(Expression node) {
    if (node.degree().isWithin(Degree.LINEAR)) {
      return Optional.of(Decomposition.ofConvex(node));
    }
    Optional<Decomposition> found = done.get(node);
    if (found == null) {
      found =
          ++depth > MOST_DEPTH
              ? Optional.empty()
              : plain(node).or(() -> tighter(alongItsVariable(node), byStructure(node)));
      depth--;
      done.put(node, found);
    }
    return found;
  }

  private Optional<Decomposition> plain(Expression node) {
    Curvature curvature = node.curvatureOver(box);
    return curvature.isConvex()
        ? Optional.of(Decomposition.ofConvex(node))
        : Optional.of(Decomposition.ofConvex(node.negate()).times(-1))
            .filter(any -> curvature.isConcave());
  }

  private Optional<Decomposition> byStructure(Expression node) {
    if (node instanceof Sum) {
      return ofSum(Terms.of(node));
    }
    Expression x = node.operand(0);
    if (node instanceof Maximum) {
      return all(IntStream.range(0, node.arity()).mapToObj(k -> decompose(node.operand(k))))
          .map(Decomposition::max);
    }
    if (node instanceof Tariff tariff) {
      return tighter(
          tariff.function() == PiecewiseLinear.ABS
              ? decompose(x).map(Decomposition::abs)
              : Optional.empty(),
          composed(ARGUMENT.apply(tariff.function()), x));
    }
    if (node instanceof Call call) {
      return composed(ARGUMENT.apply(call.function()), x);
    }
    Expression y = node.operand(1);
    if (node instanceof Product || node instanceof Quotient) {
      return x instanceof Constant number
          ? decompose(y.power(-1)).map(parts -> parts.times(number.value()))
          : ofProduct(x, node instanceof Product ? y : y.power(-1));
    }
    if (node instanceof Power) {
      return y instanceof Constant
          ? composed(ARGUMENT.power(y), x)
          : decompose(y.times(x.apply(Elementary.LOG)).apply(Elementary.EXP));
    }
    return Optional.empty();
  }

  /** Terms in one variable are taken together, and so are the quadratic ones that are left. */
  private Optional<Decomposition> ofSum(Terms terms) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < terms.size(); i++) {
      List<Variable> variables = terms.atom(i).variables();
      int key =
          terms.atom(i).degree() == Degree.QUADRATIC
              ? -1
              : variables.size() == 1 ? variables.get(0).index() : -2 - i;
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(i);
    }
    return all(groups.values().stream().map(group -> ofGroup(terms, group)))
        .map(
            parts ->
                Decomposition.sum(parts)
                    .plus(Decomposition.ofConvex(Expression.of(terms.constant()))));
  }

  private Optional<Decomposition> ofGroup(Terms terms, List<Integer> group) {
    Sum.Builder together = Sum.builder();
    group.forEach(i -> together.add(terms.weight(i), terms.atom(i)));
    Expression sum = together.build();
    Optional<Decomposition> termwise =
        all(group.stream()
                .map(i -> decompose(terms.atom(i)).map(parts -> parts.times(terms.weight(i)))))
            .map(Decomposition::sum);
    if (group.size() == 1) {
      return depth == 1 ? orByHessian(sum, termwise) : termwise;
    }
    return plain(sum)
        .or(
            () ->
                tighter(
                    termwise,
                    sum.degree() == Degree.QUADRATIC
                        ? Spectrum.decompose(sum)
                        : alongItsVariable(sum)));
  }

  /**
   * A quarter of the square of the sum, less that of the difference, with the factors made alike in
   * range.
   */
  private Optional<Decomposition> ofProduct(Expression left, Expression right) {
    double ratio = width(right.rangeOver(box)) / width(left.rangeOver(box));
    double balance =
        ratio > 0 && Double.isFinite(ratio) ? Math.scalb(1.0, Math.getExponent(1.5 * ratio)) : 1;
    Expression scaled = left.times(balance);
    return all(Stream.of(scaled.plus(right), scaled.minus(right))
            .map(sum -> decompose(sum.power(2))))
        .map(squares -> squares.get(0).plus(squares.get(1).times(-1)).times(0.25 / balance));
  }

  /** A function of one variable is split at its inflections, and each convex part composed. */
  private Optional<Decomposition> composed(Expression outer, Expression inner) {
    Interval range = inner.rangeOver(box);
    Optional<Decomposition> split = Inflections.split(outer, range);
    if (inner.degree().isWithin(Degree.LINEAR)) {
      return split.map(
          parts ->
              new Decomposition(
                  parts.g().substitute(any -> inner), parts.h().substitute(any -> inner)));
    }
    return split.flatMap(
        parts ->
            decompose(inner)
                .flatMap(
                    within ->
                        all(
                            Stream.of(parts.g(), parts.h())
                                .map(convex -> composedConvex(convex, range, inner, within))))
                .map(both -> both.get(0).plus(both.get(1).times(-1))));
  }

  private static Optional<Decomposition> composedConvex(
      Expression convex, Interval range, Expression inner, Decomposition within) {
    double least =
        within.g().degree().isWithin(Degree.LINEAR)
            ? 0
            : slopesAt(convex, range.lower(), range.upper()).min().orElseThrow();
    double most =
        within.h().degree().isWithin(Degree.LINEAR)
            ? 0
            : slopesAt(convex, range.upper(), range.lower()).max().orElseThrow();
    Interval slopes = new Interval(Math.min(0, least), Math.max(0, most));
    return Double.isFinite(width(slopes))
        ? Optional.of(within.composedWith(any -> convex.substitute(argument -> inner), slopes))
        : Optional.empty();
  }

  /**
   * The slopes at an end of a range and just inside, as it may be a kink; NaN beyond the domain.
   */
  private static DoubleStream slopesAt(Expression function, double end, double otherEnd) {
    Expression slope = function.derivative(ARGUMENT);
    return DoubleStream.of(end, Math.nextAfter(end, otherEnd))
        .map(x -> Double.isNaN(function.valueAt(x)) ? Double.NaN : slope.valueAt(x));
  }

  private Optional<Decomposition> alongItsVariable(Expression node) {
    List<Variable> variables = node.variables();
    return variables.size() == 1 && isSmall(node)
        ? composed(node.substitute(any -> ARGUMENT), variables.get(0))
        : Optional.empty();
  }

  private Optional<Decomposition> orByHessian(Expression function, Optional<Decomposition> found) {
    boolean isPlain =
        found
            .filter(parts -> parts.g() instanceof Constant || parts.h() instanceof Constant)
            .isPresent();
    return isPlain || !isSmall(function)
        ? found
        : tighter(found, Hessians.decompose(function, box));
  }

  /** The first, unless the second is clearly tighter. */
  private Optional<Decomposition> tighter(
      Optional<Decomposition> first, Optional<Decomposition> second) {
    return first.isEmpty()
            || (second.isPresent() && bend(second.get().h()) < 0.99 * bend(first.get().h()))
        ? second
        : first;
  }

  /** How far a convex function's chords lie above it, summed over some chords through the box. */
  private double bend(Expression convex) {
    Evaluator at = Evaluator.of(convex);
    SplittableRandom random = new SplittableRandom(1);
    double[] centre =
        Arrays.stream(box)
            .mapToDouble(
                side ->
                    Double.isFinite(width(side))
                        ? side.lower() + width(side) / 2
                        : Math.max(side.lower() + 1, Math.min(side.upper() - 1, 0)))
            .toArray();
    double bend = 0;
    for (int chord = 0; chord < 8; chord++) {
      double[] reach =
          Arrays.stream(box)
              .mapToDouble(
                  side ->
                      (Double.isFinite(width(side)) ? width(side) / 2 : 1)
                          * (0.4 + 0.59 * random.nextDouble())
                          * (random.nextBoolean() ? 1 : -1))
              .toArray();
      for (int side = -1; side <= 1; side++) {
        int sign = side;
        bend +=
            (side == 0 ? -2 : 1)
                * at.moveTo(
                        IntStream.range(0, box.length)
                            .mapToDouble(j -> centre[j] + sign * reach[j])
                            .toArray())
                    .value(0);
      }
    }
    return Double.isNaN(bend) ? Double.POSITIVE_INFINITY : bend;
  }

  private static boolean isSmall(Expression node) {
    return Graph.of(List.of(node)).size() <= MOST_NODES_FOR_DERIVATIVES;
  }

  private static double width(Interval interval) {
    return interval.upper() - interval.lower();
  }

  private static Optional<List<Decomposition>> all(Stream<Optional<Decomposition>> parts) {
    List<Optional<Decomposition>> found = parts.toList();
    return found.stream().allMatch(Optional::isPresent)
        ? Optional.of(found.stream().map(Optional::orElseThrow).toList())
        : Optional.empty();
  }
}
