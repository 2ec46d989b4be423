package dev.crease.expression;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The rules of composition. The range of each operand says where an outer function is used, and so
 * whether it rises or falls there. Quadratics are judged by their matrices.
 */
final class CurvatureRules {
  private final Graph graph;
  private final Interval[] ranges;
  private final Curvature[] curvatures;

  private CurvatureRules(Expression root, Function<Variable, Interval> box) {
    graph = Graph.of(List.of(root));
    ranges = graph.ranges(box);
    curvatures = new Curvature[graph.size()];
  }

  static Curvature of(Expression root, Function<Variable, Interval> box) {
    if (root.degree().isWithin(Degree.LINEAR)) {
      return Curvature.AFFINE;
    }
    CurvatureRules rules = new CurvatureRules(root, box);
    for (int node = 0; node < rules.graph.size(); node++) {
      rules.curvatures[node] = rules.judge(node);
    }
    return rules.settled(rules.graph.root(0));
  }

  private Curvature judge(int node) {
    Expression expression = graph.node(node);
    if (expression.degree().isWithin(Degree.LINEAR)) {
      return Curvature.AFFINE;
    }
    if (isNorm(expression) || isEntropy(expression)) {
      return Curvature.CONVEX;
    }
    if (expression instanceof Sum sum) {
      Curvature total = Curvature.AFFINE;
      for (int i = 0; i < sum.arity(); i++) {
        total = total.plus(curvatures[graph.operand(node, i)].times(sum.weight(i)));
      }
      return total;
    }
    if (expression instanceof Maximum) {
      return Curvature.of(
          IntStream.range(0, expression.arity())
              .allMatch(i -> settled(graph.operand(node, i)).isConvex()),
          false);
    }
    int first = graph.operand(node, 0);
    Interval x = ranges[first];
    if (expression instanceof Tariff tariff) {
      return compose(tariff.function().curvatureOver(x), tariff.function().slopesOver(x), first);
    }
    if (expression instanceof Call call) {
      Elementary function = call.function();
      return x.equals(x.intersect(function.domain())) || function.domain().upper() > 1
          ? compose(bySigns(function.bendSigns(x)), function.slopeSigns(x), first)
          : Curvature.UNKNOWN;
    }
    int second = graph.operand(node, 1);
    if (expression instanceof Power && graph.node(second) instanceof Constant exponent) {
      return ofPower(first, exponent.value());
    }
    if (graph.node(first) instanceof Constant number) {
      if (expression instanceof Quotient) {
        return ofPower(second, -1).times(number.value());
      }
      if (expression instanceof Power && number.value() > 0) {
        return compose(Curvature.CONVEX, Interval.of(number.value() - 1), second);
      }
    }
    return Curvature.UNKNOWN;
  }

  private Curvature ofPower(int base, double p) {
    Interval x = ranges[base];
    boolean isWhole = p == Math.rint(p);
    boolean crossesPole = p < 0 && isWhole && x.lower() < 0 && x.upper() > 0;
    // A convex power that stops at zero is not monotone once its domain is taken into account.
    boolean leavesDomain = !isWhole && p > 1 && x.lower() < 0;
    if (crossesPole || (leavesDomain && settled(base) != Curvature.AFFINE)) {
      return Curvature.UNKNOWN;
    }
    Interval odd = isWhole ? x : Interval.of(1);
    Interval even = Interval.of(1);
    Interval slopes = (p % 2 == 0 ? odd : even).times(Interval.of(p));
    Interval bends = (p % 2 == 0 ? even : odd).times(Interval.of(p * (p - 1)));
    return compose(bySigns(bends), slopes, base);
  }

  private Curvature compose(Curvature outer, Interval slopes, int inner) {
    Curvature within = settled(inner);
    if (within == Curvature.AFFINE) {
      return outer;
    }
    boolean isMonotone = slopes.lower() >= 0 || slopes.upper() <= 0;
    return isMonotone ? outer.plus(within.times(slopes.lower() >= 0 ? 1 : -1)) : Curvature.UNKNOWN;
  }

  /** The curvature of a node, after a second look at a sum whose terms alone prove nothing. */
  private Curvature settled(int node) {
    Expression expression = graph.node(node);
    if (curvatures[node] != Curvature.UNKNOWN
        || !(expression instanceof Sum || expression instanceof Product)) {
      return curvatures[node];
    }
    Terms terms = Terms.of(expression);
    Sum.Builder quadratic = Sum.builder();
    Curvature rest = Curvature.AFFINE;
    for (int i = 0; i < terms.size(); i++) {
      Expression atom = terms.atom(i);
      if (atom.degree().isWithin(Degree.QUADRATIC)) {
        quadratic.add(terms.weight(i), atom);
      } else {
        rest = rest.plus(curvatures[graph.positionOf(atom)].times(terms.weight(i)));
      }
    }
    curvatures[node] =
        rest == Curvature.UNKNOWN
            ? rest
            : rest.plus(QuadraticForm.of(quadratic.build()).curvature());
    return curvatures[node];
  }

  /** The root of a sum of squares of affine functions. */
  private static boolean isNorm(Expression node) {
    if (!(node instanceof Call call && call.function() == Elementary.SQRT) && !isPower(node, 0.5)) {
      return false;
    }
    Terms terms = Terms.of(node.operand(0));
    return terms.constant() >= 0
        && IntStream.range(0, terms.size())
            .allMatch(
                i ->
                    terms.weight(i) > 0
                        && isPower(terms.atom(i), 2)
                        && terms.atom(i).degree() == Degree.QUADRATIC);
  }

  private static boolean isPower(Expression node, double exponent) {
    return node instanceof Power
        && node.operand(1) instanceof Constant number
        && number.value() == exponent;
  }

  /** A variable times its logarithm. */
  private static boolean isEntropy(Expression node) {
    return node instanceof Product
        && IntStream.range(0, 2)
            .anyMatch(
                k ->
                    node.operand(k) instanceof Call call
                        && call.function() == Elementary.LOG
                        && call.operand(0) instanceof Variable
                        && call.operand(0) == node.operand(1 - k));
  }

  private static Curvature bySigns(Interval bends) {
    return Curvature.of(bends.lower() >= 0, bends.upper() <= 0);
  }
}
