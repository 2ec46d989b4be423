package dev.crease.solver.age;

import dev.crease.api.Checker;
import dev.crease.api.Options;
import dev.crease.api.Solver;
import dev.crease.check.model.ModelChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.equation.ModelToEquation;
import java.util.List;
import java.util.stream.Stream;

class AgeConformanceTest extends SolverConformance<Model> {
  @Override
  protected Solver<Model> solver() {
    return through(new ModelToEquation(), new AgeSolver());
  }

  @Override
  protected Checker<Model> checker() {
    return new ModelChecker(new SimplexService());
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(
            "var x {1..30}; c {i in 1..30}: x[i] >= 0 complements sum {j in 1..30} (if i = j then 1 else (i - j)/9)*x[j] >= cos(i);",
            "var b {1..5}; minimize f: sum {i in 1..20} (sum {j in 1..5} sin(i*j)*b[j] - i)^2 + 9*sum {j in 1..5} abs(b[j]);",
            "var x; c: 0 in 2 + subdiff(abs(x), x);")
        .map(Road::read)
        .toList();
  }

  @Override
  protected Model slowExample() {
    return Road.read(
        "var x {1..40000} >= 0; minimize f: sum {i in 1..40000} (x[i] - 2 - sin(i*i))^2; c: sum {i in 1..40000} x[i] <= 40000;");
  }

  @Override
  protected Options options() {
    return Road.PLAIN;
  }
}
