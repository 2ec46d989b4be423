package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import org.osgi.service.component.annotations.Component;

/** Restates a linear or piecewise-linear model by its creases. */
@Component(service = Reformulation.class)
public final class ToPiecewiseProgram implements Reformulation<Model, PiecewiseProgram> {
  public ToPiecewiseProgram() {}

  @Override
  public String id() {
    return "piecewise-form";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Class<PiecewiseProgram> targetType() {
    return PiecewiseProgram.class;
  }

  @Override
  public Fit fit(Model model) {
    return Obstacles.toPiecewiseForm(model, constraint -> constraint instanceof Constraint.Range);
  }

  @Override
  public Restated<PiecewiseProgram> apply(Model model, SolveContext context) {
    return new Restated<>(Recognition.of(model), new Restoration(model));
  }
}
