package dev.crease.internal.taylor;

import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Proves that a weighted sum of functions is defined and within limits at every point of a box, or
 * finds points where it is not. Between adjacent floating-point numbers, those two stand for the
 * rest. It serves one thread.
 */
public final class Prover {
  public static final int MOST_AXES = 10;

  private static final long MOST_CELLS = 20_000_000;

  /** Along the edge of a domain, doubt about which side a cell is on may never end. */
  private static final int MOST_DOUBTS = 5_000;

  /** A value that has grown this much towards a cell with no enclosure marks a pole. */
  private static final double POLE = 1e12;

  /** What was found. All but the first come with places. */
  public enum Verdict {
    PROVED,
    VIOLATED,
    UNDEFINED,
    UNDECIDED
  }

  public record Finding(Verdict verdict, List<double[]> places) {}

  private static final class Cell {
    final double[] lower;
    final double[] upper;
    final double parentsError;

    Cell(double[] lower, double[] upper, double parentsError) {
      this.lower = lower;
      this.upper = upper;
      this.parentsError = parentsError;
    }
  }

  /** The cells examined so far, in all proofs. */
  public long cells;

  private final Interval[] box;
  private final int[] axes;
  private final Evaluator evaluator;
  private final Expansion expansion;
  private final Bernstein bernstein;

  /** A side of no width stands for a constant. At most {@link #MOST_AXES} may have width. */
  public Prover(List<Expression> functions, Interval[] box) {
    this.box = box;
    axes = IntStream.range(0, box.length).filter(j -> box[j].lower() < box[j].upper()).toArray();
    evaluator = Evaluator.of(functions);
    expansion = new Expansion(Tape.of(functions, box), functions.size(), axes);
    bernstein = new Bernstein(expansion.monomials);
  }

  /** Looks on after a violation, in other cells, until it has found some number of them. */
  public Finding examine(
      double[] weights, double least, double most, int mostPlaces, BooleanSupplier stop) {
    Deque<Cell> open = new ArrayDeque<>();
    open.push(
        new Cell(
            Arrays.stream(box).mapToDouble(Interval::lower).toArray(),
            Arrays.stream(box).mapToDouble(Interval::upper).toArray(),
            Outward.INFINITY));
    double typical =
        1 + Math.abs(valueAt(pointIn(open.element(), new double[axes.length]), weights));
    List<double[]> violations = new ArrayList<>();
    int doubts = 0;
    for (long count = 0; !open.isEmpty() && violations.size() < mostPlaces; count++, cells++) {
      Cell cell = open.pop();
      TaylorModel model = expansion.over(cell.lower, cell.upper, weights);
      Arrays.fill(bernstein.place, 0);
      boolean isWithin =
          model.error < Outward.INFINITY && holds(model, 1, least) && holds(model, -1, -most);
      if (isWithin
          && (!expansion.isDoubtful
              || ++doubts > MOST_DOUBTS
              || widest(cell, expansion.doubtfulAxes, 1e-14) < 0)) {
        continue;
      }
      double[] probe = pointIn(cell, bernstein.place);
      double value = valueAt(probe, weights);
      int axis =
          widest(
              cell,
              isWithin
                  ? expansion.doubtfulAxes
                  : model.error > 1e-11 * model.size() ? model.culprits : -1,
              0);
      axis = axis < 0 ? widest(cell, -1, 0) : axis;
      if (!Double.isFinite(value)
          || (axis < 0 && model.error == Outward.INFINITY && Math.abs(value) > POLE * typical)) {
        return new Finding(Verdict.UNDEFINED, List.of(probe));
      }
      boolean isViolated = value < least || value > most;
      if (isViolated
          && (model.error < 0.3 * Math.max(least - value, value - most)
              || axis < 0
              || mostPlaces == 1
              || count > 2_000)) {
        violations.add(probe);
      } else if (count > MOST_CELLS
          || (count % 64 == 63 && stop.getAsBoolean())
          || (axis >= 0 && !isWithin && isLostInRounding(cell, model))) {
        return violations.isEmpty()
            ? new Finding(Verdict.UNDECIDED, List.of(probe))
            : new Finding(Verdict.VIOLATED, violations);
      } else if (axis >= 0) {
        split(cell, axis, model.error, open);
      }
    }
    return new Finding(violations.isEmpty() ? Verdict.PROVED : Verdict.VIOLATED, violations);
  }

  private boolean holds(TaylorModel model, int sign, double limit) {
    return (sign > 0 ? model.lower() : -model.upper()) >= limit
        || bernstein.staysAbove(
            model.terms, sign, Outward.up(limit + model.error + Bernstein.ROUNDING * model.size()));
  }

  /** A tiny smooth cell whose error no longer falls will never close. */
  private boolean isLostInRounding(Cell cell, TaylorModel model) {
    return Math.abs(model.error - cell.parentsError) < 1e-3 * model.error
        && !expansion.isRough()
        && widest(cell, -1, 1e-9) < 0;
  }

  /**
   * The variable of the widest of some axes, beside its first width; negative if none passes a
   * floor.
   */
  private int widest(Cell cell, int among, double floor) {
    int widest = -1;
    double most = floor;
    for (int k = 0; k < axes.length; k++) {
      int j = axes[k];
      double width = cell.upper[j] - cell.lower[j];
      double share =
          width > 0 ? Math.max(Double.MIN_VALUE, width / (box[j].upper() - box[j].lower())) : 0;
      if ((among >> k & 1) != 0 && share > most) {
        most = share;
        widest = j;
      }
    }
    return widest;
  }

  private static void split(Cell cell, int axis, double error, Deque<Cell> open) {
    double middle = cell.lower[axis] / 2 + cell.upper[axis] / 2;
    boolean isInside = cell.lower[axis] < middle && middle < cell.upper[axis];
    double[] below = cell.upper.clone();
    double[] above = cell.lower.clone();
    below[axis] = isInside ? middle : cell.lower[axis];
    above[axis] = isInside ? middle : cell.upper[axis];
    open.push(new Cell(above, cell.upper, error));
    open.push(new Cell(cell.lower, below, error));
  }

  private double[] pointIn(Cell cell, double[] place) {
    double[] point = cell.lower.clone();
    for (int k = 0; k < axes.length; k++) {
      int j = axes[k];
      point[j] =
          Math.min(
              cell.upper[j], cell.lower[j] + (place[k] + 1) / 2 * (cell.upper[j] - cell.lower[j]));
    }
    return point;
  }

  private double valueAt(double[] point, double[] weights) {
    evaluator.moveTo(point);
    double value = 0;
    for (int k = 0; k < weights.length; k++) {
      value += weights[k] * evaluator.value(k);
    }
    return value;
  }
}
