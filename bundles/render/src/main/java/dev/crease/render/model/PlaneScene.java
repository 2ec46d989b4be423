package dev.crease.render.model;

import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.expression.Degree;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.geometry.Affine;
import dev.crease.geometry.Box;
import dev.crease.geometry.Envelope;
import dev.crease.geometry.Figure;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.piecewise.Ground;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.location.Chart;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.render.Viewport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the picture of a model's plane shows. Other variables keep their values in the answer. */
final class PlaneScene {
  /** Finer cells than this many would be a grey wash. */
  private static final int MOST_CELLS = 300;

  private static final int MOST_CANDIDATES = 400;
  private static final int MOST_CUTS = 500;

  final List<Variable> axes;
  final List<Point> answers;
  final Optional<Figure> optimalSet;
  final Viewport view;
  final List<Polygon> forbidden;

  /** Where the bounds and the convex constraints hold, in the window. */
  final List<Point> feasible;

  /** The corners of each cell of a convex objective; none if there are too many. */
  final List<List<Point>> cells = new ArrayList<>();

  final List<Point> answerLevel;
  final List<Point> candidates = new ArrayList<>();

  private final Model model;
  private final double[] point;
  private final Interval[] box;

  PlaneScene(Model model, Result result, List<Variable> axes, GeometryKernel kernel, Box frame) {
    this.model = model;
    this.axes = axes;
    point =
        model.variables().stream()
            .mapToDouble(
                variable -> result.values().getOrDefault(variable.name(), model.start(variable)))
            .toArray();
    box =
        model.variables().stream()
            .map(
                variable ->
                    axes.contains(variable) ? Interval.ALL : Interval.of(point[variable.index()]))
            .toArray(Interval[]::new);
    answers =
        ModelRenderer.answers(result).stream()
            .map(answer -> ModelRenderer.position(answer, axes))
            .toList();
    optimalSet = ModelResults.optimalSet(result).filter(set -> set.vertices().size() > 1);
    Ground ground =
        Ground.of(
            model.constraints(Constraint.Outside.class).stream()
                .filter(each -> each.point().size() == 2)
                .toList(),
            axes.get(0).index());
    view = new Viewport(Chart.planar(), extent(ground), frame);
    Box window = view.window();
    List<Polygon> straight =
        ground.polygonsWithin(window.grownBy(window.width()), 1e-9 * window.width());
    forbidden =
        kernel.union(
            Stream.concat(straight.stream(), ground.curves().stream().map(Ground::polygonRound))
                .toList(),
            () -> false);
    feasible = feasibleWithin(window);
    Optional<Expression> cost =
        model
            .objective()
            .map(
                objective ->
                    objective.expression().times(objective.sense() == Sense.MAXIMISE ? -1 : 1))
            .filter(this::isConvex);
    answerLevel =
        cost.filter(unused -> result.objective().isPresent())
            .map(f -> below(window.corners(), f, f.valueAt(point)))
            .orElse(List.of());
    cost.filter(f -> f.degree().isWithin(Degree.PIECEWISE_LINEAR))
        .ifPresent(f -> findCells(Evaluator.of(f), kernel));
    findCandidates(kernel.outside(forbidden, () -> false), kernel);
  }

  private Box extent(Ground ground) {
    Box extent =
        ground
            .bounds()
            .including(ConvexPolygons.bounds(answers))
            .including(ConvexPolygons.bounds(optimalSet.map(Figure::vertices).orElse(List.of())));
    Box bounds =
        new Box(
            model.lower(axes.get(0)),
            model.lower(axes.get(1)),
            model.upper(axes.get(0)),
            model.upper(axes.get(1)));
    if (!(extent.width() + extent.height() > 0)) {
      Point centre = answers.isEmpty() ? new Point(0, 0) : answers.get(0);
      boolean isBoxed =
          Double.isFinite(bounds.width() + bounds.height())
              && bounds.width() > 0
              && bounds.height() > 0;
      extent =
          isBoxed ? bounds : Box.around(centre, Math.max(1, Math.hypot(centre.x(), centre.y())));
    }
    return extent.grownBy(0.12 * Math.max(extent.width(), extent.height()));
  }

  private List<Point> feasibleWithin(Box window) {
    List<Point> corners = window.corners();
    List<Constraint.Range> ranges = new ArrayList<>(model.constraints(Constraint.Range.class));
    axes.forEach(
        axis -> ranges.add(new Constraint.Range("", model.lower(axis), axis, model.upper(axis))));
    for (Constraint.Range range : ranges) {
      corners = isConvex(range.body()) ? below(corners, range.body(), range.upper()) : corners;
      corners =
          isConvex(range.body().negate())
              ? below(corners, range.body().negate(), -range.lower())
              : corners;
    }
    return corners;
  }

  private boolean isConvex(Expression function) {
    return function.curvatureOver(box).isConvex();
  }

  /**
   * The part of a convex polygon where a convex function is at most a level, to a fraction of a
   * pixel.
   */
  private List<Point> below(List<Point> polygon, Expression function, double level) {
    Evaluator evaluator = Evaluator.of(function);
    List<Point> corners = polygon;
    Set<Point> seen = new HashSet<>();
    for (int cuts = 0; cuts < MOST_CUTS; ) {
      Optional<Point> next = corners.stream().filter(corner -> !seen.contains(corner)).findFirst();
      if (next.isEmpty()) {
        break;
      }
      seen.add(next.get());
      Affine tangent = tangentAt(evaluator, next.get());
      double slack = 0.1 * Math.hypot(tangent.slopeX(), tangent.slopeY()) / view.scale();
      if (tangent.at(next.get()) > level + 2 * slack) {
        corners = ConvexPolygons.clip(corners, corner -> tangent.at(corner) - level - slack);
        cuts++;
      }
    }
    return corners;
  }

  /** A piece that beats the known ones at a corner of their cells joins them, until none does. */
  private void findCells(Evaluator objective, GeometryKernel kernel) {
    List<Affine> pieces = new ArrayList<>(List.of(tangentAt(objective, view.window().centre())));
    while (pieces.size() <= MOST_CELLS) {
      List<Envelope.Cell> found = kernel.envelope(pieces).cells(view.window());
      int known = pieces.size();
      for (Envelope.Cell cell : found) {
        for (Point corner : cell.corners()) {
          Affine tangent = tangentAt(objective, corner);
          double slack =
              1e-3 * Math.hypot(tangent.slopeX(), tangent.slopeY()) / view.scale()
                  + 1e-12 * Math.abs(tangent.constant());
          if (pieces.stream().allMatch(piece -> piece.at(corner) < tangent.at(corner) - slack)) {
            pieces.add(tangent);
          }
        }
      }
      if (pieces.size() == known) {
        found.forEach(cell -> cells.add(cell.corners()));
        return;
      }
    }
  }

  /**
   * Where construction lines cross the outline, and the roots, at which the outline turns inward.
   */
  private void findCandidates(Region allowed, GeometryKernel kernel) {
    Set<Point> found = new LinkedHashSet<>();
    for (List<Point> cell : cells) {
      for (int i = 0; i < cell.size(); i++) {
        Segment edge = new Segment(cell.get(i), cell.get((i + 1) % cell.size()));
        if (view.window().grownBy(-1 / view.scale()).contains(edge.at(0.5))) {
          allowed.clip(edge).stream()
              .flatMap(part -> Stream.of(part.from(), part.to()))
              .filter(end -> !cell.contains(end))
              .forEach(found::add);
        }
      }
    }
    for (Polygon polygon : forbidden) {
      for (Ring ring : polygon.rings()) {
        int outward = (ring.signedArea() > 0) == ring.equals(polygon.shell()) ? 1 : -1;
        for (int i = 0; i < ring.size(); i++) {
          Segment next = ring.edge((i + 1) % ring.size());
          if (kernel.orientation(ring.vertex(i), next.from(), next.to()) == -outward) {
            found.add(next.from());
          }
        }
      }
    }
    if (!cells.isEmpty() && found.size() <= 2 * MOST_CANDIDATES) {
      candidates.addAll(found);
    }
  }

  private Affine tangentAt(Evaluator function, Point at) {
    double[] moved = point.clone();
    moved[axes.get(0).index()] = at.x();
    moved[axes.get(1).index()] = at.y();
    double[] gradient = function.moveTo(moved).gradient(0, moved.length);
    double slopeX = gradient[axes.get(0).index()];
    double slopeY = gradient[axes.get(1).index()];
    return new Affine(slopeX, slopeY, function.value(0) - slopeX * at.x() - slopeY * at.y());
  }
}
