package dev.crease.benchmarks;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.crease.expression.Interval;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The exchange method: solve on a few points, add every local minimum of the slack that is
 * violated, and go on from the last basis. The coefficients on its search grid are worked out once.
 */
final class Exchange {
  private static final int MOST_ROUNDS = 200;

  private final MPSolver solver;
  private final MPVariable[] variables;
  private final List<Search> searches;

  Exchange(ContinuumProgram program, String peer) {
    solver =
        Peers.create(
            peer,
            peer.equals("GLOP")
                ? "use_dual_simplex:true use_preprocessing:false primal_feasibility_tolerance:1e-10"
                : "output_flag=false\npresolve=off\nprimal_feasibility_tolerance=1e-10");
    variables = GridProgram.addVariables(solver, program);
    searches = program.families.stream().map(Search::new).toList();
  }

  /** The optimum, or NaN if the peer fails. It may be called once. */
  double solve(double accuracy) {
    try {
      for (int round = 0; round < MOST_ROUNDS && Peers.solves(solver); round++) {
        double[] point = Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
        double objective = solver.objective().value();
        if (searches.stream().mapToInt(search -> search.addViolated(point, accuracy)).sum() == 0) {
          return objective;
        }
      }
      return Double.NaN;
    } finally {
      solver.delete();
    }
  }

  private final class Search {
    private final Family family;
    private final UnaryOperator<double[]> terms;
    private final int places;
    private final List<double[]> nodes;
    private final List<double[]> rows;

    /** The search grid is as fine as Crease's own, and a coarser one starts the program. */
    Search(Family family) {
      this.family = family;
      terms = family.newTerms();
      int n = family.columns.length;
      places =
          family.box.length == 1
              ? 4 * n + 9
              : 2 * (int) (Math.pow(40.0 * (n + 1), 1.0 / family.box.length) / 2) + 1;
      nodes = GridProgram.nodes(family, places);
      rows = nodes.stream().map(terms).toList();
      GridProgram.nodes(family, family.box.length == 1 ? n + 3 : 5)
          .forEach(at -> GridProgram.addRow(solver, variables, family, terms.apply(at)));
    }

    int addViolated(double[] point, double accuracy) {
      double[] slacks = rows.stream().mapToDouble(row -> family.slack(row, point)).toArray();
      int added = 0;
      for (int node = 0; node < slacks.length; node++) {
        if (isValley(slacks, node)) {
          double[] row =
              terms.apply(descend(nodes.get(node).clone(), slacks[node], point, accuracy));
          if (family.slack(row, point) < -accuracy) {
            GridProgram.addRow(solver, variables, family, row);
            added++;
          }
        }
      }
      return added;
    }

    private boolean isValley(double[] slacks, int node) {
      for (int stride = 1; stride < slacks.length; stride *= places) {
        int k = node / stride % places;
        if ((k > 0 && slacks[node - stride] <= slacks[node])
            || (k < places - 1 && slacks[node + stride] < slacks[node])) {
          return false;
        }
      }
      return true;
    }

    /** Parabolas along each axis in turn, until a sweep gains nothing that matters. */
    private double[] descend(double[] at, double start, double[] point, double accuracy) {
      double least = start;
      for (double before = Double.POSITIVE_INFINITY;
          before - least > 0.01 * Math.max(accuracy, Math.abs(least)); ) {
        before = least;
        for (int axis = 0; axis < at.length; axis++) {
          Interval side = family.box[axis];
          double step = (side.upper() - side.lower()) / (places - 1);
          double h = (at[axis] + 1e-3 * step < side.upper() ? 1e-4 : -1e-4) * step;
          double near = slackAt(at, axis, at[axis] + h, point) - least;
          double bend = slackAt(at, axis, at[axis] + 2 * h, point) - least - 2 * near;
          double move =
              Math.max(
                  -step, Math.min(step, bend > 0 ? h * (0.5 - near / bend) : -near * h * 1e300));
          for (int tries = 0; tries < 4; tries++, move /= 3) {
            double x = Math.max(side.lower(), Math.min(side.upper(), at[axis] + move));
            double value = x == at[axis] ? least : slackAt(at, axis, x, point);
            if (value <= least) {
              least = value;
              at[axis] = x;
              break;
            }
          }
        }
      }
      return at;
    }

    private double slackAt(double[] at, int axis, double x, double[] point) {
      double[] moved = at.clone();
      moved[axis] = x;
      return family.slack(terms.apply(moved), point);
    }
  }
}
