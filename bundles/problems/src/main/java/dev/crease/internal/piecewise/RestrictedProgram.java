package dev.crease.internal.piecewise;

import dev.crease.api.Problem;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Optional;

/**
 * A convex piecewise-linear program whose points must keep out of some regions.
 *
 * @param located the indices of the variables that the regions speak of, in the user's order
 */
public record RestrictedProgram(
    PiecewiseProgram convex,
    List<Constraint.Outside> regions,
    List<Integer> located,
    Optional<Model.Spacing> spacing)
    implements Problem {
  @Override
  public String describe() {
    return convex.describe()
        + ", outside "
        + Counts.of(regions.size(), "region")
        + " in "
        + Counts.of(located.size(), "dimension");
  }
}
