package dev.crease.benchmarks;

import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * How the time grows for a maximum of affine functions outside a polygon. Every function has a
 * cell, as each touches one paraboloid. On a round shore about its axis, every edge is nearly
 * optimal.
 */
final class PlanarBenchmark {
  private static final int LARGE = 100_000;
  private static final int SMALL = LARGE / 10;

  private PlanarBenchmark() {}

  static void run() {
    Timing.heading(
        "A planar maximum outside a polygon with a tenth as many vertices", "100,000", "10,000");
    String target =
        String.format(Locale.ROOT, "at most %.1f", 10 * Math.log(LARGE) / Math.log(SMALL));
    for (double raggedness : new double[] {0.3, 0}) {
      Model large = model(LARGE, raggedness);
      Model small = model(SMALL, raggedness);
      double[] seconds =
          Timing.medians(15, () -> Models.optimum(large), () -> Models.optimum(small));
      Timing.row(
          raggedness > 0 ? "a ragged shore" : "a round shore", seconds[0], seconds[1], target);
    }
  }

  private static Model model(int functions, double raggedness) {
    Random random = new Random(1);
    Model.Builder model = Model.builder();
    Variable x = model.variable("x");
    Variable y = model.variable("y");
    List<Expression> planes = new ArrayList<>();
    for (int i = 0; i < functions; i++) {
      double a = 4 * random.nextDouble() - 2;
      double b = 4 * random.nextDouble() - 2;
      planes.add(Sum.builder().add(2 * a, x).add(2 * b, y).add(-a * a - b * b).build());
    }
    int vertices = functions / 10;
    List<Point> shore = new ArrayList<>();
    for (int i = 0; i < vertices; i++) {
      double angle = 2 * Math.PI * i / vertices;
      double radius =
          1
              + raggedness
                  * (0.6 * Math.sin(5 * angle)
                      + 0.3 * Math.sin(37 * angle)
                      + 100 * random.nextDouble() / vertices);
      shore.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return model
        .minimise("f", Expression.max(planes))
        .forbid("lake", Shape.polygons(Polygon.of(List.of(Ring.of(shore)))), x, y)
        .build();
  }
}
