package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.problem.location.Chart;
import dev.crease.problem.location.LocationProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The allowed set as the search sees it. It is built in the user's coordinates, where shared
 * borders are exact, and only its boundary is carried to the plane.
 */
final class Terrain {
  /** Tracing is never finer than this, in kilometres: a micrometre. */
  private static final double FINEST = 1e-9;

  private final Region region;
  private final Chart chart;
  private final Cost cost;
  private final Tangent focus;

  /** How far a traced edge may stray, for each unit of distance from the focus. */
  private final double precision;

  private @Nullable Segments boundary;

  /** Curved edges are traced most finely near {@code focus}, the unrestricted optimum. */
  Terrain(Region region, LocationProblem problem, Cost cost, Tangent focus, double gap) {
    this.region = region;
    this.chart = problem.chart();
    this.cost = cost;
    this.focus = focus;
    double aspect = problem.distance().outerRadius() / problem.distance().innerRadius();
    precision = Math.max(1e-10, Math.min(1e-8, gap / (40 * aspect)));
  }

  boolean allows(Point plane) {
    return chart.covers(plane) && region.contains(chart.fromPlane(plane));
  }

  /** The boundary in the plane. */
  Segments boundary(Runnable checkpoint) {
    if (!chart.isDegrees()) {
      return region.boundary();
    }
    if (boundary == null) {
      Segments edges = region.boundary();
      Segments.Builder traced = Segments.builder();
      for (int i = 0; i < edges.size(); i++) {
        checkpoint.run();
        chart.trace(edges.get(i), point -> stray(point.distanceTo(focus.point())), traced::add);
      }
      boundary = traced.build();
    }
    return boundary;
  }

  /** How far traced edges may stray from the true ones where the cost is at most {@code level}. */
  double strayBelow(double level) {
    return stray(cost.reach(level) + cost.centre().distanceTo(focus.point()));
  }

  /** The vertices, in the user's coordinates, of a path that is straight between plane points. */
  List<Point> traceBack(List<Point> path, UnaryOperator<Point> toUser) {
    List<Point> vertices = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      if (i > 0) {
        Segment leg = new Segment(path.get(i - 1), path.get(i));
        chart.traceBack(leg, stray(0), chord -> vertices.add(chord.to()));
        vertices.remove(vertices.size() - 1);
      }
      vertices.add(toUser.apply(path.get(i)));
    }
    return vertices;
  }

  private double stray(double distanceFromFocus) {
    double scale = Math.max(distanceFromFocus, focus.value() / cost.lipschitz());
    return chart.isDegrees() ? Math.max(FINEST, precision * scale) : 0;
  }
}
