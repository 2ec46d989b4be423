package dev.crease.check.model;

import dev.crease.api.SolveContext;
import dev.crease.problem.model.Model;
import java.util.Optional;

/** The proof of a model's bound, for other families' checkers. */
public final class LeastValue {
  private LeastValue() {}

  /**
   * A value that no feasible point of a convex piecewise-linear minimisation is below. It is
   * quickly found if the point given is the best.
   */
  public static double of(Model model, double[] point, SolveContext context) {
    double value = model.objective().orElseThrow().expression().valueAt(point);
    return new DualBound(new Formulas(model), 1, context)
        .prove(Optional.empty(), Optional.of(point), value - 1e-12 * Math.abs(value));
  }
}
