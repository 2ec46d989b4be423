package dev.crease.solver.age;

import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.linear.Factorisation;
import dev.crease.internal.linear.Row;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A cell of the T-map, which is a piece of each operator, and a point of it by its parameters. */
final class Cell {
  static final double DEPENDENT = 1e-11;

  final int[] pieces;
  final double[] parameters;
  private final SeparableEquation equation;
  private final Row.Builder sum = new Row.Builder();

  Cell(SeparableEquation equation) {
    this.equation = equation;
    pieces = new int[equation.size()];
    parameters = new double[equation.size()];
  }

  double start(int j) {
    return equation.operators().get(j).start(pieces[j]);
  }

  double end(int j) {
    return equation.operators().get(j).end(pieces[j]);
  }

  /** How the map changes with one parameter. Neighbouring cells differ in one of these. */
  Row column(int j) {
    double share = equation.operators().get(j).share(pieces[j]);
    Row own = equation.columns().get(j);
    return share == 0
        ? Row.unit(j)
        : share == 1 ? own : sum.add(share, own).add(1 - share, j).build();
  }

  /** The value of the map, as the cell's affine piece has it. */
  double[] residual() {
    double[] residual =
        equation.fieldAt(
            IntStream.range(0, pieces.length)
                .mapToDouble(j -> equation.operators().get(j).z(pieces[j], parameters[j]))
                .toArray());
    for (int j = 0; j < pieces.length; j++) {
      residual[j] += equation.operators().get(j).w(pieces[j], parameters[j]);
    }
    return residual;
  }

  /** The resolvent at the nearest point of the cell. */
  double[] solution() {
    return IntStream.range(0, pieces.length)
        .mapToDouble(
            j ->
                equation
                    .operators()
                    .get(j)
                    .z(pieces[j], Math.max(start(j), Math.min(end(j), parameters[j]))))
        .toArray();
  }

  /**
   * Moves to the zero of the cell's affine piece. Returns whose column each position has; empty if
   * singular.
   */
  Optional<int[]> solve(Factorisation factors) {
    int[] unknowns =
        factors.factorise(
            IntStream.range(0, pieces.length).mapToObj(this::column).toList(), DEPENDENT);
    if (Arrays.stream(unknowns).anyMatch(unknown -> unknown == Factorisation.UNIT)) {
      return Optional.empty();
    }
    for (int round = 0; round < 3; round++) {
      double[] correction = residual();
      factors.solve(correction);
      IntStream.range(0, unknowns.length)
          .forEach(position -> parameters[unknowns[position]] -= correction[position]);
    }
    return Optional.of(unknowns);
  }
}
