package dev.crease.solver.pwl;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.conformance.SolverConformance;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.ToPiecewiseProgram;
import java.util.List;
import java.util.stream.Stream;

class PwlConformanceTest extends SolverConformance<Model> {
  @Override
  protected Solver<Model> solver() {
    return through(new ToPiecewiseProgram(), new PwlSolver());
  }

  @Override
  protected Checker<Model> checker() {
    return Road.CHECKER;
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(
            "var a; var b; minimize f: sum {i in 1..2000} abs((i*i mod 17) - a - b*i);",
            "var x {1..6} >= 0; maximize f: sum {i in 1..6} <<2, 5; i, 1, 3>> x[i]; s.t. c: sum {i in 1..6} x[i] = 20;",
            "var x; minimize f: if x <= 3 then 9 - x else x;",
            "var x; minimize f: x; s.t. c: abs(x) <= -1;",
            "var x; minimize f: max(x, 2*x);")
        .map(Road::read)
        .toList();
  }

  @Override
  protected Model slowExample() {
    return Road.read(
        "var x {1..600}; minimize f: sum {i in 1..6000} abs(cos(i) - sum {j in 1..600: (i + j) mod 5 = 0} sin(i*j*j + j)*x[j]) + sum {j in 1..599} abs(x[j] - x[j+1]);");
  }
}
