package dev.crease.solver.entropic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.check.model.ModelChecker;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToContinuumProgram;
import java.util.List;

/** The way from a model to a checked result, without the broker. */
final class Road {
  private Road() {}

  static Model read(String text) {
    return new AmplProvider(new JtsKernel())
        .read(List.of(Input.of("test.mod", text)), Options.none(), note -> {});
  }

  static Result solve(String text) {
    return solve(text, Options.none());
  }

  /** Asserts that the result passes its check. */
  static Result solve(String text, Options options) {
    Model model = read(text);
    SolveContext context = SolveContext.start(options);
    Reformulation.Restated<ContinuumProgram> restated =
        new ToContinuumProgram().apply(model, context);
    Result result =
        restated.restore().apply(new EntropicSolver().solve(restated.problem(), context));
    assertThat(Check.ofClaims(model, result, options).faults()).isEmpty();
    Check check = check(model, result);
    assertThat(check.faults()).as("%s of %s", result, text).isEmpty();
    assertThat(check.trusted()).as("%s of %s", result, text).isEmpty();
    return result;
  }

  static double optimum(String text) {
    Result result = solve(text);
    assertThat(result.status())
        .as("%s %s of %s", result, result.message(), text)
        .isEqualTo(Status.OPTIMAL);
    return result.objective().orElseThrow();
  }

  static Check check(Model model, Result result) {
    return new ModelChecker(new SimplexService())
        .check(model, result, SolveContext.start(Options.none()));
  }
}
