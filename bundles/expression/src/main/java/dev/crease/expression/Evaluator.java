package dev.crease.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Values and derivatives of some expressions, at one point after another. It allocates nothing as
 * it moves, and serves one thread; {@link #copy} makes another cheaply.
 *
 * <p>On a crease, derivatives are those of one adjoining piece, or a mean of two. The gradient is
 * then a subgradient of any expression that {@link Expression#curvatureOver} finds convex over a
 * box with the point in its interior.
 */
public final class Evaluator {
  private enum Operation {
    CONSTANT,
    VARIABLE,
    SUM,
    PRODUCT,
    QUOTIENT,
    POWER,
    CALL,
    MAXIMUM,
    TARIFF,
    CONDITIONAL
  }

  private static final Map<Class<?>, Operation> OPERATIONS =
      Map.of(
          Constant.class,
          Operation.CONSTANT,
          Variable.class,
          Operation.VARIABLE,
          Sum.class,
          Operation.SUM,
          Product.class,
          Operation.PRODUCT,
          Quotient.class,
          Operation.QUOTIENT,
          Power.class,
          Operation.POWER,
          Call.class,
          Operation.CALL,
          Maximum.class,
          Operation.MAXIMUM,
          Tariff.class,
          Operation.TARIFF,
          Conditional.class,
          Operation.CONDITIONAL);

  private final Expression[] nodes;
  private final Operation[] operations;
  private final int[][] operands;
  private final int[] roots;
  private final double[] values;
  private final double[] adjoints;

  /** The operand that a maximum or a conditional passes on. */
  private final int[] chosen;

  /** The first and second partial derivatives of the one node being visited. */
  private double byFirst;

  private double bySecond;
  private double byFirstTwice;
  private double byBoth;
  private double bySecondTwice;

  private Evaluator(Expression[] nodes, Operation[] operations, int[][] operands, int[] roots) {
    this.nodes = nodes;
    this.operations = operations;
    this.operands = operands;
    this.roots = roots;
    values = new double[nodes.length];
    adjoints = new double[nodes.length];
    chosen = new int[nodes.length];
  }

  public static Evaluator of(Expression... outputs) {
    return of(List.of(outputs));
  }

  /** An evaluator of several outputs, which computes what they share once. */
  public static Evaluator of(List<? extends Expression> outputs) {
    Graph graph = Graph.of(outputs);
    Expression[] nodes = new Expression[graph.size()];
    Arrays.setAll(nodes, graph::node);
    return new Evaluator(
        nodes,
        Arrays.stream(nodes).map(Evaluator::operationOf).toArray(Operation[]::new),
        graph.operandTable(),
        IntStream.range(0, outputs.size()).map(graph::root).toArray());
  }

  public Evaluator copy() {
    return new Evaluator(nodes, operations, operands, roots);
  }

  /** Evaluates every output at a point. */
  public Evaluator moveTo(double... point) {
    for (int i = 0; i < nodes.length; i++) {
      values[i] = evaluate(i, point);
    }
    return this;
  }

  public double value(int output) {
    return values[roots[output]];
  }

  /** Adds {@code factor} times the gradient of an output to an array indexed as points are. */
  public void addGradient(int output, double factor, double[] gradient) {
    int root = roots[output];
    Arrays.fill(adjoints, 0, root, 0);
    adjoints[root] = factor;
    for (int i = root; i >= 0; i--) {
      if (adjoints[i] != 0) {
        passBack(i, adjoints, gradient);
      }
    }
  }

  /** The gradient of an output, with this many coordinates. */
  public double[] gradient(int output, int dimension) {
    double[] gradient = new double[dimension];
    addGradient(output, 1, gradient);
    return gradient;
  }

  /** The Hessian of an output times a vector, at the cost of a few gradients. */
  public double[] hessianTimes(int output, double... vector) {
    addGradient(output, 1, new double[vector.length]);
    int root = roots[output];
    double[] rates = new double[root + 1];
    for (int i = 0; i <= root; i++) {
      rates[i] = rate(i, rates, vector);
    }
    double[] adjointRates = new double[root + 1];
    double[] product = new double[vector.length];
    for (int i = root; i >= 0; i--) {
      if (adjointRates[i] != 0) {
        passBack(i, adjointRates, product);
      }
      if (adjoints[i] != 0 && differentiate(i, true)) {
        int first = operands[i][0];
        int second = operands[i][operands[i].length - 1];
        adjointRates[first] +=
            adjoints[i] * combine(byFirstTwice, rates[first], byBoth, rates[second]);
        adjointRates[second] +=
            adjoints[i] * combine(byBoth, rates[first], bySecondTwice, rates[second]);
      }
    }
    return product;
  }

  /** The Hessian of an output, with this many rows and columns. */
  public double[][] hessian(int output, int dimension) {
    double[][] hessian = new double[dimension][];
    double[] axis = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      axis[j] = 1;
      hessian[j] = hessianTimes(output, axis);
      axis[j] = 0;
    }
    return hessian;
  }

  private double evaluate(int i, double[] point) {
    int[] of = operands[i];
    return switch (operations[i]) {
      case CONSTANT -> ((Constant) nodes[i]).value();
      case VARIABLE -> point[((Variable) nodes[i]).index()];
      case SUM -> ((Sum) nodes[i]).constant() + weightedSum(i, values);
      case PRODUCT -> Product.multiply(values[of[0]], values[of[1]]);
      case QUOTIENT -> Quotient.divide(values[of[0]], values[of[1]]);
      case POWER -> Power.raise(values[of[0]], values[of[1]]);
      case CALL -> ((Call) nodes[i]).function().valueAt(values[of[0]]);
      case TARIFF -> ((Tariff) nodes[i]).function().valueAt(values[of[0]]);
      case MAXIMUM -> choose(i, greatest(of));
      case CONDITIONAL -> choose(i, values[of[0]] <= 0 ? of[1] : values[of[0]] > 0 ? of[2] : of[0]);
    };
  }

  private double weightedSum(int i, double[] addends) {
    int[] of = operands[i];
    double[] weights = ((Sum) nodes[i]).weights;
    double total = 0;
    for (int k = 0; k < of.length; k++) {
      total += weights[k] * addends[of[k]];
    }
    return total;
  }

  /** The greatest of some nodes, or one that is undefined. */
  private int greatest(int[] among) {
    int greatest = among[0];
    for (int node : among) {
      if (Double.isNaN(values[node])) {
        return node;
      }
      greatest = values[node] > values[greatest] ? node : greatest;
    }
    return greatest;
  }

  private double choose(int i, int operand) {
    chosen[i] = operand;
    return values[operand];
  }

  /** One step of the reverse chain rule: a node's share goes to its operands. */
  private void passBack(int i, double[] shares, double[] gradient) {
    int[] of = operands[i];
    double share = shares[i];
    switch (operations[i]) {
      case VARIABLE -> gradient[((Variable) nodes[i]).index()] += share;
      case MAXIMUM, CONDITIONAL -> shares[chosen[i]] += share;
      case SUM -> {
        double[] weights = ((Sum) nodes[i]).weights;
        for (int k = 0; k < of.length; k++) {
          shares[of[k]] += share * weights[k];
        }
      }
      default -> {
        if (differentiate(i, false)) {
          shares[of[0]] += Product.multiply(share, byFirst);
          shares[of[of.length - 1]] += Product.multiply(share, bySecond);
        }
      }
    }
  }

  /** One step of the forward chain rule: how fast a node changes along a vector. */
  private double rate(int i, double[] rates, double[] vector) {
    int[] of = operands[i];
    return switch (operations[i]) {
      case VARIABLE -> vector[((Variable) nodes[i]).index()];
      case MAXIMUM, CONDITIONAL -> rates[chosen[i]];
      case SUM -> weightedSum(i, rates);
      default ->
          differentiate(i, false)
              ? combine(byFirst, rates[of[0]], bySecond, rates[of[of.length - 1]])
              : 0;
    };
  }

  /** Sets the partial derivatives of a function of one or two operands; false for other nodes. */
  private boolean differentiate(int i, boolean twice) {
    int[] of = operands[i];
    double x = of.length == 0 ? 0 : values[of[0]];
    double y = of.length == 0 ? 0 : values[of[of.length - 1]];
    double value = values[i];
    bySecond = byFirstTwice = byBoth = bySecondTwice = 0;
    switch (operations[i]) {
      case TARIFF -> byFirst = ((Tariff) nodes[i]).function().slopeAt(x);
      case CALL -> {
        Elementary function = ((Call) nodes[i]).function();
        byFirst = function.slope(x, value);
        byFirstTwice = twice ? function.bend(x, value) : 0;
      }
      case PRODUCT -> {
        byFirst = y;
        bySecond = x;
        byBoth = 1;
      }
      case QUOTIENT -> {
        byFirst = 1 / y;
        bySecond = -value / y;
        byBoth = -byFirst / y;
        bySecondTwice = -2 * bySecond / y;
      }
      case POWER -> {
        byFirst = y == 2 ? 2 * x : Product.multiply(y, Math.pow(x, y - 1));
        byFirstTwice = twice ? Product.multiply(y * (y - 1), Math.pow(x, y - 2)) : 0;
        if (operations[of[1]] != Operation.CONSTANT) {
          double log = Math.log(x);
          bySecond = Product.multiply(value, log);
          byBoth = twice ? Product.multiply(Math.pow(x, y - 1), 1 + y * log) : 0;
          bySecondTwice = Product.multiply(bySecond, log);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static double combine(double a, double x, double b, double y) {
    return Product.multiply(a, x) + Product.multiply(b, y);
  }

  private static Operation operationOf(Expression node) {
    return requireNonNull(OPERATIONS.get(node.getClass()));
  }
}
