package dev.crease.solver.restricted.model;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.conformance.SolverConformance;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.ToRestrictedProgram;
import java.util.List;
import java.util.stream.Stream;

class ModelConformanceTest extends SolverConformance<Model> {
  @Override
  protected Solver<Model> solver() {
    return through(new ToRestrictedProgram(), Road.SOLVER);
  }

  @Override
  protected Checker<Model> checker() {
    return Road.CHECKER;
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(
            "var x; var y; minimize f: max {i in 1..200} (cos(i)*x + sin(i)*y); a: (x, y) outside ellipse(0.5, 0, 3, 2, 1);",
            "var x {1..4}; maximize f: -sum {i in 1..4} i*abs(x[i]); a: ({i in 1..4} x[i]) outside ball({i in 1..4} 1/i, 3);",
            "var x >= 0, <= 1; minimize f: x; a: x outside ball(0, 2);",
            "var x; var y; minimize f: x; a: (x, y) outside ball(0, 0, 2);")
        .map(Road::read)
        .toList();
  }

  /** The largest ball in a polytope is easy; the smallest round one is hard. */
  @Override
  protected Model slowExample() {
    return Road.read(
        "var x {1..30}; minimize f: max {k in 1..90} abs(sum {i in 1..30} sin(i*k*k + i*i)*x[i]); a: ({i in 1..30} x[i]) outside ball({1..30} 0, 1);");
  }
}
