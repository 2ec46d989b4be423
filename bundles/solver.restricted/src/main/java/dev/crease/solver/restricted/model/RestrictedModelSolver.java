package dev.crease.solver.restricted.model;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.geometry.GeometryKernel;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.linear.LinearSolver;
import dev.crease.solver.restricted.RestrictedSolver;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The solver {@code restricted}, for models with {@code outside}. It needs no framework. */
@Component(service = Solver.class)
public final class RestrictedModelSolver implements Solver<RestrictedProgram> {
  private final GeometryKernel kernel;
  private final LinearSolver linear;
  private final RestrictedSolver forLocation;

  @Activate
  public RestrictedModelSolver(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) GeometryKernel kernel,
      @Reference(policyOption = ReferencePolicyOption.GREEDY) LinearSolver linear) {
    this.kernel = kernel;
    this.linear = linear;
    forLocation = new RestrictedSolver(kernel);
  }

  @Override
  public String id() {
    return forLocation.id();
  }

  @Override
  public Class<RestrictedProgram> problemType() {
    return RestrictedProgram.class;
  }

  @Override
  public String guarantee() {
    return forLocation.guarantee();
  }

  @Override
  public List<Option<?>> options() {
    return forLocation.options();
  }

  @Override
  public Fit fit(RestrictedProgram problem) {
    if (problem.convex().isConvex()) {
      return Fit.takes(10);
    }
    return Fit.declines(
        problem.convex().withoutObjective().isConvex()
            ? "the objective is not convex"
            : "a constraint other than outside is not convex");
  }

  @Override
  public Result solve(RestrictedProgram problem, SolveContext context) {
    return problem
        .convex()
        .emptyRange()
        .map(reason -> Result.builder(Status.INFEASIBLE).message(reason).build())
        .orElseGet(
            () ->
                new ModelSearch(
                        problem,
                        kernel,
                        linear,
                        RestrictedSolver.isPlain(context.options()),
                        context)
                    .run());
  }
}
