package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Data;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.ArcPrice;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.FlowProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker must refuse each way of spoiling a true result. */
class ForgeriesTest {
  private static final FlowProblem PROBLEM =
      Road.read("from,to,up_to,rate / a,b,4,1 / a,c,,2 / c,b,,2", "x,a,b,6");

  @ParameterizedTest
  @CsvSource({
    "4, 2, 2, 4, 12, ",
    "4, 2, 1, 4, 10, out of balance",
    "6, 0, 0, 4, 6, over its capacity",
    "4, 2, 2, 1, 12, a bound of only 6",
    "3, 3, 3, 4, 15, a bound of only 12",
    "4, 2, 2, 4, 11, not the objective",
    "7, -1, -1, 4, 11, flows against"
  })
  void judgesFlowsAndPrices(
      double direct, double first, double second, double price, double objective, String fault) {
    double[] flows = {direct, first, second};
    List<ArcFlow> arcs =
        IntStream.range(0, 3)
            .mapToObj(
                a ->
                    new ArcFlow(
                        Math.abs(flows[a]),
                        (a == 0 ? 1 : 2) * flows[a],
                        Optional.of(Map.of("x", flows[a]))))
            .toList();
    Result result =
        Result.builder(Status.OPTIMAL)
            .objective(objective)
            .bound(objective)
            .member(
                FlowResults.ARCS,
                FlowResults.arcs(
                    PROBLEM, arcs, List.of(ArcPrice.of(price), ArcPrice.of(2), ArcPrice.of(2))))
            .build();
    assertThat(Road.check(PROBLEM, result, Options.none()).toString())
        .contains(fault == null ? "passed" : fault);
  }

  @Test
  void refusesFalseShortagesAndRays() {
    Result.Builder shortage =
        Result.builder(Status.INFEASIBLE)
            .member(
                FlowResults.BOTTLENECKS, FlowResults.bottlenecks(PROBLEM, new double[] {1, 0, 0}));
    assertThat(
            Road.check(
                    PROBLEM,
                    shortage.member(FlowResults.CUT, Data.list(List.of("b"), Data::of)).build(),
                    Options.none())
                .faults())
        .hasSize(2);
    Result.Builder ray = Road.solve(PROBLEM, Options.none()).toBuilder().status(Status.UNBOUNDED);
    assertThat(Road.check(PROBLEM, ray.build(), Options.none()).toString())
        .contains("does not fall for ever");
  }

  @Test
  void refusesTheResultOfAnotherNetworkOrFormula() {
    Result result =
        Road.solve(
            Road.read("from,to,id,cost / a,b,1,\"max(x, 3*x - 4)\" / a,b,2,2*load", "x,a,b,6"),
            Options.none());
    assertThat(Road.check(PROBLEM, result, Options.none()).toString())
        .contains("does not fit this network");
    FlowProblem cheaper =
        Road.read("from,to,id,up_to,cost / a,b,1,9,\"max(x, 3*x - 9)\" / a,b,2,,2*load", "x,a,b,6");
    assertThat(Road.check(cheaper, result, Options.none()).toString())
        .contains("a bound of only 7.5");
  }
}
