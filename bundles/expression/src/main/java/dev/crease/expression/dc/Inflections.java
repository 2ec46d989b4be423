package dev.crease.expression.dc;

import dev.crease.expression.Curvature;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Splits a function of variable 0. Where it is concave, {@code h} bends as much the other way; from
 * there on {@code h} follows its tangent. No decomposition is tighter.
 */
final class Inflections {
  private static final int MOST_CELLS = 1500;
  private static final int MOST_STRETCHES = 24;

  /** An inflection is placed to this share of the range, and its error enters cubed. */
  private static final double ACCURACY = 1e-6;

  private final Graph bends;
  private final double narrow;
  private final List<Interval> concave = new ArrayList<>();
  private int cells;

  private Inflections(Expression bend, Interval range) {
    bends = Graph.of(List.of(bend));
    narrow = ACCURACY * (range.upper() - range.lower());
  }

  static Optional<Decomposition> split(Expression function, Interval range) {
    Curvature curvature = function.curvatureOver(range);
    if (curvature != Curvature.UNKNOWN) {
      return Optional.of(
          curvature.isConvex()
              ? Decomposition.ofConvex(function)
              : Decomposition.ofConvex(function.negate()).times(-1));
    }
    Variable x = function.variables().get(0);
    if (function instanceof Tariff tariff && tariff.operand(0) == x) {
      return Optional.of(splitKinks(tariff.function(), x));
    }
    if (!Hessians.isSmoothOver(function, range)
        || !Double.isFinite(range.upper() - range.lower())) {
      return Optional.empty();
    }
    Expression slope = function.derivative(x);
    Inflections search = new Inflections(slope.derivative(x), range);
    if (!search.classify(range.lower(), range.upper())) {
      return Optional.empty();
    }
    Expression h =
        Expression.sum(
            search.concave.stream()
                .map(stretch -> sag(function, slope, x, stretch, range))
                .toList());
    return Optional.of(new Decomposition(function.plus(h), h));
  }

  /** The rises in slope make up {@code g}, and the falls {@code h}. */
  private static Decomposition splitKinks(PiecewiseLinear function, Variable x) {
    int kinks = function.breakpoints();
    double[] breakpoints = IntStream.range(0, kinks).mapToDouble(function::breakpoint).toArray();
    double[] rises = new double[kinks + 1];
    double[] falls = new double[kinks + 1];
    rises[0] = function.slope(0);
    for (int k = 0; k < kinks; k++) {
      double change = function.slope(k + 1) - function.slope(k);
      rises[k + 1] = rises[k] + Math.max(0, change);
      falls[k + 1] = falls[k] + Math.max(0, -change);
    }
    return new Decomposition(
        x.apply(PiecewiseLinear.of(breakpoints, rises)),
        x.apply(PiecewiseLinear.of(breakpoints, falls)));
  }

  /**
   * Zero up to a concave stretch, the function's sag below its first tangent on it, and straight
   * after.
   */
  private static Expression sag(
      Expression function, Expression slope, Variable x, Interval stretch, Interval range) {
    Expression first = tangent(function, slope, x, stretch.lower());
    Expression within = first.minus(function);
    Expression onward =
        stretch.upper() == range.upper()
            ? within
            : x.atMost(stretch.upper())
                .choose(within, first.minus(tangent(function, slope, x, stretch.upper())));
    return stretch.lower() == range.lower()
        ? onward
        : x.atMost(stretch.lower()).choose(Expression.of(0), onward);
  }

  private static Expression tangent(Expression function, Expression slope, Variable x, double at) {
    return x.minus(at).times(slope.valueAt(at)).plus(function.valueAt(at));
  }

  /** Lists the concave stretches from left to right. Returns false if that is too much work. */
  private boolean classify(double from, double to) {
    Interval bend = bends.ranges(any -> new Interval(from, to))[bends.root(0)];
    if (++cells > MOST_CELLS || concave.size() > MOST_STRETCHES) {
      return false;
    }
    if (bend.lower() < 0 && bend.upper() > 0 && to - from > narrow) {
      return classify(from, from / 2 + to / 2) && classify(from / 2 + to / 2, to);
    }
    if (bend.lower() + bend.upper() < 0) {
      int last = concave.size() - 1;
      concave.add(
          new Interval(
              last >= 0 && concave.get(last).upper() == from ? concave.remove(last).lower() : from,
              to));
    }
    return Double.isFinite(bend.upper() - bend.lower());
  }
}
