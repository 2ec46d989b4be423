package dev.crease.solver.restricted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems whose answers can be worked out by hand. */
class KnownAnswersTest {
  @Test
  void theGaugeIsAppliedToFacilityMinusDemand() {
    Result result =
        solve(
            at(0, 0)
                .distance(Gauge.polyhedral(4, 0, 0, 1, -1, 0, 0, -1))
                .forbidden(List.of(box(-2, -3, 2, 3))));
    assertThat(result.values()).isEqualTo(Map.of("x", 2.0, "y", 0.0));
    assertThat(result.objective()).hasValue(0.5);
  }

  @Test
  void aPlateauWithAPondHasAHole() {
    Figure set = optimalSet(solve(at(0, 0, 10, 6).forbidden(List.of(box(4, 2, 6, 4)))));
    assertThat(set.areas())
        .singleElement()
        .satisfies(
            area -> {
              assertThat(area.shell().vertices())
                  .containsExactlyInAnyOrderElementsOf(new Box(0, 0, 10, 6).corners());
              assertThat(area.holes()).hasSize(1);
            });
    assertThat(set.lines()).isEmpty();
    assertThat(set.points()).isEmpty();
  }

  @Test
  void aPlateauThatIsAllPondLeavesItsShore() {
    Figure set = optimalSet(solve(at(0, 0, 10, 6).forbidden(List.of(box(0, 0, 10, 6)))));
    assertThat(set.areas()).isEmpty();
    assertThat(set.lines()).singleElement().satisfies(line -> assertThat(line).hasSize(5));
  }

  @Test
  void allFourSidesOfASquareTieUnderL2() {
    Figure set =
        optimalSet(solve(at(0, 0).distance(Gauge.l2()).forbidden(List.of(box(-1, -1, 1, 1)))));
    assertThat(set.points())
        .containsExactlyInAnyOrder(
            new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));
  }

  @Test
  void aCornerWhereTwoPondsTouchIsAllowed() {
    List<Polygon> ponds = List.of(box(0, 0, 5, 5), box(-5, -5, 0, 0));
    List<Polygon> wedge = List.of(Polygon.of(0, 0, 4, 2, 2, 4));
    assertThat(solve(at(3, 3).forbidden(ponds).within(wedge)).values())
        .isEqualTo(Map.of("x", 0.0, "y", 0.0));
  }

  @Test
  void roomRunsOutWithAMessage() {
    Result result =
        solve(at(0, 0).distance(Gauge.linf()).within(List.of(box(0, 0, 1, 1))).best(9, 1));
    assertThat(LocationResults.solutions(result)).hasSizeBetween(3, 4);
    assertThat(result.message().orElseThrow()).startsWith("room ran out");
  }

  @Test
  void aVastPolygonDoesNotBlurTheAnswer() {
    Result result =
        solve(at(0.123, -0.001, 0.5, -7, 0.1, 3).forbidden(List.of(box(-1e12, -1e12, 1e12, 0.25))));
    assertThat(result.values()).isEqualTo(Map.of("x", 0.123, "y", 0.25));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void aVeryHeavyPointIsHitExactly(int gauge) {
    Demand demand =
        Demand.of(
            new double[] {Math.PI, 40, -3},
            new double[] {Math.E, 1, 70},
            new double[] {1e14, 1, 2});
    Result result = solve(LocationProblem.builder(demand).distance(Instances.GAUGES.get(gauge)));
    assertThat(result.values()).isEqualTo(Map.of("x", Math.PI, "y", Math.E));
  }

  @Test
  void aLakeSplitAtTheAntimeridianIsOneLake() {
    List<Polygon> lake = List.of(box(179.5, -18, 180, -16), box(-180, -18, -179.75, -16));
    Result result =
        solve(
            at(179.9, -17, -179.9, -17, 180, -17)
                .degrees(true)
                .distance(Gauge.l2())
                .forbidden(lake));
    assertThat(result.values().get("x")).isCloseTo(-179.75, within(1e-9));
    assertThat(result.values().get("y")).isCloseTo(-17, within(1e-3));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void anOceanRoundTheWorldLeavesItsIsland() {
    Polygon ocean =
        Polygon.of(List.of(box(-180, -90, 180, 90).shell(), box(10, 50, 11, 51).shell()));
    Result result =
        solve(at(10.5, 45).degrees(true).distance(Gauge.l2()).forbidden(List.of(ocean)));
    assertThat(result.values().get("y")).isEqualTo(50);
    assertThat(result.objective().orElseThrow())
        .isCloseTo(5 * Math.PI / 180 * 6371.0088, within(1e-4));
  }

  @Test
  void warnsWhenTheProjectionDistorts() {
    assertThat(solve(at(-120, 35, -75, 40, -95, 30).degrees(true)).warnings())
        .singleElement()
        .asString()
        .contains("distorts");
  }

  @Test
  void threadsDoNotChangeTheAnswer() {
    Random random = new Random(1);
    LocationProblem problem = at(random.doubles(300_000).toArray()).distance(Gauge.l2()).build();
    assertThat(Instances.solve(problem, Options.none().with(CommonOptions.THREADS, 2)).values())
        .isEqualTo(
            Instances.solve(problem, Options.none().with(CommonOptions.THREADS, 1)).values());
  }

  @Property(seed = "1", tries = 60)
  void theTreesAgreeWithTheDefinitionOnManyPoints(@ForAll long seed) {
    LocationProblem problem = new Instances(seed).problem(5000, true).build();
    Cost cost = Cost.of(new Sites(problem.demand()), problem.distance(), problem.objective(), 1);
    Random random = new Random(seed);
    for (int i = 0; i < 10; i++) {
      Tangent tangent = cost.tangentAt(new Point(random.nextInt(9) - 4, random.nextInt(9) - 4));
      Point near =
          tangent.point().plus(0.01, new Point(random.nextGaussian(), random.nextGaussian()));
      assertThat(tangent.value())
          .isCloseTo(problem.costAt(tangent.point()), withinPercentage(1e-10));
      assertThat(tangent.valueAt(near)).isLessThan(problem.costAt(near) * (1 + 1e-12));
    }
  }

  /** Points of weight 1 at {@code x1, y1, x2, y2, ...}. */
  private static LocationProblem.Builder at(double... xy) {
    int count = xy.length / 2;
    return LocationProblem.builder(
        Demand.of(
            IntStream.range(0, count).mapToDouble(i -> xy[2 * i]).toArray(),
            IntStream.range(0, count).mapToDouble(i -> xy[2 * i + 1]).toArray(),
            DoubleStream.generate(() -> 1).limit(count).toArray()));
  }

  private static Polygon box(double west, double south, double east, double north) {
    return Polygon.of(west, south, east, south, east, north, west, north);
  }

  private static Figure optimalSet(Result result) {
    return LocationResults.optimalSet(result).orElseThrow();
  }

  private static Result solve(LocationProblem.Builder builder) {
    LocationProblem problem = builder.build();
    Result result = Instances.solve(problem, Options.none());
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(Instances.check(problem, result).faults()).isEmpty();
    return result;
  }
}
