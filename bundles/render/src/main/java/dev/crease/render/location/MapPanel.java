package dev.crease.render.location;

import dev.crease.api.Status;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.Site;
import dev.crease.render.Labels;
import dev.crease.render.Svg;
import dev.crease.render.Symbol;
import dev.crease.render.Viewport;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Draws a scene into one frame, from the ground up. */
final class MapPanel {
  private static final double ANSWER_RADIUS = 8;
  private static final int MOST_NAMES = 14;

  private final Svg svg;
  private final Scene scene;
  private final Viewport view;
  private final Labels labels;
  private final Demand demand;
  private final List<Integer> heaviestFirst;

  MapPanel(Svg svg, Scene scene, Viewport view) {
    this.svg = svg;
    this.scene = scene;
    this.view = view;
    labels = new Labels(svg, view.frame());
    demand = scene.sketch.demand();
    heaviestFirst =
        IntStream.range(0, demand.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -demand.weight(i)))
            .toList();
  }

  /** Keeps labels out of a box that something else will cover. */
  void reserve(Box box) {
    labels.reserve(box);
  }

  void draw(String id) {
    List<LevelCurves.Curve> curves = LevelCurves.of(scene, view);
    svg.clipped(
        id,
        view.frame(),
        () -> {
          drawGround();
          svg.layer("level-curves", "", () -> curves.forEach(this::drawCurve));
          svg.layer("demand", Symbol.DEMAND.style, this::drawDemand);
          svg.layer("optimal-set", "", () -> scene.ties.ifPresent(this::drawTies));
          svg.layer(
              "unrestricted-optimum",
              "",
              () -> scene.unrestricted.ifPresent(this::drawUnrestricted));
          svg.layer("answers", "", this::drawAnswers);
          drawScaleBar();
          svg.layer(
              "labels",
              "",
              () -> {
                curves.forEach(this::labelCurve);
                labelDemand();
              });
        });
    svg.rectangle(view.frame(), "fill='none' stroke='#7b8794'");
  }

  private void drawGround() {
    Optional<List<Polygon>> within = scene.problem.within();
    svg.rectangle(view.frame(), within.isPresent() ? Symbol.OUTSIDE_ZONE.style : "fill='#fcfbf7'");
    within.ifPresent(zone -> drawPolygons("within", zone, Symbol.ZONE));
    drawPolygons("forbidden", scene.problem.forbidden(), Symbol.FORBIDDEN);
    within.ifPresent(
        zone ->
            view.outlines(zone)
                .forEach(rings -> svg.area(rings, "fill='none' " + Symbol.ZONE.stroke())));
  }

  private void drawPolygons(String name, List<Polygon> polygons, Symbol symbol) {
    svg.layer(
        name, symbol.style, () -> view.outlines(polygons).forEach(rings -> svg.area(rings, "")));
  }

  private void drawCurve(LevelCurves.Curve curve) {
    Symbol symbol = curve.label().isEmpty() ? Symbol.ANSWER_LEVEL : Symbol.LEVEL;
    svg.area(List.of(view.pixels(curve.points())), "fill='none' " + symbol.style);
  }

  /** Tries the north-east first, so that the labels line up. */
  private void labelCurve(LevelCurves.Curve curve) {
    if (curve.label().isEmpty()) {
      return;
    }
    List<Point> pixels = view.pixels(curve.points());
    for (int i = 0; i < pixels.size(); i++) {
      if (labels.at(
          pixels.get((i + pixels.size() / 9) % pixels.size()),
          curve.label(),
          10,
          "fill='#7a6f5c'")) {
        return;
      }
    }
  }

  private void drawDemand() {
    for (int i : heaviestFirst) {
      Point pixel = view.pixel(demand.point(i));
      if (view.frame().grownBy(radius(i)).contains(pixel)) {
        svg.circle(pixel, radius(i), "", scene.isMerged() ? "" : demand.name(i));
      }
    }
  }

  /** Area shows weight; the largest discs are smaller where many share that weight. */
  private double radius(int index) {
    double heaviest = demand.weight(heaviestFirst.get(0));
    double typical = demand.weight(heaviestFirst.get(demand.size() / 2));
    double usual = Math.max(1.6, Math.min(6, 36 / Math.sqrt(demand.size())));
    double largest = Math.min(16, usual * Math.sqrt(heaviest / typical));
    return Math.max(Math.min(usual, 1.8), largest * Math.sqrt(demand.weight(index) / heaviest));
  }

  private void labelDemand() {
    int written = 0;
    for (int i : heaviestFirst) {
      Point pixel = view.pixel(demand.point(i));
      String name =
          demand.name(i).length() > 32 ? demand.name(i).substring(0, 31) + "…" : demand.name(i);
      if (written < MOST_NAMES && !name.isEmpty() && view.frame().contains(pixel)) {
        written += labels.beside(pixel, radius(i), name, 11, Symbol.INK) ? 1 : 0;
      }
    }
  }

  private void drawTies(Figure ties) {
    view.outlines(ties.areas()).forEach(rings -> svg.area(rings, Symbol.TIES.style));
    ties.lines()
        .forEach(
            line -> svg.line(line.stream().map(view::pixelOfUser).toList(), Symbol.TIES.stroke()));
    ties.points().forEach(point -> svg.circle(view.pixelOfUser(point), 2, Symbol.TIES.style, ""));
  }

  private void drawUnrestricted(Site free) {
    Point pixel = view.pixel(scene.plane(free));
    svg.circle(
        pixel,
        4.5,
        Symbol.UNRESTRICTED.style,
        "Unrestricted optimum: " + Phrases.position(scene.problem, free.point()));
    labels.reserve(Box.around(pixel, 5));
  }

  private void drawAnswers() {
    List<Site> answers = scene.answers;
    for (int k = 0; k < answers.size() - 1; k++) {
      drawKeepApart(scene.plane(answers.get(k)));
    }
    for (int k = answers.size() - 1; k >= 0; k--) {
      Point pixel = view.pixel(scene.plane(answers.get(k)));
      boolean numbered = answers.size() > 1 && k < 99;
      double radius = numbered ? ANSWER_RADIUS + 2 : ANSWER_RADIUS - 1;
      svg.circle(
          pixel,
          radius,
          Symbol.ANSWER.style,
          Phrases.position(scene.problem, answers.get(k).point()));
      if (numbered) {
        svg.text(
            new Point(pixel.x(), pixel.y() + 3.8),
            String.valueOf(k + 1),
            11,
            "fill='#fff' font-weight='bold' text-anchor='middle'");
      }
      labels.reserve(Box.around(pixel, radius));
    }
    if (answers.size() == 1) {
      String name = scene.result.status() == Status.OPTIMAL ? "Best site" : "Site";
      labels.beside(
          view.pixel(scene.plane(answers.get(0))),
          ANSWER_RADIUS + 1,
          name,
          13,
          "fill='#b02a21' font-weight='bold'");
    }
  }

  private void drawKeepApart(Point centre) {
    double apart = scene.problem.apart();
    String style = "fill='none' " + Symbol.APART.style;
    if (scene.problem.distance() instanceof PolyhedralGauge gauge) {
      svg.area(
          List.of(
              view.pixels(
                  gauge.corners().stream().map(corner -> centre.plus(apart, corner)).toList())),
          style);
    } else {
      svg.circle(view.pixel(centre), apart * view.scale(), style, "");
    }
  }

  private void drawScaleBar() {
    double most = view.window().width() / 5;
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    double left = view.frame().minX() + 14;
    double right = left + length * view.scale();
    double y = view.frame().maxY() - 12;
    svg.line(
        List.of(
            new Point(left, y - 5),
            new Point(left, y),
            new Point(right, y),
            new Point(right, y - 5)),
        "stroke='#1f2933' stroke-width='1.3'");
    svg.label(
        new Point((left + right) / 2, y - 6),
        Phrases.length(scene.problem, length),
        11,
        "text-anchor='middle' " + Symbol.INK);
    labels.reserve(new Box(left - 6, y - 20, right + 6, y + 6));
  }
}
