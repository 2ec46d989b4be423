package dev.crease.benchmarks;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToPiecewiseProgram;
import dev.crease.reformulation.ToRestrictedProgram;
import dev.crease.solver.pwl.PwlSolver;
import dev.crease.solver.restricted.model.RestrictedModelSolver;
import java.util.List;

/** Solves models as the broker would, without it. */
final class Models {
  private static final GeometryKernel KERNEL = new JtsKernel();

  private Models() {}

  static Model read(List<Input> inputs) {
    return new AmplProvider(KERNEL).read(inputs, Options.none(), note -> {});
  }

  /** From the model to the result in its terms, recognition included. */
  static double optimum(Model model) {
    Result result =
        model.locatedVariables().isEmpty()
            ? solve(model, new ToPiecewiseProgram(), new PwlSolver(), Options.none())
            : solve(
                model,
                new ToRestrictedProgram(),
                new RestrictedModelSolver(new JtsKernel(), new SimplexService()),
                Options.none());
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException(result.toString());
    }
    return result.objective().orElseThrow();
  }

  static <Q extends Problem> Result solve(
      Model model, Reformulation<Model, Q> step, Solver<Q> solver, Options options) {
    SolveContext context = SolveContext.start(options);
    Reformulation.Restated<Q> restated = step.apply(model, context);
    return restated.restore().apply(solver.solve(restated.problem(), context));
  }
}
