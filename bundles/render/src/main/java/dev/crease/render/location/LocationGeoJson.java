package dev.crease.render.location;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.render.AnswerFeatures;
import java.io.IOException;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;

/** A layer for a GIS: the answers, then the optimal set. The property {@code role} says which. */
@Component(service = Renderer.class)
public final class LocationGeoJson extends LocationRenderer {
  public LocationGeoJson() {
    super("geojson");
  }

  @Override
  public void render(LocationProblem problem, Result result, Options options, Writer out)
      throws IOException {
    AnswerFeatures features = new AnswerFeatures(result);
    LocationResults.solutions(result).forEach(site -> features.add(site.point(), site.objective()));
    features.write(out);
  }
}
