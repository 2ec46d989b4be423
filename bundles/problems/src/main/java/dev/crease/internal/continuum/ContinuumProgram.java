package dev.crease.internal.continuum;

import dev.crease.api.Problem;
import dev.crease.api.Sense;
import dev.crease.expression.Expression;
import dev.crease.expression.LinearForm;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear minimisation over a model's variables and bounds, subject to families of ranges. */
public final class ContinuumProgram implements Problem {
  public final Model model;
  public final List<Family> families;

  /** What the model's objective is multiplied by. */
  public final double sign;

  public final double[] cost;
  public final double constant;

  /**
   * The model must have a linear objective, and only constraints of which {@link #isLinear} holds.
   */
  public ContinuumProgram(Model model, List<SemiInfiniteProgram.Requirement> plain) {
    this.model = model;
    sign = model.sense() == Sense.MAXIMISE ? -1 : 1;
    cost = new double[model.variables().size()];
    LinearForm objective =
        model
            .objective()
            .map(Model.Objective::expression)
            .orElse(Expression.of(0))
            .linearForm()
            .orElseThrow();
    IntStream.range(0, objective.size())
        .forEach(k -> cost[objective.index(k)] = sign * objective.coefficient(k));
    constant = sign * objective.constant();
    families =
        Stream.concat(
                model.constraints().stream().map(each -> familyOf(each).orElseThrow()),
                plain.stream().map(given -> Family.of(given, cost.length)))
            .toList();
  }

  /** Takes a range, over a box or not. */
  public static boolean isLinear(Constraint constraint) {
    return familyOf(constraint).isPresent();
  }

  public double objectiveAt(double[] point) {
    return constant + Vectors.dot(cost, point);
  }

  public Map<String, Double> named(double[] point) {
    return ModelResults.named(model.variables().stream().map(Variable::name).toList(), point);
  }

  @Override
  public String describe() {
    long infinite = families.stream().filter(family -> family.box.length > 0).count();
    return "a linear semi-infinite program: "
        + Counts.of(cost.length, "variable")
        + ", "
        + Counts.of(infinite, "constraint")
        + " over boxes of up to "
        + Counts.of(families.stream().mapToInt(Family::dimension).max().orElse(0), "dimension");
  }

  private static Optional<Family> familyOf(Constraint constraint) {
    return constraint instanceof Constraint.Everywhere all
        ? Family.of(all.range(), all.indices(), all.box())
        : Family.of((Constraint.Range) constraint, List.of(), List.of());
  }
}
