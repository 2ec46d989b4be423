package dev.crease.linear;

import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ConsumerType;

/** Solves linear programs. */
@ConsumerType
public interface LinearSolver {
  /**
   * Solves a program.
   *
   * @param start any point; the answer to a like program saves most of the work
   * @param stop polled often; once it holds, the solution is undecided
   */
  LinearSolution solve(LinearProgram program, double[] start, BooleanSupplier stop);

  /** Solves a program from the origin. */
  default LinearSolution solve(LinearProgram program, BooleanSupplier stop) {
    return solve(program, new double[program.variables()], stop);
  }
}
