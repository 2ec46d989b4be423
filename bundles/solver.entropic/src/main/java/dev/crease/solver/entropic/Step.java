package dev.crease.solver.entropic;

import dev.crease.internal.linear.Cholesky;
import dev.crease.internal.linear.Projection;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.tape.Outward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One quadratic program of the finish: the cost, the bends of the smooth dips, and a pull towards
 * the present point, over some cuts. With the bends it is Newton's step on the active points.
 */
final class Step {
  /**
   * Where it ends, with its multipliers; or if the cuts conflict, where it began, with their
   * weights.
   */
  final Estimate end;

  final boolean isConflict;

  /** The share of the cost that the pull held back. */
  final double restraint;

  /** Whether it would have gone further downhill but for the pull. */
  final boolean isReinedIn;

  /** What the steps of one finish share. Lengths are in units of the scale. */
  static final class Frame {
    final Basis basis;
    final double scale;

    /** The cost in the basis, as a unit vector and a length. */
    final double[] downhill;

    final double steepness;

    /** How far the cost alone would carry a step. */
    double reach = 1;

    /** By how much cuts may be missed; it grows if rounding makes them conflict. */
    double leeway;

    Frame(Basis basis, double[] cost, double scale) {
      this.basis = basis;
      this.scale = scale;
      double[] gradient = basis.gradientOf(cost);
      steepness = Math.sqrt(Vectors.dot(gradient, gradient));
      downhill =
          Arrays.stream(gradient).map(entry -> steepness > 0 ? entry / steepness : 0).toArray();
    }
  }

  /** The first cuts are the likely ones. The bends are given by dip, with its multiplier so far. */
  Step(
      Frame frame,
      double[] point,
      List<Cut> cuts,
      int likely,
      Map<Dip, Double> bends,
      Watch watch) {
    Projection program = program(frame, point, cuts, bends);
    program.likely = likely;
    boolean isSolved = program.solve(watch.context::shouldStop);
    watch.poll();
    isConflict = !isSolved || program.conflict.length > 0;
    double[] weights = program.conflict.length > 0 ? program.conflict : program.multipliers;
    double[] change = frame.basis.move(new double[point.length], frame.scale, program.point);
    double[] next = isConflict ? point : Vectors.along(point, 1, change);
    Map<Cut, Dip> dips = new HashMap<>();
    bends.keySet().forEach(dip -> dips.put(dip.cut, dip));
    Map<Cut, Double> measure = new LinkedHashMap<>();
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      double weight = weights[i] / cut.length * (isConflict ? 1 : frame.steepness);
      if (weights[i] > 1e-15 && weight > 0) {
        // Sliding each dip so far accounts for its bend in the moment equations.
        Dip dip = isConflict ? null : dips.get(cut);
        measure.merge(
            dip == null ? cut : dip.slid(bends.getOrDefault(dip, 0.0) / weight, change),
            weight,
            Double::sum);
      }
    }
    end = new Estimate(next, measure);
    double squared = Vectors.dot(program.point, program.point);
    double fall = -Vectors.dot(frame.downhill, program.point);
    restraint = frame.steepness > 0 ? Math.sqrt(squared) / frame.reach : 0;
    isReinedIn = fall > 0 && squared / frame.reach > 0.05 * fall && restraint > 1e-12;
  }

  private static Projection program(
      Frame frame, double[] point, List<Cut> cuts, Map<Dip, Double> bends) {
    int n = frame.downhill.length;
    double[][] hessian = new double[n][n];
    IntStream.range(0, n).forEach(j -> hessian[j][j] = 1 / frame.reach);
    bends.forEach(
        (dip, weight) -> {
          for (int i = 0; i < dip.forms.length && weight > 0; i++) {
            Cholesky.addSquare(
                weight * frame.scale / frame.steepness,
                frame.basis.gradientOf(dip.cut.side.family.columns, dip.forms[i]),
                hessian);
          }
        });
    Row whole = new Row(IntStream.range(0, n).toArray(), frame.downhill, 0);
    List<Row> rows = new ArrayList<>();
    double[] lower = new double[cuts.size()];
    double[] upper = new double[cuts.size()];
    for (int i = 0; i < lower.length; i++) {
      Cut cut = frame.basis.place(cuts.get(i));
      double slack = cut.slack(point);
      // A slack within its rounding is zero, so that a step from an optimum is none.
      lower[i] =
          Math.abs(slack) < 1e-3 * cut.length * frame.scale
                  && Math.abs(slack) <= 2 * cut.noise(point)
              ? 0
              : -slack / (cut.length * frame.scale);
      upper[i] = Outward.INFINITY;
      rows.add(whole.with(cut.unit, 0));
    }
    Projection program =
        new Projection(
            Cholesky.inverseFactor(hessian, n, 1e-14), frame.downhill, rows, lower, upper);
    program.tolerance = 4e-15 * frame.reach + frame.leeway;
    return program;
  }
}
