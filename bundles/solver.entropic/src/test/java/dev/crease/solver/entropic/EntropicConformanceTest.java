package dev.crease.solver.entropic;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.check.model.ModelChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.internal.linear.SimplexService;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.ToContinuumProgram;
import java.util.List;
import java.util.stream.Stream;

class EntropicConformanceTest extends SolverConformance<Model> {
  @Override
  protected Solver<Model> solver() {
    return through(new ToContinuumProgram(), new EntropicSolver());
  }

  @Override
  protected Checker<Model> checker() {
    return new ModelChecker(new SimplexService());
  }

  @Override
  protected List<Model> examples() {
    return Stream.of(
            KnownAnswersTest.LINE,
            "var a; var b; var c; maximize f: a + b/2 + c/3; d {s in interval[0,1], t in interval[0,1]}: a + b*s + c*t <= exp(s*t) + s^2;",
            "var a; minimize f: a; c {t in interval[0,1]}: -0.1 <= a - t <= 0.1;")
        .map(Road::read)
        .toList();
  }

  /** Every round has hundreds of dips to follow. */
  @Override
  protected Model slowExample() {
    return Road.read(
        "var a {0..300}; var e; minimize f: e;"
            + "up {t in interval[0,3]}: sum {k in 0..300} a[k]*cos(k*t) - abs(t - 1) <= e;"
            + "down {t in interval[0,3]}: sum {k in 0..300} a[k]*cos(k*t) - abs(t - 1) >= -e;");
  }
}
