package dev.crease.solver.restricted.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.expression.Variable;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.ConvexSet;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownModelsTest {
  private static final String DIAMOND = "var x; var y; minimize f: abs(x) + abs(y);";
  private static final String SPACE = "var x; var y; var z; minimize f: abs(x) + abs(y) + abs(z);";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0   | a: (x, y) outside ball(-1, 0, 1); b: (x, y) outside ball(1, 0, 1);
          0   | a: (x, y) outside ball(-1, 0, 1); b: (x, y) outside polyhedron(x >= 0);
          2   | a {i in {-1, 1}, j in {-1, 1}}: (x, y) outside ball(i, j, sqrt(2));
          2   | a: (x, y) outside wkt("POLYGON((-2 -3, 0 -3, 0 3, -2 3, -2 -3))"); b: (y, x) outside polyhedron(0 <= x <= 5, -3 <= y <= 3);
          0.5 | a: (x, y) outside wkt("POLYGON((-9 -9, 9 -9, 9 9, -9 9, -9 -9), (0.5 -1, 2 -1, 2 1, 0.5 1, 0.5 -1))");
          3   | a: (x, y) outside ellipse(0, 0, 5, 3, 0); b: x = 0;
          5   | a: (y, x) outside ellipse(0, 0, 5, 3, 0); fix x := 0;
          3   | a: x outside ball(0, 1); b: y outside polyhedron(-2 <= y <= 4);
          0   | a: (x, y) outside polyhedron(x <= 0, x >= 0);
          """)
  void inThePlane(double objective, String constraints) {
    for (Options options : List.of(Options.none(), Road.PLAIN)) {
      assertThat(Road.solve(Road.read(DIAMOND + constraints), options).objective().orElseThrow())
          .isCloseTo(objective, within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | a {i in {-1, 1}}: (x, y, z) outside ball(i, 0, 0, 1);
          2 | a {i in {-1, 1}, j in {-1, 1}, k in {-1, 1}}: (x, y, z) outside ball(i, j, k, sqrt(3));
          3 | a: (x, y) outside ball(0, 0, 2); b: z outside ball(0, 1);
          """)
  void inSpace(double objective, String constraints) {
    assertThat(Road.solve(Road.read(SPACE + constraints), Options.none()).objective().orElseThrow())
        .isCloseTo(objective, within(2e-6));
  }

  @Test
  void twoHalfPlanesThatShareTheirEdgeLeaveNothing() {
    Model model =
        Road.read(
            DIAMOND
                + "a: (x, y) outside polyhedron(0.1*x + 0.7*y <= 0.3); b: (x, y) outside polyhedron(x + 7*y >= 3);");
    assertThat(Road.solve(model, Options.none()).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aRayMustGetPastEveryRegion() {
    String cost = "var x; var y >= -1, <= 1; maximize f: x;";
    assertThat(
            Road.solve(Road.read(cost + "a: (x, y) outside ball(50, 0, 9);"), Options.none())
                .status())
        .isEqualTo(Status.UNBOUNDED);
    assertThat(
            Road.solve(
                    Road.read(cost + "a: (x, y) outside polyhedron(x >= 70, -2 <= y <= 2);"),
                    Options.none())
                .objective())
        .hasValue(70);
  }

  @Test
  void theOptimalSetHasEveryTie() {
    assertThat(optimalSet(DIAMOND + "a: (x, y) outside ball(0, 0, 2);").points()).hasSize(4);
    assertThat(
            optimalSet(
                    "var x; var y; var t; minimize f: t; c: t >= abs(x) + abs(y); a: (x, y) outside ball(0, 0, 2);")
                .points())
        .hasSize(4);
    assertThat(
            optimalSet(DIAMOND + "a: (x, y) outside polyhedron(x + y <= 1, x >= -5, y >= -5);")
                .lines())
        .singleElement()
        .satisfies(
            line -> assertThat(line).containsExactlyInAnyOrder(new Point(1, 0), new Point(0, 1)));
    Polygon plateau =
        optimalSet(
                "var x; var y; minimize f: max(0, abs(x) - 2, abs(y) - 2); a: (x, y) outside ball(0, 0, 1);")
            .areas()
            .get(0);
    assertThat(
            Math.abs(plateau.shell().signedArea()) - Math.abs(plateau.holes().get(0).signedArea()))
        .isCloseTo(16 - Math.PI, within(1e-3));
  }

  @Test
  void anOptimalSetWithNoEndIsCutAndSaysSo() {
    Result result =
        Road.solve(
            Road.read("var x; var y; minimize f: abs(y); a: (x, y) outside ball(0, 0, 1);"),
            Options.none());
    assertThat(ModelResults.optimalSet(result).orElseThrow().lines()).hasSize(2);
    assertThat(result.warnings()).singleElement().asString().contains("has no end");
  }

  @Test
  void givesFewerAnswersWhenRoomRunsOut() {
    Options options = Options.none().with("best", "9").with("apart", "2");
    Result result =
        Road.solve(
            Road.read("var x >= -3, <= 3; maximize f: x; a: x outside ball(0.5, 1);", options),
            options);
    assertThat(ModelResults.solutions(result).orElseThrow())
        .extracting(ModelResults.Solution::objective)
        .containsExactly(3.0, -0.5, -2.5);
    assertThat(result.message().orElseThrow()).contains("room for only 3");
  }

  @Test
  void takesAUsersOwnBumpySet() {
    record Squircle(Point centre) implements ConvexSet {
      @Override
      public boolean contains(Point point) {
        return Math.pow(point.x() - centre.x(), 4) + Math.pow(point.y() - centre.y(), 4) <= 16;
      }
    }
    Model.Builder model = Model.builder();
    Variable x = model.variable("x", 0, 9);
    Variable y = model.variable("y", 0, 9);
    Shape shape =
        Shape.bumpy(
            new Squircle(new Point(0, 0)),
            ConvexSet.ellipse(new Point(2, 0), 1, 1, 0),
            ConvexSet.ellipse(new Point(0, 2), 1, 2, 0));
    Result result =
        Road.solve(
            model.minimise("f", x.plus(y)).forbid("rock", shape, x, y).build(), Options.none());
    double a = result.values().get("x");
    double b = result.values().get("y");
    assertThat(Math.pow(a, 4) + Math.pow(b, 4)).as("a root").isCloseTo(16, within(1e-8));
    assertThat(result.objective().orElseThrow()).isLessThan(3).isGreaterThan(2.9);
  }

  @Test
  void theTreeOfPlanesFindsTheGreatest() {
    Random random = new Random(1);
    double[] planes =
        IntStream.range(0, 3000)
            .mapToObj(i -> random.doubles(2, -1, 1).toArray())
            .flatMapToDouble(
                at -> DoubleStream.of(2 * at[0], 2 * at[1], -at[0] * at[0] - at[1] * at[1]))
            .toArray();
    PlaneTree tree = new PlaneTree(planes.clone());
    for (int i = 0; i < 500; i++) {
      double x = 2 * random.nextGaussian();
      double y = random.nextGaussian();
      IntToDoubleFunction height =
          k -> planes[3 * k] * x + planes[3 * k + 1] * y + planes[3 * k + 2];
      assertThat(height.applyAsDouble(tree.greatestAt(x, y)))
          .isEqualTo(IntStream.range(0, 3000).mapToDouble(height).max().orElseThrow());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: (x, y) outside ellipse(0.2, 0, 1, 2, 1);",
        "a: (x, y) outside polyhedron(x <= 0); b: (x, y) outside wkt('POLYGON((0 -1, 1 -1, 1 1, 0 1, 0 -1))');",
        "a {i in {-1, 1}, j in {-1, 1}}: (x, y) outside ball(i, j, sqrt(2));",
        "a: (x, y, z) outside polyhedron(x + z <= 0); b: (z, y, x) outside polyhedron(x + z >= 0, y <= 1);",
        "a {i in {-1, 1}, j in {-1, 1}, k in {-1, 1}}: (x, y, z) outside ball(i, j, k, sqrt(3));"
      })
  void theCheckRefutesAPointInsideTheUnion(String constraints) {
    Result origin =
        Result.builder(Status.FEASIBLE)
            .values(Map.of("x", 0.0, "y", 0.0, "z", 0.0))
            .objective(0)
            .build();
    assertThat(
            Road.CHECKER
                .check(Road.read(SPACE + constraints), origin, SolveContext.start(Options.none()))
                .toString())
        .contains("lies in the region");
  }

  private static Figure optimalSet(String model) {
    return ModelResults.optimalSet(Road.solve(Road.read(model), Options.none())).orElseThrow();
  }
}
