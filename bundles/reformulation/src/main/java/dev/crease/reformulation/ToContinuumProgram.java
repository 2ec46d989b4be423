package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.expression.Degree;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Restates a linear model with constraints over intervals by the coefficients of its variables. */
@Component(service = Reformulation.class)
public final class ToContinuumProgram implements Reformulation<Model, ContinuumProgram> {
  static final String ID = "continuum-form";

  public ToContinuumProgram() {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Class<ContinuumProgram> targetType() {
    return ContinuumProgram.class;
  }

  @Override
  public Fit fit(Model model) {
    return model.constraints(Constraint.Everywhere.class).isEmpty()
        ? Fit.declines("no constraint uses interval")
        : fitOf(model);
  }

  @Override
  public Restated<ContinuumProgram> apply(Model model, SolveContext context) {
    return new Restated<>(new ContinuumProgram(model, List.of()), new Restoration(model));
  }

  /** A refusal names the place in the file, and leaves the model to any other solver. */
  static Fit fitOf(Model model) {
    Optional<Model.Objective> curved =
        model
            .objective()
            .filter(objective -> !objective.expression().degree().isWithin(Degree.LINEAR));
    return Obstacles.amongConstraints(
            model,
            each -> each instanceof Constraint.Range || each instanceof Constraint.Everywhere)
        .or(
            () ->
                curved.map(
                    objective ->
                        Fit.declines("the objective " + objective.name() + " is not linear")))
        .or(
            () ->
                model.constraints().stream()
                    .filter(each -> !ContinuumProgram.isLinear(each))
                    .findFirst()
                    .map(
                        each ->
                            Fit.declines(
                                String.valueOf(
                                    model
                                        .fault(
                                            each.name(),
                                            "the constraint "
                                                + each.name()
                                                + " is not linear in the variables")
                                        .getMessage()))))
        .orElse(Fit.takes());
  }
}
