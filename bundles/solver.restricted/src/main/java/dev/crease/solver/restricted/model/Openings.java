package dev.crease.solver.restricted.model;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.linear.Row;
import dev.crease.linear.LinearProgram;
import dev.crease.linear.LinearSolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whether a point on the outlines of several shapes touches ground outside them all. Outside means
 * strictly beyond a straight outline, so that a shared face is forbidden; but two curved outlines
 * that touch leave a cusp between them.
 */
final class Openings {
  private static final double LEAST_WIDTH = 1e-9;

  private final LinearSolver linear;

  Openings(LinearSolver linear) {
    this.linear = linear;
  }

  /** Whether some direction leads strictly inside every one of these walls. */
  boolean isOpen(Axes axes, List<Row> walls) {
    return walls.size() < 2 || greatest(axes, walls, -1, 0) > LEAST_WIDTH;
  }

  /** Whether some direction at least runs along every one of these walls and tangents. */
  boolean hasCusp(Axes axes, List<Row> rows) {
    return IntStream.range(0, 2 * axes.size())
        .anyMatch(side -> greatest(axes, rows, side / 2, side % 2 == 0 ? 1 : -1) > 0.5);
  }

  /**
   * Over directions in a cube that enter the rows: the most of one coordinate, or else of the
   * margin.
   */
  private double greatest(Axes axes, List<Row> rows, int axis, double sign) {
    LinearProgram.Builder program = LinearProgram.builder();
    Map<Integer, Integer> columns = new HashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      columns.put(axes.variable(i), program.addVariable(-1, 1, i == axis ? -sign : 0));
    }
    // Where outlines touch, the point is found only to the square root of the rounding.
    int margin = axis < 0 ? program.addVariable(0, 1, -1) : program.addVariable(-1e-4, -1e-4, 0);
    for (Row wall : rows) {
      int row = program.addRow(Double.NEGATIVE_INFINITY, 0);
      program.addEntry(row, margin, 1);
      for (int i = 0; i < wall.size(); i++) {
        program.addEntry(row, requireNonNull(columns.get(wall.indices[i])), wall.values[i]);
      }
    }
    double[] found = linear.solve(program.build(), () -> false).point();
    if (found.length == 0) {
      throw new Relaxation.Stuck();
    }
    return axis < 0 ? found[margin] : sign * found[axis];
  }
}
