package dev.crease.solver.dc;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.check.model.ModelChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.ToNonlinearProgram;
import java.util.List;
import java.util.stream.Stream;

class DcConformanceTest extends SolverConformance<Model> {
  @Override
  protected Solver<Model> solver() {
    return through(new ToNonlinearProgram(), new DcSolver());
  }

  @Override
  protected Checker<Model> checker() {
    return new ModelChecker(new SimplexService());
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(
            "var x {1..3} in [-4, 4]; minimize f: sum {i in 1..3} (x[i]^2/9 + sin(3*x[i] + i)) + x[1]*x[2]*x[3]/20;",
            "var x {1..4} >= 0; maximize f: x[1]*x[2] + x[3]*x[4]; c: sum {i in 1..4} i*x[i] <= 6;",
            "var x; minimize f: x; c: x^2 <= -1;")
        .map(Road::read)
        .toList();
  }

  @Override
  protected Model slowExample() {
    return Road.read(KnownOptimaTest.HARD);
  }
}
