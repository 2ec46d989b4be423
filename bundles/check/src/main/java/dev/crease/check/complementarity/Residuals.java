package dev.crease.check.complementarity;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What the checks of equations share. */
final class Residuals {
  /** The largest residual that counts as solved, relative to the size of the offset. */
  private static final double ALLOWED = 1e-7;

  private Residuals() {}

  /** Runs the check of a point, which sets its residual, on any result that has one. */
  static Check check(
      Result result,
      int size,
      BiConsumer<double[], Check.Builder> ofPoint,
      Consumer<Check.Builder> ofInfeasible) {
    Check.Builder check = Check.builder();
    try {
      if (result.status() == Status.INFEASIBLE) {
        ofInfeasible.accept(check);
      } else if (result.status() == Status.UNBOUNDED) {
        check.fault("an equation has no objective to be unbounded");
      } else if (result.status().claimsPoint() || !result.values().isEmpty()) {
        ofPoint.accept(
            IntStream.range(0, size)
                .mapToDouble(i -> valueOf(result, ComplementarityProblem.nameOf(i)))
                .toArray(),
            check);
      }
    } catch (Data.Mismatch e) {
      check.fault("the result does not fit this problem: " + e.getMessage());
    }
    return check.build();
  }

  static void judge(double residual, double scale, String claim, Check.Builder check) {
    check.violation(Double.isFinite(residual) ? residual : 0);
    if (residual <= ALLOWED * Math.max(1, scale)) {
      check.verified(claim);
    } else {
      check.fault("the residual is " + (float) residual);
    }
  }

  static double largest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).reduce(0, Math::max);
  }

  private static double valueOf(Result result, String name) {
    Double value = result.values().get(name);
    if (value == null) {
      throw new Data.Mismatch("the value of " + name + " is missing");
    }
    return value;
  }
}
