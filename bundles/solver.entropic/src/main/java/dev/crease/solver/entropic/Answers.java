package dev.crease.solver.entropic;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Family;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.ModelResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts what a solve found into results. */
final class Answers {
  private final ContinuumProgram program;

  Answers(ContinuumProgram program) {
    this.program = program;
  }

  Result.Builder at(Status status, double[] point) {
    Result.Builder result =
        Result.builder(status).objective(program.objectiveAt(point)).values(program.named(point));
    program.families.stream()
        .filter(family -> family.formulas.isEmpty())
        .forEach(
            family ->
                result.warning(
                    "the feasibility of "
                        + family.name
                        + " was sampled, not proved, as its coefficients are plain functions"));
    return result;
  }

  Result.Builder optimal(Estimate optimum) {
    return withMeasure(
        at(Status.OPTIMAL, optimum.point)
            .bound(program.objectiveAt(optimum.point) - Math.max(0, optimum.slackness())),
        ModelResults.DUALS,
        optimum.measure);
  }

  Result.Builder infeasible(Estimate conflict) {
    return withMeasure(Result.builder(Status.INFEASIBLE), ModelResults.CONFLICT, conflict.measure);
  }

  Result.Builder unbounded(double[] point, double[] ray) {
    double size = Vectors.largest(ray);
    return at(Status.UNBOUNDED, point)
        .objective(Double.NaN)
        .member(
            ModelResults.RAY,
            ModelResults.table(
                program.named(Arrays.stream(ray).map(rate -> rate / size).toArray())));
  }

  Result.Builder perturbed(Stage stage, double feasibility) {
    boolean isFeasible = stage.violation() <= 0.1 * feasibility;
    return at(
            isFeasible ? Status.FEASIBLE : Status.LIMIT,
            ModelResults.point(program.model, stage.values()))
        .member(Stage.LAST, stage.toData())
        .message(
            "stopped at the perturbation mu = "
                + stage.mu()
                + (isFeasible ? "" : ", whose optimum is not feasible"));
  }

  /** The table has each constraint's whole weight, signed as for a linear program. */
  private Result.Builder withMeasure(
      Result.Builder result, String table, Map<Cut, Double> measure) {
    Map<String, Double> totals = new LinkedHashMap<>();
    Map<Family, List<Measure.Atom>> atoms = new LinkedHashMap<>();
    program.families.forEach(
        family -> {
          totals.put(family.name, 0.0);
          atoms.put(family, new ArrayList<>());
        });
    measure.keySet().stream()
        .filter(cut -> !cut.side.isBound)
        .sorted((one, other) -> Arrays.compare(one.at, other.at))
        .forEach(
            cut -> {
              double weight = measure.getOrDefault(cut, 0.0);
              totals.merge(cut.side.family.name, cut.side.sign * weight, Double::sum);
              if (cut.at.length > 0) {
                Objects.requireNonNull(atoms.get(cut.side.family))
                    .add(
                        new Measure.Atom(
                            cut.side.family.name,
                            Arrays.stream(cut.at).boxed().toList(),
                            weight,
                            cut.side.sign > 0));
              }
            });
    return result
        .member(table, ModelResults.table(totals))
        .member(
            Measure.MEMBER, Measure.toData(atoms.values().stream().flatMap(List::stream).toList()));
  }
}
