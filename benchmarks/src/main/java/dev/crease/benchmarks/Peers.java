package dev.crease.benchmarks;

import com.google.ortools.linearsolver.MPSolver;

/** Runs the solvers of OR-Tools. */
final class Peers {
  private Peers() {}

  static MPSolver create(String name, String settings) {
    MPSolver solver = MPSolver.createSolver(name);
    solver.setSolverSpecificParametersAsString(settings);
    return solver;
  }

  /**
   * Times a solve, and disposes of the program. Infinite if it is not done; it must agree if it is.
   */
  static double secondsToReach(MPSolver program, double optimum) {
    return secondsToReach(program, optimum, 1e-6);
  }

  static double secondsToReach(MPSolver program, double optimum, double accuracy) {
    boolean[] isDone = {false};
    double seconds = Timing.once(() -> isDone[0] = solves(program));
    if (isDone[0]
        && !(Math.abs(program.objective().value() - optimum) <= accuracy * Math.abs(optimum))) {
      throw new IllegalStateException(
          "the peer found " + program.objective().value() + " and Crease " + optimum);
    }
    program.delete();
    return isDone[0] ? seconds : Double.POSITIVE_INFINITY;
  }

  static boolean solves(MPSolver program) {
    try {
      return program.solve() == MPSolver.ResultStatus.OPTIMAL;
    } catch (IllegalArgumentException e) {
      return false; // HiGHS's status at its time limit has no name in Java.
    }
  }
}
