package dev.crease.check.complementarity;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Checks a solution by its natural residual, and infeasibility by its certificate. */
@Component(service = Checker.class)
public final class ComplementarityChecker implements Checker<ComplementarityProblem> {
  public ComplementarityChecker() {}

  @Override
  public String id() {
    return "complementarity";
  }

  @Override
  public Class<ComplementarityProblem> problemType() {
    return ComplementarityProblem.class;
  }

  @Override
  public Check check(ComplementarityProblem problem, Result result, SolveContext context) {
    return Residuals.check(
        result,
        problem.size(),
        (z, check) -> checkPoint(problem, result, z, check),
        check -> checkCertificate(problem, result, check));
  }

  private static void checkPoint(
      ComplementarityProblem problem, Result result, double[] z, Check.Builder check) {
    double[] w = IntStream.range(0, z.length).mapToDouble(problem::offset).toArray();
    double scale = Residuals.largest(w);
    IntStream.range(0, z.length)
        .forEach(j -> problem.forEachEntry(j, (i, value) -> w[i] += value * z[j]));
    // This form of z - mid(l, z - w, u) loses nothing when z is huge.
    double[] residuals =
        IntStream.range(0, z.length)
            .mapToDouble(
                i -> Math.max(z[i] - problem.upper(i), Math.min(z[i] - problem.lower(i), w[i])))
            .toArray();
    Residuals.judge(
        Residuals.largest(residuals),
        scale,
        "z is within its bounds, and Mz + q is complementary to it",
        check);
    result
        .member("w")
        .map(member -> numbers(member, z.length))
        .ifPresent(
            stated -> {
              if (!IntStream.range(0, z.length)
                  .allMatch(
                      i ->
                          Math.abs(stated[i] - w[i])
                              <= 1e-7 * Math.max(Math.max(1, scale), Math.abs(w[i])))) {
                check.fault("w is not Mz + q");
              }
            });
  }

  /** With the signs that the bounds allow, {@code y . w} is at least zero at any solution. */
  private static void checkCertificate(
      ComplementarityProblem problem, Result result, Check.Builder check) {
    double[] y =
        numbers(
            result
                .member("certificate")
                .orElseThrow(() -> new Data.Mismatch("the certificate is missing")),
            problem.size());
    double greatest = 0;
    double size = 0;
    for (int j = 0; j < y.length; j++) {
      if (y[j] != 0 && Double.isFinite(y[j] > 0 ? problem.upper(j) : problem.lower(j))) {
        check.fault("the certificate has the wrong sign for " + ComplementarityProblem.nameOf(j));
        return;
      }
      double[] slope = new double[2];
      problem.forEachEntry(
          j,
          (i, value) -> {
            slope[0] += y[i] * value;
            slope[1] += Math.abs(y[i] * value);
          });
      double worst = slope[0] > 0 ? problem.upper(j) : problem.lower(j);
      double rise =
          Math.abs(slope[0]) <= 1e-11 * slope[1] && Double.isInfinite(worst) ? 0 : slope[0] * worst;
      greatest += y[j] * problem.offset(j) + rise;
      size += Math.abs(y[j] * problem.offset(j)) + Math.abs(rise);
    }
    if (greatest < -1e-12 * size) {
      check.verified(
          "a weighted sum of Mz + q is negative within the bounds, and would not be at a solution");
    } else {
      check.fault("the certificate does not prove that there is no solution");
    }
  }

  private static double[] numbers(Data list, int size) {
    if (list.asList().size() != size) {
      throw new Data.Mismatch("a list of " + size + " numbers is expected");
    }
    return list.asList().stream().mapToDouble(Data::asNumber).toArray();
  }
}
