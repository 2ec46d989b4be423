package dev.crease.render.flow;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.formats.CsvOutput;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** A row for each arc, with a column for each commodity's flow along it. */
@Component(service = Renderer.class)
public final class FlowCsv extends FlowRenderer {
  public FlowCsv() {
    super("csv");
  }

  @Override
  public void render(FlowProblem problem, Result result, Options options, Writer out)
      throws IOException {
    List<ArcFlow> flows = flowsOf(problem, result);
    boolean hasIds = problem.arcs().stream().anyMatch(arc -> !arc.id().isEmpty());
    boolean hasTimes = problem.isRoadNetwork();
    List<String> commodities =
        flows.stream().anyMatch(flow -> flow.flows().isPresent())
            ? problem.commodities().stream().map(Commodity::name).toList()
            : List.of();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                List.of("from", "to"),
                hasIds ? List.of("id") : List.of(),
                List.of("load", "cost"),
                hasTimes ? List.of("time") : List.of(),
                commodities)
            .flatMap(List::stream)
            .toList());
    for (int a = 0; a < flows.size(); a++) {
      Arc arc = problem.arcs().get(a);
      ArcFlow flow = flows.get(a);
      List<Object> row =
          new ArrayList<>(
              hasIds ? List.of(arc.from(), arc.to(), arc.id()) : List.of(arc.from(), arc.to()));
      row.addAll(List.of(flow.load(), flow.cost()));
      if (hasTimes) {
        row.add(((TravelTime) arc.cost()).timeAt(flow.load()));
      }
      Map<String, Double> byCommodity = flow.flows().orElse(Map.of());
      commodities.forEach(name -> row.add(byCommodity.getOrDefault(name, 0.0)));
      rows.add(row);
    }
    CsvOutput.write(rows, out);
  }
}
