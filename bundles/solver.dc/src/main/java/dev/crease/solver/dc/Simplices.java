package dev.crease.solver.dc;

import dev.crease.expression.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lecture's cells: simplices, which are halved across their longest edge. */
final class Simplices implements Brancher {
  /** A box takes as many simplices as its variables have orders. */
  static final int MOST_VARIABLES = 7;

  private final double[] firstWidths;

  Simplices(Landscape landscape) {
    firstWidths =
        Arrays.stream(landscape.statement.box)
            .mapToDouble(side -> side.upper() - side.lower())
            .toArray();
  }

  /** Kuhn's triangulation, which stays inside the box, where the functions are defined. */
  static List<Cell> filling(Interval[] box) {
    List<Cell> cells = new ArrayList<>();
    climb(List.of(Arrays.stream(box).mapToDouble(Interval::lower).toArray()), box, cells);
    return cells;
  }

  @Override
  public List<Cell> split(Inquiry inquiry) {
    List<double[]> corners = inquiry.cell.corners;
    int one = 0;
    int other = 0;
    for (int i = 0; i < corners.size(); i++) {
      for (int k = 0; k < i; k++) {
        if (squaredLength(corners.get(i), corners.get(k))
            > squaredLength(corners.get(one), corners.get(other))) {
          one = i;
          other = k;
        }
      }
    }
    double[] a = corners.get(one);
    double[] b = corners.get(other);
    double[] middle = IntStream.range(0, a.length).mapToDouble(j -> a[j] / 2 + b[j] / 2).toArray();
    return squaredLength(a, b) < 1e-24
        ? List.of()
        : Stream.of(a, b)
            .map(
                gone ->
                    cell(
                        corners.stream()
                            .map(corner -> Arrays.equals(corner, gone) ? middle : corner)
                            .toList(),
                        inquiry.bound,
                        inquiry.cell.depth + 1))
            .toList();
  }

  private static void climb(List<double[]> path, Interval[] box, List<Cell> cells) {
    double[] last = path.get(path.size() - 1);
    int[] left = IntStream.range(0, box.length).filter(j -> last[j] < box[j].upper()).toArray();
    if (left.length == 0) {
      cells.add(cell(path, Double.NEGATIVE_INFINITY, 0));
    }
    for (int j : left) {
      double[] next = last.clone();
      next[j] = box[j].upper();
      climb(Stream.concat(path.stream(), Stream.of(next)).toList(), box, cells);
    }
  }

  private static Cell cell(List<double[]> corners, double bound, int depth) {
    int n = corners.get(0).length;
    return new Cell(
        IntStream.range(0, n)
            .mapToDouble(j -> corners.stream().mapToDouble(corner -> corner[j]).min().orElseThrow())
            .toArray(),
        IntStream.range(0, n)
            .mapToDouble(j -> corners.stream().mapToDouble(corner -> corner[j]).max().orElseThrow())
            .toArray(),
        bound,
        depth,
        new int[0],
        new double[0],
        corners);
  }

  private double squaredLength(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .filter(j -> firstWidths[j] > 0)
        .mapToDouble(j -> Math.pow((a[j] - b[j]) / firstWidths[j], 2))
        .sum();
  }
}
