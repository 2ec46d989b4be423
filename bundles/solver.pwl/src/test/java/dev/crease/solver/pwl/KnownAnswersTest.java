package dev.crease.solver.pwl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Data;
import dev.crease.api.Fit;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersTest {
  private static final String DIET =
      "var x >= 0; var y >= 0; maximize f: 3*x + 2*y - abs(x - 1); s.t. a: x + y <= 4; s.t. b: 2 >= x - y; s.t. idle: y <= 9;";

  @Test
  void dualsAreTheRatesAtWhichTheOptimumChangesInTheUsersSense() {
    Result result =
        Road.solve(
            "var x; var y; maximize f: 3*x + 2*y; s.t. a: x + y <= 4; s.t. b: y - x >= -2; s.t. idle: y <= 9;");
    assertThat(result.objective()).hasValue(11);
    assertThat(ModelResults.table(result, ModelResults.DUALS))
        .contains(Map.of("a", 2.5, "b", -0.5, "idle", 0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimal    | 0    | var x; minimize f: 2*abs(x) - abs(x);
          optimal    | 1    | var x; var y; minimize f: abs(max(x, y, 0) + 1);
          optimal    | 5    | var x; minimize f: (if x <= 3 then 0 else 5) + (if x <= 3 then 5 else 0);
          optimal    | 0    | var x >= -1, <= 1; minimize f: if x = 0 then 0 else 10 + x;
          optimal    | 1    | var x; minimize f: if x < 0 and x > 0 then -7 else 1;
          optimal    | 3    | var x; var y; minimize f: if x > 0 and y > 0 and x + y < 0 then -7 else 3;
          optimal    | 40   | var x >= 10, <= 12; minimize f: if x >= 10 then 5*x else 4*x;
          optimal    | 2    | var x; minimize f: abs(x - 0.5) + 0.5; s.t. c: abs(x) >= 2;
          optimal    | 7    | var x; minimize f: 7;
          optimal    | 1e-9 | var x; var y; minimize f: 1e-9*(abs(x - 1e6) + y); s.t. c: 1e8*y >= 1e8;
          unbounded  |      | var x >= 0; var y >= 0; minimize f: x - 1e-9*y;
          unbounded  |      | var x; minimize f: abs(x) - 2*abs(x - 3);
          unbounded  |      | var x; var y; minimize f: if x > 0 then y + 9*x else 0;
          infeasible |      | var x >= 2, <= 1; minimize f: x;
          infeasible |      | var x; minimize f: x; s.t. c: 0*x >= 1;
          infeasible |      | var x >= -1, <= 1; var y >= -1, <= 1; minimize f: x; s.t. c: abs(x + y) + abs(x - y) >= 3;
          solved     |      | var x; var y; s.t. a: x + y = 3; s.t. b: x - y = 1;
          feasible   |      | var x; s.t. a: abs(x - 4) <= 1;
          """)
  void reaches(String status, Double objective, String model) {
    Result result = Road.solve(model);
    assertThat(result.status().label()).isEqualTo(status);
    assertThat(result.objective().orElse(-99))
        .isCloseTo(objective == null ? -99 : objective, within(1e-12));
  }

  @Test
  void aConvexLossWrittenWithIfIsSolvedAsConvex() {
    Model model =
        Road.read(
            "var a; var b; var r {i in 1..50} = (i*i mod 7) - a - b*i; minimize f: sum {i in 1..50} if r[i] >= 0 then 0.9*r[i] else -0.1*r[i];");
    assertThat(Road.restate(model).problem().isConvex()).isTrue();
    assertThat(Road.solve(model, Options.none()).values()).containsKeys("a", "r[50]");
  }

  @Test
  void provesALocalOptimumAmongManyFixedChargesThatAreNotPaid() {
    Result result =
        Road.solve(
            "var x {1..60} >= 0, <= 5; minimize f: sum {i in 1..60} if x[i] > 0 then 20 + (i mod 9) + x[i]; s.t. c: sum {i in 1..60} x[i] >= 12;");
    assertThat(result.status()).isEqualTo(Status.LOCALLY_OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(72, within(1e-9));
  }

  /** Crossing either concave crease alone leads up, and crossing both leads down. */
  @Test
  void triesEveryCombinationOfTiedCreases() {
    Result result =
        Road.solve(
            Road.read(
                "var x <= 1; var y <= 1; minimize f: 3*abs(x - y) + abs(x + y) + 2*min(0, -x) + 2*min(0, -y);"),
            Road.PLAIN);
    assertThat(result.status()).isEqualTo(Status.LOCALLY_OPTIMAL);
    assertThat(result.objective()).hasValue(-2);
  }

  @Test
  void looksPastAJumpThatChangesWhichPieceOfAMinimumHolds() {
    Model model =
        Road.read("var x >= -1, <= 1; minimize f: abs(x) + min(0, if x >= 0 then 5 else -5);");
    assertThat(Road.solve(model, Road.PLAIN).objective()).hasValue(-5);
  }

  @Test
  void claimsOnlyFeasibilityWhereTheTiesAreTooManyToTry() {
    Model model =
        Road.read(
            "var x {1..14}; minimize f: 20*max {i in 1..14} abs(x[i]) - sum {i in 1..14} abs(x[i]);");
    assertThat(Road.solve(model, Road.PLAIN).status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aChainOfAHundredThousandFluentTermsIsSolved() {
    Model.Builder model = Model.builder();
    Variable x = model.variable("x");
    Expression sum = Expression.of(0);
    for (int i = 0; i <= 100_000; i++) {
      sum = sum.plus(x.minus(i).abs());
    }
    assertThat(Road.solve(model.minimise("f", sum).build(), Options.none()).values())
        .containsEntry("x", 50_000.0);
  }

  @Test
  void theCheckRefutesEachKindOfFalseClaim() {
    Model model = Road.read(DIET);
    Result right = Road.solve(model, Options.none());
    Result worse =
        right.toBuilder().values(Map.of("x", 1.0, "y", 1.0)).objective(5).bound(5).build();
    Data noDuals = ModelResults.table(Map.of());
    Map<Result, String> faults =
        Map.of(
            worse,
            "the duals prove a bound of only 9",
            Result.builder(Status.OPTIMAL).values(worse.values()).objective(5).bound(5).build(),
            "duality proves a bound of only 9",
            Result.builder(Status.LOCALLY_OPTIMAL).values(worse.values()).objective(5).build(),
            "duality proves",
            right.toBuilder().member(ModelResults.DUALS, noDuals).build(),
            "the duals prove no bound",
            right.toBuilder().objective(9.5).bound(9.5).build(),
            "the objective at the point is 9",
            right.toBuilder().value("y", 4).build(),
            "violates the constraint a",
            right.toBuilder().values(Map.of("x", 1.0)).build(),
            "the value of y is missing",
            Result.builder(Status.INFEASIBLE).build(),
            "no proof of infeasibility",
            Result.builder(Status.INFEASIBLE)
                .member(ModelResults.CONFLICT, ModelResults.table(Map.of("a", -1.0)))
                .build(),
            "the conflict does not prove",
            right.toBuilder()
                .status(Status.UNBOUNDED)
                .member(ModelResults.RAY, ModelResults.table(Map.of("y", 1.0)))
                .build(),
            "the ray leaves the constraint a");
    faults.forEach(
        (result, fault) -> assertThat(Road.check(model, result).toString()).contains(fault));
  }

  @Test
  void declinesAConstraintThatJumps() {
    Model model = Road.read("var x; minimize f: x; s.t. c: (if x > 0 then 1) >= 1;");
    assertThat(new PwlSolver().fit(Road.restate(model).problem())).isInstanceOf(Fit.Declines.class);
  }
}
