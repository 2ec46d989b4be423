package dev.crease.render.location;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.location.LocationProblem;
import dev.crease.render.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Curves of equal cost. The cost is convex, so each ray from the unrestricted optimum crosses each
 * curve once; rays are added where the curve bends, which keeps its corners sharp.
 */
final class LevelCurves {
  private static final int FIRST_RAYS = 48;
  private static final int MOST_HALVINGS = 6;
  private static final double LEAST_SPACING = 34;
  private static final int MOST_CURVES = 8;

  /** A closed curve in the plane. An empty label marks the curve through the answer. */
  record Curve(String label, List<Point> points) {}

  private final LocationProblem cost;
  private final Point origin;
  private final double least;
  private final double pixel;
  private final double reach;

  private LevelCurves(LocationProblem cost, Point origin, Viewport view) {
    this.cost = cost;
    this.origin = origin;
    least = cost.costAt(origin);
    pixel = 1 / view.scale();
    reach = view.window().corners().stream().mapToDouble(origin::distanceTo).max().orElseThrow();
  }

  /** The curve through the answer, and curves at round percentages above it that fit the view. */
  static List<Curve> of(Scene scene, Viewport view) {
    return scene
        .unrestricted
        .map(
            free ->
                new LevelCurves(scene.sketch, scene.plane(free), view)
                    .above(
                        scene.sketch.costAt(
                            scene.plane(scene.answers.isEmpty() ? free : scene.answers.get(0))),
                        scene.hasAnswerCurve()))
        .orElse(List.of());
  }

  private List<Curve> above(double base, boolean withBase) {
    List<Curve> curves = new ArrayList<>();
    double justAbove = Math.max(base, least) * (1 + 1e-9);
    if (withBase) {
      curves.add(new Curve("", trace(justAbove)));
    }
    double radius = meanRadius(justAbove);
    // A base of zero has no percentages, so its curves carry their costs.
    double unit =
        base > 0
            ? base / 100
            : Math.pow(10, Math.floor(Math.log10(cost.costAt(ray(0, reach)) / 100)));
    for (int step = -12; step < 18 && curves.size() < MOST_CURVES; step++) {
      double amount =
          new double[] {1, 2, 5}[Math.floorMod(step, 3)] * Math.pow(10, Math.floorDiv(step, 3));
      double level = base + amount * unit;
      double next = level > least ? meanRadius(level) : 0;
      if (next > reach) {
        break;
      }
      if (next >= radius + LEAST_SPACING * pixel) {
        String label =
            base > 0 ? "+" + Numbers.grouped(amount, 1) + "%" : Numbers.grouped(level, 1);
        curves.add(new Curve(label, trace(level)));
        radius = next;
      }
    }
    return curves;
  }

  private double meanRadius(double level) {
    return IntStream.range(0, 6)
        .mapToDouble(i -> crossing(i * Math.PI / 3, level).distanceTo(origin))
        .average()
        .orElseThrow();
  }

  private List<Point> trace(double level) {
    List<Point> points = new ArrayList<>();
    double step = 2 * Math.PI / FIRST_RAYS;
    Point from = crossing(0, level);
    for (int i = 0; i < FIRST_RAYS; i++) {
      Point to = crossing((i + 1) * step, level);
      refine(new Segment(from, to), i * step, step, level, MOST_HALVINGS, points);
      from = to;
    }
    return points;
  }

  private void refine(
      Segment chord, double angle, double sweep, double level, int halvings, List<Point> points) {
    Point middle = crossing(angle + sweep / 2, level);
    if (halvings == 0 || chord.distanceTo(middle) < pixel / 4) {
      points.add(chord.from());
      points.add(middle);
    } else {
      refine(new Segment(chord.from(), middle), angle, sweep / 2, level, halvings - 1, points);
      refine(
          new Segment(middle, chord.to()),
          angle + sweep / 2,
          sweep / 2,
          level,
          halvings - 1,
          points);
    }
  }

  /**
   * Secant steps from outside, which convexity keeps outside. Far beyond the view is far enough.
   */
  private Point crossing(double angle, double level) {
    double outer = 8 * reach;
    double inner = 4 * reach;
    double outerCost = cost.costAt(ray(angle, outer));
    for (int step = 0; step < 40 && outer - inner > pixel / 20; step++) {
      double innerCost = cost.costAt(ray(angle, inner));
      if (innerCost <= level || innerCost >= outerCost) {
        break;
      }
      double next = inner - (innerCost - level) * (outer - inner) / (outerCost - innerCost);
      outer = inner;
      outerCost = innerCost;
      inner = Math.max(0, next);
    }
    return ray(angle, inner);
  }

  private Point ray(double angle, double radius) {
    return origin.plus(radius, new Point(Math.cos(angle), Math.sin(angle)));
  }
}
