package dev.crease.solver.age;

import dev.crease.api.InputException;
import dev.crease.internal.linear.Factorisation;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.problem.complementarity.AffineMap;
import dev.crease.problem.complementarity.PiecewiseAffineMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows {@code G(x) + mu d = 0} through the cells that an oracle gives. It keeps the inverse of
 * the cell's matrix, bordered by {@code d} and by the wall last crossed. By continuity, the next
 * cell's matrix differs by a multiple of that wall, so each crossing is two updates of rank one.
 *
 * <p>The columns of the inverse are how the point moves as each equation is perturbed, and so they
 * are the later terms that break ties, here and in the oracle.
 */
final class OraclePath {
  private static final double TIE = 1e-10;

  private final PiecewiseAffineMap map;
  private final int n;

  /** By columns. The last one is the tangent; the last entry of each is for mu. */
  private final double[][] inverse;

  private final double[] point;
  private PiecewiseAffineMap.Cell cell;

  private OraclePath(PiecewiseAffineMap map, PiecewiseAffineMap.Cell first) {
    this.map = map;
    n = map.dimension();
    inverse = new double[n + 1][n + 1];
    point = new double[n + 1];
    cell = first;
  }

  /**
   * From the ray in a direction. Empty if that ray's cell is singular, or the path leaves on
   * another.
   */
  static Optional<double[]> follow(PiecewiseAffineMap map, double[] direction, Watch watch) {
    OraclePath path = new OraclePath(map, farCell(map, direction));
    if (!path.startOnRay(direction)) {
      return Optional.empty();
    }
    long most = 1_000_000 + 1000L * path.n;
    for (long pivots = 0; pivots < most; pivots++) {
      watch.count("pivots");
      int wall = path.firstWall();
      double[] tangent = path.inverse[path.n];
      double toZero =
          tangent[path.n] < -TIE * Vectors.largest(tangent)
              ? -path.point[path.n] / tangent[path.n]
              : Double.POSITIVE_INFINITY;
      if (wall >= 0 && toZero > path.distance(wall, path.point, true) + TIE) {
        path.cross(wall);
      } else {
        return Double.isFinite(toZero) ? Optional.of(path.zeroAfter(toZero)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The cell in which a ray from the origin ends. */
  private static PiecewiseAffineMap.Cell farCell(PiecewiseAffineMap map, double[] direction) {
    for (double length = 1; length < 1e30; length *= 4) {
      PiecewiseAffineMap.Cell cell =
          map.cellAt(
              List.of(Vectors.along(new double[direction.length], length, direction), direction));
      if (IntStream.range(0, cell.walls().rows())
          .allMatch(i -> Vectors.dot(cell.walls().row(i), direction) <= 0)) {
        return cell;
      }
    }
    throw new InputException("the map has cells without end: no cell holds the far part of a ray");
  }

  private boolean startOnRay(double[] direction) {
    Optional<double[][]> found = inverseOf(cell.map());
    if (found.isEmpty()) {
      return false;
    }
    for (int j = 0; j < n; j++) {
      System.arraycopy(found.get()[j], 0, inverse[j], 0, n);
      Vectors.add(-cell.map().offset(j), inverse[j], point);
      inverse[n][j] = -direction[j];
    }
    inverse[n][n] = -1;
    double lowest = 0;
    for (int wall = 0; wall < cell.walls().rows(); wall++) {
      lowest = rate(wall) > 0 ? Math.min(lowest, distance(wall, point, true)) : lowest;
    }
    Vectors.add(lowest - 1, inverse[n], point);
    return true;
  }

  /** The wall that the perturbed path meets first; -1 if none is ahead. */
  private int firstWall() {
    int[] tied =
        IntStream.range(0, cell.walls().rows())
            .filter(
                wall ->
                    rate(wall)
                        > TIE
                            * Vectors.largest(cell.walls().row(wall))
                            * Vectors.largest(inverse[n]))
            .toArray();
    for (int term = -1; term < n && tied.length > 1; term++) {
      double[] at = term < 0 ? point : inverse[term];
      double least =
          Arrays.stream(tied)
              .mapToDouble(wall -> distance(wall, at, at == point))
              .min()
              .orElseThrow();
      tied =
          Arrays.stream(tied)
              .filter(
                  wall ->
                      distance(wall, at, at == point)
                          <= least + TIE * (Math.abs(least) + Vectors.largest(at)))
              .toArray();
    }
    return tied.length == 0 ? -1 : tied[0];
  }

  private void cross(int wall) {
    Vectors.add(distance(wall, point, true), inverse[n], point);
    for (int j = 0; j < n; j++) {
      Vectors.add(distance(wall, inverse[j], false), inverse[n], inverse[j]);
    }
    double[] normal = cell.walls().row(wall);
    double[] tangent = Vectors.along(new double[n + 1], 1 / rate(wall), inverse[n]);
    AffineMap before = cell.map();
    cell =
        map.cellAt(
            Stream.concat(Stream.of(point), Stream.of(inverse))
                .map(term -> Arrays.copyOf(term, n))
                .toList());
    double[] x = Arrays.copyOf(point, n);
    double[] gap = Vectors.along(cell.map().at(x), -1, before.at(x));
    for (int i = 0; i < n; i++) {
      if (Math.abs(gap[i])
          > 1e-6
              * (Math.abs(before.offset(i))
                  + Vectors.largest(before.row(i)) * (1 + Vectors.largest(x))
                  + Vectors.largest(cell.map().row(i)))) {
        throw new InputException(
            "the map jumps at "
                + Arrays.toString(x)
                + "; for a T-map, the operator is then not monotone");
      }
      double change =
          Vectors.dot(Vectors.along(cell.map().row(i), -1, before.row(i)), normal)
              / Vectors.dot(normal, normal);
      Vectors.add(-change, inverse[i], tangent);
    }
    inverse[n] = tangent;
  }

  /** The end of the path, refined in the last cell. */
  private double[] zeroAfter(double length) {
    double[] x = Arrays.copyOf(Vectors.along(point, length, inverse[n]), n);
    inverseOf(cell.map())
        .ifPresent(
            columns -> {
              double[] residual = cell.map().at(x);
              IntStream.range(0, n).forEach(j -> Vectors.add(-residual[j], columns[j], x));
            });
    return x;
  }

  private double rate(int wall) {
    return Vectors.dot(cell.walls().row(wall), inverse[n]);
  }

  /** How far along the tangent a wall lies from the point, or how a perturbation changes that. */
  private double distance(int wall, double[] term, boolean isPoint) {
    return -(Vectors.dot(cell.walls().row(wall), term) + (isPoint ? cell.walls().offset(wall) : 0))
        / rate(wall);
  }

  /** By columns; empty if it is singular. */
  private static Optional<double[][]> inverseOf(AffineMap affine) {
    int n = affine.rows();
    int[] all = IntStream.range(0, n).toArray();
    List<Row> rows = Arrays.stream(all).mapToObj(i -> new Row(all, affine.row(i), 0)).toList();
    Factorisation factors = Factorisation.suiting(n, (long) n * n);
    int[] unknowns =
        factors.factorise(
            Row.transpose(rows, n),
            Cell.DEPENDENT
                * rows.stream().mapToDouble(row -> Vectors.largest(row.values)).max().orElse(0));
    if (Arrays.stream(unknowns).anyMatch(unknown -> unknown == Factorisation.UNIT)) {
      return Optional.empty();
    }
    double[][] columns = new double[n][n];
    for (int j = 0; j < n; j++) {
      double[] unit = new double[n];
      unit[j] = 1;
      factors.solve(unit);
      for (int position = 0; position < n; position++) {
        columns[j][unknowns[position]] = unit[position];
      }
    }
    return Optional.of(columns);
  }
}
