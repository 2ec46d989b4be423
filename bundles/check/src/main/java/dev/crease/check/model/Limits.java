package dev.crease.check.model;

import dev.crease.expression.Call;
import dev.crease.expression.Conditional;
import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Product;
import dev.crease.expression.Quotient;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Variable;
import java.util.List;

/**
 * The values of a graph at {@code point + t ray + e approach}, in the limit of large {@code t} and
 * then small {@code e}. With neither direction, these are its plain values.
 */
final class Limits {
  /** A test this near zero, relative to its terms, lies on its jump. */
  private static final double TIE = 1e-9;

  /** A number for each node, and the summed sizes of the terms that it came of. */
  static final class Level {
    final double[] of;
    final double[] size;
    private final double floor;

    private Level(int nodes, double floor) {
      of = new double[nodes];
      size = new double[nodes];
      this.floor = floor;
    }

    /** The sign of a node's number less another, which is 0 if rounding could explain it. */
    int sign(int node, double less, double itsSize) {
      double difference = of[node] - less;
      return Math.abs(difference) <= TIE * (floor + size[node] + itsSize)
          ? 0
          : (int) Math.signum(difference);
    }

    private void add(int node, double weight, int from) {
      if (weight != 0) {
        of[node] += weight * of[from];
        size[node] += Math.abs(weight) * size[from];
      }
    }

    private void add(int node, double number) {
      of[node] += number;
      size[node] += Math.abs(number);
    }
  }

  /** The factor of {@code t} squared. */
  final Level steep;

  /** The slope along the ray, which is NaN where a curved function keeps it from being known. */
  final Level far;

  /** The value; along a ray, that of the asymptote at the point. */
  final Level value;

  private final Level near;
  private final Graph graph;
  private final boolean seesTies;

  private Limits(Graph graph, double[] point, double[] ray, double[] approach, boolean seesTies) {
    this.graph = graph;
    this.seesTies = seesTies;
    steep = new Level(graph.size(), 0);
    far = new Level(graph.size(), 0);
    value = new Level(graph.size(), 1);
    near = new Level(graph.size(), 1e-4);
    for (int i = 0; i < graph.size(); i++) {
      if (graph.node(i) instanceof Variable variable) {
        far.add(i, ray[variable.index()]);
        value.add(i, point[variable.index()]);
        near.add(i, approach[variable.index()]);
      } else {
        evaluate(i, graph.node(i));
      }
    }
  }

  static Limits at(Graph graph, double[] point) {
    return new Limits(graph, point, new double[point.length], new double[point.length], false);
  }

  static Limits along(Graph graph, double[] point, double[] ray, double[] approach) {
    return new Limits(graph, point, ray, approach, true);
  }

  private void evaluate(int i, Expression node) {
    if (node instanceof Constant constant) {
      value.add(i, constant.value());
    } else if (node instanceof Sum sum) {
      for (int k = 0; k < sum.arity(); k++) {
        take(i, sum.weight(k), graph.operand(i, k));
      }
      // Last, as an Evaluator does, so that both put a point on the same side of a domain's edge.
      value.add(i, sum.constant());
    } else if (node instanceof Tariff tariff) {
      tariff(i, tariff.function(), graph.operand(i, 0));
    } else if (node instanceof Maximum) {
      maximum(i, node.arity());
    } else if (node instanceof Conditional) {
      int test = graph.operand(i, 0);
      boolean isAbove = seesTies ? compare(test, 0) > 0 : value.of[test] > 0;
      take(i, 1, graph.operand(i, isAbove ? 2 : 1));
    } else {
      curved(i, node);
    }
    int tested =
        node instanceof Maximum
            ? node.arity()
            : node instanceof Conditional || node instanceof Tariff ? 1 : 0;
    for (int k = 0; k < tested; k++) {
      // What is undefined, or unknown, stays so through a comparison.
      value.of[i] += Double.isNaN(value.of[graph.operand(i, k)]) ? Double.NaN : 0;
      far.of[i] += Double.isNaN(far.of[graph.operand(i, k)]) ? Double.NaN : 0;
    }
  }

  private void tariff(int i, PiecewiseLinear function, int x) {
    int piece = function.pieceAt(value.of[x]);
    while (piece > 0 && compare(x, function.breakpoint(piece - 1)) < 0) {
      piece--;
    }
    while (piece < function.breakpoints() && compare(x, function.breakpoint(piece)) > 0) {
      piece++;
    }
    take(i, function.slope(piece), x);
    value.add(i, function.intercept(piece));
  }

  private void maximum(int i, int arity) {
    int greatest = graph.operand(i, 0);
    for (int k = 1; k < arity; k++) {
      int other = graph.operand(i, k);
      int order = 0;
      for (Level level : List.of(steep, far, value, near)) {
        order = order != 0 ? order : level.sign(other, level.of[greatest], level.size[greatest]);
      }
      greatest =
          order > 0 || (order == 0 && value.of[other] > value.of[greatest]) ? other : greatest;
    }
    take(i, 1, greatest);
  }

  private void curved(int i, Expression node) {
    int first = graph.operand(i, 0);
    int last = graph.operand(i, node.arity() - 1);
    Expression a = Expression.of(value.of[first]);
    Expression b = Expression.of(value.of[last]);
    Expression result =
        node instanceof Call call
            ? a.apply(call.function())
            : node instanceof Product
                ? a.times(b)
                : node instanceof Quotient ? a.over(b) : a.power(b);
    value.add(i, ((Constant) result).value());
    int second = node instanceof Product ? last : first;
    if (node.degree().isWithin(Degree.PIECEWISE_QUADRATIC)) {
      double p = drift(first) == 0 ? 0 : far.of[first];
      double q = drift(second) == 0 ? 0 : far.of[second];
      steep.add(i, p * q);
      far.add(i, p * value.of[second]);
      far.add(i, q * value.of[first]);
    } else {
      far.of[i] =
          far.of[first] == 0 && far.of[last] == 0 && drift(first) == 0 && drift(last) == 0
              ? 0
              : Double.NaN;
    }
  }

  /** Which way a node runs off along the ray, or 0 if it levels out. */
  int drift(int node) {
    int sign = steep.sign(node, 0, 0);
    return sign != 0 ? sign : far.sign(node, 0, 0);
  }

  /** The sign of a node less a constant, in the limit. */
  private int compare(int node, double constant) {
    int sign = drift(node);
    sign = sign != 0 ? sign : value.sign(node, constant, Math.abs(constant));
    return sign != 0 ? sign : near.sign(node, 0, 0);
  }

  private void take(int i, double weight, int from) {
    steep.add(i, weight, from);
    far.add(i, weight, from);
    value.add(i, weight, from);
    near.add(i, weight, from);
  }
}
