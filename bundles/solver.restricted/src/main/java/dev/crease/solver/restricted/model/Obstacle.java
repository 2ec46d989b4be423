package dev.crease.solver.restricted.model;

import dev.crease.internal.linear.Row;
import java.util.List;
import java.util.Optional;

/** A forbidden shape, as much of it as a cell has yet to get round. It is immutable. */
interface Obstacle {
  /** A point this near a straight outline, relative to its coordinates, may lie on it. */
  double ON_OUTLINE = 1e-8;

  /**
   * A part of a cell.
   *
   * @param walls rows that are at most zero in the part
   * @param rest what is left of the obstacle there, unless the walls keep it out altogether
   */
  record Branch(List<Row> walls, Optional<Obstacle> rest) {
    static Branch past(List<Row> walls) {
      return new Branch(walls, Optional.empty());
    }

    static Branch within(List<Row> walls, Obstacle rest) {
      return new Branch(walls, Optional.of(rest));
    }
  }

  /** How deep a point of the cell lies in the shape: zero or less if it is outside. */
  double depth(double[] point);

  /**
   * Whether the cell must be divided for a point. A straight outline must be even for a point on
   * it, as another shape may lie on its other side.
   */
  boolean mustDivide(double[] point);

  /** Parts that cover all of the cell that is outside the shape, made to shut out a point. */
  List<Branch> divide(double[] point);

  /**
   * Rows that are at most zero wherever the cell is outside the shape; they tighten as it is
   * divided.
   */
  default List<Row> bounds() {
    return List.of();
  }

  /**
   * For a curved shape, a row that is at most zero only outside it, and close to it near a point.
   */
  default Optional<Row> tangentNear(double[] point) {
    return Optional.empty();
  }

  /** A distance along a ray beyond which it no longer enters or leaves the shape. */
  double lastCrossing(double[] point, double[] ray);

  /** How far rounding may carry a point across a wall. */
  static double roundingOf(Row wall, double[] point) {
    return 4e-15 * wall.magnitudeAt(point) + Double.MIN_NORMAL;
  }
}
