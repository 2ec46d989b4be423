package dev.crease.solver.age;

import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.linear.Factorisation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The second stage of the crash start: Newton's method on the T-map. It goes to the zero of one
 * cell's affine piece, then to the cell that lies there, changing any number of pieces at once.
 */
final class ActiveSets {
  private static final int MOST_STEPS = 200;
  private static final int MOST_IDLE_STEPS = 6;
  private static final double ROUNDING = 1e-12;

  private ActiveSets() {}

  /** Empty if it meets a singular cell, or stops making headway. */
  static Optional<double[]> from(SeparableEquation equation, double[] z, Watch watch) {
    Cell cell = new Cell(equation);
    double[] field = equation.fieldAt(z);
    Arrays.setAll(cell.pieces, j -> equation.operators().get(j).pieceAt(1, z[j] - field[j]));
    Factorisation factors = Factorisation.suiting(equation.size(), equation.entries());
    int fewest = Integer.MAX_VALUE;
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < MOST_IDLE_STEPS; step++) {
      watch.count("activeSets");
      Arrays.fill(cell.parameters, 0);
      if (cell.solve(factors).isEmpty()) {
        break;
      }
      int[] strays =
          IntStream.range(0, z.length)
              .filter(
                  j ->
                      cell.parameters[j] < cell.start(j) - ROUNDING
                          || cell.parameters[j] > cell.end(j) + ROUNDING)
              .toArray();
      if (strays.length == 0) {
        return Optional.of(cell.solution());
      }
      for (int j : strays) {
        cell.pieces[j] += cell.parameters[j] < cell.start(j) ? -1 : 1;
      }
      idle = strays.length < fewest ? 0 : idle + 1;
      fewest = Math.min(fewest, strays.length);
    }
    return Optional.empty();
  }
}
