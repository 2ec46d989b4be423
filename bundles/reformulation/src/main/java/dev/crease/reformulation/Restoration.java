package dev.crease.reformulation;

import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.Status;
import dev.crease.expression.Evaluator;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Puts the result of a minimisation into a model's own sense, and adds its defined variables. */
public final class Restoration implements UnaryOperator<Result> {
  private final Model model;

  /** What a minimised value is multiplied by; a model with no objective has no such values. */
  private final double sign;

  public Restoration(Model model) {
    this.model = model;
    sign =
        switch (model.sense()) {
          case MINIMISE -> 1;
          case MAXIMISE -> -1;
          case SATISFY -> Double.NaN;
        };
  }

  @Override
  public Result apply(Result result) {
    Result.Builder restored =
        result.toBuilder()
            .objective(signed(result.objective().orElse(Double.NaN)))
            .bound(signed(result.bound().orElse(Double.NaN)))
            .values(withDefinitions(result.values()));
    if (model.sense() == Sense.MAXIMISE) {
      ModelResults.table(result, ModelResults.DUALS)
          .ifPresent(
              duals -> {
                duals.replaceAll((name, dual) -> signed(dual));
                restored.member(ModelResults.DUALS, ModelResults.table(duals));
              });
    }
    ModelResults.solutions(result)
        .ifPresent(
            all -> ModelResults.putSolutions(restored, all.stream().map(this::restore).toList()));
    if (model.sense() == Sense.SATISFY
        && result.status().claimsPoint()
        && result.status() != Status.SOLVED) {
      restored.status(isSystemOfEquations() ? Status.SOLVED : Status.FEASIBLE);
    }
    return restored.build();
  }

  private ModelResults.Solution restore(ModelResults.Solution solution) {
    return new ModelResults.Solution(
        signed(solution.objective()), signed(solution.bound()), withDefinitions(solution.values()));
  }

  private double signed(double value) {
    return sign * value + 0.0;
  }

  private boolean isSystemOfEquations() {
    return !model.constraints().isEmpty()
        && model.constraints().stream()
            .allMatch(
                each -> each instanceof Constraint.Range range && range.lower() == range.upper());
  }

  private Map<String, Double> withDefinitions(Map<String, Double> values) {
    if (values.isEmpty() || model.definitions().isEmpty()) {
      return values;
    }
    Evaluator definitions =
        Evaluator.of(List.copyOf(model.definitions().values()))
            .moveTo(ModelResults.point(model, values));
    Map<String, Double> all = new LinkedHashMap<>(values);
    int output = 0;
    for (String name : model.definitions().keySet()) {
      double value = definitions.value(output++);
      if (Double.isFinite(value)) {
        all.put(name, value + 0.0);
      }
    }
    return all;
  }
}
