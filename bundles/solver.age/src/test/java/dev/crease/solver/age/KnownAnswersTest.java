package dev.crease.solver.age;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Data;
import dev.crease.api.Fit;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.check.complementarity.ComplementarityChecker;
import dev.crease.check.model.ModelChecker;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.ResultFormat;
import dev.crease.internal.linear.SimplexService;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.equation.ModelToEquation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownAnswersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solved     | 2    | var x; c: x >= 2 complements x + 1 >= 0;
          solved     | 3    | var x; c: 2*x - 6 >= 0 complements x >= 0;
          solved     | -1   | var x; c: x + 5 complements -1 <= x <= 1;
          solved     | 1    | var x; c: 2 - 2*x >= 0 complements 4 - x >= 0;
          solved     | 0.5  | var x; var y; a: x + y >= 1 complements x + y >= -4; b: x = y;
          solved     | 4    | var x; var p; a: x >= 0 complements x - p + 1 >= 0; b: 4 = x;
          solved     | 2    | var x >= 2; c: 0 in x + subdiff(abs(x), x);
          solved     | 0.5  | var x; c: 0 in x - 1 + subdiff(if abs(x) <= 1 then x^2/2 else abs(x) - 0.5, x);
          solved     | 3    | var x; var u; c: 0 in x - 4 + subdiff(5*abs(x - u), x); d: u = 3;
          infeasible |      | var x; c: x >= 0 complements -1 - x >= 0;
          infeasible |      | var x; c: 0 in 2 + subdiff(abs(x), x);
          infeasible |      | var x; var y; c: 0 in (y - 1, -x) + normalcone((x, y), y <= 0, x >= 0, y >= 0);
          optimal    | 1    | var x; var y; minimize f: x^2 - 2*x*y + 2*y^2; c: x >= 1;
          optimal    | 0    | var x; maximize f: -x^2 + x - 3*abs(x);
          optimal    | 1    | var x; var y; minimize f: (x + 2*y + 3 - 6)^2 + (x - y)^2;
          infeasible |      | var x >= 1, <= 0; minimize f: x^2;
          infeasible |      | var x; minimize f: x^2; a: abs(x) <= 1; b: x >= 2;
          unbounded  |      | var x; var y; minimize f: x*x - 2*x*y + y*y - x;
          """)
  void reaches(String status, Double x, String model) {
    for (Options options : Road.METHODS) {
      Result result = Road.solve(Road.read(model), options);
      assertThat(result.status().label()).isEqualTo(status);
      assertThat(result.check().orElseThrow().trusted()).isEmpty();
      assertThat(x == null ? 0 : result.values().get("x"))
          .isCloseTo(x == null ? 0 : x, within(1e-10));
    }
  }

  @Test
  void dualsAreInTheUsersSense() {
    Result result =
        Road.solve(Road.read("var x; maximize f: -(x - 5)^2; cap: x <= 2;"), Options.none());
    assertThat(ModelResults.table(result, ModelResults.DUALS)).contains(Map.of("cap", 6.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          is not convex     | var x; c: 0 in x + subdiff(min(x, 0), x);
          is not convex     | var x; c: 0 in x + subdiff(if x = 0 then -1, x);
          is not convex     | var x; var y; c: 0 in (x, y) + subdiff(x*y, (x, y));
          bounds in c cross | var x; c: 2 <= x <= 1 complements x;
          bounds of x cross | var x >= 1, <= 0; c: 0 in x + subdiff(abs(x), x);
          of both c and d   | var x; c: 0 in x + subdiff(0, x); d: 0 in x + subdiff(0, x);
          """)
  void refusesWithThePlace(String cause, String model) {
    assertThatThrownBy(() -> Road.solve(Road.read(model), Options.none()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.mod, line 1")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y",
        "x^2 - abs(x)",
        "if x <= 1 then x^2 else x",
        "x^2 + y^2 - 1.01*(x + y)^2/2"
      })
  void declinesAProgramThatIsNotConvex(String objective) {
    Model model = Road.read("var x; var y; minimize f: " + objective + ";");
    assertThat(
            new AgeSolver()
                .fit(
                    new ModelToEquation()
                        .apply(model, SolveContext.start(Options.none()))
                        .problem()))
        .isInstanceOf(Fit.Declines.class);
  }

  @Test
  void aWarmStartNeedsNoPivot(@TempDir Path folder) throws IOException {
    Model program =
        Road.read(
            "var x {1..9} >= 0; maximize f: -sum {i in 1..9} (x[i] - i)^2; a: sum {i in 1..9} x[i] = 12; b: x[9] - x[1] <= 2; c: x[8] = x[7];");
    Result cold = Road.solve(program, Road.PLAIN);
    Path stored =
        Files.writeString(folder.resolve("r.json"), JsonOutput.of(ResultFormat.write(cold)));
    assertThat(Road.solve(program, Options.none().with("start", stored.toString())).statistics())
        .containsExactly(Map.entry("activeSets", 1.0));

    ComplementarityProblem step =
        ComplementarityProblem.of(
            new double[][] {{0, 1, 0}, {-1, 0, 2}, {0, -2, 1}}, new double[] {-1, 1, -1});
    Result before = Road.solve(step, Road.PLAIN);
    assertThat(
            Road.solve(step.withOffset(-1.01, 1, -0.99).startingFrom(before), Options.none())
                .statistics())
        .containsExactly(Map.entry("activeSets", 1.0));
  }

  @Test
  void theChecksRefuteFalseClaims() {
    SolveContext context = SolveContext.start(Options.none());
    ComplementarityProblem problem =
        ComplementarityProblem.of(new double[][] {{2}}, new double[] {-4});
    ComplementarityChecker checker = new ComplementarityChecker();
    assertThat(
            checker
                .check(problem, Result.builder(Status.SOLVED).value("z[1]", 2.001).build(), context)
                .toString())
        .contains("the residual is");
    for (double weight : new double[] {1, -1, 0}) {
      assertThat(
              checker
                  .check(
                      problem,
                      Result.builder(Status.INFEASIBLE)
                          .member("certificate", Data.list(List.of(weight), Data::of))
                          .build(),
                      context)
                  .passed())
          .isFalse();
    }
    ModelChecker ofModels = new ModelChecker(new SimplexService());
    Result origin = Result.builder(Status.SOLVED).value("x", 0).value("y", 0).build();
    for (String condition :
        List.of(
            "x >= 0 complements x - 1 >= 0",
            "0 in x - 2 + subdiff(abs(x), x)",
            "0 in (x - 2, y) + subdiff(abs(x + y), (x, y))")) {
      Model model = Road.read("var x; var y; c: " + condition + ";");
      assertThat(ofModels.check(model, origin, context).toString())
          .contains("misses the condition c");
      assertThat(
              ofModels
                  .check(
                      model,
                      Result.builder(Status.INFEASIBLE)
                          .member(ModelResults.RAY, ModelResults.table(Map.of("x", 1.0)))
                          .build(),
                      context)
                  .passed())
          .isFalse();
    }
    Model bowl = Road.read("var x; var y; minimize f: (x - 1)^2 + y^2 - 9*x;");
    assertThat(
            ofModels
                .check(
                    bowl,
                    origin.toBuilder().status(Status.OPTIMAL).objective(1).bound(1).build(),
                    context)
                .passed())
        .isFalse();
    assertThat(
            ofModels
                .check(
                    bowl,
                    origin.toBuilder()
                        .status(Status.UNBOUNDED)
                        .member(ModelResults.RAY, ModelResults.table(Map.of("x", 1.0)))
                        .build(),
                    context)
                .passed())
        .isFalse();
  }
}
