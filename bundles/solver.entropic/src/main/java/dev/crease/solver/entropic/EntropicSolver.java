package dev.crease.solver.entropic;

import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.results.Counts;
import dev.crease.internal.taylor.Prover;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The solver {@code entropic}. It needs no framework. */
@Component(service = Solver.class)
public final class EntropicSolver implements Solver<ContinuumProgram> {
  static final Option<Double> MU =
      Option.number(
          "mu",
          "M",
          "stop at this perturbation, whose optimum misses the constraints by a few times M",
          1e-12);

  /** The method keeps dense matrices of this order. */
  private static final int MOST_VARIABLES = 2_000;

  public EntropicSolver() {}

  @Override
  public String id() {
    return "entropic";
  }

  @Override
  public Class<ContinuumProgram> problemType() {
    return ContinuumProgram.class;
  }

  @Override
  public String guarantee() {
    return "The optimum of a linear semi-infinite program, proved feasible at every point of its intervals and bounded by a measure on the active points; or a certificate that it is infeasible or unbounded.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MU);
  }

  @Override
  public Fit fit(ContinuumProgram program) {
    if (program.families.stream().anyMatch(family -> family.dimension() > Prover.MOST_AXES)) {
      return Fit.declines("a constraint has more than " + Prover.MOST_AXES + " intervals");
    }
    if (program.cost.length > MOST_VARIABLES) {
      return Fit.declines("it has more than " + Counts.of(MOST_VARIABLES, "variable"));
    }
    return Grid.density(program).isPresent()
        ? Fit.takes()
        : Fit.declines("its coarsest grid has over " + Counts.of(Grid.MOST_ENTRIES, "coefficient"));
  }

  @Override
  public Result solve(ContinuumProgram program, SolveContext context) {
    return new EntropicRun(program, context).solve().build();
  }
}
