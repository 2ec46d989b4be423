package dev.crease.render.location;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.internal.formats.Json;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import dev.crease.render.Viewport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class LocationRenderersTest {
  private static final String HOSTILE = "<script>\"&\u0001";

  private final LocationProblem problem =
      LocationProblem.builder(
              Demand.of(new double[] {0, 4, 8}, new double[] {0, 2, 6}, new double[] {1, 1, 1})
                  .named(List.of(HOSTILE, "B", "C")))
          .forbidden(List.of(Polygon.of(0, 0, 8, 0, 8, 6, 0, 6)))
          .build();

  @Test
  void theMapHasEveryLayerAndKeepsNamesAsText() throws Exception {
    Document map = parse(render(new LocationMap(), problem, result()));
    assertThat(query(map, "count(//g[@class='demand']/circle)")).isEqualTo("3");
    assertThat(query(map, "count(//g[@class='forbidden']/path)")).isEqualTo("1");
    assertThat(query(map, "count(//g[@class='level-curves']/path) > 2")).isEqualTo("true");
    assertThat(query(map, "//g[@class='answers']/circle/title")).isEqualTo("x = 4, y = 0");
    assertThat(
            query(
                map,
                "//g[@class='unrestricted-optimum']/circle/@cy < //g[@class='answers']/circle/@cy"))
        .isEqualTo("true");
    assertThat(query(map, "//g[@class='demand']/circle[1]/title")).isEqualTo("<script>\"& ");
    assertThat(query(map, "count(//script)")).isEqualTo("0");
  }

  @Test
  void theCurveThroughTheAnswerHasItsCost() {
    Scene scene = new Scene(problem, result());
    Viewport view = new Viewport(problem.chart(), scene.extent(), new Box(0, 0, 800, 600));
    assertThat(LevelCurves.of(scene, view).get(0).points())
        .allSatisfy(point -> assertThat(problem.costAt(point)).isCloseTo(16, within(0.01)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5000})
  void demandInOnePlaceWithNoAnswerStillMakesAMap(int count) throws Exception {
    Demand heap =
        Demand.of(
            new double[count],
            new double[count],
            DoubleStream.generate(() -> 1).limit(count).toArray());
    Result.Builder none = Result.builder(Status.INFEASIBLE);
    LocationResults.putUnrestricted(none, new Site(new Point(0, 0), 0, 0));
    String svg =
        render(
            new LocationMap(), LocationProblem.builder(heap).degrees(true).build(), none.build());
    assertThat(query(parse(svg), "/svg/title")).isEqualTo("No site is allowed");
    assertThat(svg).doesNotContain("NaN", "Infinity");
  }

  @Test
  void theSummaryAndTheLayerSayWhereAndAtWhatCost() throws IOException {
    assertThat(render(new LocationSummary(), problem, result()))
        .contains(
            "Best site: x = 4, y = 0 (2 from B)",
            "5.333 away on average, and at most 10",
            "14.3% more",
            "No other site");
    String layer = render(new LocationGeoJson(), problem, result());
    assertThat(Json.read(Input.of("layer", layer), layer).get("features").asList())
        .map(
            feature ->
                feature.get("properties").get("role").asText()
                    + " "
                    + JsonOutput.of(feature.get("geometry").get("coordinates")))
        .containsExactly("answer [4, 0]\n", "optimal set [4, 0]\n");
  }

  private static Result result() {
    Result.Builder result = Result.builder(Status.OPTIMAL);
    LocationResults.putSolutions(result, List.of(new Site(new Point(4, 0), 16, 16)));
    LocationResults.putOptimalSet(result, Figure.of(new Point(4, 0)));
    LocationResults.putUnrestricted(result, new Site(new Point(4, 2), 14, 14));
    return result.build();
  }

  private static String render(LocationRenderer renderer, LocationProblem problem, Result result)
      throws IOException {
    StringWriter out = new StringWriter();
    renderer.render(problem, result, Options.none(), out);
    return out.toString();
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  private static String query(Document document, String path) throws Exception {
    return XPathFactory.newInstance().newXPath().evaluate(path, document);
  }
}
