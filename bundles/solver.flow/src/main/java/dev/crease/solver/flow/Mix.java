package dev.crease.solver.flow;

import dev.crease.expression.Conditional;
import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An arc's cost that tells commodities apart, and convex stand-ins for it. Those are made of sums
 * and maxima alone, with no negative weight on a maximum.
 */
final class Mix {
  final Expression formula;

  /** The kind that each variable after the load stands for. */
  final int[] kinds;

  /** Never above the formula, and equal to it if that is convex as written. */
  final Expression minorant;

  final boolean isConvex;

  Mix(Expression formula, int[] kinds) {
    this.formula = formula;
    this.kinds = kinds;
    Rewriting below = new Rewriting(null, 0);
    Expression convex = below.convex(formula, 1);
    isConvex = below.isExact;
    // An arc without load costs nothing, whatever the formula says there.
    minorant = convex.minus(Math.max(0, convex.valueAt(new double[kinds.length + 1])));
  }

  /**
   * With each concave crease and each choice settled as it is at a point. Jumps are spread over
   * some flow.
   */
  Expression settledAt(double[] point, double spread) {
    return isConvex ? minorant : new Rewriting(point, spread).convex(formula, 1);
  }

  /** The values of the variables, from the flow of each kind. */
  double[] pointOf(double[] byKind) {
    return DoubleStream.concat(
            DoubleStream.of(Arrays.stream(byKind).sum()),
            Arrays.stream(kinds).mapToDouble(kind -> byKind[kind]))
        .toArray();
  }

  private final class Rewriting {
    private record Signed(Expression node, int sign) {}

    private final double @Nullable [] point;
    private final double spread;
    private final Map<Signed, Expression> done = new HashMap<>();
    private final Map<Expression, double[]> floors = new HashMap<>();
    private boolean isExact = true;

    /** Without a point, it gives minorants. */
    Rewriting(double @Nullable [] point, double spread) {
      this.spread = spread;
      this.point = point;
    }

    /** The stand-in for a node times a sign. */
    Expression convex(Expression node, int sign) {
      Expression known = done.get(new Signed(node, sign));
      if (known == null) {
        known = rewrite(node, sign);
        done.put(new Signed(node, sign), known);
      }
      return known;
    }

    private Expression rewrite(Expression node, int sign) {
      if (node.degree().isWithin(Degree.LINEAR)) {
        return node.times(sign);
      }
      if (node instanceof Sum sum) {
        Sum.Builder total = Sum.builder().add(sign * sum.constant());
        for (int k = 0; k < sum.arity(); k++) {
          total.add(
              Math.abs(sum.weight(k)), convex(sum.operand(k), sum.weight(k) > 0 ? sign : -sign));
        }
        return total.build();
      }
      if (node instanceof Tariff tariff) {
        return convex(inRamps(tariff), sign);
      }
      List<Expression> pieces =
          IntStream.range(node instanceof Conditional ? 1 : 0, node.arity())
              .mapToObj(node::operand)
              .toList();
      if (node instanceof Maximum && sign > 0) {
        return Expression.max(pieces.stream().map(piece -> convex(piece, 1)).toList());
      }
      isExact = false;
      double[] at = point;
      if (at == null) {
        return belowAll(pieces.stream().map(piece -> convex(piece, sign)).toList());
      }
      if (node instanceof Maximum) {
        return convex(
            Collections.max(pieces, Comparator.comparingDouble(piece -> piece.valueAt(at))), sign);
      }
      int side = node.operand(0).valueAt(at) <= 0 ? 0 : 1;
      double jump =
          Math.max(0, sign * (pieces.get(1 - side).valueAt(at) - pieces.get(side).valueAt(at)));
      Expression trespass =
          Expression.max(convex(node.operand(0), side == 0 ? 1 : -1), Expression.of(0));
      return convex(pieces.get(side), sign).plus(trespass.times(jump / spread));
    }

    /** No flow is negative, so the least of each coefficient gives a function below them all. */
    private Expression belowAll(List<Expression> pieces) {
      Sum.Builder least = Sum.builder();
      for (int j = 0; j <= kinds.length + 1; j++) {
        int place = j;
        double coefficient =
            pieces.stream().mapToDouble(piece -> floorOf(piece)[place]).min().orElseThrow();
        least.add(coefficient, j > kinds.length ? Expression.of(1) : Variable.of(j, "flow"));
      }
      return least.build();
    }

    /** The coefficients, and last the constant, of an affine function below a stand-in. */
    private double[] floorOf(Expression node) {
      double[] floor = floors.get(node);
      if (floor != null) {
        return floor;
      }
      floor = new double[kinds.length + 2];
      if (node instanceof Variable variable) {
        floor[variable.index()] = 1;
      }
      floor[kinds.length + 1] =
          node instanceof Constant number
              ? number.value()
              : node instanceof Sum sum ? sum.constant() : 0;
      for (int k = 0; k < node.arity(); k++) {
        Vectors.add(
            node instanceof Sum sum ? sum.weight(k) : 1.0 / node.arity(),
            floorOf(node.operand(k)),
            floor);
      }
      floors.put(node, floor);
      return floor;
    }
  }

  /** A line plus a multiple of a ramp at each breakpoint. */
  private static Expression inRamps(Tariff tariff) {
    PiecewiseLinear function = tariff.function();
    Expression argument = tariff.operand(0);
    Sum.Builder sum = Sum.builder().add(function.intercept(0)).add(function.slope(0), argument);
    for (int k = 0; k < function.breakpoints(); k++) {
      sum.add(
          function.slope(k + 1) - function.slope(k),
          Expression.max(argument.minus(function.breakpoint(k)), Expression.of(0)));
    }
    return sum.build();
  }
}
