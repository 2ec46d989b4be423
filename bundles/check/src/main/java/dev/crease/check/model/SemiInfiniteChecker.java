package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Checks a result against a semi-infinite program of plain functions. It needs no framework. */
@Component(service = Checker.class)
public final class SemiInfiniteChecker implements Checker<SemiInfiniteProgram> {
  private final ModelChecker models;

  @Activate
  public SemiInfiniteChecker(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) LinearSolver linear) {
    models = new ModelChecker(linear);
  }

  @Override
  public String id() {
    return "semi-infinite";
  }

  @Override
  public Class<SemiInfiniteProgram> problemType() {
    return SemiInfiniteProgram.class;
  }

  @Override
  public Check check(SemiInfiniteProgram program, Result result, SolveContext context) {
    return models.check(program.model(), program.requirements(), result, context);
  }
}
