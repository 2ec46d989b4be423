package dev.crease.solver.dc;

import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a box across the axis that is most to blame for its bound. */
final class Bisection implements Brancher {
  /** How far a cut moves from the middle towards the relaxation's point. */
  private static final double PULL = 0.7;

  /** A side with no end is not followed further out than this. */
  private static final double HORIZON = 1e15;

  private final Landscape landscape;
  private final Tape tape;
  private final Gradient gradient;
  private final double[] values;
  private final double[] shares;
  private final boolean[] isAxis;

  /** The widths of the nodes over the first box. */
  private final double[] firstWidths;

  Bisection(Landscape landscape, Gradient gradient) {
    this.landscape = landscape;
    this.gradient = gradient;
    tape = landscape.tape;
    values = new double[tape.nodes.length];
    shares = new double[tape.nodes.length];
    isAxis = new boolean[tape.nodes.length];
    Arrays.stream(landscape.axes).forEach(node -> isAxis[node] = true);
    Inquiry first = new Inquiry(landscape);
    boolean isOpen = first.begin(landscape.whole(), Outward.INFINITY) && first.ranges.forward();
    firstWidths =
        IntStream.range(0, values.length)
            .mapToDouble(first.ranges::width)
            .map(width -> isOpen && 0 < width && width < Outward.INFINITY ? width : 1)
            .toArray();
  }

  /** Whether a variable has run so far out that it will not be bounded. */
  static boolean isBeyondHorizon(Inquiry inquiry) {
    Ranges ranges = inquiry.ranges;
    for (int j = 0; j < inquiry.point.length; j++) {
      if (ranges.width(j) == Outward.INFINITY
          && (ranges.lower[j] >= HORIZON || ranges.upper[j] <= -HORIZON)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<Cell> split(Inquiry inquiry) {
    Ranges ranges = inquiry.ranges;
    int axis = choose(inquiry);
    if (axis < 0) {
      return List.of();
    }
    double[] lower = new double[landscape.axes.length];
    double[] upper = new double[lower.length];
    for (int k = 0; k < lower.length; k++) {
      lower[k] = ranges.lower[landscape.axes[k]];
      upper[k] = ranges.upper[landscape.axes[k]];
    }
    int node = landscape.axes[axis];
    System.arraycopy(inquiry.point, 0, values, 0, tape.variables);
    double wanted = node < tape.variables ? values[node] : tape.evaluate(node, values);
    double cut = cut(node, lower[axis], upper[axis], inquiry.isRelaxed ? wanted : Double.NaN);
    double[] hint = inquiry.isRelaxed ? inquiry.point.clone() : inquiry.cell.hint;
    double[] below = upper.clone();
    double[] above = lower.clone();
    below[axis] = above[axis] = cut;
    Cell left =
        new Cell(
            lower, below, inquiry.bound, inquiry.cell.depth + 1, inquiry.basis, hint, List.of());
    Cell right =
        new Cell(
            above, upper, inquiry.bound, inquiry.cell.depth + 1, inquiry.basis, hint, List.of());
    return wanted < cut || upper[axis] == Outward.INFINITY
        ? List.of(right, left)
        : List.of(left, right);
  }

  private int choose(Inquiry inquiry) {
    Ranges ranges = inquiry.ranges;
    if (inquiry.isRelaxed) {
      passBlameDown(inquiry);
    }
    int guiltiest = -1;
    int widest = -1;
    double most = 0;
    double broadest = 0;
    for (int axis = 0; axis < landscape.axes.length; axis++) {
      int node = landscape.axes[axis];
      if (!isSplittable(node, ranges)) {
        continue;
      }
      double breadth =
          node < tape.variables ? breadth(node, ranges) * (landscape.isCurved[node] ? 1 : 1e-6) : 0;
      double guilt =
          inquiry.isRelaxed
              ? shares[node]
              : node < tape.variables && gradient.wasKnown()
                  ? (gradient.slopes.upper[node] - gradient.slopes.lower[node]) * ranges.width(node)
                  : 0;
      if (breadth > broadest) {
        broadest = breadth;
        widest = axis;
      }
      if (guilt > most && guilt < Outward.INFINITY) {
        most = guilt;
        guiltiest = axis;
      }
    }
    // No side may lag too far behind, whatever the blame says.
    return guiltiest < 0
            || (widest >= 0
                && breadth(landscape.axes[guiltiest], ranges) < 1e-4 * broadest
                && (inquiry.cell.depth % 4 == 0 || broadest > 1e6))
        ? widest
        : guiltiest;
  }

  /** Each operation shares its blame among its operands, by how much their widths matter. */
  private void passBlameDown(Inquiry inquiry) {
    System.arraycopy(inquiry.blame, 0, shares, 0, shares.length);
    for (int i = shares.length - 1; i >= tape.variables; i--) {
      Tape.Node node = tape.nodes[i];
      if (shares[i] > 0 && !(isAxis[i] && isSplittable(i, inquiry.ranges))) {
        double total = 0;
        for (int k = 0; k < node.operands.length; k++) {
          total += weight(node, k, inquiry.ranges);
        }
        for (int k = 0; k < node.operands.length && total > 0; k++) {
          shares[node.operands[k]] += shares[i] * weight(node, k, inquiry.ranges) / total;
        }
      }
    }
  }

  private double weight(Tape.Node node, int k, Ranges ranges) {
    int operand = node.operands[k];
    double width = Math.max(0, Math.min(1e100, ranges.width(operand)));
    return node.kind == Tape.Kind.SUM
        ? Math.abs(node.weights[k]) * width
        : node.kind == Tape.Kind.PRODUCT ? width / firstWidths[operand] : width;
  }

  /**
   * A side's width beside its first; one with no end is broader than any, but less so further out.
   */
  private double breadth(int node, Ranges ranges) {
    double width = ranges.width(node);
    return width < Outward.INFINITY
        ? width / firstWidths[node]
        : 1e300 / (1 + nearest(node, ranges));
  }

  private boolean isSplittable(int node, Ranges ranges) {
    double nearest = nearest(node, ranges);
    double width = ranges.width(node);
    return ranges.isLive[node]
        && (width == Outward.INFINITY
            ? nearest < HORIZON && node < tape.variables
            : width > 1e-14 * nearest + 1e-20 * firstWidths[node]);
  }

  private static double nearest(int node, Ranges ranges) {
    return Math.max(0, Math.max(ranges.lower[node], -ranges.upper[node]));
  }

  /** At a kink if there is one inside, and else between the middle and the relaxation's point. */
  private double cut(int node, double from, double to, double wanted) {
    if (!(to - from < 1e9 * (1 + Math.max(0, Math.max(from, -to))))) {
      return from < -1 && to > 1 ? 0 : to > -from ? 8 * Math.max(1, from) : 8 * Math.min(-1, to);
    }
    double middle = from / 2 + to / 2;
    if (Double.isNaN(wanted)) {
      return middle;
    }
    for (int i = node + 1; i < tape.nodes.length; i++) {
      if (tape.nodes[i].isKinked() && tape.nodes[i].operands[0] == node) {
        double kink = tape.nodes[i].function.nextJoint(from + 1e-6 * (to - from));
        double later = tape.nodes[i].function.nextJoint(Math.max(kink, wanted));
        if (kink < to - 1e-6 * (to - from)) {
          return later < to - 1e-6 * (to - from) ? later : kink;
        }
      }
    }
    return middle + PULL * (Math.max(from, Math.min(to, wanted)) - middle);
  }
}
