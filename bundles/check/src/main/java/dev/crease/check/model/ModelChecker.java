package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.results.ModelResults;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.model.Model;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Checks a result against the model as it was stated. It needs no framework. */
@Component(service = Checker.class)
public final class ModelChecker implements Checker<Model> {
  private final LinearSolver linear;

  @Activate
  public ModelChecker(@Reference(policyOption = ReferencePolicyOption.GREEDY) LinearSolver linear) {
    this.linear = linear;
  }

  @Override
  public String id() {
    return "model";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public Check check(Model model, Result result, SolveContext context) {
    Check.Builder check = Check.builder();
    try {
      Formulas formulas = new Formulas(model);
      PointAudit points = new PointAudit(formulas, linear, context, check);
      if (result.status().claimsPoint()
          || result.status() == Status.UNBOUNDED
          || !result.values().isEmpty()) {
        new AnswerAudit(model, points, context, check).audit(result);
        new ConditionAudit(formulas, context, check)
            .audit(ModelResults.point(model, result.values()));
      }
      if (check.build().passed()) {
        new ClaimAudit(formulas, points, context, check).audit(result);
      }
    } catch (Data.Mismatch e) {
      check.fault("the result does not fit this model: " + e.getMessage());
    }
    return check.build();
  }
}
