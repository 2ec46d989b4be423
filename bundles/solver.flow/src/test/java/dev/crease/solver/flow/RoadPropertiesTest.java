package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import dev.crease.problem.flow.TravelTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Road networks, against the simplex method on a fine polygon of each curve. */
class RoadPropertiesTest {
  private static final int PIECES = 300;

  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void theOptimumIsJustBelowThatOfThePolygons(@ForAll long seed) {
    FlowProblem roads = network(seed, 3, road -> road);
    double demand = roads.commodities().stream().mapToDouble(Commodity::amount).sum();
    Result result = Road.solve(roads, Options.none().with("flows", "true").with("gap", "1e-9"));
    double polygonal =
        Road.solve(network(seed, 3, road -> polygon(road, demand + 1)), Options.none())
            .objective()
            .orElseThrow();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.check().orElseThrow().trusted()).isEmpty();
    assertThat(result.objective().orElseThrow())
        .isBetween(0.99 * polygonal - 1e-2, polygonal + 1e-7 * (1 + polygonal));
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void largerNetworksCloseTheGap(@ForAll long seed) {
    assertThat(
            Road.solve(network(seed, 6, road -> road), Options.none().with("flows", "true"))
                .status())
        .isEqualTo(Status.OPTIMAL);
  }

  /** With free roads, constant ones, and powers from below one to far above. */
  static FlowProblem network(long seed, int side, Function<TravelTime, ArcCost> costs) {
    Random random = new Random(seed);
    TravelTime.Goal goal =
        random.nextBoolean() ? TravelTime.Goal.EQUILIBRIUM : TravelTime.Goal.SYSTEM;
    double[] powers = {0, 0.5, 1, 1.5, 4, 4, 8};
    Supplier<ArcCost> road =
        () ->
            costs.apply(
                new TravelTime(
                    random.nextInt(4),
                    random.nextInt(3),
                    side * (2 + random.nextInt(8)),
                    powers[random.nextInt(powers.length)],
                    goal));
    FlowProblem.Builder problem = FlowProblem.builder();
    Road.forEachGridLink(
        side,
        (from, to) ->
            problem.arc(Arc.oneWay(from, to, road.get())).arc(Arc.oneWay(to, from, road.get())));
    for (int trip = 0; trip < 2 * side * side; trip++) {
      String origin = "n" + random.nextInt(side * side);
      problem.demand(origin, origin, "n" + random.nextInt(side * side), 6 * random.nextDouble());
    }
    return problem.build();
  }

  private static StepTariff polygon(TravelTime road, double reach) {
    List<StepTariff.Step> steps = new ArrayList<>();
    double most =
        road.power() > 4 && road.delay() > 0 ? Math.min(reach, 4 * road.nominal()) : reach;
    for (int piece = 0; piece < PIECES; piece++) {
      double from = most * piece / PIECES;
      double to = most * (piece + 1) / PIECES;
      double rate = (road.costAt(to) - road.costAt(from)) / (to - from);
      steps.add(new StepTariff.Step(to, road.costAt(from) - rate * from, rate));
    }
    return new StepTariff(steps);
  }
}
