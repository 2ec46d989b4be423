package dev.crease.check.location;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Doctored answers to one problem: l1 from the origin, outside a pond with two halves. */
class LocationCheckerTest {
  private static final List<Polygon> POND =
      List.of(Polygon.of(-5, -2, 0, -2, 0, 6, -5, 6), Polygon.of(0, -2, 4, -2, 4, 6, 0, 6));
  private static final Site BEST = site(0, -2);

  @Test
  void passesTheTruthAndSaysWhatItProved() {
    Check check = check(problem(), optimal(List.of(BEST), Figure.of(BEST.point())));
    assertThat(check.faults()).isEmpty();
    assertThat(check.verified()).contains("the site is allowed", "no allowed site beats the bound");
    assertThat(check.trusted()).containsExactly("the optimal set is complete");
    assertThat(check(problem().best(2, 6), optimal(List.of(BEST, site(4, 0)))).faults()).isEmpty();
  }

  static Stream<Arguments> doctored() {
    Point best = BEST.point();
    return Stream.of(
        Arguments.of(optimal(List.of(site(1, 0))), "is not allowed"),
        Arguments.of(optimal(List.of(site(0, 0))), "is not allowed"),
        Arguments.of(optimal(List.of(site(0, -1.99999))), "is not allowed"),
        Arguments.of(optimal(List.of(site(4, 0))), "the bound of the site is wrong"),
        Arguments.of(optimal(List.of(site(0.00001, -2))), "the bound of the site is wrong"),
        Arguments.of(
            optimal(List.of(site(4, 0))).bound(Double.NaN), "the bound of the site is wrong"),
        Arguments.of(
            optimal(List.of(site(4, 0))).status(Status.LIMIT), "the bound of the site is wrong"),
        Arguments.of(optimal(List.of(BEST)).objective(1.999), "costs 2.0, not 1.999"),
        Arguments.of(optimal(List.of(BEST)).value("x", 1), "not those of the first solution"),
        Arguments.of(optimal(List.of(site(Double.NaN, 0))), "is no place"),
        Arguments.of(optimal(List.of(BEST, site(4, 0))), "more answers than were asked for"),
        Arguments.of(optimal(List.of()), "holds no site"),
        Arguments.of(
            optimal(List.of(BEST)).member("solutions", Data.of(1)),
            "no result of a location problem"),
        Arguments.of(
            optimal(
                List.of(BEST),
                new Figure(List.of(), List.of(List.of(best, new Point(1, -2))), List.of())),
            "which costs 3"),
        Arguments.of(
            optimal(
                List.of(BEST), new Figure(List.of(), List.of(), List.of(best, new Point(2, 0)))),
            "which is not allowed"),
        Arguments.of(optimal(List.of(BEST), Figure.of(new Point(2, 0))), "lacks the answer"),
        Arguments.of(Result.builder(Status.INFEASIBLE), "there is room left"),
        Arguments.of(Result.builder(Status.LIMIT).objective(1), "the objective has no site"),
        Arguments.of(Result.builder(Status.UNBOUNDED), "not unbounded"),
        Arguments.of(Result.builder(Status.LIMIT).bound(2.1), "the bound is wrong"));
  }

  @ParameterizedTest
  @MethodSource("doctored")
  void rejects(Result.Builder result, String fault) {
    assertThat(check(problem(), result).faults()).anyMatch(found -> found.contains(fault));
  }

  @Test
  void rejectsLaterAnswersThatAreTooNearNotBestOrMissing() {
    assertThat(check(problem().best(2, 6), optimal(List.of(BEST, site(1, -2)))).faults())
        .containsExactly("answer 2 is too near answer 1");
    assertThat(check(problem().best(2, 6), optimal(List.of(BEST, site(-5, 0)))).toString())
        .contains("the bound of answer 2 is wrong");
    assertThat(check(problem().best(2, 6), optimal(List.of(BEST))).toString())
        .contains("there is room left");
  }

  @Test
  void rejectsAShoreWhenTheUnrestrictedOptimumIsFree() {
    LocationProblem.Builder free = problem().forbidden(List.of(Polygon.of(3, 0, 5, 0, 4, 1)));
    assertThat(check(free, optimal(List.of(site(3, 0)))).toString())
        .contains("the bound of the site is wrong");
  }

  @Test
  void rejectsAnOptimalAreaThatCoversAPond() {
    Demand corners = Demand.of(new double[] {-9, 9}, new double[] {-9, 9}, new double[] {1, 1});
    Figure all = new Figure(List.of(Polygon.of(-9, -9, 9, -9, 9, 9, -9, 9)), List.of(), List.of());
    Result.Builder result = optimal(List.of(new Site(new Point(8, 8), 36, 36)), all);
    assertThat(check(LocationProblem.builder(corners), result).faults()).isEmpty();
    assertThat(check(LocationProblem.builder(corners).forbidden(POND), result).toString())
        .contains("which is not allowed");
  }

  private static LocationProblem.Builder problem() {
    return LocationProblem.builder(Demand.of(new double[1], new double[1], new double[] {1}))
        .forbidden(POND);
  }

  private static Site site(double x, double y) {
    double cost = Math.abs(x) + Math.abs(y);
    return new Site(new Point(x, y), cost, cost);
  }

  private static Result.Builder optimal(List<Site> sites) {
    Result.Builder result = Result.builder(Status.OPTIMAL);
    LocationResults.putSolutions(result, sites);
    return result;
  }

  private static Result.Builder optimal(List<Site> sites, Figure set) {
    Result.Builder result = optimal(sites);
    LocationResults.putOptimalSet(result, set);
    return result;
  }

  private static Check check(LocationProblem.Builder problem, Result.Builder result) {
    return new LocationChecker()
        .check(problem.build(), result.build(), SolveContext.start(Options.none()));
  }
}
