package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import org.osgi.service.component.annotations.Component;

/** Restates a semi-infinite program of plain functions. */
@Component(service = Reformulation.class)
public final class FunctionsToContinuum
    implements Reformulation<SemiInfiniteProgram, ContinuumProgram> {
  public FunctionsToContinuum() {}

  @Override
  public String id() {
    return ToContinuumProgram.ID;
  }

  @Override
  public Class<SemiInfiniteProgram> problemType() {
    return SemiInfiniteProgram.class;
  }

  @Override
  public Class<ContinuumProgram> targetType() {
    return ContinuumProgram.class;
  }

  @Override
  public Fit fit(SemiInfiniteProgram program) {
    return ToContinuumProgram.fitOf(program.model());
  }

  @Override
  public Restated<ContinuumProgram> apply(SemiInfiniteProgram program, SolveContext context) {
    return new Restated<>(
        new ContinuumProgram(program.model(), program.requirements()),
        new Restoration(program.model()));
  }
}
