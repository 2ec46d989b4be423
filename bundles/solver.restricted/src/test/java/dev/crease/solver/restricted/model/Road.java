package dev.crease.solver.restricted.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.check.model.ModelChecker;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToRestrictedProgram;
import java.util.List;

/** The way from a model to a checked result, without the broker. */
final class Road {
  static final Options PLAIN = Options.none().with("method", "plain");
  static final GeometryKernel KERNEL = new JtsKernel();
  static final ModelChecker CHECKER = new ModelChecker(new SimplexService());
  static final RestrictedModelSolver SOLVER =
      new RestrictedModelSolver(KERNEL, new SimplexService());

  private Road() {}

  static Model read(String text) {
    return read(text, Options.none());
  }

  static Model read(String text, Options options) {
    return new AmplProvider(KERNEL).read(List.of(Input.of("test.mod", text)), options, note -> {});
  }

  /** Solves a model, and asserts that the result passes its check. */
  static Result solve(Model model, Options options) {
    SolveContext context = SolveContext.start(options);
    Reformulation.Restated<RestrictedProgram> restated =
        new ToRestrictedProgram().apply(model, context);
    Result result = restated.restore().apply(SOLVER.solve(restated.problem(), context));
    assertThat(Check.ofClaims(model, result, options).faults()).isEmpty();
    assertThat(CHECKER.check(model, result, context).faults())
        .as("%s at %s", result, result.values())
        .isEmpty();
    return result;
  }
}
