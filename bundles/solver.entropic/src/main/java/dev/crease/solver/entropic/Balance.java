package dev.crease.solver.entropic;

import dev.crease.expression.Interval;
import dev.crease.internal.linear.Cholesky;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes a measure meet the moment equations to the last digits, by Gauss-Newton steps on its
 * weights and places. The slack is too flat at its minima to fix those places so well.
 */
final class Balance {
  private static final int STEPS = 3;

  /** The spacing of the differences, and the unit of a move, in steps of the grid. */
  private static final double SPACING = 1e-4;

  private static final double MOVE = 0.3;
  private static final int WEIGHT = -1;

  /** How the moments answer to an atom's weight, or to its place along an axis. */
  private static final class Lever {
    final Cut cut;
    final int axis;
    final double[] effect;

    Lever(Cut cut, int axis, double[] effect) {
      this.cut = cut;
      this.axis = axis;
      this.effect = effect;
    }
  }

  private final Step.Frame frame;

  Balance(Step.Frame frame) {
    this.frame = frame;
  }

  /** Empty if the moments cannot be met. */
  Optional<Estimate> of(Estimate start) {
    Estimate estimate = start;
    for (int step = 0; step < STEPS; step++) {
      double[] residual = residual(estimate);
      if (Vectors.largest(residual) <= 1e-15) {
        break;
      }
      estimate = improved(estimate, residual);
    }
    return Optional.of(estimate).filter(end -> Vectors.largest(residual(end)) <= 1e-10);
  }

  /** The cost less the weighted cuts, in the basis and beside the cost's length. */
  private double[] residual(Estimate estimate) {
    double[] residual = frame.downhill.clone();
    estimate.measure.forEach(
        (cut, weight) ->
            Vectors.add(
                -weight * frame.basis.place(cut).length / frame.steepness, cut.unit, residual));
    return residual;
  }

  /** The least change of the levers that would leave no residual. */
  private Estimate improved(Estimate estimate, double[] residual) {
    List<Lever> levers = new ArrayList<>();
    estimate.measure.forEach(
        (cut, weight) -> addLevers(cut, weight / frame.steepness, estimate.point, levers));
    int n = residual.length;
    double[][] normal = new double[n][n];
    levers.forEach(lever -> Cholesky.addSquare(1, lever.effect, normal));
    double trace = IntStream.range(0, n).mapToDouble(j -> normal[j][j]).sum();
    IntStream.range(0, n).forEach(j -> normal[j][j] += 1e-13 * trace);
    double[] pull = Cholesky.solve(Cholesky.inverseFactor(normal, n, 1e-15), residual);

    Map<Cut, Double> measure = new LinkedHashMap<>();
    for (int k = 0; k < levers.size(); ) {
      Cut cut = levers.get(k).cut;
      double weight =
          estimate.measure.getOrDefault(cut, 0.0) * (1 + Vectors.dot(levers.get(k++).effect, pull));
      double[] at = cut.at.clone();
      for (; k < levers.size() && levers.get(k).axis != WEIGHT; k++) {
        int axis = levers.get(k).axis;
        double move = MOVE * cut.side.grid.step(axis) * Vectors.dot(levers.get(k).effect, pull);
        at[axis] += Double.isFinite(move) ? move : 0;
      }
      cut.side.family.confine(at);
      if (weight > 0) {
        measure.put(Arrays.equals(at, cut.at) ? cut : cut.side.cutAt(at), weight);
      }
    }
    return new Estimate(estimate.point, measure);
  }

  /** An atom stays on an end of its box, and on a kink of its slack. */
  private void addLevers(Cut cut, double weight, double[] point, List<Lever> levers) {
    double[] effect = new double[cut.unit.length];
    Vectors.add(weight * cut.length, cut.unit, effect);
    levers.add(new Lever(cut, WEIGHT, effect));
    for (int axis = 0; axis < cut.at.length; axis++) {
      double h = SPACING * cut.side.grid.step(axis);
      Interval side = cut.side.family.box[axis];
      if (side.lower() < cut.at[axis] - h && cut.at[axis] + h < side.upper()) {
        Cut before = cut.side.cutAt(cut.shifted(axis, -h));
        Cut after = cut.side.cutAt(cut.shifted(axis, h));
        if (Math.abs(before.slack(point) + after.slack(point) - 2 * cut.slack(point))
            <= 1e-7 * cut.length * frame.scale) {
          double[] slope = new double[cut.terms.length];
          double factor = weight * MOVE / (2 * SPACING);
          Vectors.add(factor, after.terms, -factor, before.terms, slope);
          levers.add(new Lever(cut, axis, frame.basis.gradientOf(cut.side.family.columns, slope)));
        }
      }
    }
  }
}
