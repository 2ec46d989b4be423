package dev.crease.solver.restricted.model;

import dev.crease.geometry.Point;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.Crease;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The affine piece of a program's function that holds at a point of the plane. It serves one
 * thread.
 */
final class Tangents {
  private static final int MANY_PIECES = 64;

  private final PiecewiseProgram program;
  private final Axes axes;
  private final int[] used;
  private final @Nullable PlaneTree[] trees;

  /** Each slot as an affine function near the point: its value there, and its two slopes. */
  private final double[] values;

  private final double[] slopesX;
  private final double[] slopesY;

  /** Every variable but the two of the plane must be fixed. */
  Tangents(PiecewiseProgram program, Axes axes) {
    this.program = program;
    this.axes = axes;
    used = program.usedCreases();
    trees = new PlaneTree[program.creases().size()];
    values = Arrays.copyOf(program.variables().lower(), program.dimension() + trees.length);
    slopesX = new double[values.length];
    slopesY = new double[values.length];
    values[axes.variable(0)] = values[axes.variable(1)] = 0;
    slopesX[axes.variable(0)] = slopesY[axes.variable(1)] = 1;
    for (int c : used) {
      if (program.creases().get(c) instanceof Crease.Peak peak
          && peak.size() >= MANY_PIECES
          && peak.rows().stream().allMatch(program::isLinear)) {
        trees[c] = treeOf(peak.rows());
      }
    }
  }

  /** Works out every crease at a point. */
  void moveTo(Point point) {
    values[axes.variable(0)] = point.x();
    values[axes.variable(1)] = point.y();
    for (int c : used) {
      Crease crease = program.creases().get(c);
      PlaneTree tree = trees[c];
      int slot = program.dimension() + c;
      if (crease instanceof Crease.Bend bend) {
        double argument = bend.argument().valueAt(values);
        int piece = bend.function().pieceAt(argument);
        set(slot, bend.argument(), bend.function().slope(piece), bend.function().intercept(piece));
      } else {
        set(
            slot,
            crease.piece(
                tree == null ? crease.pieceAt(values) : tree.greatestAt(point.x(), point.y())),
            1,
            0);
      }
    }
  }

  double value(Row row) {
    return row.valueAt(values);
  }

  /** The scale of the rounding in a row's value. */
  double magnitude(Row row) {
    Point slope = slope(row);
    return row.magnitudeAt(values)
        + Math.abs(slope.x() * values[axes.variable(0)])
        + Math.abs(slope.y() * values[axes.variable(1)]);
  }

  Point slope(Row row) {
    return new Point(row.dot(slopesX), row.dot(slopesY));
  }

  /** The whole point, with the fixed variables. */
  double[] point() {
    return Arrays.copyOf(values, program.dimension());
  }

  private void set(int slot, Row row, double factor, double constant) {
    values[slot] = factor * row.valueAt(values) + constant;
    slopesX[slot] = factor * row.dot(slopesX);
    slopesY[slot] = factor * row.dot(slopesY);
  }

  private PlaneTree treeOf(List<Row> rows) {
    double[] planes = new double[3 * rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      planes[3 * i] = rows.get(i).dot(slopesX);
      planes[3 * i + 1] = rows.get(i).dot(slopesY);
      planes[3 * i + 2] = rows.get(i).valueAt(values);
    }
    return new PlaneTree(planes);
  }
}
