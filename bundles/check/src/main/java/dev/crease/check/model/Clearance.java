package dev.crease.check.model;

import dev.crease.expression.Variable;
import dev.crease.linear.LinearProgram;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The regions that are forbidden to one set of variables. A point is clear of the interior of their
 * union if some point within the tolerance of it lies in none of them, and that witness is found.
 */
final class Clearance {
  /**
   * How a point stands.
   *
   * @param depth how deep it lies in any one region
   * @param holder a constraint whose region holds it, if it has no witness
   */
  record Finding(double depth, Optional<String> holder) {}

  private final List<Variable> axes;
  private final List<Body> bodies = new ArrayList<>();
  private final LinearSolver linear;
  private final double tolerance;

  private Clearance(List<Constraint.Outside> constraints, LinearSolver linear, double tolerance) {
    this.linear = linear;
    this.tolerance = tolerance;
    axes = constraints.get(0).point();
    for (Constraint.Outside constraint : constraints) {
      bodies.addAll(
          Body.of(constraint, constraint.point().stream().mapToInt(axes::indexOf).toArray()));
    }
  }

  static List<Clearance> of(Model model, LinearSolver linear, double tolerance) {
    return model.constraints(Constraint.Outside.class).stream()
        .collect(
            Collectors.groupingBy(
                outside -> Set.copyOf(outside.point()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(constraints -> new Clearance(constraints, linear, tolerance))
        .toList();
  }

  Finding examine(double[] whole) {
    double[] point = axes.stream().mapToDouble(axis -> whole[axis.index()]).toArray();
    double rounding = 8 * Math.ulp(Math.max(Double.MIN_NORMAL, Directions.largest(point)));
    double radius = Math.max(Math.max(tolerance, 1e-12), 1e3 * rounding);
    List<Body.Nearby> near =
        bodies.stream().flatMap(body -> body.near(point, 2 * radius).stream()).toList();
    Optional<Body.Nearby> deepest =
        near.stream().max(Comparator.comparingDouble(Body.Nearby::depth));
    double depth = deepest.map(Body.Nearby::depth).orElse(Double.NEGATIVE_INFINITY);
    double margin = rounding + 1e-9 * radius;
    boolean isClear =
        depth < -margin
            || (depth <= radius
                && (axes.size() == 2
                    ? hasWitnessOnCircle(near, radius, margin)
                    : hasWitnessInCube(near, radius, margin)));
    return new Finding(
        Double.isFinite(depth) ? Math.max(0, depth) : 0,
        isClear ? Optional.empty() : deepest.map(Body.Nearby::name));
  }

  /**
   * Tries the directions along and across each outline that is near, and those between them. At a
   * cusp, the way out is just off a tangent.
   */
  private static boolean hasWitnessOnCircle(List<Body.Nearby> near, double radius, double margin) {
    double[] angles =
        near.stream()
            .flatMap(body -> body.exits().stream())
            .mapToDouble(exit -> Math.atan2(exit.normal()[1], exit.normal()[0]))
            .flatMap(
                angle ->
                    IntStream.range(0, 4)
                        .mapToDouble(
                            turn -> Math.IEEEremainder(angle + turn * Math.PI / 2, 2 * Math.PI)))
            .flatMap(angle -> DoubleStream.of(angle - Body.CUSP / 2, angle + Body.CUSP / 2))
            .sorted()
            .toArray();
    for (int i = 0; i < 2 * angles.length; i++) {
      double next = i / 2 + 1 < angles.length ? angles[i / 2 + 1] : angles[0] + 2 * Math.PI;
      double angle = i % 2 == 0 ? angles[i / 2] : (angles[i / 2] + next) / 2;
      double[] step = {radius * Math.cos(angle), radius * Math.sin(angle)};
      if (near.stream().allMatch(body -> body.isLeftBy(step, margin))) {
        return true;
      }
    }
    return false;
  }

  /** A witness must move a fair way, or balls that meet in a point would seem to leave a hole. */
  private boolean hasWitnessInCube(List<Body.Nearby> near, double radius, double margin) {
    for (int side = 0; side < 2 * axes.size(); side++) {
      double[] normal = new double[axes.size()];
      normal[side / 2] = side % 2 == 0 ? 1 : -1;
      if (escapes(
          near,
          new ArrayList<>(List.of(new Body.Exit(normal, radius / 2, false))),
          radius,
          margin)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some step through the exits taken so far, and more as needed, leaves every body. */
  private boolean escapes(
      List<Body.Nearby> near, List<Body.Exit> taken, double radius, double margin) {
    Optional<double[]> step =
        stepThrough(taken, radius)
            .filter(found -> taken.stream().allMatch(exit -> exit.isPassedBy(found, margin)));
    if (step.isEmpty()) {
      return false;
    }
    Optional<Body.Nearby> holder =
        near.stream().filter(body -> !body.isLeftBy(step.get(), margin)).findFirst();
    for (Body.Exit exit : holder.map(Body.Nearby::exits).orElse(List.of())) {
      taken.add(exit);
      if (escapes(near, taken, radius, margin)) {
        return true;
      }
      taken.remove(taken.size() - 1);
    }
    return holder.isEmpty();
  }

  /** The step that passes some exits by the widest margin. */
  private Optional<double[]> stepThrough(List<Body.Exit> exits, double radius) {
    LinearProgram.Builder program = LinearProgram.builder();
    axes.forEach(axis -> program.addVariable(-1, 1, 0));
    int margin = program.addVariable(-1, 1, -1);
    for (Body.Exit exit : exits) {
      int row =
          program.addRow(
              exit.distance() / radius - (exit.isCurved() ? Body.CUSP / 4 : 0),
              Double.POSITIVE_INFINITY);
      IntStream.range(0, axes.size()).forEach(j -> program.addEntry(row, j, exit.normal()[j]));
      program.addEntry(row, margin, -1);
    }
    double[] found = linear.solve(program.build(), () -> false).point();
    return found.length == 0
        ? Optional.empty()
        : Optional.of(Arrays.stream(found, 0, axes.size()).map(u -> u * radius).toArray());
  }
}
