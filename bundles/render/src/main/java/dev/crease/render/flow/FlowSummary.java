package dev.crease.render.flow;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.FlowProblem;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The busiest arcs, or what keeps the demands from being met. */
@Component(service = Renderer.class)
public final class FlowSummary extends FlowRenderer {
  private static final int MOST_LINES = 12;

  public FlowSummary() {
    super(SUMMARY);
  }

  @Override
  public void render(FlowProblem problem, Result result, Options options, Writer out)
      throws IOException {
    StringJoiner parts = new StringJoiner("\n");
    List<Arc> arcs = problem.arcs();
    List<ArcFlow> flows = flowsOf(problem, result);
    List<Integer> loaded = descending(flows.size(), a -> flows.get(a).load());
    long full = loaded.stream().filter(a -> isSaturated(arcs.get(a), flows.get(a).load())).count();
    String fullness = problem.isRoadNetwork() ? "over capacity" : "full";
    add(
        parts,
        "Loaded: "
            + Counts.of(loaded.size(), problem.isRoadNetwork() ? "link" : "arc")
            + ", "
            + full
            + " of them "
            + fullness,
        loaded,
        a ->
            arcs.get(a)
                + ": load "
                + Numbers.grouped(flows.get(a).load(), 7)
                + ", cost "
                + Numbers.grouped(flows.get(a).cost(), 7)
                + (isSaturated(arcs.get(a), flows.get(a).load()) ? ", " + fullness : ""));
    add(
        parts,
        "Not delivered",
        FlowResults.unmet(result),
        unmet ->
            Numbers.grouped(unmet.amount(), 7) + " of " + unmet.commodity() + " to " + unmet.to());
    double[] prices = FlowResults.bottlenecks(problem, result);
    add(
        parts,
        "Bottlenecks, with what a unit more of capacity could deliver",
        descending(prices.length, a -> prices[a]),
        a -> arcs.get(a) + ": " + Numbers.rounded(prices[a], 4));
    add(parts, "More must go into these nodes than can", FlowResults.cut(result), node -> node);
    List<Map<String, Double>> ray = FlowResults.ray(problem, result);
    add(
        parts,
        "The cycle that pays",
        descending(ray.size(), a -> ray.get(a).size()),
        a -> arcs.get(a).toString());
    out.write(parts.toString());
  }

  /** The arcs whose size is positive, largest first. */
  private static List<Integer> descending(int arcs, IntToDoubleFunction size) {
    return IntStream.range(0, arcs)
        .filter(a -> size.applyAsDouble(a) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(a -> -size.applyAsDouble(a)))
        .toList();
  }

  private static <T> void add(
      StringJoiner parts, String heading, List<T> items, Function<T, String> line) {
    if (!items.isEmpty()) {
      parts.add(
          items.stream()
                  .limit(MOST_LINES)
                  .map(item -> "  " + Texts.printable(line.apply(item)) + "\n")
                  .collect(Collectors.joining("", heading + "\n", ""))
              + (items.size() > MOST_LINES
                  ? "  and "
                      + Numbers.grouped(items.size() - MOST_LINES, 9)
                      + " more, which --json lists\n"
                  : ""));
    }
  }
}
