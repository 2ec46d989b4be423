package dev.crease.internal.tape;

import dev.crease.expression.Interval;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An interval for each node of a tape. A pass forward encloses each node by its operands; a pass
 * backward narrows the operands to what the node allows. It serves one thread.
 */
public final class Ranges {
  private static final double INFINITY = Outward.INFINITY;

  public final double[] lower;
  public final double[] upper;

  /**
   * Whether a node must be defined: it lies under a root, and in no branch that may not be taken.
   */
  public final boolean[] isLive;

  private final Tape tape;
  private final int[] roots;

  /**
   * Whether a node is narrower than its operands make it, so that it has something to tell them.
   */
  private final boolean[] isPressed;

  private final Span span = new Span();

  /** Only what lies under the given nodes can make the ranges empty. */
  public Ranges(Tape tape, int... roots) {
    this.tape = tape;
    this.roots = roots;
    lower = new double[tape.nodes.length];
    upper = new double[lower.length];
    isLive = new boolean[lower.length];
    isPressed = new boolean[lower.length];
    reset();
    findLive();
  }

  /** Forgets all that is known. */
  public void reset() {
    Arrays.fill(lower, -INFINITY);
    Arrays.fill(upper, INFINITY);
  }

  /** Starts again from a box of the variables. */
  public void reset(double[] least, double[] most) {
    reset();
    System.arraycopy(least, 0, lower, 0, tape.variables);
    System.arraycopy(most, 0, upper, 0, tape.variables);
  }

  /** Narrows a node, and returns false if nothing is left of it. A NaN narrows nothing. */
  public boolean narrow(int node, double least, double most) {
    if (least > lower[node]) {
      lower[node] = least;
      isPressed[node] = true;
    }
    if (most < upper[node]) {
      upper[node] = most;
      isPressed[node] = true;
    }
    return lower[node] <= upper[node];
  }

  /** Returns false if no point is left. */
  public boolean forward() {
    for (int i = tape.variables; i < lower.length; i++) {
      Tape.Node node = tape.nodes[i];
      isPressed[i] = false;
      enclose(i, node);
      isPressed[i] |= lower[i] > span.lower || upper[i] < span.upper;
      lower[i] = span.lower > lower[i] ? span.lower : lower[i];
      upper[i] = span.upper < upper[i] ? span.upper : upper[i];
      if (lower[i] > upper[i] && isLive[i] && !tape.hasChoices) {
        return false;
      }
    }
    if (tape.hasChoices) {
      findLive();
      return IntStream.range(0, lower.length).noneMatch(i -> isLive[i] && lower[i] > upper[i]);
    }
    return true;
  }

  /** Follows a pass forward. Returns false if no point is left. */
  public boolean backward() {
    for (int i = lower.length - 1; i >= tape.variables; i--) {
      if (isPressed[i] && isLive[i] && !press(tape.nodes[i], lower[i], upper[i])) {
        return false;
      }
    }
    return true;
  }

  /** The operand that a choice takes throughout; negative if it is open. */
  public int branchOf(Tape.Node choice) {
    int test = choice.operands[0];
    return upper[test] <= 0 ? choice.operands[1] : lower[test] > 0 ? choice.operands[2] : -1;
  }

  /** Whether a node's range says more than its operands' ranges do. */
  public boolean isPressed(int node) {
    return isPressed[node];
  }

  public double width(int node) {
    return upper[node] - lower[node];
  }

  private void findLive() {
    Arrays.fill(isLive, false);
    Arrays.stream(roots).forEach(root -> isLive[root] = true);
    for (int i = lower.length - 1; i >= tape.variables; i--) {
      Tape.Node node = tape.nodes[i];
      for (int k = 0; k < node.operands.length && isLive[i]; k++) {
        isLive[node.operands[k]] |=
            node.kind != Tape.Kind.CHOICE || k == 0 || node.operands[k] == branchOf(node);
      }
    }
  }

  private void enclose(int index, Tape.Node node) {
    int[] of = node.operands;
    span.clear();
    if ((tape.hasChoices || !isLive[index])
        && node.kind != Tape.Kind.CHOICE
        && Arrays.stream(of).anyMatch(k -> lower[k] > upper[k])) {
      return;
    }
    switch (node.kind) {
      case SUM -> encloseSum(node);
      case PRODUCT ->
          span.set(
              Outward.leastProduct(lower[of[0]], upper[of[0]], lower[of[1]], upper[of[1]]),
              Outward.greatestProduct(lower[of[0]], upper[of[0]], lower[of[1]], upper[of[1]]));
      case UNARY -> {
        node.function.range(lower[of[0]], upper[of[0]], span);
        isPressed[index] = !node.function.isUnbroken(lower[of[0]], upper[of[0]]);
      }
      case MAXIMUM -> {
        span.set(-INFINITY, -INFINITY);
        for (int k : of) {
          span.set(Math.max(span.lower, lower[k]), Math.max(span.upper, upper[k]));
        }
      }
      default -> {
        for (int side = 1; side <= 2; side++) {
          if (side == 1 ? lower[of[0]] <= 0 : upper[of[0]] > 0) {
            span.include(lower[of[side]], upper[of[side]]);
          }
        }
      }
    }
  }

  private void encloseSum(Tape.Node node) {
    double least = node.constant;
    double most = least;
    double leastSize = Math.abs(least);
    double mostSize = leastSize;
    for (int k = 0; k < node.operands.length; k++) {
      double weight = node.weights[k];
      double low = weight * (weight > 0 ? lower : upper)[node.operands[k]];
      double high = weight * (weight > 0 ? upper : lower)[node.operands[k]];
      least += low;
      most += high;
      leastSize += Math.abs(low);
      mostSize += Math.abs(high);
    }
    double below = node.rounding() * leastSize + node.constantError;
    double above = node.rounding() * mostSize + node.constantError;
    if (!Double.isNaN(node.constant)) {
      // Terms that overflow to opposite infinities leave that side open.
      span.set(
          Double.isNaN(least - below) ? -INFINITY : least - below,
          Double.isNaN(most + above) ? INFINITY : most + above);
    }
    if (((least >= 0 && span.lower < 0) || (most <= 0 && span.upper > 0))
        && node.weightError + node.constantError == 0) {
      encloseSumTightly(node);
    }
  }

  /** The margin for rounding must not carry a sum across zero, where it may meet a pole. */
  private void encloseSumTightly(Tape.Node node) {
    Interval total = Interval.of(node.constant);
    for (int k = 0; k < node.operands.length; k++) {
      total =
          total.plus(
              new Interval(lower[node.operands[k]], upper[node.operands[k]])
                  .times(Interval.of(node.weights[k])));
    }
    span.set(total.lower(), total.upper());
  }

  private boolean press(Tape.Node node, double least, double most) {
    int[] of = node.operands;
    return switch (node.kind) {
      case SUM -> pressSum(node, 1, most) && pressSum(node, -1, -least);
      case PRODUCT ->
          pressFactor(of[0], of[1], least, most) && pressFactor(of[1], of[0], least, most);
      case UNARY -> {
        node.function.invert(lower[of[0]], upper[of[0]], least, most, span);
        yield narrow(of[0], span.lower, span.upper);
      }
      case MAXIMUM -> pressMaximum(of, least, most);
      default -> pressChoice(node, least, most);
    };
  }

  /**
   * A sum times a sign is at most a limit, so each term is at most what the least of the others
   * leave.
   */
  private boolean pressSum(Tape.Node node, int sign, double limit) {
    if (limit == INFINITY) {
      return true;
    }
    double room = limit - sign * node.constant;
    double size = Math.abs(limit) + Math.abs(node.constant);
    int endless = -1;
    for (int k = 0; k < node.operands.length; k++) {
      double weight = sign * node.weights[k];
      double term = weight * (weight > 0 ? lower : upper)[node.operands[k]];
      if (Double.isFinite(term)) {
        room -= term;
        size += Math.abs(term);
      } else if (endless >= 0) {
        return true;
      } else {
        endless = k;
      }
    }
    room += 4 * node.rounding() * size + node.constantError;
    for (int k = Math.max(0, endless);
        k < (endless < 0 ? node.operands.length : endless + 1);
        k++) {
      double weight = sign * node.weights[k];
      int operand = node.operands[k];
      double reach = (endless < 0 ? (weight > 0 ? lower : upper)[operand] : 0) + room / weight;
      if (!(weight > 0 ? narrow(operand, -INFINITY, reach) : narrow(operand, reach, INFINITY))) {
        return false;
      }
    }
    return true;
  }

  /** Divides by the positive and the negative part of the other factor in turn. */
  private boolean pressFactor(int factor, int other, double least, double most) {
    if (least <= 0 && most >= 0 && lower[other] <= 0 && upper[other] >= 0) {
      return true;
    }
    span.clear();
    for (int sign = -1; sign <= 1; sign += 2) {
      double near = sign > 0 ? lower[other] : -upper[other];
      double far = sign > 0 ? upper[other] : -lower[other];
      if (far > 0) {
        near = near > 0 ? near : 0;
        double low = Outward.down(least / (least >= 0 ? far : near));
        double high = Outward.up(most / (most <= 0 ? far : near));
        span.includeCommon(
            sign > 0 ? low : -high, sign > 0 ? high : -low, lower[factor], upper[factor]);
      }
    }
    return narrow(factor, span.lower, span.upper);
  }

  private boolean pressMaximum(int[] of, double least, double most) {
    int reaching = 0;
    int last = of[0];
    for (int k : of) {
      if (!narrow(k, -INFINITY, most)) {
        return false;
      }
      if (upper[k] >= least) {
        reaching++;
        last = k;
      }
    }
    return reaching > 1 || narrow(last, least, most);
  }

  private boolean pressChoice(Tape.Node node, double least, double most) {
    int[] of = node.operands;
    int branch = branchOf(node);
    if (branch >= 0) {
      return narrow(branch, least, most);
    }
    boolean allowsFirst = lower[of[1]] <= most && upper[of[1]] >= least;
    boolean allowsSecond = lower[of[2]] <= most && upper[of[2]] >= least;
    return narrow(of[0], allowsFirst ? -INFINITY : 0, allowsSecond ? INFINITY : 0);
  }
}
