package dev.crease.render;

import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.formats.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The variables and their values, a row for each. */
@Component(service = Renderer.class)
public final class ValuesCsv implements Renderer<Problem> {
  public ValuesCsv() {}

  @Override
  public String id() {
    return "values-csv";
  }

  @Override
  public Class<Problem> problemType() {
    return Problem.class;
  }

  @Override
  public String format() {
    return "csv";
  }

  @Override
  public void render(Problem problem, Result result, Options options, Writer out)
      throws IOException {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("name", "value"));
    result.values().forEach((name, value) -> rows.add(List.of(name, value)));
    CsvOutput.write(rows, out);
  }
}
