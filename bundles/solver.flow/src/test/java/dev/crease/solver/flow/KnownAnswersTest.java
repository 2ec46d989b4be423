package dev.crease.solver.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersTest {
  private static final String TARIFFS = "from,to,up_to,fixed,rate,two_way / ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the cheaper step counts          | a,b,10,0,5 / a,b,,0,3                         | x,a,b,4 / y,a,b,6       | 30
          also at 0.1 + 0.2                | a,b,0.3,100,0 / a,b,0.6,200,0                 | x,a,b,0.1 / y,a,b,0.2   | 100
          an unused arc is free            | a,b,,0,2 / a,c,9,1000,0 / c,b,,0,0            | x,a,b,3                 | 6
          one commodity cancels itself     | a,b,,0,1,yes                                  | x,a,b,7 / x,b,a,4       | 3
          two commodities add up           | a,b,,0,1,yes                                  | x,a,b,7 / y,b,a,4       | 11
          a detour earns a discount        | a,b,10,0,10 / a,b,,0,1 / b,a,,0,1             | x,a,b,8                 | 12
          but not back on the same arc     | a,b,10,0,10,yes / a,b,,0,1,yes                | x,a,b,8                 | 80
          a fixed charge is shared         | a,h,,0,1 / b,h,,0,1 / h,c,,30,0 / a,c,,20,0 / b,c,,20,0 | x,a,c,1 / y,b,c,1 | 32
          trucks are filled                | a,b,10,10,0 / a,b,20,20,0 / a,c,,0,1.5 / c,b,,0,0 | x,a,b,12            | 13
          a capacity is met to rounding    | a,b,1,0,1                                     | x,a,b,0.50000002 / y,a,b,0.50000002 | 1.00000004
          a crumb travels with a mountain  | a,b,,0,0 / b,c,,0,1000                        | x,a,b,1e12 / y,a,c,1e-3 | 1
          a subsidised cycle is filled     | a,b,5,0,-2 / b,a,,0,1                         | x,a,b,1                 | -6
          nothing is demanded              | a,b,,5,1                                      | x,a,b,0                 | 0
          """)
  void findsTheOptimum(String name, String arcs, String demands, double optimum) {
    assertThat(
            Road.solve(Road.read(TARIFFS + arcs, demands), Options.none())
                .objective()
                .orElseThrow())
        .as(name)
        .isCloseTo(optimum, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          max(2*coal + flow['iron ore'], coal + 3*flow['iron ore']) | 13
          if load < 7 then 9*load else 2*load                       | 14
          10 + load                                                 | 17
          100 + load                                                | 35
          <<2, 5; 1, 4, 9>> load                                    | 24
          min(9*coal + flow['iron ore'], coal + 9*flow['iron ore']) | 19
          if coal > 0 then 30 else 0                                | 20
          """)
  void pricesFormulas(String formula, double optimum) {
    FlowProblem problem =
        Road.read(
            "from,to,id,cost / a,b,rail,\"" + formula + "\" / a,b,road,5*load",
            "coal,a,b,4 / iron ore,a,b,3");
    assertThat(Road.solve(problem, Options.none()).objective().orElseThrow())
        .isCloseTo(optimum, within(1e-9));
  }

  @Test
  void aShortageComesWithItsCutAndTheDemandThatIsNotMet() {
    FlowProblem problem =
        Road.read(TARIFFS + "a,b,,0,1 / b,c,5,0,1 / c,d,,0,1", "x,a,d,8 / y,a,b,9");
    Result result = Road.solve(problem, Options.none());
    assertThat(FlowResults.cut(result)).containsExactly("c", "d");
    assertThat(FlowResults.unmet(result)).containsExactly(new FlowResults.Shortfall("x", "d", 3));
    assertThat(FlowResults.bottlenecks(problem, result)).containsExactly(0, 1, 0);
  }

  @Test
  void aShortageThatNoCutShowsHasPrices() {
    String arcs =
        Stream.of("p", "q")
            .flatMap(hub -> Stream.of("a", "b", "c").map(rim -> hub + "," + rim + ",1,0,1,yes"))
            .collect(Collectors.joining(" / "));
    Result result =
        Road.solve(
            Road.read(TARIFFS + arcs, "w,p,q,1 / x,a,b,1 / y,b,c,1 / z,c,a,1"), Options.none());
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(FlowResults.unmet(result).stream().mapToDouble(FlowResults.Shortfall::amount).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCycleThatPaysIsARayButOneArcIsNone() {
    assertThat(
            Road.solve(Road.read(TARIFFS + "a,b,,0,-2 / b,a,,7,1", "x,a,b,1"), Options.none())
                .status())
        .isEqualTo(Status.UNBOUNDED);
    Result result = Road.solve(Road.read(TARIFFS + "a,b,,0,-2,yes", "x,a,b,1"), Options.none());
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.bound()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"EQUILIBRIUM, 1, 0.5", "SYSTEM, 0.5, 0.75"})
  void solvesPigousRoadsWithoutTheShortCutThroughAZone(
      TravelTime.Goal goal, double load, double objective) {
    TravelTime free = new TravelTime(0, 0, 1, 0, goal);
    FlowProblem problem =
        FlowProblem.builder()
            .arc(Arc.oneWay("a", "b", new TravelTime(0, 1, 1, 1, goal)))
            .arc(Arc.oneWay("a", "b", new TravelTime(1, 0, 1, 0, goal)))
            .arc(Arc.oneWay("a", "z", free))
            .arc(Arc.oneWay("z", "b", free))
            .terminal("a")
            .terminal("z")
            .demand("a", "a", "b", 1)
            .build();
    Result result = Road.solve(problem, Options.none());
    assertThat(result.objective().orElseThrow()).isCloseTo(objective, within(1e-6));
    assertThat(FlowResults.flows(problem, result).orElseThrow().get(0).load())
        .isCloseTo(load, within(1e-3));
  }
}
