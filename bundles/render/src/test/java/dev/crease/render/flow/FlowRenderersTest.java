package dev.crease.render.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Point;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import dev.crease.problem.flow.TravelTime;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowRenderersTest {
  private static final String EVIL = "=1+1 <script>";
  private static final FlowProblem PROBLEM =
      FlowProblem.builder()
          .arc(new Arc(EVIL, "b", StepTariff.linear(2, 3), false, "rail"))
          .arc(Arc.twoWay("b", EVIL, StepTariff.linear(5, 9)))
          .arc(Arc.oneWay("b", "b", StepTariff.linear(1, 1)))
          .demand("@coal", EVIL, "b", 4)
          .build();
  private static final Result RESULT =
      resultOf(PROBLEM, List.of(Map.of("@coal", 3.0), Map.of("@coal", -1.0), Map.of()));

  @Test
  void tablesHoldEachArcAndNoFormula() throws IOException {
    assertThat(render(new FlowCsv(), PROBLEM, RESULT).lines())
        .containsExactly(
            "from,to,id,load,cost,'@coal",
            "'=1+1 <script>,b,rail,3,6,3",
            "b,'=1+1 <script>,,1,5,-1",
            "b,b,,0,0,0");
    assertThat(render(new FlowTntp(), PROBLEM, RESULT).lines())
        .startsWith("From\tTo\tVolume\tCost", "'=1+1_<script>\tb\t3\t2");
  }

  @Test
  void aFlowFileGivesTheTimeOfOneTrip() throws IOException {
    FlowProblem roads =
        FlowProblem.builder()
            .arc(Arc.oneWay("1", "2", new TravelTime(1, 2, 3, 2, TravelTime.Goal.SYSTEM)))
            .demand("1", "1", "2", 6)
            .build();
    assertThat(render(new FlowTntp(), roads, resultOf(roads, List.of(Map.of("1", 6.0)))))
        .endsWith("1\t2\t6\t9\n");
  }

  @Test
  void thePictureMarksSaturatedArcsAndKeepsNamesAsText() throws IOException {
    assertThat(render(new FlowPicture(), PROBLEM, RESULT))
        .containsPattern("class=\"full-arc\">\\s<path")
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "NaN");
  }

  @Test
  void aShortageIsListedAndDrawn() throws IOException {
    Result shortage =
        Result.builder(Status.INFEASIBLE)
            .member(
                FlowResults.UNMET,
                FlowResults.unmet(List.of(new FlowResults.Shortfall("@coal", "b", 2))))
            .member(
                FlowResults.BOTTLENECKS, FlowResults.bottlenecks(PROBLEM, new double[] {1, 0, 0}))
            .build();
    assertThat(render(new FlowSummary(), PROBLEM, shortage))
        .contains("2 of @coal to b", "(rail): 1");
    assertThat(render(new FlowPicture(), PROBLEM, shortage))
        .contains("A bottleneck")
        .doesNotContain("NaN");
  }

  @Test
  void theLayoutUnrollsAPath() {
    FlowProblem.Builder path = FlowProblem.builder();
    IntStream.range(0, 20)
        .forEach(i -> path.arc(Arc.oneWay("n" + i, "n" + (i + 1), StepTariff.linear(1, 1))));
    assertThat(Layout.of(path.build()).stream().map(Point::x).toList()).isSorted();
  }

  private static Result resultOf(FlowProblem problem, List<Map<String, Double>> flows) {
    List<ArcFlow> arcs =
        IntStream.range(0, flows.size())
            .mapToObj(a -> ArcFlow.of(problem.arcs().get(a), flows.get(a)))
            .toList();
    return Result.builder(Status.FEASIBLE)
        .member(FlowResults.ARCS, FlowResults.arcs(problem, arcs, List.of()))
        .build();
  }

  private static String render(FlowRenderer renderer, FlowProblem problem, Result result)
      throws IOException {
    StringWriter out = new StringWriter();
    renderer.render(problem, result, Options.none(), out);
    return out.toString();
  }
}
