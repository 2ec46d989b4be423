package dev.crease.render.model;

import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import dev.crease.render.Svg;
import dev.crease.render.Symbol;
import dev.crease.render.Ticks;
import dev.crease.render.Viewport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a {@link PlaneScene}, layer on layer. */
final class PlanePanel {
  private static final List<String> SHADES = List.of("06", "22", "12", "30", "17");

  private final PlaneScene scene;
  private final Viewport view;

  PlanePanel(PlaneScene scene) {
    this.scene = scene;
    view = scene.view;
  }

  Map<Symbol, String> legend() {
    Map<Symbol, String> legend = new LinkedHashMap<>();
    legend.put(
        Symbol.ANSWER,
        scene.answers.isEmpty()
            ? ""
            : scene.answers.size() == 1 ? "The answer" : "The answers, best first");
    legend.put(Symbol.TIES, scene.optimalSet.isEmpty() ? "" : "Every optimal point");
    legend.put(
        Symbol.ANSWER_LEVEL, scene.answerLevel.isEmpty() ? "" : "Same objective as the answer");
    legend.put(Symbol.CREASE, scene.cells.size() < 2 ? "" : "Edges of the objective's cells");
    legend.put(
        Symbol.CANDIDATE, scene.candidates.isEmpty() ? "" : "Candidates: crossings and roots");
    legend.put(Symbol.FORBIDDEN, scene.forbidden.isEmpty() ? "" : "Forbidden");
    legend.put(Symbol.OUTSIDE_ZONE, isConstrained() ? "Outside the bounds or constraints" : "");
    legend.values().removeIf(String::isEmpty);
    return legend;
  }

  void draw(Svg svg) {
    svg.clipped(
        "plane",
        view.frame(),
        () -> {
          svg.layer("cells", "", () -> shadeCells(svg));
          if (isConstrained()) {
            svg.area(
                List.of(view.pixels(view.window().corners()), view.pixels(scene.feasible)),
                "fill='#c4c1b8' fill-opacity='0.75' stroke='#7c8b62'");
          }
          svg.layer(
              "forbidden",
              Symbol.FORBIDDEN.style + " fill-opacity='0.85'",
              () -> view.outlines(scene.forbidden).forEach(rings -> svg.area(rings, "")));
          svg.layer(
              "creases",
              Symbol.CREASE.style + " fill='none'",
              () -> scene.cells.forEach(cell -> svg.area(List.of(view.pixels(cell)), "")));
          svg.area(
              List.of(view.pixels(scene.answerLevel)), "fill='none' " + Symbol.ANSWER_LEVEL.style);
          scene.optimalSet.ifPresent(
              set -> svg.layer("optimal-set", Symbol.TIES.style, () -> drawFigure(svg, set)));
          svg.layer(
              "candidates",
              Symbol.CANDIDATE.style,
              () ->
                  scene.candidates.forEach(
                      point -> svg.circle(view.pixel(point), 3.5, "", tip(point))));
          svg.layer("answers", "", () -> drawAnswers(svg));
        });
    svg.rectangle(view.frame(), "fill='none' stroke='#9aa3ad'");
    drawAxes(svg);
  }

  private boolean isConstrained() {
    return !scene.feasible.equals(view.window().corners());
  }

  private void shadeCells(Svg svg) {
    for (int i = 0; i < scene.cells.size(); i++) {
      svg.area(
          List.of(view.pixels(scene.cells.get(i))),
          "fill='#d9b96a' fill-opacity='0." + SHADES.get(i % SHADES.size()) + "'");
    }
  }

  private void drawFigure(Svg svg, Figure figure) {
    view.outlines(figure.areas()).forEach(rings -> svg.area(rings, ""));
    figure.lines().forEach(line -> svg.line(view.pixels(line), ""));
    figure.points().forEach(point -> svg.circle(view.pixel(point), 5, "", tip(point)));
  }

  private void drawAnswers(Svg svg) {
    boolean isNumbered = scene.answers.size() > 1;
    for (int i = scene.answers.size() - 1; i >= 0; i--) {
      Point at = view.pixel(scene.answers.get(i));
      svg.circle(at, isNumbered ? 9 : 7, Symbol.ANSWER.style, tip(scene.answers.get(i)));
      if (isNumbered) {
        svg.text(
            at.plus(3.8, new Point(0, 1)),
            Integer.toString(i + 1),
            10.5,
            "fill='#fff' font-weight='bold' text-anchor='middle'");
      }
    }
  }

  private void drawAxes(Svg svg) {
    Box window = view.window();
    Box frame = view.frame();
    double step = Ticks.stepFor(window.width());
    for (double x : Ticks.between(window.minX(), window.maxX(), step)) {
      svg.text(
          new Point(view.pixel(new Point(x, 0)).x(), frame.maxY() + 16),
          Numbers.rounded(x, 12),
          11,
          "text-anchor='middle' " + Symbol.FAINT_INK);
    }
    for (double y : Ticks.between(window.minY(), window.maxY(), step)) {
      svg.text(
          new Point(frame.minX() - 6, view.pixel(new Point(0, y)).y() + 4),
          Numbers.rounded(y, 12),
          11,
          "text-anchor='end' " + Symbol.FAINT_INK);
    }
    svg.text(
        new Point(frame.maxX(), frame.maxY() + 34),
        scene.axes.get(0).name(),
        13,
        "text-anchor='end' font-weight='bold' " + Symbol.INK);
    svg.label(
        new Point(frame.minX() + 6, frame.minY() + 16),
        scene.axes.get(1).name(),
        13,
        "font-weight='bold' " + Symbol.INK);
  }

  private static String tip(Point point) {
    return "(" + Numbers.rounded(point.x(), 9) + ", " + Numbers.rounded(point.y(), 9) + ")";
  }
}
