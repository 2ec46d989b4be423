package dev.crease.solver.restricted;

import static dev.crease.solver.restricted.Instances.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Segment;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Random problems, degenerate and badly scaled ones included, against independent oracles. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class OraclePropertiesTest {
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "1")
  void agreesWithBruteForce(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().build();
    assertOptimum(solve(problem), new BruteForce(problem, List.of()).optimum());
  }

  @Property(seed = "2")
  void eachLaterAnswerIsTheBestThatKeepsApart(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().best(5, 1 + (int) (seed & 3)).build();
    List<Site> sites = LocationResults.solutions(solve(problem));
    if (problem.distance() instanceof PolyhedralGauge) {
      for (int k = 0; k < Math.min(sites.size() + 1, problem.answers()); k++) {
        List<Point> earlier = sites.subList(0, k).stream().map(Site::point).toList();
        assertThat(k < sites.size() ? sites.get(k).objective() : Double.POSITIVE_INFINITY)
            .isCloseTo(new BruteForce(problem, earlier).optimum(), within(1e-6));
      }
    }
  }

  @Property(seed = "3")
  void noGridPointBeatsALaterEuclideanAnswer(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().distance(Gauge.l2()).best(8, 2).build();
    List<Site> sites = LocationResults.solutions(solve(problem));
    BruteForce oracle = new BruteForce(problem, List.of());
    for (Point rival : grid()) {
      double cost = problem.costAt(rival);
      for (Site site : sites) {
        assertThat(cost < site.objective() - 1e-5 && oracle.allows(rival)).isFalse();
        if (rival.distanceTo(site.point()) < problem.apart()) {
          break;
        }
      }
    }
  }

  @Property(seed = "4")
  void theOptimalSetHoldsEveryOptimalPointAndNoOther(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().build();
    Result result = solve(problem);
    if (result.status() == Status.INFEASIBLE) {
      return;
    }
    double optimum = result.objective().orElseThrow();
    Figure set = LocationResults.optimalSet(result).orElseThrow();
    BruteForce oracle = new BruteForce(problem, List.of());
    List<Point> samples = new ArrayList<>(grid());
    samples.addAll(oracle.candidates());
    samples.addAll(set.vertices());
    set.lines().forEach(line -> samples.add(new Segment(line.get(0), line.get(1)).at(0.37)));
    for (Point sample : samples) {
      double distance = BruteForce.distance(set, sample);
      if (distance < 1e-12) {
        assertThat(oracle.allows(sample)).as("%s is allowed", sample).isTrue();
        assertThat(problem.costAt(sample)).isCloseTo(optimum, within(1e-9));
      } else if (problem.costAt(sample) <= optimum + 1e-12 && oracle.allows(sample)) {
        assertThat(distance).as("%s is in %s", sample, set).isLessThan(1e-4);
      }
    }
  }

  @Property(seed = "5")
  void theFastMethodAgreesWithThePapers(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem(1 + (int) (seed & 255), false).build();
    Result plain = Instances.solve(problem, Options.none().with("method", "plain"));
    assertThat(check(problem, plain).faults()).isEmpty();
    assertOptimum(solve(problem), plain.objective().orElse(Double.POSITIVE_INFINITY));
  }

  /** Tenths are not exact in binary, so borders that were shared are now only nearly so. */
  @Property(seed = "6")
  void movingAndScalingThePlaneChangesNothing(@ForAll("seeds") long seed) {
    double scale = new double[] {0.1, 0.7, 1e-5, 3e7}[(int) (seed & 3)];
    Point origin =
        (seed & 4) == 0 || scale < 0.1 ? new Point(0, 0) : new Point(612345.67, -5190005.48);
    Result original = solve(new Instances(seed).problem().build());
    Result moved = solve(new Instances(seed, point -> origin.plus(scale, point)).problem().build());
    assertThat(moved.status()).isEqualTo(original.status());
    assertThat(moved.objective().orElse(0) / scale)
        .isCloseTo(original.objective().orElse(0), within(1e-5));
  }

  @Property(seed = "7")
  void weightsMaySpanTwelveOrdersOfMagnitude(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem(6, true).build();
    double found = solve(problem).objective().orElse(Double.POSITIVE_INFINITY);
    assertThat(found)
        .isLessThanOrEqualTo(new BruteForce(problem, List.of()).optimum() * (1 + 1e-7) + 1e-7);
  }

  @Property(seed = "8")
  void severalAnswersPassTheCheckFarFromTheOrigin(@ForAll("seeds") long seed) {
    Instances far = new Instances(seed, point -> new Point(612345.67, 5190005.48).plus(0.7, point));
    assertThat(solve(far.problem().best(6, 1.4).build()).status())
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Property(seed = "9", tries = 60)
  void answersInDegreesAreAllowedInDegrees(@ForAll("seeds") long seed) {
    Point origin = new Point(seed % 160, (seed >> 8) % 75);
    Instances onEarth = new Instances(seed, point -> origin.plus(0.125, point));
    LocationProblem problem = onEarth.problem().degrees(true).best(3, 20).build();
    Result result = solve(problem);
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    BruteForce oracle = new BruteForce(problem, List.of());
    LocationResults.answer(result)
        .ifPresent(site -> assertThat(oracle.allows(site.point())).isTrue());
    for (Point offset : grid()) {
      Point rival = origin.plus(0.125, offset);
      double cost = problem.costAt(problem.chart().toPlane(rival));
      assertThat(
              cost + 1e-8 < result.bound().orElse(Double.POSITIVE_INFINITY) && oracle.allows(rival))
          .isFalse();
    }
  }

  @Property(seed = "10")
  void theCheckerRejectsAnyWorseSiteCalledOptimal(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().build();
    BruteForce oracle = new BruteForce(problem, List.of());
    List<Point> allowed = oracle.candidates();
    double optimum = oracle.optimum();
    allowed.stream()
        .filter(site -> problem.costAt(site) > optimum + 1e-5 * Math.max(1, optimum))
        .min(Comparator.comparingDouble(problem::costAt))
        .ifPresent(
            runnerUp ->
                assertThat(check(problem, claim(problem, runnerUp)).faults())
                    .singleElement()
                    .asString()
                    .contains("the bound of the site is wrong"));
    assertThat(check(problem, Result.builder(Status.INFEASIBLE).build()).passed())
        .isEqualTo(allowed.isEmpty());
  }

  @Property(seed = "11")
  void theCheckerRejectsExactlyTheForbiddenSites(@ForAll("seeds") long seed) {
    LocationProblem problem = new Instances(seed).problem().build();
    BruteForce oracle = new BruteForce(problem, List.of());
    Random random = new Random(seed);
    for (int i = 0; i < 20; i++) {
      Point site = new Point(random.nextInt(21) / 2.0 - 5, random.nextInt(21) / 2.0 - 5);
      Result feasible =
          claim(problem, site).toBuilder().status(Status.FEASIBLE).bound(Double.NaN).build();
      assertThat(check(problem, feasible).passed()).as("%s", site).isEqualTo(oracle.allows(site));
    }
  }

  private static Result claim(LocationProblem problem, Point site) {
    double cost = problem.costAt(site);
    return Result.builder(Status.OPTIMAL)
        .value("x", site.x())
        .value("y", site.y())
        .objective(cost)
        .bound(cost)
        .build();
  }

  private static Result solve(LocationProblem problem) {
    Result result = Instances.solve(problem, Options.none());
    assertThat(check(problem, result).faults()).isEmpty();
    return result;
  }

  private static void assertOptimum(Result result, double optimum) {
    assertThat(result.status())
        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(result.objective().orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(optimum, within(1e-7));
  }

  private static List<Point> grid() {
    return IntStream.range(0, 33 * 33)
        .mapToObj(i -> new Point(i % 33 * 0.5 - 8, Math.floorDiv(i, 33) * 0.5 - 8))
        .toList();
  }
}
