package dev.crease.solver.dc;

import dev.crease.internal.linear.BoxedRows;
import dev.crease.internal.linear.BoxedSimplex;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Slopes;
import dev.crease.internal.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear relaxation of a cell. Each variable and each nonlinear operation is a column, which
 * McCormick's planes, tangents and secants tie to its operands. It serves one thread.
 */
final class Lifting {
  /** The keys of a node's rows are its index times this, plus a number for each. */
  static final int KEYS = 64;

  private static final int OVER = KEYS / 2;
  private static final int MOVING = OVER - 1;
  private static final int BOWL = KEYS - 2;
  private static final double INFINITY = Outward.INFINITY;

  final BoxedSimplex simplex;

  /** By node; negative for a sum. */
  final int[] columns;

  /** By node, its value in the relaxation's last solution. */
  final double[] values;

  private final Landscape landscape;
  private final Tape tape;
  private final BoxedRows rows;
  private final Underestimates lines;
  private final Ranges atPoint;
  private final Slopes slopesAtPoint;
  private final double[] guide;
  private Ranges ranges;
  private double weightError;
  private double constantError;

  Lifting(Landscape landscape) {
    this.landscape = landscape;
    tape = landscape.tape;
    columns = new int[tape.nodes.length];
    int count = 0;
    for (int i = 0; i < columns.length; i++) {
      columns[i] = tape.nodes[i].kind == Tape.Kind.SUM ? -1 : count++;
    }
    simplex = new BoxedSimplex(count);
    rows = simplex.rows;
    values = new double[columns.length];
    guide = new double[columns.length];
    lines = new Underestimates(tape.nodes[landscape.objective].function);
    ranges = atPoint = landscape.newRanges();
    slopesAtPoint = new Slopes(tape);
  }

  /**
   * Makes the rows for some ranges, close to the functions at some points, each of which may be
   * empty.
   */
  void build(Ranges current, double[] hint, double[] best) {
    ranges = current;
    simplex.clear();
    for (int i = 0; i < columns.length; i++) {
      if (columns[i] >= 0) {
        rows.bound(
            columns[i],
            ranges.isLive[i] ? ranges.lower[i] : 0,
            ranges.isLive[i] ? ranges.upper[i] : 0);
      }
    }
    for (int i = tape.variables; i < columns.length; i++) {
      if (ranges.isLive[i]) {
        relax(i, tape.nodes[i]);
      }
    }
    touch(best, MOVING - 1);
    touch(hint, MOVING);
  }

  /** Makes a node times a sign the cost. */
  void aim(int node, int sign) {
    add(node, sign);
    rows.addConstant(-constantError);
    simplex.closeAsCost(weightError);
    weightError = constantError = 0;
  }

  void readSolution() {
    for (int i = 0; i < columns.length; i++) {
      values[i] = columns[i] >= 0 ? simplex.value(columns[i]) : tape.evaluate(i, values);
    }
  }

  /**
   * Adds the tangents that cut off the solution that was last read. Returns whether there are any.
   */
  boolean separate() {
    int cuts = 0;
    for (int i = tape.variables; i < columns.length; i++) {
      Tape.Node node = tape.nodes[i];
      if (node.kind == Tape.Kind.UNARY
          && ranges.isLive[i]
          && !node.isKinked()
          && isRelaxable(node)) {
        double x = clamp(node.operands[0], values[node.operands[0]]);
        int sign = node.function.value(x) > values[i] ? 1 : -1;
        findLineAt(node, sign, x);
        if (lines.count > 0
            && lines.slopes[0] * x + lines.intercepts[0]
                > sign * values[i] + 1e-9 * ranges.width(i)) {
          addLines(i, sign, MOVING);
          cuts++;
        }
      }
    }
    return cuts + touchBowls(values, true) > 0;
  }

  private void relax(int index, Tape.Node node) {
    int[] of = node.operands;
    switch (node.kind) {
      case SUM -> {
        if (ranges.isPressed(index) && of.length > 1) {
          add(index, 1);
          close(index, 0, ranges.lower[index], ranges.upper[index]);
        }
      }
      case PRODUCT -> {
        for (int corner = 0; corner < 4; corner++) {
          double a = (corner < 2 ? ranges.lower : ranges.upper)[of[0]];
          double b = (corner % 2 == 0 ? ranges.lower : ranges.upper)[of[1]];
          int sign = corner == 0 || corner == 3 ? 1 : -1;
          add(index, sign);
          add(of[0], -sign * b);
          add(of[1], -sign * a);
          rows.addConstant(sign * a * b);
          close(index, corner, 0, INFINITY);
        }
      }
      case UNARY -> {
        if (isRelaxable(node)) {
          relaxCurve(index, node, 1);
          relaxCurve(index, node, -1);
        }
      }
      case MAXIMUM -> relaxMaximum(index, of);
      default -> {
        if (ranges.branchOf(node) >= 0) {
          add(index, 1);
          add(ranges.branchOf(node), -1);
          close(index, 0, 0, 0);
        }
      }
    }
  }

  private void relaxCurve(int index, Tape.Node node, int sign) {
    double from = ranges.lower[node.operands[0]];
    double to = ranges.upper[node.operands[0]];
    if (!Underestimates.isConvex(node.function, sign, from, to)) {
      lines.wrap(node.function, sign, from, to, Double.NaN);
      addLines(index, sign, 0);
      return;
    }
    for (int k = 0; k <= 2; k++) {
      lines.touch(node.function, sign, from, to, k == 0 ? from : k == 2 ? to : from / 2 + to / 2);
      addLines(index, sign, k);
    }
  }

  /** It is above each piece, and below its floor plus a secant of each piece's excess over that. */
  private void relaxMaximum(int index, int[] pieces) {
    double floor = -INFINITY;
    for (int k = 0; k < pieces.length; k++) {
      floor = Math.max(floor, ranges.lower[pieces[k]]);
      add(index, 1);
      add(pieces[k], -1);
      close(index, k % MOVING, 0, INFINITY);
    }
    add(index, -1);
    rows.addConstant(floor);
    for (int piece : pieces) {
      if (ranges.upper[piece] > floor) {
        double share = (ranges.upper[piece] - floor) / ranges.width(piece);
        add(piece, share);
        rows.addConstant(-share * ranges.lower[piece]);
      }
    }
    close(index, OVER, 0, INFINITY);
  }

  private void touch(double[] point, int key) {
    if (point.length == 0) {
      return;
    }
    for (int i = 0; i < guide.length; i++) {
      Tape.Node node = tape.nodes[i];
      guide[i] = i < tape.variables ? point[i] : tape.evaluate(i, guide);
      if (node.kind == Tape.Kind.UNARY && ranges.isLive[i] && isRelaxable(node)) {
        double from = ranges.lower[node.operands[0]];
        double to = ranges.upper[node.operands[0]];
        double x = guide[node.operands[0]];
        int sign = node.function.bend(x);
        if (from < x && x < to && Underestimates.isConvex(node.function, sign, from, to)) {
          lines.touch(node.function, sign, from, to, x);
          addLines(i, sign, key);
        }
      }
    }
    touchBowls(guide, false);
  }

  /**
   * Adds the tangent planes of the bowls at a point; if asked, only those that cut off its values.
   */
  private int touchBowls(double[] point, boolean mustCut) {
    if (landscape.bowls.isEmpty()) {
      return 0;
    }
    double[] x = IntStream.range(0, tape.variables).mapToDouble(j -> clamp(j, point[j])).toArray();
    atPoint.reset(x, x);
    int cuts = 0;
    for (Landscape.Bowl bowl :
        Arrays.stream(x).allMatch(Double::isFinite) && atPoint.forward()
            ? landscape.bowls
            : List.<Landscape.Bowl>of()) {
      int sign = bowl.sign();
      double value = sign * (sign > 0 ? atPoint.lower : atPoint.upper)[bowl.node()];
      if ((!mustCut || value > sign * point[bowl.node()] + 1e-10 * ranges.width(bowl.node()))
          && slopesAtPoint.enclose(bowl.node(), atPoint)) {
        add(bowl.node(), sign);
        for (int j = 0; j < x.length; j++) {
          if (slopesAtPoint.reaches(j)) {
            add(j, -sign * slopesAtPoint.lower[j]);
            rows.addConstant(sign * slopesAtPoint.lower[j] * x[j]);
            rows.addConstant((slopesAtPoint.upper[j] - slopesAtPoint.lower[j]) * ranges.width(j));
          }
        }
        close(bowl.node(), BOWL, value, INFINITY);
        cuts++;
      }
    }
    return cuts;
  }

  private void findLineAt(Tape.Node node, int sign, double x) {
    double from = ranges.lower[node.operands[0]];
    double to = ranges.upper[node.operands[0]];
    if (Underestimates.isConvex(node.function, sign, from, to)) {
      // The slope at an end may be infinite, and that end's own tangent is there already if not.
      lines.touch(
          node.function,
          sign,
          from,
          to,
          Math.max(from + 1e-4 * (to - from), Math.min(to - 1e-4 * (to - from), x)));
    } else {
      lines.wrap(node.function, sign, from, to, x);
      lines.keepHighestAt(x);
    }
  }

  private void addLines(int index, int sign, int key) {
    for (int k = 0; k < lines.count; k++) {
      add(index, sign);
      add(tape.nodes[index].operands[0], -lines.slopes[k]);
      close(
          index, (sign > 0 ? 0 : OVER) + Math.min(MOVING, key + k), lines.intercepts[k], INFINITY);
    }
  }

  private boolean isRelaxable(Tape.Node unary) {
    int operand = unary.operands[0];
    return ranges.width(operand) > 0
        && ranges.width(operand) < INFINITY
        && unary.function.isUnbroken(ranges.lower[operand], ranges.upper[operand]);
  }

  private double clamp(int node, double value) {
    return Math.max(ranges.lower[node], Math.min(ranges.upper[node], value));
  }

  /** Adds a multiple of a node to the row, with sums written out. */
  private void add(int index, double factor) {
    if (columns[index] >= 0) {
      rows.add(columns[index], factor);
      return;
    }
    Tape.Node sum = tape.nodes[index];
    weightError += sum.weightError + Outward.EPSILON;
    constantError += Math.abs(factor) * sum.constantError;
    rows.addConstant(factor * sum.constant);
    for (int k = 0; k < sum.operands.length; k++) {
      add(sum.operands[k], factor * sum.weights[k]);
    }
  }

  private void close(int node, int key, double least, double most) {
    rows.close(node * KEYS + key, least - constantError, most + constantError, weightError);
    weightError = constantError = 0;
  }
}
