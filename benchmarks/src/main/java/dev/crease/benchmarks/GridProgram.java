package dev.crease.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.crease.expression.Interval;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A semi-infinite program with free variables, held only on an even grid, for HiGHS. */
final class GridProgram {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final long MOST_MILLISECONDS = 60_000;

  private GridProgram() {}

  /** The families share the points. */
  static MPSolver primal(ContinuumProgram program, int points) {
    MPSolver solver = highs();
    MPVariable[] variables = addVariables(solver, program);
    forEachPoint(program, points, (family, terms) -> addRow(solver, variables, family, terms));
    return solver;
  }

  /** One column for each point. Each family must have one limit. */
  static MPSolver dual(ContinuumProgram program, int points) {
    MPSolver solver = highs();
    MPConstraint[] moments =
        Arrays.stream(program.cost)
            .mapToObj(cost -> solver.makeConstraint(cost, cost))
            .toArray(MPConstraint[]::new);
    MPObjective objective = solver.objective();
    objective.setMaximization();
    objective.setOffset(program.constant);
    forEachPoint(
        program,
        points,
        (family, terms) -> {
          boolean isLower = family.lower > -INFINITY;
          MPVariable weight =
              solver.makeNumVar(isLower ? 0 : -INFINITY, isLower ? INFINITY : 0, "");
          objective.setCoefficient(
              weight, (isLower ? family.lower : family.upper) - terms[family.columns.length]);
          for (int k = 0; k < family.columns.length; k++) {
            moments[family.columns[k]].setCoefficient(weight, terms[k]);
          }
        });
    return solver;
  }

  static MPVariable[] addVariables(MPSolver solver, ContinuumProgram program) {
    MPVariable[] variables = solver.makeNumVarArray(program.cost.length, -INFINITY, INFINITY);
    for (int j = 0; j < variables.length; j++) {
      solver.objective().setCoefficient(variables[j], program.cost[j]);
    }
    solver.objective().setOffset(program.constant);
    return variables;
  }

  static void addRow(MPSolver solver, MPVariable[] variables, Family family, double[] terms) {
    double constant = terms[family.columns.length];
    MPConstraint row = solver.makeConstraint(family.lower - constant, family.upper - constant);
    for (int k = 0; k < family.columns.length; k++) {
      row.setCoefficient(variables[family.columns[k]], terms[k]);
    }
  }

  /**
   * The nodes of a grid with some number of places along each axis; the first axis moves fastest.
   */
  static List<double[]> nodes(Family family, int places) {
    return IntStream.range(0, (int) Math.pow(places, family.box.length))
        .mapToObj(
            node -> {
              double[] at = new double[family.box.length];
              for (int axis = 0, rest = node; axis < at.length; axis++, rest /= places) {
                Interval side = family.box[axis];
                at[axis] =
                    side.lower() + (side.upper() - side.lower()) * (rest % places) / (places - 1);
              }
              return at;
            })
        .toList();
  }

  private static void forEachPoint(
      ContinuumProgram program, int points, BiConsumer<Family, double[]> action) {
    for (Family family : program.families) {
      UnaryOperator<double[]> terms = family.newTerms();
      int places =
          (int)
              Math.round(
                  Math.pow((double) points / program.families.size(), 1.0 / family.box.length));
      nodes(family, places).forEach(at -> action.accept(family, terms.apply(at)));
    }
  }

  private static MPSolver highs() {
    MPSolver solver = Peers.create("HIGHS", "output_flag=false");
    solver.setTimeLimit(MOST_MILLISECONDS);
    return solver;
  }
}
