package dev.crease.solver.age;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.Fit;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.check.complementarity.ComplementarityChecker;
import dev.crease.check.model.ModelChecker;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.equation.BoxesToEquation;
import dev.crease.reformulation.equation.ModelToEquation;
import java.util.List;

/** The ways from a problem to a checked result, without the broker. */
final class Road {
  static final Options PLAIN = Options.none().with("method", "plain");
  static final List<Options> METHODS = List.of(Options.none(), PLAIN);

  private Road() {}

  static Model read(String text) {
    return new AmplProvider(new JtsKernel())
        .read(List.of(Input.of("test.mod", text)), Options.none(), note -> {});
  }

  static Result solve(Model model, Options options) {
    return solve(
        model,
        new ModelToEquation(),
        new AgeSolver(),
        new ModelChecker(new SimplexService()),
        options);
  }

  static Result solve(ComplementarityProblem problem, Options options) {
    return solve(
        problem, new BoxesToEquation(), new AgeSolver(), new ComplementarityChecker(), options);
  }

  /** Solves a problem, and asserts that the result passes its check. */
  static <P extends Problem, Q extends Problem> Result solve(
      P problem, Reformulation<P, Q> step, Solver<Q> solver, Checker<P> checker, Options options) {
    SolveContext context = SolveContext.start(options);
    assertThat(step.fit(problem)).isInstanceOf(Fit.Takes.class);
    Reformulation.Restated<Q> restated = step.apply(problem, context);
    assertThat(solver.fit(restated.problem())).isInstanceOf(Fit.Takes.class);
    Result result = restated.restore().apply(solver.solve(restated.problem(), context));
    Check check = checker.check(problem, result, context);
    assertThat(check.faults()).as("%s", result).isEmpty();
    return result.toBuilder().check(check).build();
  }

  static double[] point(Result result) {
    return result.values().values().stream().mapToDouble(value -> value).toArray();
  }
}
