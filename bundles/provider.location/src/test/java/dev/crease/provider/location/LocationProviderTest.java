package dev.crease.provider.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocationProviderTest {
  private static final String TOWNS = "x,y,weight\n0,0,3\n10,1,2\n";
  private static final String DEGREES = "Latitude,LNG\n46,6\n47,7\n";
  private static final String WKT = "MULTIPOLYGON(((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)))";
  private static final String RINGS = "[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[2,1],[1,2],[1,1]]]";
  private static final String POINTS =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"Name": "A", "pop": 3}, "geometry": {"type": "Point", "coordinates": [6, 46, 400]}},
      {"geometry": {"coordinates": [[7, 47], [8, 47]], "type": "MultiPoint"}, "properties": {"pop": "2"}, "type": "Feature"}]}
      """;

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        WKT,
        "SRID=2056;polygon z ((0 0 5,9 0 5,9 0 5,0 9 5,0 0 5),(1 1 5,2 1 5,1 2 5,1 1 5))\nPOLYGON EMPTY",
        "GEOMETRYCOLLECTION(POLYGON((0 0, 9e0 0, 0 9), (1 1, 2 1, 1 2)))",
        "{\"coordinates\": " + RINGS + ", \"type\": \"Polygon\"}",
        "{\"type\": \"Feature\", \"properties\": null, \"geometry\": {\"type\": \"GeometryCollection\", \"geometries\": [{\"type\": \"MultiPolygon\", \"coordinates\": ["
            + RINGS
            + "]}]}}"
      })
  void readsOnePolygonHoweverItIsWritten(String text) {
    assertThat(read(TOWNS, text, "").forbidden())
        .containsExactly(Polygon.of(List.of(Ring.of(0, 0, 9, 0, 0, 9), Ring.of(1, 1, 2, 1, 1, 2))));
  }

  @Test
  void closesAnOpenRingAndSaysSo() {
    assertThat(read(TOWNS, "POLYGON((0 0, 9 0, 0 9))", "").forbidden()).hasSize(1);
    assertThat(notes)
        .containsExactly("lake, line 1, column 1: an open ring was closed from (0, 9) to (0, 0)");
  }

  @Test
  void remarksOnRegionsFarFromTheDemand() {
    read(DEGREES, "POLYGON((46 6, 47 6, 47 7, 46 6))", "");
    assertThat(notes).singleElement().asString().startsWith("lake lies far from all the demand");
  }

  @Test
  void knowsDegreesFromPlanarCoordinates() {
    assertThat(read(TOWNS, WKT, "").chart().isDegrees()).isFalse();
    assertThat(read(TOWNS, WKT, "degrees=true").chart().isDegrees()).isTrue();
    assertThat(read(POINTS, WKT, "").chart().isDegrees()).isTrue();
    assertThat(read(POINTS, WKT, "planar=true").chart().isDegrees()).isFalse();
    LocationProblem problem = read(DEGREES, WKT, "");
    assertThat(problem.chart().isDegrees()).isTrue();
    assertThat(problem.demand().point(0)).isEqualTo(new Point(6, 46));
  }

  @Test
  void takesWeightsFromANamedColumnOrProperty() {
    Demand points = read(POINTS, WKT, "weight=pop").demand();
    assertThat(IntStream.range(0, points.size()).mapToObj(i -> points.name(i) + points.weight(i)))
        .containsExactly("A3.0", "2.0", "2.0");
    notes.clear();
    String table = "x,y,Population\n1,2,70\n";
    assertThat(read(table, WKT, "weight=population").demand().weight(0)).isEqualTo(70);
    assertThat(notes).isEmpty();
    assertThat(read(table, WKT, "").demand().weight(0)).isEqualTo(1);
    assertThat(notes).singleElement().asString().contains("--weight \"Population\"");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "x,y,weight\n0,0,3\n1,1,-2",
            WKT,
            "",
            "towns, line 3, column \"weight\": the weight -2 is negative"),
        Arguments.of("x,y,weight\n0,0,0", WKT, "", "towns: every weight is zero"),
        Arguments.of("x,weight\n0,1", WKT, "", "towns, line 1: no column \"y\""),
        Arguments.of("lon,weight\n0,1", WKT, "", "no column \"lat\""),
        Arguments.of("x,y\n0,1e16", WKT, "", "column \"y\": a coordinate is beyond the limit"),
        Arguments.of("lon,lat\n46,106", WKT, "", "line 2, column \"lat\": 106 is no latitude"),
        Arguments.of(TOWNS, WKT, "weight=pop", "no column \"pop\""),
        Arguments.of(
            POINTS,
            WKT,
            "weight=pops",
            "line 2, column 1: this point has no property \"pops\"; did you mean pop?"),
        Arguments.of(
            POINTS.replace("\"2\"", "null"),
            WKT,
            "weight=pop",
            "line 3, column 1: the property \"pop\" is no number"),
        Arguments.of(
            "{\"type\": \"Polygon\", \"coordinates\": " + RINGS + "}",
            WKT,
            "",
            "the first file must hold the demand"),
        Arguments.of(
            TOWNS,
            "\nPOLYGON((0 0, 8 6, 8 0, 0 6, 0 0))",
            "",
            "lake, line 2, column 1: the polygon intersects itself at (4, 3)"),
        Arguments.of(
            TOWNS,
            "POLYGON((0 0, 1 0, 0 1, 0 0), (5 5, 6 5, 5 6, 5 5))",
            "",
            "a hole lies outside"),
        Arguments.of(TOWNS, "POLYGON((0 0, 1 1, 0 0))", "", "at least three different vertices"),
        Arguments.of(
            TOWNS,
            "POLYGON((0 0, 4 0 4 4, 0 4, 0 0))",
            "",
            "line 1, column 19: \",\" or \")\" is expected"),
        Arguments.of(TOWNS, WKT + " oops", "", "here is \"oops\""),
        Arguments.of(TOWNS, "GEOMETRYCOLLECTION(".repeat(5000), "", "nested more than 100 deep"),
        Arguments.of(
            TOWNS,
            "{\"type\": \"Polygon\", \"coordinates\": " + "[".repeat(5000),
            "",
            "nested more than 100 deep"),
        Arguments.of(
            TOWNS,
            "{\"type\": \"Polygon\", \"coordinates\": [[0,0],[1,0],[0,1]]}",
            "",
            "one more level of brackets"),
        Arguments.of(
            TOWNS,
            "{\"type\": \"MultiPolygon\", \"coordinates\": " + RINGS + "}",
            "",
            "one more level of brackets"),
        Arguments.of(TOWNS, POINTS, "", "a Point has no area"),
        Arguments.of(TOWNS, "", "", "lake: the file is empty"),
        Arguments.of(
            DEGREES,
            "POLYGON((0 0, 9 0, 0 95, 0 0))",
            "",
            "lake, line 1, column 1: the vertex (0, 95) cannot be longitude"),
        Arguments.of(
            TOWNS,
            WKT,
            "distance=gauge:1,1,2,1,1,2",
            "--distance gauge:1,1,2,1,1,2: the gauge's unit ball does not surround the origin"),
        Arguments.of(TOWNS, WKT, "best=2", "--best needs --apart"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFilePlaceAndCause(String demand, String regions, String option, String message) {
    assertThatThrownBy(() -> read(demand, regions, option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(seed = "1", tries = 4000)
  void aMutatedFileGivesAProblemOrAMessageThatNamesIt(@ForAll long seed) {
    Random random = new Random(seed);
    boolean inDemand = random.nextBoolean();
    List<String> samples =
        inDemand
            ? List.of(TOWNS, DEGREES, POINTS)
            : List.of(WKT, "{\"type\": \"Polygon\", \"coordinates\": " + RINGS + "}");
    StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
    List<String> junk =
        List.of(
            "", "", ",", ";", "\"", "[", "]", "[]", "{", "}", "(", ")", "-", "e400", "99", ".",
            "\n", "null", " ");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(at, at + random.nextInt(4), junk.get(random.nextInt(junk.size())));
    }
    try {
      assertThat(
              read(inDemand ? text.toString() : TOWNS, inDemand ? WKT : text.toString(), "")
                  .demand()
                  .size())
          .isPositive();
    } catch (InputException e) {
      assertThat(e).hasMessageStartingWith(inDemand ? "towns" : "lake");
    }
  }

  private LocationProblem read(String demand, String regions, String option) {
    String[] words = option.split("=", 2);
    Options options = option.isEmpty() ? Options.none() : Options.none().with(words[0], words[1]);
    return new LocationProvider(new JtsKernel())
        .read(List.of(Input.of("towns", demand), Input.of("lake", regions)), options, notes::add);
  }
}
