package dev.crease.problem.semiinfinite;

import dev.crease.api.Problem;
import dev.crease.api.Sense;
import dev.crease.expression.Interval;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A linear model with further constraints that hold at every point of a box. Nothing can be proved
 * about a plain function, so a result says that feasibility was sampled. It is immutable.
 *
 * <pre>{@code
 * SemiInfiniteProgram.of(model) // a + b t >= exp(t) on [0, 1]
 *     .require("above", List.of(new Interval(0, 1)), t -> new double[] {1, t[0]}, t -> Math.exp(t[0]));
 * }</pre>
 */
public final class SemiInfiniteProgram implements Problem {
  /**
   * At every point {@code t} of the box, {@code coefficients(t) . x >= floor(t)}. There is one
   * coefficient for each variable. The functions may be called from several threads at once.
   */
  public record Requirement(
      String name,
      List<Interval> box,
      UnaryOperator<double[]> coefficients,
      ToDoubleFunction<double[]> floor) {
    public Requirement {
      box = List.copyOf(box);
      if (box.isEmpty()
          || !box.stream().allMatch(side -> Double.isFinite(side.upper() - side.lower()))) {
        throw new IllegalArgumentException("the box of " + name + " is empty or has no end");
      }
    }
  }

  private final Model model;
  private final List<Requirement> requirements;

  private SemiInfiniteProgram(Model model, List<Requirement> requirements) {
    this.model = model;
    this.requirements = requirements;
  }

  /** Takes the variables, the objective and the other constraints from a model. */
  public static SemiInfiniteProgram of(Model model) {
    return new SemiInfiniteProgram(model, List.of());
  }

  /** A copy with one more {@link Requirement}. */
  public SemiInfiniteProgram require(
      String name,
      List<Interval> box,
      UnaryOperator<double[]> coefficients,
      ToDoubleFunction<double[]> floor) {
    if (Stream.concat(
            model.constraints().stream().map(Constraint::name),
            requirements.stream().map(Requirement::name))
        .anyMatch(name::equals)) {
      throw new IllegalArgumentException("two constraints are named " + name);
    }
    return new SemiInfiniteProgram(
        model,
        Stream.concat(
                requirements.stream(), Stream.of(new Requirement(name, box, coefficients, floor)))
            .toList());
  }

  public Model model() {
    return model;
  }

  public List<Requirement> requirements() {
    return requirements;
  }

  @Override
  public Sense sense() {
    return model.sense();
  }

  @Override
  public String describe() {
    return model.describe()
        + ", "
        + Counts.of(requirements.size(), "constraint")
        + " of plain functions";
  }
}
