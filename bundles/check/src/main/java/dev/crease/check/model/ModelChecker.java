package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.results.ModelResults;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.model.Model;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import java.util.List;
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
    return check(model, List.of(), result, context);
  }

  Check check(
      Model model,
      List<SemiInfiniteProgram.Requirement> plain,
      Result result,
      SolveContext context) {
    Check.Builder check = Check.builder();
    try {
      ContinuumAudit continua = new ContinuumAudit(model, plain, context, check);
      double tolerance =
          continua.isEmpty()
              ? context.options().get(CommonOptions.FEASIBILITY)
              : toleranceFor(result, context, check);
      Formulas formulas = new Formulas(model);
      PointAudit points = new PointAudit(formulas, linear, tolerance, check);
      if (result.status().claimsPoint()
          || result.status() == Status.UNBOUNDED
          || !result.values().isEmpty()) {
        new AnswerAudit(model, points, context, check).audit(result);
        new ConditionAudit(formulas, context, check)
            .audit(ModelResults.point(model, result.values()));
        continua.requireFeasible(ModelResults.point(model, result.values()), tolerance, result);
      }
      if (check.build().passed()) {
        new ClaimAudit(formulas, points, continua, context, check).audit(result);
      }
    } catch (Data.Mismatch e) {
      check.fault("the result does not fit this model: " + e.getMessage());
    }
    return check.build();
  }

  /**
   * A solve that was stopped at a perturbation claims no feasible point, but says how far off it
   * is.
   */
  private static double toleranceFor(Result result, SolveContext context, Check.Builder check) {
    double stated =
        Stage.last(result)
            .filter(any -> result.status() == Status.LIMIT)
            .map(Stage::violation)
            .orElse(0.0);
    if (stated > 0) {
      check.verified(
          "the point is not claimed to be feasible; what follows holds to within its stated violation");
    }
    return context.options().get(CommonOptions.FEASIBILITY) + 1.001 * Math.max(0, stated);
  }
}
