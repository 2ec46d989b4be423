package dev.crease.solver.restricted.model;

import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Ground;
import dev.crease.internal.piecewise.RestrictedProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.ConvexSet;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The obstacles on one set of variables.
 *
 * @param isUnion whether they forbid the interior of their union, borders between them included;
 *     otherwise each forbids its own interior, as the balls round earlier answers do
 */
record Zone(Axes axes, List<Obstacle> obstacles, boolean isUnion) {
  /** The zones of a program, in which a point may lie {@code tolerance} inside a curved outline. */
  static List<Zone> of(
      RestrictedProgram problem, GeometryKernel kernel, double tolerance, BooleanSupplier stop) {
    return problem.regions().stream()
        .collect(
            Collectors.groupingBy(
                outside -> Set.copyOf(outside.point()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(constraints -> of(constraints, kernel, tolerance, stop))
        .toList();
  }

  /** The open ball round an answer. */
  static Zone around(double[] answer, Axes axes, Model.Spacing spacing, double tolerance) {
    double[] centre = axes.of(answer);
    double radius = spacing.apart();
    Obstacle ball;
    if (!(spacing.distance() instanceof PolyhedralGauge gauge)) {
      ball = roundBall(axes, centre, radius, tolerance);
    } else if (axes.size() == 2) {
      ball =
          new Facets(
              IntStream.range(0, gauge.corners().size())
                  .mapToObj(
                      facet -> new double[] {gauge.normal(facet).x(), gauge.normal(facet).y()})
                  .map(normal -> axes.beyond(Vectors.dot(normal, centre) + radius, normal))
                  .toList());
    } else {
      ball =
          gauge.name().equals("linf")
              ? Facets.cube(axes, centre, radius)
              : NormBall.of(axes, centre, radius, false, tolerance);
    }
    return new Zone(axes, List.of(ball), false);
  }

  private static Zone of(
      List<Constraint.Outside> constraints,
      GeometryKernel kernel,
      double tolerance,
      BooleanSupplier stop) {
    Axes first = Axes.of(constraints.get(0).point());
    List<Obstacle> obstacles = new ArrayList<>();
    if (first.size() == 2) {
      Ground ground = Ground.of(constraints, first.variable(0));
      ground.curves().forEach(curve -> obstacles.add(Sector.of(first, curve, tolerance)));
      if (!ground.polygons().isEmpty()) {
        obstacles.add(Shore.of(first, kernel.outside(ground.polygons(), stop)));
      }
    }
    for (Constraint.Outside constraint : constraints) {
      Axes axes = Axes.of(constraint.point());
      if (constraint.shape() instanceof Shape.Polyhedron shape) {
        obstacles.add(
            new Facets(
                shape.faces().stream()
                    .map(face -> axes.beyond(face.offset(), unboxed(face.normal())))
                    .toList()));
      } else if (constraint.shape() instanceof Shape.Ball shape && axes.size() != 2) {
        obstacles.add(roundBall(axes, unboxed(shape.centre()), shape.radius(), tolerance));
      }
    }
    return new Zone(first, obstacles, true);
  }

  private static Obstacle roundBall(Axes axes, double[] centre, double radius, double tolerance) {
    return switch (centre.length) {
      case 1 -> Facets.cube(axes, centre, radius);
      case 2 ->
          Sector.of(
              axes,
              ConvexSet.ellipse(new Point(centre[0], centre[1]), radius, radius, 0),
              tolerance);
      default -> NormBall.of(axes, centre, radius, true, tolerance);
    };
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(number -> number).toArray();
  }
}
