package dev.crease.render.location;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Site;
import dev.crease.render.Legend;
import dev.crease.render.Svg;
import dev.crease.render.Symbol;
import dev.crease.render.Viewport;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The map of a result: a heading, the whole scene, a close-up if it helps, and a legend. */
@Component(service = Renderer.class)
public final class LocationMap extends LocationRenderer {
  private static final double WIDTH = 900;
  private static final double MARGIN = 24;
  private static final double HEADING = 96;

  private static final List<Double> CLOSE_UP_SIDES = List.of(230.0, 170.0);
  private static final double MOST_HIDDEN = 0.01;

  public LocationMap() {
    super("svg");
  }

  @Override
  public void render(LocationProblem problem, Result result, Options options, Writer out)
      throws IOException {
    Scene scene = new Scene(problem, result);
    Box extent = scene.extent();
    double width = WIDTH - 2 * MARGIN;
    double height =
        Math.rint(Math.max(420, Math.min(800, width * extent.height() / extent.width())));
    Viewport view =
        new Viewport(
            problem.chart(), extent, new Box(MARGIN, HEADING, MARGIN + width, HEADING + height));
    Map<Symbol, String> legend = legend(scene);
    double legendTop = view.frame().maxY() + 22;

    Svg svg = new Svg(WIDTH, legendTop + Legend.height(legend), title(scene));
    drawHeading(svg, scene);
    MapPanel whole = new MapPanel(svg, scene, view);
    Optional<Viewport> closeUp = closeUp(scene, view);
    closeUp.ifPresent(inset -> whole.reserve(inset.frame()));
    whole.draw("map");
    closeUp.ifPresent(inset -> drawCloseUp(svg, scene, view, inset));
    Legend.draw(svg, legend, new Point(MARGIN, legendTop), width);
    out.write(svg.finish());
  }

  private static String title(Scene scene) {
    if (scene.answers.isEmpty()) {
      return scene.result.status() == Status.INFEASIBLE
          ? "No site is allowed"
          : "No site was found";
    }
    String kind =
        scene.result.status() == Status.OPTIMAL ? "Best site: " : "Site, not proved best: ";
    return kind + Phrases.position(scene.problem, scene.answers.get(0).point());
  }

  private static void drawHeading(Svg svg, Scene scene) {
    Result result = scene.result;
    StringJoiner verdict = new StringJoiner(" · ").add("Status " + result.status().label());
    result
        .objective()
        .ifPresent(
            objective -> {
              verdict.add("objective " + Numbers.grouped(objective, 9));
              Phrases.betterIfUnrestricted(result)
                  .ifPresent(
                      free ->
                          verdict.add(
                              Phrases.excess(objective, free.objective())
                                  + " above the unrestricted optimum"));
            });
    result
        .check()
        .ifPresent(check -> verdict.add(check.passed() ? "check passed" : "CHECK FAILED"));
    String problem = scene.problem.describe().replaceFirst("location: m", "M");
    svg.text(new Point(MARGIN, 38), title(scene), 21, "font-weight='bold' " + Symbol.INK);
    svg.text(
        new Point(MARGIN, 61),
        problem,
        Math.min(13, (WIDTH - MARGIN) / Svg.widthOf(problem, 0.92)),
        Symbol.FAINT_INK);
    svg.text(new Point(MARGIN, 80), verdict.toString(), 13, Symbol.FAINT_INK);
  }

  /** A close-up in a nearly empty corner, when the answer and the unrestricted optimum crowd. */
  private static Optional<Viewport> closeUp(Scene scene, Viewport view) {
    Optional<Site> free = Phrases.betterIfUnrestricted(scene.result);
    if (free.isEmpty() || scene.answers.size() != 1) {
      return Optional.empty();
    }
    Segment move = new Segment(scene.plane(free.get()), scene.plane(scene.answers.get(0)));
    double pixels = move.length() * view.scale();
    if (pixels > 60 || pixels < 1e-4) {
      return Optional.empty();
    }
    Box window = Box.around(move.at(0.5), (pixels > 20 ? 0.7 : 1.5) * move.length());
    return CLOSE_UP_SIDES.stream()
        .flatMap(
            side ->
                view.frame().grownBy(-side / 2 - 10).corners().stream()
                    .limit(3) // The scale bar has the fourth corner.
                    .map(centre -> Box.around(centre, side / 2))
                    .sorted(Comparator.comparingDouble(frame -> shareHidden(scene, view, frame))))
        .filter(frame -> !frame.grownBy(50).contains(view.pixel(move.to())))
        .filter(frame -> shareHidden(scene, view, frame) <= MOST_HIDDEN)
        .findFirst()
        .map(frame -> new Viewport(scene.problem.chart(), window, frame));
  }

  /** The share of the demand that a frame would cover, by weight or by count if that is more. */
  private static double shareHidden(Scene scene, Viewport view, Box frame) {
    Demand demand = scene.sketch.demand();
    int[] hidden =
        IntStream.range(0, demand.size())
            .filter(i -> frame.grownBy(8).contains(view.pixel(demand.point(i))))
            .toArray();
    double weight = IntStream.range(0, demand.size()).mapToDouble(demand::weight).sum();
    return Math.max(
        (double) hidden.length / demand.size(),
        Arrays.stream(hidden).mapToDouble(demand::weight).sum() / weight);
  }

  private static void drawCloseUp(Svg svg, Scene scene, Viewport view, Viewport inset) {
    svg.area(
        List.of(view.pixels(inset.window().corners())),
        "fill='none' stroke='#1f2933' stroke-width='0.9'");
    svg.rectangle(inset.frame().grownBy(3), "fill='#fff'");
    MapPanel panel = new MapPanel(svg, scene, inset);
    Point corner = new Point(inset.frame().minX() + 8, inset.frame().minY() + 16);
    panel.reserve(new Box(corner.x(), corner.y() - 14, corner.x() + 56, corner.y() + 4));
    panel.draw("close-up");
    svg.label(corner, "Close-up", 11, "font-weight='bold' " + Symbol.INK);
  }

  private static Map<Symbol, String> legend(Scene scene) {
    LocationProblem problem = scene.problem;
    Map<Symbol, String> legend = new LinkedHashMap<>();
    if (!scene.answers.isEmpty()) {
      legend.put(
          Symbol.ANSWER, scene.answers.size() == 1 ? "The answer" : "The answers, best first");
    }
    scene.ties.ifPresent(ties -> legend.put(Symbol.TIES, "Equally good sites"));
    scene
        .unrestrictedElsewhere()
        .ifPresent(free -> legend.put(Symbol.UNRESTRICTED, "Unrestricted optimum"));
    if (scene.hasAnswerCurve()) {
      legend.put(Symbol.ANSWER_LEVEL, "Same cost as the answer");
    }
    scene.unrestricted.ifPresent(
        free ->
            legend.put(
                Symbol.LEVEL,
                "Level curves: extra cost" + (scene.isMerged() ? ", approximate" : "")));
    legend.put(
        Symbol.DEMAND,
        scene.isMerged() ? "Demand, merged; area shows weight" : "Demand; area shows weight");
    if (!problem.forbidden().isEmpty()) {
      legend.put(Symbol.FORBIDDEN, "Forbidden");
    }
    problem
        .within()
        .ifPresent(zone -> legend.put(Symbol.OUTSIDE_ZONE, "Outside the permitted zone"));
    if (scene.answers.size() > 1) {
      legend.put(
          Symbol.APART, Phrases.length(problem, problem.apart()) + " from an earlier answer");
    }
    return legend;
  }
}
