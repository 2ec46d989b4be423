package dev.crease.solver.dc;

import dev.crease.expression.Evaluator;
import dev.crease.expression.Interval;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The lecture's bound. Each function is decomposed afresh on the simplex, and {@code g} is replaced
 * by its tangent at the centre. What is left is concave, and so is least at a corner.
 */
final class ConcaveMinorant implements Bounder {
  /** Covers the rounding of the parts' coefficients and values, relative to their sizes. */
  private static final double MARGIN = 1e-12;

  private final NonlinearProgram program;

  ConcaveMinorant(NonlinearProgram program) {
    this.program = program;
  }

  @Override
  public double bound(Inquiry inquiry) {
    List<double[]> corners = inquiry.cell.corners;
    Interval[] box = inquiry.box();
    // Unequal weights keep the centre off the kinks that run through simple points.
    double total = IntStream.range(0, corners.size()).mapToDouble(ConcaveMinorant::weight).sum();
    Arrays.setAll(
        inquiry.point,
        j ->
            box[j].lower()
                + IntStream.range(0, corners.size())
                    .mapToDouble(k -> weight(k) / total * (corners.get(k)[j] - box[j].lower()))
                    .sum());
    for (int i = 0; i < program.ranges.size(); i++) {
      Constraint.Range range = program.ranges.get(i);
      Interval values = range.body().rangeOver(box);
      double least = inquiry.landscape.lower[i];
      double most = inquiry.landscape.upper[i];
      if (values.isEmpty() || values.lower() > most || values.upper() < least) {
        return Double.POSITIVE_INFINITY;
      }
      if ((values.lower() < least || values.upper() > most)
          && program
              .decompose(i + 1, box)
              .filter(
                  parts -> least(parts, inquiry) > most || -least(parts.times(-1), inquiry) < least)
              .isPresent()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return program
        .decompose(0, box)
        .map(parts -> least(parts, inquiry))
        .filter(Double::isFinite)
        .orElseGet(() -> program.objective.rangeOver(box).lower());
  }

  private static double least(Decomposition parts, Inquiry inquiry) {
    double[] centre = inquiry.point;
    Evaluator g = Evaluator.of(parts.g()).moveTo(centre);
    Evaluator h = Evaluator.of(parts.h());
    double[] slope = g.gradient(0, centre.length);
    double least = Double.POSITIVE_INFINITY;
    for (double[] corner : inquiry.cell.corners) {
      double rise = Vectors.dot(slope, Vectors.along(corner, -1, centre));
      double concave = h.moveTo(corner).value(0);
      least =
          Math.min(
              least,
              g.value(0)
                  + rise
                  - concave
                  - MARGIN * (1 + Math.abs(g.value(0)) + Math.abs(rise) + Math.abs(concave)));
    }
    return Double.isFinite(least) ? least : Double.NEGATIVE_INFINITY;
  }

  private static double weight(int corner) {
    return 1 + 0.01 * Math.sqrt(2 + corner * Math.PI);
  }
}
