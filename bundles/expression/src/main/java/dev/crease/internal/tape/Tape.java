package dev.crease.internal.tape;

import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import java.util.Arrays;
import java.util.List;

/**
 * Some expressions as a list of simple operations, each after its operands, with the variables
 * first. Equal operations are shared, however they were written. It is immutable.
 */
public final class Tape {
  public enum Kind {
    VARIABLE,
    SUM,
    PRODUCT,
    UNARY,
    MAXIMUM,
    /** The second operand where the first is at most zero, and else the third. */
    CHOICE
  }

  /** One operation. Nobody may change its arrays. */
  public static final class Node {
    private static final double[] NONE = {};
    private static final Unary IDENTITY = new Monomial(1);

    public final Kind kind;
    public final int[] operands;
    public final Unary function;
    public final double[] weights;
    public final double constant;

    /** How far compiling may have moved each weight, relative to it, and the constant. */
    public final double weightError;

    public final double constantError;

    Node(Kind kind, int... operands) {
      this(kind, operands, IDENTITY, NONE, 0, 0, 0);
    }

    Node(Unary function, int operand) {
      this(Kind.UNARY, new int[] {operand}, function, NONE, 0, 0, 0);
    }

    Node(
        int[] operands,
        double[] weights,
        double constant,
        double weightError,
        double constantError) {
      this(Kind.SUM, operands, IDENTITY, weights, constant, weightError, constantError);
    }

    private Node(
        Kind kind,
        int[] operands,
        Unary function,
        double[] weights,
        double constant,
        double weightError,
        double constantError) {
      this.kind = kind;
      this.operands = operands;
      this.function = function;
      this.weights = weights;
      this.constant = constant;
      this.weightError = weightError;
      this.constantError = constantError;
    }

    /** Bounds the error of a sum in floating point, relative to the sizes of its terms. */
    public double rounding() {
      return (operands.length + 2) * Outward.EPSILON + weightError;
    }

    public boolean isKinked() {
      return function instanceof Kinked;
    }

    /** The function of a node that {@link #isKinked}. */
    public PiecewiseLinear kinks() {
      return ((Kinked) function).function();
    }

    List<Object> identity() {
      return List.of(
          kind,
          Arrays.stream(operands).boxed().toList(),
          function,
          Arrays.stream(weights).boxed().toList(),
          constant,
          weightError,
          constantError);
    }
  }

  public final Node[] nodes;
  public final int variables;
  public final boolean hasChoices;
  private final int[] roots;

  Tape(List<Node> nodes, int variables, int[] roots) {
    this.nodes = nodes.toArray(Node[]::new);
    this.variables = variables;
    this.roots = roots;
    hasChoices = nodes.stream().anyMatch(node -> node.kind == Kind.CHOICE);
  }

  /** Compiles expressions for use within a box, whose fixed variables count as constants. */
  public static Tape of(List<Expression> expressions, Interval[] box) {
    return new Compilation(box).compile(expressions);
  }

  /** The node of one of the expressions. */
  public int root(int which) {
    return roots[which];
  }

  /** Works out a node that is no variable from the values of its operands. */
  public double evaluate(int index, double[] values) {
    Node node = nodes[index];
    int[] of = node.operands;
    switch (node.kind) {
      case SUM, MAXIMUM -> {
        double value = node.kind == Kind.SUM ? node.constant : -Outward.INFINITY;
        for (int k = 0; k < of.length; k++) {
          value =
              node.kind == Kind.SUM
                  ? value + node.weights[k] * values[of[k]]
                  : Math.max(value, values[of[k]]);
        }
        return value;
      }
      case PRODUCT -> {
        return values[of[0]] * values[of[1]];
      }
      case UNARY -> {
        return node.function.value(values[of[0]]);
      }
      default -> {
        return values[of[values[of[0]] <= 0 ? 1 : 2]];
      }
    }
  }
}
