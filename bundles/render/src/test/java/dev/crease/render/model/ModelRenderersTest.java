package dev.crease.render.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.geometry.Box;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelRenderersTest {
  private static final String NAME = "<script>&";

  private final Model.Builder model = Model.builder();
  private final Variable x = model.variable(NAME);
  private final Variable y = model.variable("y");
  private final Result result =
      Result.builder(Status.OPTIMAL).objective(1).bound(1).value(NAME, 1).value("y", 0).build();

  @Test
  void thePlaneShowsCellsCrossingsAndRoots() {
    model
        .minimise("f", x.abs().plus(y.abs()))
        .forbid("a", Shape.polygons(Polygon.of(-3, -3, 3, -3, 1, 0.5, 3, 3, -3, 3)), x, y);
    PlaneScene scene =
        new PlaneScene(
            model.build(), result, List.of(x, y), new JtsKernel(), new Box(0, 0, 600, 600));
    assertThat(scene.cells).hasSize(4);
    assertThat(
            scene.candidates.stream()
                .map(point -> String.format(Locale.ROOT, "%.2f %.2f", point.x() + 5, point.y() + 5))
                .distinct())
        .containsExactlyInAnyOrder("2.00 5.00", "5.00 8.00", "5.00 2.00", "6.29 5.00", "6.00 5.50");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyPictureIsWellFormedAndKeepsNamesAsText(boolean isPlanar) throws Exception {
    model.minimise(NAME, Expression.max(x, y, x.negate())).require("c", x.plus(y).abs().atMost(2));
    if (!isPlanar) {
      model.variable("z");
    }
    for (Result each : List.of(result, Result.builder(Status.INFEASIBLE).build())) {
      String svg = render(new ModelPicture(new JtsKernel()), each);
      assertThat(svg).doesNotContain("<script", "NaN");
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                  .getDocumentElement()
                  .getTextContent())
          .contains(NAME);
    }
  }

  @Test
  void theSummaryListsOnlyTheDualsThatBind() throws IOException {
    Result priced =
        result.toBuilder()
            .member(ModelResults.DUALS, ModelResults.table(Map.of("idle", 0.0, "tight", -2.5)))
            .build();
    assertThat(render(new ModelSummary(), priced)).contains("tight  -2.5").doesNotContain("idle");
  }

  @Test
  void geoJsonNeedsAPlane() throws IOException {
    assertThat(render(new ModelGeoJson(), result)).contains("FeatureCollection", "\"rank\": 1");
    model.variable("z");
    assertThatThrownBy(() -> render(new ModelGeoJson(), result)).isInstanceOf(InputException.class);
  }

  private String render(Renderer<Model> renderer, Result shown) throws IOException {
    StringWriter out = new StringWriter();
    renderer.render(model.build(), shown, Options.none(), out);
    return out.toString();
  }
}
