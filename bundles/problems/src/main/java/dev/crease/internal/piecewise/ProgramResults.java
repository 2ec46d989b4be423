package dev.crease.internal.piecewise;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.ModelResults;
import java.util.Arrays;

/** The results that every solver of piecewise-linear programs gives in the same way. */
public final class ProgramResults {
  /** The message for a run that rounding kept from a verdict. */
  public static final String STUCK =
      "rounding errors kept the simplex method from a verdict; rescaling the model may help";

  private ProgramResults() {}

  /** Infeasible, by these weights on the limits. */
  public static Result.Builder infeasible(PiecewiseProgram program, double[] weights) {
    return Result.builder(Status.INFEASIBLE)
        .member(
            ModelResults.CONFLICT, ModelResults.sparseTable(program.limitNames(), toUnit(weights)));
  }

  /** Makes a result with a feasible point an unbounded one. The ray may have more coordinates. */
  public static Result.Builder withRay(
      Result.Builder result, PiecewiseProgram program, double[] ray) {
    return result
        .status(Status.UNBOUNDED)
        .objective(Double.NaN)
        .member(
            ModelResults.RAY,
            ModelResults.sparseTable(
                program.variables().names(), toUnit(Arrays.copyOf(ray, program.dimension()))));
  }

  private static double[] toUnit(double[] vector) {
    double largest = Math.max(Double.MIN_NORMAL, Vectors.largest(vector));
    return Arrays.stream(vector).map(entry -> entry / largest).toArray();
  }
}
