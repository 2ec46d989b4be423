package dev.crease.internal.tape;

import java.util.Arrays;

/**
 * Encloses the gradient of a node over a box, by the chain rule in reverse. Across a kink it holds
 * the gradients of both sides. It serves one thread.
 */
public final class Slopes {
  /** By node; the variables come first. */
  public final double[] lower;

  public final double[] upper;

  private final Tape tape;
  private final boolean[] isReached;
  private final Span span = new Span();

  public Slopes(Tape tape) {
    this.tape = tape;
    lower = new double[tape.nodes.length];
    upper = new double[lower.length];
    isReached = new boolean[lower.length];
  }

  /**
   * Takes ranges that a pass forward has made. Returns false if the node may be undefined, jump or
   * be infinitely steep in the box or just outside it.
   */
  public boolean enclose(int root, Ranges ranges) {
    int end = Math.max(root + 1, tape.variables);
    Arrays.fill(lower, 0, end, 0);
    Arrays.fill(upper, 0, end, 0);
    Arrays.fill(isReached, 0, end, false);
    add(root, 1, 1);
    for (int i = root; i >= tape.variables; i--) {
      if (isReached[i] && !passDown(tape.nodes[i], lower[i], upper[i], ranges)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the last node that was enclosed depends on a variable. */
  public boolean reaches(int variable) {
    return isReached[variable];
  }

  private boolean passDown(Tape.Node node, double least, double most, Ranges ranges) {
    int[] of = node.operands;
    switch (node.kind) {
      case SUM -> {
        double error = 2 * Outward.EPSILON + node.weightError;
        for (int k = 0; k < of.length; k++) {
          double weight = node.weights[k];
          add(
              of[k],
              Outward.down(weight * (weight > 0 ? least : most), error),
              Outward.up(weight * (weight > 0 ? most : least), error));
        }
      }
      case PRODUCT -> {
        addProduct(of[0], least, most, ranges.lower[of[1]], ranges.upper[of[1]]);
        addProduct(of[1], least, most, ranges.lower[of[0]], ranges.upper[of[0]]);
      }
      case UNARY -> {
        if (!node.function.isRegular(ranges.lower[of[0]], ranges.upper[of[0]])) {
          return false;
        }
        node.function.slopes(ranges.lower[of[0]], ranges.upper[of[0]], span);
        addProduct(of[0], least, most, span.lower, span.upper);
      }
      case MAXIMUM -> passToPieces(of, least, most, ranges);
      default -> {
        if (ranges.lower[of[0]] <= 0 && ranges.upper[of[0]] >= 0) {
          return false;
        }
        add(of[0], 0, 0);
        add(ranges.branchOf(node), least, most);
      }
    }
    return true;
  }

  private void passToPieces(int[] pieces, double least, double most, Ranges ranges) {
    double floor = -Outward.INFINITY;
    for (int piece : pieces) {
      floor = Math.max(floor, ranges.lower[piece]);
    }
    int rivals = 0;
    for (int piece : pieces) {
      rivals += ranges.upper[piece] >= floor ? 1 : 0;
    }
    for (int piece : pieces) {
      boolean mayLead = ranges.upper[piece] >= floor;
      addProduct(piece, least, most, mayLead && rivals == 1 ? 1 : 0, mayLead ? 1 : 0);
    }
  }

  private void addProduct(int node, double a, double b, double c, double d) {
    add(node, Outward.leastProduct(a, b, c, d), Outward.greatestProduct(a, b, c, d));
  }

  private void add(int node, double least, double most) {
    boolean isFirst = !isReached[node];
    isReached[node] = true;
    lower[node] = isFirst ? least : Outward.down(lower[node] + least);
    upper[node] = isFirst ? most : Outward.up(upper[node] + most);
  }
}
