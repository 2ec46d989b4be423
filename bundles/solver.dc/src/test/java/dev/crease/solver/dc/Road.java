package dev.crease.solver.dc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.check.model.ModelChecker;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToNonlinearProgram;
import java.util.List;

/** The way from a model to a checked result, without the broker. */
final class Road {
  static final Options PLAIN = Options.none().with("method", "plain");

  private Road() {}

  static Model read(String text) {
    return new AmplProvider(new JtsKernel())
        .read(List.of(Input.of("test.mod", text)), Options.none(), note -> {});
  }

  static Result solve(String text) {
    return solve(read(text), Options.none());
  }

  /** Asserts that the result passes its check. */
  static Result solve(Model model, Options options) {
    SolveContext context = SolveContext.start(options);
    Reformulation.Restated<NonlinearProgram> restated =
        new ToNonlinearProgram().apply(model, context);
    Result result = restated.restore().apply(new DcSolver().solve(restated.problem(), context));
    assertThat(Check.ofClaims(model, result, options).faults()).isEmpty();
    assertThat(
            new ModelChecker(new SimplexService())
                .check(model, result, SolveContext.start(options))
                .faults())
        .as("%s at %s of %s", result, result.values(), restated.problem().functions())
        .isEmpty();
    return result;
  }
}
