package dev.crease.solver.entropic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Fit;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.check.model.SemiInfiniteChecker;
import dev.crease.expression.Interval;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import dev.crease.reformulation.FunctionsToContinuum;
import dev.crease.reformulation.ToContinuumProgram;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownAnswersTest {
  static final String LINE =
      "var a; var b; minimize f: a + b/2; above {t in interval[0,1]}: a + b*t >= sqrt(t);";
  private static final String RECIPROCAL =
      "var w {1..8}; minimize f: sum {j in 1..8} w[j]/j; c {t in interval[0,1]}: sum {j in 1..8} w[j]*t^(j-1) >= 1/(2-t);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.7071067811865476 | var a; var b; minimize f: a + b/2; c {t in interval[0,1]}: a + b*t >= sqrt(t);
      4 | var a; minimize f: a; c {t in interval[2,2]}: a >= t^2;
      1 | var a; minimize f: a; c {r in interval[0,1], s in interval[0,1], t in interval[0,1], u in interval[0,1]}: a >= 1 - (r-0.3)^2 - (s-r)^2 - (t-0.7)^2 - (u-s*t)^2;
      3 | var a; var b; var c; minimize f: a + b + c; e {t in interval[0,1]}: a + b*t + c*t^2 = 1 + 2*t;
      2 | var a; var b >= 1; minimize f: a + b; c {t in interval[0,1]}: a >= t; d: a - b <= 5;
      0 | var a; var b; minimize f: b; c {t in interval[-1,1]}: a*t + b*t^2 >= 0;
      2 | var a; minimize f: a; c {t in interval[0,1]}: a >= if t <= 0.5 then 4*t else 1;
      0.36787944117144233 | var a; minimize f: a; c {t in interval[0,1]}: a >= -t*log(t);
      1 | var a; minimize f: a; c {t in interval[0,1]}: a >= exp(-((t - 0.318)/1e-7)^2);
      1e9 | var a; minimize f: a; c {t in interval[0,1e9]}: a >= t;
      5 | var a; var unused; maximize f: 5; c {t in interval[0,1]}: a >= t;
      """)
  void findsTheOptimum(double optimum, String model) {
    assertThat(Road.optimum(model)).isCloseTo(optimum, within(1e-6 * Math.max(1, optimum)));
  }

  /** The optimal measure is Lobatto's rule of five points, which gives this sum. */
  @Test
  void finishesToFullAccuracy() {
    assertThat(Road.optimum(RECIPROCAL))
        .isCloseTo(
            0.05 * (0.5 + 1) + 49.0 / 180 * 3 / (2.25 - 3.0 / 28) + 16.0 / 45 / 1.5, within(1e-12));
    assertThat(Measure.of(Road.solve(LINE)))
        .singleElement()
        .satisfies(atom -> assertThat(atom.at().get(0)).isCloseTo(0.5, within(1e-7)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      INFEASIBLE | var a; var b; minimize f: b; c {t in interval[0,1]}: -0.12 <= a + b*t - t^2 <= 0.12;
      INFEASIBLE | var a <= 0.999; minimize f: a; c {t in interval[0,3]}: a >= sin(t);
      INFEASIBLE | var a; minimize f: a; c {t in interval[0,1]}: a = t;
      INFEASIBLE | var a; var b; minimize f: b; c {t in interval[-1,1]}: a*t >= 1;
      UNBOUNDED | var a; var b; minimize f: a + 2*b; c {t in interval[0,1]}: a + b*t >= exp(t);
      UNBOUNDED | var a; var b; maximize f: b; c {t in interval[0,1]}: a >= t;
      """)
  void certifiesThatThereIsNoOptimum(Status status, String model) {
    assertThat(Road.solve(model).status()).isEqualTo(status);
  }

  /** The same polynomials, in powers that reach 1e24 and in powers that stay below 1. */
  @Test
  void theSizeOfACoefficientDoesNotHideAPlace() {
    String model =
        "var w {0..8}; var e; minimize f: e; u {t in interval[1,1000]}: sum {j in 0..8} w[j]*T^j - log(t) <= e; d {t in interval[1,1000]}: sum {j in 0..8} w[j]*T^j - log(t) >= -e;";
    assertThat(Road.optimum(model.replace("T", "t")))
        .isCloseTo(Road.optimum(model.replace("T", "(t/1000)")), within(1e-8));
  }

  /** The best coefficients are near 1e10, and the error is 0.0088. */
  @Test
  void givesAGoodFeasiblePointWhereRoundingBarsTheOptimum() {
    String error = " {t in interval[0,1]}: sum {j in 0..16} w[j]*t^j - sqrt(t)";
    Result result =
        Road.solve(
            "var w {0..16}; var e; minimize f: e; u" + error + " <= e; d" + error + " >= -e;");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.objective().orElseThrow()).isBetween(0.0087, 0.01);
  }

  /** The optimum is 0, and the best measure gives only -1. */
  @Test
  void claimsNoOptimumAcrossADualityGap() {
    Result result =
        Road.solve("var a >= -1; var b; minimize f: a; c {t in interval[0,1]}: t*a + t^2*b >= 0;");
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(t - 0.3)", "log(t - 0.5)", "sqrt((t - 0.4)^2 - 1e-12)", "tan(2*t)"})
  void refusesAnUndefinedConstraintWithItsPlace(String floor) {
    assertThatThrownBy(
            () -> Road.solve("var a; minimize f: a;\nc {t in interval[0,1]}: a >= " + floor + ";"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("test.mod, line 2", "c is undefined at t = ");
  }

  @Test
  void refusesAConstraintThatIsNotLinear() {
    assertThat(
            new ToContinuumProgram()
                .fit(Road.read("var a; minimize f: a;\nc {t in interval[0,1]}: a^2 >= t;")))
        .isInstanceOfSatisfying(
            Fit.Declines.class,
            no -> assertThat(no.reason()).contains("test.mod, line 2", "c is not linear"));
  }

  /**
   * With one variable the perturbed optimum solves mu * (exp(1 / mu) - 1) * exp(-a / mu - 1) = 1.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.01, 1e-6})
  void stopsAtAPerturbation(double mu) {
    Result result =
        Road.solve(
            "var a; minimize f: a; c {t in interval[0,1]}: a >= t;",
            Options.none().with(EntropicSolver.MU, mu));
    Stage stage = Stage.last(result).orElseThrow();
    double a = 1 + mu * (Math.log(mu) - 1 + Math.log1p(-Math.exp(-1 / mu)));
    assertThat(result.status()).isEqualTo(Status.LIMIT);
    assertThat(stage.objective()).isCloseTo(a, within(1e-4 * mu));
    assertThat(stage.violation()).isCloseTo(1 - a, within(1e-4 * mu));
    assertThat(stage.at()).containsExactly(1.0);
    assertThat(stage.slackness()).isCloseTo(a - 1 + mu - 1 / Math.expm1(1 / mu), within(1e-3 * mu));
  }

  @Test
  void saysThatPlainFunctionsAreOnlySampled() {
    SemiInfiniteProgram program =
        SemiInfiniteProgram.of(Road.read("var a; var b; minimize f: a + b/2;"))
            .require(
                "above",
                List.of(new Interval(0, 1)),
                t -> new double[] {1, t[0]},
                t -> Math.sqrt(t[0]));
    SolveContext context = SolveContext.start(Options.none());
    Reformulation.Restated<ContinuumProgram> restated =
        new FunctionsToContinuum().apply(program, context);
    Result result =
        restated.restore().apply(new EntropicSolver().solve(restated.problem(), context));
    assertThat(result.objective().orElseThrow()).isCloseTo(Math.sqrt(0.5), within(1e-9));
    assertThat(result.warnings()).singleElement().asString().contains("sampled, not proved");
    SemiInfiniteChecker checker = new SemiInfiniteChecker(new SimplexService());
    assertThat(checker.check(program, result, context).faults()).isEmpty();
    assertThat(checker.check(program, result, context).trusted())
        .singleElement()
        .asString()
        .contains("sampled");
    assertThat(
            checker
                .check(
                    program,
                    result.toBuilder().values(Map.of("a", Math.sqrt(0.5), "b", 0.0)).build(),
                    context)
                .passed())
        .isFalse();
  }
}
