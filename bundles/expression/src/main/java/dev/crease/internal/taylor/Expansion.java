package dev.crease.internal.taylor;

import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.tape.Ranges;
import dev.crease.internal.tape.Series;
import dev.crease.internal.tape.Span;
import dev.crease.internal.tape.Tape;
import dev.crease.internal.tape.Unary;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Taylor models of a tape's nodes over one cell after another. Where a node is not smooth, or
 * its series is poor, a plain interval takes over. It serves one thread.
 */
final class Expansion {
  final Monomials monomials;

  /** Whether the last cell may hold a point outside some function's domain. */
  boolean isDoubtful;

  /** A bit for each axis that such a function depends on. */
  int doubtfulAxes;

  private final Tape tape;
  private final int[] axes;
  private final int[] roots;
  private final TaylorModel[] models;
  private final TaylorModel total;

  /** By node, a bit for each axis that it depends on, and whether it is affine. */
  private final int[] dependence;

  private final boolean[] isAffine;
  private final Ranges ranges;
  private final Series series;
  private final Span span = new Span();
  private final double[] argument;
  private final double[] scratch;
  private final double[] tails;
  private boolean hasRanges;
  private boolean isRough;

  /** The axes are the variables that vary. */
  Expansion(Tape tape, int outputs, int[] axes) {
    this.tape = tape;
    this.axes = axes;
    monomials = Monomials.in(axes.length);
    roots = IntStream.range(0, outputs).map(tape::root).toArray();
    total = new TaylorModel(monomials.size);
    models = new TaylorModel[tape.nodes.length];
    dependence = new int[models.length];
    isAffine = new boolean[models.length];
    for (int k = 0; k < axes.length; k++) {
      dependence[axes[k]] = 1 << k;
    }
    for (int i = 0; i < models.length; i++) {
      models[i] =
          i < tape.variables && dependence[i] == 0 ? total : new TaylorModel(monomials.size);
      isAffine[i] = i < tape.variables || tape.nodes[i].kind == Tape.Kind.SUM;
      for (int operand : tape.nodes[i].operands) {
        dependence[i] |= dependence[operand];
        isAffine[i] &= isAffine[operand];
      }
    }
    ranges = new Ranges(tape, roots);
    series = new Series(monomials.order);
    argument = new double[monomials.size];
    scratch = new double[monomials.size];
    tails = new double[monomials.size + 1];
  }

  /** The model of a weighted sum of the outputs, which lasts until the next call. */
  TaylorModel over(double[] lower, double[] upper, double[] weights) {
    ranges.reset(lower, upper);
    hasRanges = isRough = isDoubtful = false;
    doubtfulAxes = 0;
    for (int k = 0; k < axes.length; k++) {
      int j = axes[k];
      double centre = lower[j] / 2 + upper[j] / 2;
      models[j].clear(centre);
      models[j].terms[monomials.powers[k][1]] =
          Outward.up(Math.max(centre - lower[j], upper[j] - centre));
      models[j].close();
    }
    for (int i = tape.variables; i < models.length; i++) {
      expand(i, tape.nodes[i], models[i]);
    }
    total.clear(0);
    for (int k = 0; k < roots.length; k++) {
      if (weights[k] != 0) {
        total.add(weights[k], models[roots[k]], (roots.length + 1) * Outward.EPSILON / 2);
      }
    }
    total.close();
    return total;
  }

  /** Whether a series would not do for some node in the last cell. */
  boolean isRough() {
    return isRough;
  }

  private void expand(int index, Tape.Node node, TaylorModel model) {
    int[] of = node.operands;
    model.clear(node.constant);
    switch (node.kind) {
      case SUM -> {
        double rounding = (of.length + 1) * Outward.EPSILON / 2 + node.weightError;
        model.error = node.constantError + rounding * Math.abs(node.constant);
        for (int k = 0; k < of.length; k++) {
          model.add(node.weights[k], models[of[k]], rounding);
        }
      }
      case PRODUCT -> {
        model.blame(
            monomials.multiply(models[of[0]].terms, models[of[1]].terms, model.terms, tails),
            dependence[index]);
        model.blame(models[of[0]].error * models[of[1]].size(), models[of[0]].culprits);
        model.blame(models[of[1]].error * models[of[0]].size(), models[of[1]].culprits);
      }
      case UNARY -> {
        if (node.isKinked()) {
          followPiece(node.kinks(), of[0], model);
        } else {
          compose(node.function, of[0], model);
        }
      }
      default -> {
        int leader = leaderOf(node);
        if (leader >= 0) {
          model.add(1, models[leader], 0);
        } else {
          model.blame(Outward.INFINITY, dependence[node.kind == Tape.Kind.CHOICE ? of[0] : index]);
        }
      }
    }
    model.close();
    if (!(model.error <= 0.2 * model.reach + 1e-12 * Math.abs(model.terms[0]))) {
      tryInterval(index, node, model);
    }
  }

  private void compose(Unary function, int operand, TaylorModel model) {
    TaylorModel inner = models[operand];
    double reach = Outward.up(inner.reach + inner.error) + Double.MIN_NORMAL;
    double missed =
        series.expand(function, inner.terms[0], reach, inner.error / reach + Outward.EPSILON);
    model.blame(
        missed,
        inner.error > 0.1 * inner.reach && inner.culprits != 0
            ? inner.culprits
            : dependence[operand]);
    if (isAffine[operand] && Integer.bitCount(dependence[operand]) == 1) {
      int[] places = monomials.powers[Integer.numberOfTrailingZeros(dependence[operand])];
      double power = 1;
      for (int k = 0; k < places.length; k++, power *= inner.terms[places[1]] / reach) {
        model.terms[places[k]] = series.terms[k] * power;
        model.error += k * Outward.EPSILON * Math.abs(series.terms[k]);
      }
    } else if (missed < Outward.INFINITY) {
      for (int i = 1; i < argument.length; i++) {
        argument[i] = inner.terms[i] / reach;
      }
      model.terms[0] = series.terms[monomials.order];
      for (int k = monomials.order - 1; k >= 0; k--) {
        model.blame(monomials.multiply(argument, model.terms, scratch, tails), dependence[operand]);
        System.arraycopy(scratch, 1, model.terms, 1, scratch.length - 1);
        model.terms[0] = series.terms[k];
      }
    }
  }

  private void followPiece(PiecewiseLinear function, int operand, TaylorModel model) {
    Interval values = new Interval(lower(operand), upper(operand));
    int piece = values.isEmpty() ? -1 : function.firstPieceIn(values);
    if (piece >= 0 && piece == function.lastPieceIn(values)) {
      model.clear(function.intercept(piece));
      model.error = 1e-14 * Math.abs(function.intercept(piece));
      model.add(function.slope(piece), models[operand], Outward.EPSILON);
    } else {
      model.blame(Outward.INFINITY, dependence[operand]);
    }
  }

  /** The operand that a maximum or a choice takes throughout; negative if there is none. */
  private int leaderOf(Tape.Node node) {
    int[] of = node.operands;
    if (node.kind == Tape.Kind.CHOICE) {
      return upper(of[0]) <= 0 ? of[1] : lower(of[0]) > 0 ? of[2] : -1;
    }
    int leader = Arrays.stream(of).reduce((a, b) -> lower(a) >= lower(b) ? a : b).orElseThrow();
    return Arrays.stream(of).allMatch(other -> other == leader || upper(other) <= lower(leader))
        ? leader
        : -1;
  }

  private void tryInterval(int index, Tape.Node node, TaylorModel model) {
    isRough |= model.error == Outward.INFINITY;
    double least = lower(index);
    double most = upper(index);
    if (node.kind == Tape.Kind.UNARY) {
      double from = lower(node.operands[0]);
      double to = upper(node.operands[0]);
      if (ranges.isLive[index] && !node.function.isUnbroken(from, to)) {
        isDoubtful = true;
        doubtfulAxes |= dependence[index];
      }
      if (from <= to) {
        node.function.range(from, to, span);
        least = Math.max(least, span.lower);
        most = Math.min(most, span.upper);
      }
    }
    double middle = least / 2 + most / 2;
    double radius = Outward.up(Math.max(most - middle, middle - least));
    if (least <= most && radius < model.error) {
      int culprits = model.culprits;
      model.clear(middle);
      model.blame(radius, culprits);
      model.close();
    }
  }

  private double lower(int node) {
    return Math.max(models[node].lower(), plain().lower[node]);
  }

  private double upper(int node) {
    return Math.min(models[node].upper(), plain().upper[node]);
  }

  /** Most cells never need the plain intervals. */
  private Ranges plain() {
    if (!hasRanges) {
      hasRanges = true;
      isDoubtful |= !ranges.forward();
    }
    return ranges;
  }
}
