package dev.crease.render.flow;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.render.Heading;
import dev.crease.render.Labels;
import dev.crease.render.Legend;
import dev.crease.render.Svg;
import dev.crease.render.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One drawing of a network and its result. */
final class NetworkMap {
  private static final double WIDTH = Heading.WIDTH;
  private static final double MARGIN = Heading.MARGIN;
  private static final double TOP = Heading.HEIGHT;
  private static final double PADDING = 56;
  private static final int MOST_NAMED_NODES = 80;
  private static final int MOST_LABELLED_ARCS = 40;

  private final FlowProblem problem;
  private final Result result;
  private final double[] loads;
  private final Symbol[] symbols;
  private final Box frame;
  private final List<Point> pixels;
  private final List<List<Point>> lines = new ArrayList<>();
  private final double heaviest;
  private final double widest;
  private final boolean isSmall;

  NetworkMap(FlowProblem problem, Result result) {
    this.problem = problem;
    this.result = result;
    List<ArcFlow> flows = FlowRenderer.flowsOf(problem, result);
    double[] prices = FlowResults.bottlenecks(problem, result);
    loads = flows.isEmpty() ? prices : flows.stream().mapToDouble(ArcFlow::load).toArray();
    symbols = new Symbol[loads.length];
    Arrays.setAll(
        symbols,
        a ->
            loads[a] <= 0
                ? Symbol.IDLE_ARC
                : flows.isEmpty() || FlowRenderer.isSaturated(problem.arcs().get(a), loads[a])
                    ? Symbol.FULL_ARC
                    : Symbol.LOADED_ARC);
    heaviest = Arrays.stream(loads).max().orElse(0);
    isSmall = problem.nodes().size() <= MOST_NAMED_NODES;
    widest = Math.max(3, Math.min(flows.isEmpty() ? 4 : 10, 100 / Math.sqrt(loads.length)));

    List<Point> places = Layout.of(problem);
    Box extent = places.stream().reduce(Box.EMPTY, Box::including, Box::including);
    double span = Math.max(Double.MIN_NORMAL, Math.max(extent.width(), 1.15 * extent.height()));
    double inner = WIDTH - 2 * (MARGIN + PADDING);
    frame =
        new Box(
            MARGIN,
            TOP,
            WIDTH - MARGIN,
            TOP + PADDING + (places.isEmpty() ? 0 : inner * (extent.height() / span)));
    pixels =
        places.stream()
            .map(
                place ->
                    frame
                        .centre()
                        .plus(
                            inner,
                            new Point(
                                (place.x() - extent.centre().x()) / span,
                                (extent.centre().y() - place.y()) / span)))
            .toList();
    layLines();
  }

  String draw() {
    Map<Symbol, String> legend = legend();
    Svg svg = Heading.start(problem, result, "cost", frame.maxY() + 20 + Legend.height(legend));
    for (Symbol symbol : List.of(Symbol.IDLE_ARC, Symbol.LOADED_ARC, Symbol.FULL_ARC)) {
      svg.layer(
          symbol.name().toLowerCase(Locale.ROOT).replace('_', '-'),
          "",
          () ->
              IntStream.range(0, loads.length)
                  .filter(a -> symbols[a] == symbol)
                  .forEach(a -> drawArc(svg, a)));
    }
    if (isSmall) {
      drawNodes(svg);
    }
    Legend.draw(svg, legend, new Point(MARGIN, frame.maxY() + 20), frame.width());
    return svg.finish();
  }

  /** Arcs between the same nodes lie side by side, those of each direction on its right. */
  private void layLines() {
    Map<List<Integer>, Double> taken = new HashMap<>();
    Map<Set<Integer>, Long> crowds =
        IntStream.range(0, loads.length)
            .boxed()
            .collect(Collectors.groupingBy(this::endsOf, Collectors.counting()));
    for (int a = 0; a < loads.length; a++) {
      Point from = pixels.get(problem.tail(a));
      Point to = pixels.get(problem.head(a));
      double length = Math.max(1e-9, from.distanceTo(to));
      Point right = new Point((from.y() - to.y()) / length, (to.x() - from.x()) / length);
      double gap = isSmall ? 1.5 : 0;
      double edge =
          taken.merge(List.of(problem.tail(a), problem.head(a)), widthOf(a) + gap, Double::sum);
      double offset = crowds.getOrDefault(endsOf(a), 1L) == 1 ? 0 : edge - (widthOf(a) + gap) / 2;
      lines.add(List.of(from.plus(offset, right), to.plus(offset, right)));
    }
  }

  private Set<Integer> endsOf(int arc) {
    return new HashSet<>(List.of(problem.tail(arc), problem.head(arc)));
  }

  private double widthOf(int arc) {
    return loads[arc] > 0 ? (isSmall ? 1 : 0.4) + widest * loads[arc] / heaviest : 0.7;
  }

  private void drawArc(Svg svg, int arc) {
    String colour = symbols[arc].style.split("'", -1)[1];
    svg.line(
        lines.get(arc),
        "stroke='" + colour + "' stroke-width='" + Numbers.rounded(widthOf(arc), 2) + "'");
    Point from = lines.get(arc).get(0);
    Point to = lines.get(arc).get(1);
    double length = from.distanceTo(to);
    if (isSmall && loads[arc] > 0 && !problem.arcs().get(arc).isTwoWay() && length > 40) {
      Point along = new Point((to.x() - from.x()) / length, (to.y() - from.y()) / length);
      Point across = new Point(-along.y(), along.x());
      double half = 3 + widthOf(arc) / 2;
      Point base = from.plus(0.68 * length - half, along);
      svg.area(
          List.of(
              List.of(
                  base.plus(half, across), base.plus(2 * half, along), base.plus(-half, across))),
          "fill='" + colour + "'");
    }
  }

  private void drawNodes(Svg svg) {
    Labels labels = new Labels(svg, frame);
    Set<String> wanting =
        FlowResults.unmet(result).stream()
            .map(FlowResults.Shortfall::to)
            .collect(Collectors.toSet());
    for (int node = 0; node < pixels.size(); node++) {
      String name = problem.nodes().get(node);
      svg.circle(
          pixels.get(node),
          6,
          (wanting.contains(name) ? Symbol.ANSWER : Symbol.UNRESTRICTED).style,
          name);
      labels.reserve(Box.around(pixels.get(node), 6));
    }
    IntStream.range(0, pixels.size())
        .forEach(
            node ->
                labels.beside(pixels.get(node), 7, problem.nodes().get(node), 12.5, Symbol.INK));
    int[] loaded = IntStream.range(0, loads.length).filter(a -> loads[a] > 0).toArray();
    if (loaded.length <= MOST_LABELLED_ARCS && result.status() != Status.INFEASIBLE) {
      for (int arc : loaded) {
        Point from = lines.get(arc).get(0);
        Point to = lines.get(arc).get(1);
        labels.at(
            new Point(0.58 * from.x() + 0.42 * to.x(), 0.58 * from.y() + 0.42 * to.y()),
            Numbers.grouped(loads[arc], 3),
            11.5,
            Symbol.INK);
      }
    }
  }

  private Map<Symbol, String> legend() {
    Map<Symbol, String> legend = new LinkedHashMap<>();
    if (result.status() == Status.INFEASIBLE) {
      legend.put(Symbol.FULL_ARC, "A bottleneck");
      if (isSmall) {
        legend.put(Symbol.ANSWER, "Demand that is not met");
      }
    } else if (heaviest > 0) {
      legend.put(Symbol.LOADED_ARC, "Load; the widest is " + Numbers.grouped(heaviest, 4));
      legend.put(Symbol.FULL_ARC, problem.isRoadNetwork() ? "At or over capacity" : "Saturated");
      legend.put(Symbol.IDLE_ARC, "Unused");
    }
    return legend;
  }
}
