package dev.crease.solver.pwl;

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
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToPiecewiseProgram;
import java.util.List;

/** The way from a model to a checked result, without the broker. */
final class Road {
  static final Options PLAIN = Options.none().with("method", "plain");
  static final ModelChecker CHECKER = new ModelChecker(new SimplexService());

  private Road() {}

  static Model read(String text) {
    return new AmplProvider(new JtsKernel())
        .read(List.of(Input.of("test.mod", text)), Options.none(), note -> {});
  }

  static Reformulation.Restated<PiecewiseProgram> restate(Model model) {
    return new ToPiecewiseProgram().apply(model, SolveContext.start(Options.none()));
  }

  static Result solve(String text) {
    return solve(read(text), Options.none());
  }

  /** Solves a model, and asserts that the result passes its check. */
  static Result solve(Model model, Options options) {
    Reformulation.Restated<PiecewiseProgram> restated = restate(model);
    Result result =
        restated
            .restore()
            .apply(new PwlSolver().solve(restated.problem(), SolveContext.start(options)));
    Check check = check(model, result);
    assertThat(check.faults()).as("%s", result).isEmpty();
    return result.toBuilder().check(check).build();
  }

  static Check check(Model model, Result result) {
    Options options = Options.none();
    return Check.builder()
        .include(Check.ofClaims(model, result, options))
        .include(CHECKER.check(model, result, SolveContext.start(options)))
        .build();
  }
}
