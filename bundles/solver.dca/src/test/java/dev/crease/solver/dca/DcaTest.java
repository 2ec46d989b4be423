package dev.crease.solver.dca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Checker;
import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import dev.crease.check.model.ModelChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.provider.ampl.AmplProvider;
import dev.crease.reformulation.ToNonlinearProgram;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DcaTest extends SolverConformance<Model> {
  private static final String WELLS =
      "var x in [-3, 3], := 0.5; minimize f: (x^2 - 1)^2 + (x - 1)^2*(x + 0.8)/4;";

  @Override
  protected Solver<Model> solver() {
    return through(new ToNonlinearProgram(), new DcaSolver());
  }

  @Override
  protected Checker<Model> checker() {
    return new ModelChecker(new SimplexService());
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(WELLS, "var x := 2; var y := 1; minimize f: x^2 + 2*y^2; c: x*y >= 1;")
        .map(DcaTest::read)
        .toList();
  }

  @Override
  protected Model slowExample() {
    return read(
        "var x {i in 1..150} in [-5, 5], := sin(i); minimize f: sum {i in 2..150} (100*(x[i] - x[i-1]^2)^2 + cos(x[i]*i));");
  }

  @Override
  protected Options options() {
    return Options.none().with("starts", "50");
  }

  @Test
  void oneStartStaysInItsWellAndManyFindTheDeeperOne() {
    assertThat(solve(WELLS, Options.none()).values().get("x")).isCloseTo(1, within(1e-4));
    assertThat(solve(WELLS, options()).values().get("x")).isLessThan(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "plain"})
  void reachesANonconvexConstraintFromOutside(String method) {
    Result result =
        solve(
            "var x in [-4, 4], := 0.3; var y in [-4, 4], := 0.1; minimize f: (x - 0.6)^2 + (y - 0.8)^2; c: x^2 + y^2 >= 4;",
            Options.none().with("method", method));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective()).hasValueCloseTo(1.0, within(1e-5));
    assertThat(result.bound()).isEmpty();
  }

  @Test
  void claimsNothingWithoutAFeasiblePoint() {
    assertThat(
            solve(
                    "var x in [-1, 1]; var y in [-1, 1]; c: x^2 + y^2 <= 1; d: x*y >= 0.6;",
                    Options.none())
                .status())
        .isEqualTo(Status.FAILED);
  }

  private Result solve(String text, Options options) {
    return solver().solve(read(text), SolveContext.start(options));
  }

  private static Model read(String text) {
    return new AmplProvider(new JtsKernel())
        .read(List.of(Input.of("test.mod", text)), Options.none(), note -> {});
  }
}
