package dev.crease.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Crease beside a mixed-integer model in HiGHS. The allowed ground is cut into few convex pieces,
 * with a binary for each in the convex-hull formulation, which needs no big M and is as tight as a
 * disjunction gets. HiGHS is timed for its solve alone, to Crease's default gap.
 */
final class HighsBenchmark {
  private HighsBenchmark() {}

  static void run() {
    Loader.loadNativeLibraries();
    Timing.heading("Beside a mixed-integer model", "HiGHS", "Crease");
    for (Case each : List.of(Case.MICHIGAN, Case.IOWA)) {
      LocationProblem problem = each.read();
      double warm = Timing.medians(500, () -> Case.optimum(problem))[0];
      double cold = Processes.coldSolveSeconds(each.arguments());
      double peer =
          Timing.median(DoubleStream.generate(() -> highsSeconds(problem)).limit(3).toArray());
      Timing.row(each.name() + ", warm", peer, warm, "at least 300");
      Timing.row(each.name() + ", cold", peer, cold, "");
    }
  }

  private static double highsSeconds(LocationProblem problem) {
    MPSolver model = Peers.create("HIGHS", "output_flag=false\nmip_rel_gap=1e-6");
    MPVariable x = model.makeNumVar(-MPSolver.infinity(), MPSolver.infinity(), "");
    MPVariable y = model.makeNumVar(-MPSolver.infinity(), MPSolver.infinity(), "");
    addCost(model, x, y, problem);
    addChoice(model, x, y, ConvexPieces.ofAllowedGround(problem));
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 1e-6);
    double seconds = Timing.once(() -> model.solve(parameters));
    double theirs = problem.costAt(new Point(x.solutionValue(), y.solutionValue()));
    double ours = Case.optimum(problem);
    model.delete();
    if (!(Math.abs(theirs - ours) <= 2e-6 * ours)) {
      throw new IllegalStateException("HiGHS found " + theirs + " and Crease " + ours);
    }
    return seconds;
  }

  /** A variable for each distance, above each facet of the gauge; weights are scaled to about 1. */
  private static void addCost(MPSolver model, MPVariable x, MPVariable y, LocationProblem problem) {
    Demand demand = problem.demand();
    PolyhedralGauge gauge = (PolyhedralGauge) problem.distance();
    double mean =
        IntStream.range(0, demand.size()).mapToDouble(demand::weight).average().orElseThrow();
    for (int i = 0; i < demand.size(); i++) {
      MPVariable distance = model.makeNumVar(0, MPSolver.infinity(), "");
      model.objective().setCoefficient(distance, demand.weight(i) / mean);
      for (int facet = 0; facet < gauge.corners().size(); facet++) {
        Point normal = gauge.normal(facet);
        MPConstraint above =
            model.makeConstraint(
                -MPSolver.infinity(), normal.x() * demand.x(i) + normal.y() * demand.y(i));
        above.setCoefficient(x, normal.x());
        above.setCoefficient(y, normal.y());
        above.setCoefficient(distance, -1);
      }
    }
  }

  /** The site is a convex combination of the corners of the one piece that is chosen. */
  private static void addChoice(
      MPSolver model, MPVariable x, MPVariable y, List<List<Point>> pieces) {
    MPConstraint one = model.makeConstraint(1, 1);
    MPConstraint sumX = model.makeConstraint(0, 0);
    MPConstraint sumY = model.makeConstraint(0, 0);
    sumX.setCoefficient(x, -1);
    sumY.setCoefficient(y, -1);
    for (List<Point> piece : pieces) {
      MPVariable chosen = model.makeBoolVar("");
      one.setCoefficient(chosen, 1);
      MPConstraint shares = model.makeConstraint(0, 0);
      shares.setCoefficient(chosen, -1);
      for (Point corner : piece) {
        MPVariable share = model.makeNumVar(0, 1, "");
        shares.setCoefficient(share, 1);
        sumX.setCoefficient(share, corner.x());
        sumY.setCoefficient(share, corner.y());
      }
    }
  }
}
