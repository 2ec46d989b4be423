package dev.crease.solver.dc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Model;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownOptimaTest {
  static final String HARD =
      "var x {1..12} in [0, 1]; var y {1..12} in [0, 1]; var d in [0, 2]; maximize f: d;"
          + "s.t. apart {i in 1..12, j in 1..i-1}: (x[i] - x[j])^2 + (y[i] - y[j])^2 >= d;";
  private static final String CAMEL =
      "var x in [-3, 3]; var y in [-2, 2]; minimize f: 4*x^2 - 2.1*x^4 + x^6/3 + x*y - 4*y^2 + 4*y^4;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        CAMEL + " | -1.0316284535",
        "var x; minimize f: x^4 - 2*x^2; | -1",
        "var x in [0, 4]; minimize f: x*log(x); | -0.3678794412",
        "var x in [0, 0]; var y in [1, 2]; minimize f: x*log(x/y) + y^3; | 1",
        "var x {1..20} in [-5, 5]; minimize f: sum {i in 1..20} (x[i]^4 - 16*x[i]^2 + 5*x[i] + 78.332331408); | 0",
        "var x {1..9}; var y {1..9}; minimize f: sum {i in 1..9} x[i]*y[i]/45; c {i in 1..9}: x[i]^2 + y[i]^2 = 2*i; | -1",
        "var x in [0, 9]; minimize f: x + 1/x; | 2",
        "var x in [-1, 1]; var y in [2, 2]; minimize f: sqrt(x) + y*x; | 0",
        "var x; var y; maximize f: x*y; c: x^2 + y^2 = 2; | 1",
        "var x; var y; maximize f: x^2 + y^2; a: x + y <= 1; b: x - y <= 1; c: y - 3*x <= 3; d: -y - 3*x <= 3; | 2.5",
        "var x in [-2, 3]; var y in [-2, 2]; minimize f: abs(abs(x) - 1) + min(y^2, (y - 1)^2 - 1) + x/10; | -1.1",
        "var x in [0, 1]; minimize f: -exp(-((x - 0.31847)/1e-6)^2); | -1",
        "var x in [1e-6, 1e6]; var y in [1e-6, 1e6]; minimize f: 1e4*x + y/1e4; c: x*y >= 1; | 2",
        "var x {1..5} >= 0; minimize f: sum {i in 1..5} (x[i] - i)^2; c: sum {i in 1..5} x[i] <= 10; | 5"
      })
  void provesTheOptimum(String model, double optimum) {
    Result result = Road.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValueCloseTo(optimum, within(5e-6));
  }

  @Test
  void theLecturesMethodProvesTheCamel() {
    Result result = Road.solve(Road.read(CAMEL), Road.PLAIN.with(CommonOptions.GAP, 1e-3));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound().orElseThrow()).isBetween(-1.033, -1.0316284);
  }

  @Test
  void provesThatNoPointIsFeasible() {
    assertThat(
            Road.solve("var x; var y; minimize f: x; a: x^2 + y^2 <= 1; b: x*y >= 0.501;").status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void namesAVariableThatCannotBeBounded() {
    Result result =
        Road.solve("var drift; var y in [0, 1]; minimize f: exp(drift)*(1 + y) + drift;");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.message().orElseThrow()).startsWith("drift cannot be bounded");
  }

  @Test
  void takesTheUsersPartsUnlessTheyAreFalse() {
    Model model =
        Road.read(
            "var x in [-2, 2]; var g = x^4; var h = 2*x^2; var k = -h; var l = -g; minimize f: x^4 - 2*x^2;");
    assertThat(Road.solve(model, Road.PLAIN.with("parts", "g,h")).objective())
        .hasValueCloseTo(-1.0, within(1e-6));
    assertThatThrownBy(() -> Road.solve(model, Options.none().with("parts", "h,g")))
        .hasMessageContaining("is not f");
    assertThatThrownBy(() -> Road.solve(model, Options.none().with("parts", "k,l")))
        .hasMessageContaining("not convex");
  }

  @Test
  void keepsItsPointAndBoundWhenMemoryIsFull() {
    Result result =
        new DcSolver()
            .solve(
                new NonlinearProgram(Road.read(HARD), Map.of()),
                SolveContext.start(Options.none()),
                20_000);
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(result.message().orElseThrow()).contains("memory");
    assertThat(result.bound().orElseThrow())
        .isLessThan(-0.151)
        .isLessThan(result.objective().orElseThrow());
  }
}
