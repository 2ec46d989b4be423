package dev.crease.render.location;

import dev.crease.api.Data;
import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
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
    List<Data> features = new ArrayList<>();
    for (Site site : LocationResults.solutions(result)) {
      Data position = Data.list(List.of(site.point().x(), site.point().y()), Data::of);
      features.add(
          feature(
              Data.object().with("type", "Point").with("coordinates", position),
              properties("answer", site.objective(), result).with("rank", features.size() + 1)));
    }
    result
        .member("optimalSet")
        .ifPresent(
            set ->
                features.add(
                    feature(
                        set,
                        properties("optimal set", result.objective().orElse(Double.NaN), result))));
    out.write(
        JsonOutput.of(
            Data.object()
                .with("type", "FeatureCollection")
                .with("features", new Data.Items(features))));
  }

  private static Data.Members properties(String role, double objective, Result result) {
    return Data.object()
        .with("role", role)
        .with("objective", objective)
        .with("status", result.status().label());
  }

  private static Data feature(Data geometry, Data properties) {
    return Data.object()
        .with("type", "Feature")
        .with("properties", properties)
        .with("geometry", geometry);
  }
}
