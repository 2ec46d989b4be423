package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.expression.Variable;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import org.osgi.service.component.annotations.Component;

/** Restates a piecewise-linear model with forbidden regions. */
@Component(service = Reformulation.class)
public final class ToRestrictedProgram implements Reformulation<Model, RestrictedProgram> {
  public ToRestrictedProgram() {}

  @Override
  public String id() {
    return "restricted-form";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Class<RestrictedProgram> targetType() {
    return RestrictedProgram.class;
  }

  @Override
  public Fit fit(Model model) {
    return model.constraints(Constraint.Outside.class).isEmpty()
        ? Fit.declines("no constraint uses outside")
        : Obstacles.toPiecewiseForm(
            model,
            constraint ->
                constraint instanceof Constraint.Range || constraint instanceof Constraint.Outside);
  }

  @Override
  public Restated<RestrictedProgram> apply(Model model, SolveContext context) {
    return new Restated<>(
        new RestrictedProgram(
            Recognition.of(model),
            model.constraints(Constraint.Outside.class),
            model.locatedVariables().stream().map(Variable::index).toList(),
            model.spacing()),
        new Restoration(model));
  }
}
