package dev.crease.solver.restricted.model;

import dev.crease.expression.Variable;
import dev.crease.geometry.Point;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.List;

/** The variables that a shape's coordinates stand for. */
final class Axes {
  private final int[] variables;

  Axes(List<Integer> variables) {
    this.variables = variables.stream().mapToInt(index -> index).toArray();
  }

  static Axes of(List<Variable> point) {
    return new Axes(point.stream().map(Variable::index).toList());
  }

  int size() {
    return variables.length;
  }

  int variable(int axis) {
    return variables[axis];
  }

  /** The coordinates of a point of the whole program. */
  double[] of(double[] point) {
    double[] coordinates = new double[variables.length];
    Arrays.setAll(coordinates, axis -> point[variables[axis]]);
    return coordinates;
  }

  Point planar(double[] point) {
    return new Point(point[variables[0]], point[variables[1]]);
  }

  /**
   * The signed distance beyond the plane {@code normal . x = offset}. A cell keeps it at most zero.
   */
  Row beyond(double offset, double... normal) {
    double length = Math.sqrt(Vectors.dot(normal, normal));
    Row.Builder row = new Row.Builder().add(-offset / length);
    for (int axis = 0; axis < normal.length; axis++) {
      row.add(normal[axis] / length, variables[axis]);
    }
    return row.build();
  }

  /** The signed distance to the right of the line through a point in a direction. */
  Row rightOf(Point from, Point direction) {
    return beyond(
        direction.y() * from.x() - direction.x() * from.y(), direction.y(), -direction.x());
  }

  /** The signed distance above a value on one axis. */
  Row above(int axis, double value) {
    return Row.unit(variables[axis]).plus(-value);
  }
}
