package dev.crease.render.location;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.formats.CsvOutput;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The answers, a row for each. */
@Component(service = Renderer.class)
public final class LocationCsv extends LocationRenderer {
  public LocationCsv() {
    super("csv");
  }

  @Override
  public void render(LocationProblem problem, Result result, Options options, Writer out)
      throws IOException {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("rank", "x", "y", "objective", "status"));
    for (Site site : LocationResults.solutions(result)) {
      rows.add(
          List.of(
              rows.size(),
              site.point().x(),
              site.point().y(),
              site.objective(),
              result.status().label()));
    }
    CsvOutput.write(rows, out);
  }
}
