package dev.crease.reformulation.equation;

import dev.crease.api.Data;
import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.equation.MatrixAccess;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Restates a complementarity problem with the normal cone of its box. */
@Component(service = Reformulation.class)
public final class BoxesToEquation
    implements Reformulation<ComplementarityProblem, SeparableEquation> {
  public BoxesToEquation() {}

  @Override
  public String id() {
    return "normal-cone-form";
  }

  @Override
  public Class<ComplementarityProblem> problemType() {
    return ComplementarityProblem.class;
  }

  @Override
  public Class<SeparableEquation> targetType() {
    return SeparableEquation.class;
  }

  @Override
  public Restated<SeparableEquation> apply(ComplementarityProblem problem, SolveContext context) {
    int n = problem.size();
    return new Restated<>(
        new SeparableEquation(
            MatrixAccess.columnsOf(problem),
            IntStream.range(0, n).mapToDouble(problem::offset).toArray(),
            IntStream.range(0, n)
                .mapToObj(i -> Staircase.ofBox(problem.lower(i), problem.upper(i)))
                .toList(),
            IntStream.range(0, n).mapToDouble(problem::start).toArray(),
            new Reader(problem)),
        result -> result);
  }

  private record Reader(ComplementarityProblem problem) implements SeparableEquation.Reader {
    @Override
    public Fit fit() {
      return Fit.takes(10);
    }

    @Override
    public int variables() {
      return problem.size();
    }

    @Override
    public Result.Builder solved(double[] z) {
      double[] w = IntStream.range(0, z.length).mapToDouble(problem::offset).toArray();
      double allowed = 1e-7 * Math.max(1, Vectors.largest(w));
      List<Row> columns = MatrixAccess.columnsOf(problem);
      IntStream.range(0, z.length)
          .filter(j -> z[j] != 0)
          .forEach(j -> columns.get(j).addTo(z[j], w));
      double residual = 0;
      Result.Builder result = Result.builder(Status.SOLVED);
      for (int i = 0; i < z.length; i++) {
        residual =
            Math.max(
                residual,
                Math.abs(
                    Math.max(z[i] - problem.upper(i), Math.min(z[i] - problem.lower(i), w[i]))));
        result.value(ComplementarityProblem.nameOf(i), z[i] + 0.0);
      }
      return residual <= allowed
          ? result.member("residual", Data.of(residual)).member("w", numbers(w))
          : Result.builder(Status.FAILED)
              .message(
                  "a solution was found to rounding, but its terms are so large that its residual is "
                      + (float) residual);
    }

    @Override
    public Result.Builder obstructed(double[] weights, BooleanSupplier stop) {
      return Result.builder(Status.INFEASIBLE).member("certificate", numbers(weights));
    }

    @Override
    public double[] startFrom(Result earlier, double[] start) {
      return IntStream.range(0, start.length)
          .mapToDouble(
              i -> earlier.values().getOrDefault(ComplementarityProblem.nameOf(i), start[i]))
          .toArray();
    }

    private static Data numbers(double[] vector) {
      return new Data.Items(
          Arrays.stream(vector).mapToObj(number -> Data.of(number + 0.0)).toList());
    }
  }
}
