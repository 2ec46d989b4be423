package dev.crease.solver.restricted.model;

import dev.crease.api.Result;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.piecewise.Ground;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.internal.plane.Rounding;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.ConvexSet;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Every optimal point in the plane: the allowed part of the set where the objective is no worse
 * than the optimum. If the regions cost something, that part lies on the set's outline.
 */
final class OptimalFigure {
  /** A level set that still meets a window this many times the scene's size counts as unbounded. */
  private static final double FAR = 1e6;

  private final Ground ground;
  private final Axes axes;
  private final GeometryKernel kernel;
  private final LevelSet levels;
  private final Runnable checkpoint;

  OptimalFigure(
      RestrictedProgram problem,
      Axes axes,
      GeometryKernel kernel,
      LevelSet levels,
      Runnable checkpoint) {
    this.axes = axes;
    this.kernel = kernel;
    this.levels = levels;
    this.checkpoint = checkpoint;
    ground = Ground.of(problem.regions(), axes.variable(0));
  }

  void addTo(Result.Builder result, Floor best, Floor free) {
    Point answer = axes.planar(best.point());
    Box scene = ground.bounds().including(answer);
    double size = Math.max(scene.width(), scene.height());
    double reach = 2 * (size > 0 ? size : 1 + Math.abs(answer.x()) + Math.abs(answer.y()));
    List<Point> corners = levels.corners(Box.around(answer, reach), best, checkpoint);
    boolean isCut = false;
    if (!Box.around(answer, 0.999 * reach).contains(ConvexPolygons.bounds(corners))) {
      Box whole =
          ConvexPolygons.bounds(levels.corners(Box.around(answer, FAR * reach), best, checkpoint));
      isCut = !Box.around(answer, 0.999 * FAR * reach).contains(whole);
      corners = isCut ? corners : levels.corners(whole.grownBy(reach), best, checkpoint);
    }
    if (corners.isEmpty()) {
      result.warning("the optimal set is left out, as its outline could not be traced");
      return;
    }
    boolean isFree = best.value() <= free.value() + 1e-12 * Math.abs(best.value());
    Figure figure = allowedPart(corners, answer, isFree);
    ModelResults.putOptimalSet(result, figure);
    if (isCut
        && !Box.around(answer, 0.999 * reach).contains(ConvexPolygons.bounds(figure.vertices()))) {
      result.warning(
          "the optimal set has no end; optimalSet holds its part within "
              + (float) reach
              + " of the answer on each axis");
    }
  }

  private Figure allowedPart(List<Point> levelSet, Point answer, boolean isFree) {
    Box bounds = ConvexPolygons.bounds(levelSet).including(answer);
    double size = Math.max(bounds.width(), bounds.height());
    double near =
        Math.max(20 * Rounding.of(bounds), Math.min(1e-9 * size, 1e-7)) + Double.MIN_NORMAL;
    List<Point> corners = ConvexPolygons.simplify(levelSet, 10 * near);
    if (size <= 1e3 * near) {
      return Figure.of(answer);
    }
    boolean hasArea = isFree && corners.size() > 2;
    Box window = bounds.grownBy(size);
    List<Polygon> straight = ground.polygonsWithin(window, 8 * Rounding.of(window));
    List<ConvexSet> curves = ground.curves();
    if (hasArea) {
      curves.forEach(curve -> straight.add(Ground.polygonRound(curve)));
    }
    Region allowed =
        kernel.outside(
            straight,
            () -> {
              checkpoint.run();
              return false;
            });
    Clipper clipper = new Clipper(allowed, hasArea ? List.of() : curves, near);
    List<Segment> parts = new ArrayList<>(List.of(new Segment(answer, answer)));
    for (int i = 0; i < (corners.size() > 2 ? corners.size() : 1); i++) {
      checkpoint.run();
      parts.addAll(
          clipper.allowedParts(new Segment(corners.get(i), corners.get((i + 1) % corners.size()))));
    }
    List<Polygon> areas = hasArea ? allowed.clip(Polygon.of(List.of(Ring.of(corners)))) : List.of();
    double blur = 40 * Rounding.of(window);
    Figure figure =
        kernel.assemble(
            areas.stream()
                .filter(area -> Math.abs(area.shell().signedArea()) > near * size)
                .toList(),
            parts,
            1e3 * near);
    return figure.map(
        vertex ->
            vertex.equals(answer)
                ? answer
                : new Point(shortened(vertex.x(), blur), shortened(vertex.y(), blur)));
  }

  /** A decimal with a few digits fewer, if only the blur of the construction parts the two. */
  private static double shortened(double value, double blur) {
    double rounded =
        BigDecimal.valueOf(value)
            .setScale((int) -Math.log10(1e3 * blur), RoundingMode.HALF_EVEN)
            .doubleValue();
    return Math.abs(rounded - value) <= blur ? rounded : value;
  }
}
