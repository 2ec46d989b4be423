package dev.crease.reformulation.equation;

import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.Restoration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Restates a model's inclusions, or the optimality conditions of a convex program. */
@Component(service = Reformulation.class)
public final class ModelToEquation implements Reformulation<Model, SeparableEquation> {
  public ModelToEquation() {}

  @Override
  public String id() {
    return "equation-form";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Class<SeparableEquation> targetType() {
    return SeparableEquation.class;
  }

  @Override
  public Fit fit(Model model) {
    boolean isEquilibrium = isEquilibrium(model);
    if (isEquilibrium && model.objective().isPresent()) {
      return Fit.declines("an objective stands beside complements, subdiff or normalcone");
    }
    for (Constraint constraint : model.constraints()) {
      Optional<String> lack = lack(constraint, isEquilibrium);
      if (lack.isPresent()) {
        return Fit.declines("the constraint " + constraint.name() + " " + lack.get());
      }
    }
    return model.degree().isWithin(Degree.PIECEWISE_QUADRATIC)
        ? Fit.takes()
        : Fit.declines("it is not piecewise linear-quadratic");
  }

  @Override
  public Restated<SeparableEquation> apply(Model model, SolveContext context) {
    return new Restated<>(
        isEquilibrium(model) ? Equilibrium.of(model) : OptimalityConditions.of(model),
        new Restoration(model));
  }

  private static boolean isEquilibrium(Model model) {
    return model.constraints().stream()
        .anyMatch(
            each ->
                each instanceof Constraint.Complementarity || each instanceof Constraint.Inclusion);
  }

  private static Optional<String> lack(Constraint constraint, boolean isEquilibrium) {
    if (constraint instanceof Constraint.Outside || constraint instanceof Constraint.Everywhere) {
      return Optional.of(
          constraint instanceof Constraint.Outside ? "uses outside" : "uses interval");
    }
    if (isEquilibrium
        && constraint instanceof Constraint.Range range
        && range.lower() != range.upper()) {
      return Optional.of("is an inequality that complements nothing");
    }
    List<Expression> parts =
        constraint instanceof Constraint.Inclusion inclusion
            ? inclusion.field()
            : constraint.expressions();
    return parts.stream()
            .allMatch(
                part ->
                    part.degree().isWithin(isEquilibrium ? Degree.LINEAR : Degree.PIECEWISE_LINEAR))
        ? Optional.empty()
        : Optional.of(isEquilibrium ? "is not linear" : "is not piecewise linear");
  }
}
