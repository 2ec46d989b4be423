package dev.crease.check.model;

import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One forbidden shape, as it looks from close by. */
@FunctionalInterface
interface Body {
  /** A step this near to the tangent of a curved outline counts as leaving it, as at a cusp. */
  double CUSP = 1e-3;

  /** A way out: across a plane with this unit normal, which lies this far ahead. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Exit(double[] normal, double distance, boolean isCurved) {
    boolean isPassedBy(double[] step, double margin) {
      return Directions.dot(normal, step) - distance
          > (isCurved ? -CUSP * Directions.largest(step) : margin);
    }
  }

  /**
   * A shape that holds a point, or nearly does.
   *
   * @param depth how far inside the point lies; negative if it is outside
   * @param holdsEnd for a shape that is not convex, whether it holds the end of a step
   */
  record Nearby(
      String name, double depth, List<Exit> exits, Optional<Predicate<double[]>> holdsEnd) {
    boolean isLeftBy(double[] step, double margin) {
      if (holdsEnd.isEmpty()) {
        return exits.stream().anyMatch(exit -> exit.isPassedBy(step, margin));
      }
      return !holdsEnd.get().test(step)
          && exits.stream()
              .allMatch(
                  edge -> Math.abs(Directions.dot(edge.normal, step) - edge.distance) > margin);
    }
  }

  /** Empty if the point lies further outside than this reach. */
  Optional<Nearby> near(double[] point, double reach);

  /** The bodies of a constraint, whose coordinate {@code i} is axis {@code axes[i]} of points. */
  static List<Body> of(Constraint.Outside constraint, int[] axes) {
    String name = constraint.name();
    Shape shape = constraint.shape();
    if (shape instanceof Shape.Polygons polygons) {
      return polygons.polygons().stream()
          .map(polygon -> PlaneBodies.polygon(name, polygon, axes))
          .toList();
    }
    if (shape instanceof Shape.Bumpy bumpy) {
      return bumpy.parts().stream().map(part -> PlaneBodies.convex(name, part, axes)).toList();
    }
    return List.of(
        shape instanceof Shape.Ball ball
            ? ball(name, ball, axes)
            : polyhedron(name, (Shape.Polyhedron) shape, axes));
  }

  /** A convex body, which is left by any one of its exits. */
  static Optional<Nearby> convex(String name, List<Exit> exits, double reach) {
    double depth =
        exits.stream().mapToDouble(Exit::distance).min().orElse(Double.POSITIVE_INFINITY);
    return depth < -reach
        ? Optional.empty()
        : Optional.of(
            new Nearby(
                name,
                depth,
                exits.stream().filter(exit -> exit.distance <= reach).toList(),
                Optional.empty()));
  }

  private static Body ball(String name, Shape.Ball ball, int[] axes) {
    double[] centre = placed(ball.centre(), axes);
    return (point, reach) -> {
      double[] outward = Directions.along(point, -1, centre);
      double distance = Math.sqrt(Directions.dot(outward, outward));
      double[] normal =
          Arrays.stream(outward).map(entry -> distance == 0 ? 1 : entry / distance).toArray();
      return convex(name, List.of(new Exit(normal, ball.radius() - distance, true)), reach);
    };
  }

  private static Body polyhedron(String name, Shape.Polyhedron polyhedron, int[] axes) {
    return (point, reach) ->
        convex(
            name,
            polyhedron.faces().stream()
                .map(
                    face -> {
                      double[] normal = placed(face.normal(), axes);
                      double length = Math.sqrt(Directions.dot(normal, normal));
                      return new Exit(
                          Arrays.stream(normal).map(entry -> entry / length).toArray(),
                          (face.offset() - Directions.dot(normal, point)) / length,
                          false);
                    })
                .toList(),
            reach);
  }

  private static double[] placed(List<Double> coordinates, int[] axes) {
    double[] placed = new double[axes.length];
    IntStream.range(0, axes.length).forEach(i -> placed[axes[i]] = coordinates.get(i));
    return placed;
  }
}
