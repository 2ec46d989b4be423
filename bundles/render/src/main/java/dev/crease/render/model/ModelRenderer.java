package dev.crease.render.model;

import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.expression.Variable;
import dev.crease.geometry.Point;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Optional;

/** A renderer of model results in one format. */
abstract class ModelRenderer implements Renderer<Model> {
  private final String format;

  ModelRenderer(String format) {
    this.format = format;
  }

  @Override
  public final String id() {
    return "model-" + format;
  }

  @Override
  public final Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public final String format() {
    return format;
  }

  /** The answers in order; just the result's own, if it lists none. */
  static List<ModelResults.Solution> answers(Result result) {
    ModelResults.Solution own =
        new ModelResults.Solution(
            result.objective().orElse(Double.NaN), Double.NaN, result.values());
    return ModelResults.solutions(result)
        .orElse(result.values().isEmpty() ? List.of() : List.of(own));
  }

  /** The two variables that a model's plane is drawn in, if it has one. */
  static Optional<List<Variable>> planeOf(Model model) {
    List<Variable> located = model.locatedVariables();
    return Optional.of(located.isEmpty() ? model.variables() : located)
        .filter(axes -> axes.size() == 2);
  }

  static Point position(ModelResults.Solution answer, List<Variable> axes) {
    return new Point(
        answer.values().getOrDefault(axes.get(0).name(), 0.0),
        answer.values().getOrDefault(axes.get(1).name(), 0.0));
  }
}
