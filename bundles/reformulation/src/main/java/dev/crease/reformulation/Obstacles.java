package dev.crease.reformulation;

import dev.crease.api.Fit;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.Optional;
import java.util.function.Predicate;

/** Names what keeps a model out of a family. */
final class Obstacles {
  private Obstacles() {}

  static Optional<Fit> amongConstraints(Model model, Predicate<Constraint> isTaken) {
    return model.constraints().stream()
        .filter(isTaken.negate())
        .findFirst()
        .map(
            constraint ->
                Fit.declines(
                    "the constraint " + constraint.name() + " uses " + keyword(constraint)));
  }

  static Fit toPiecewiseForm(Model model, Predicate<Constraint> isTaken) {
    Optional<Fit> refusal = amongConstraints(model, isTaken);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Optional<Model.Objective> curved =
        model.objective().filter(objective -> !isPiecewiseLinear(objective.expression()));
    if (curved.isPresent()) {
      return Fit.declines("the objective " + curved.get().name() + " is not piecewise linear");
    }
    return model.constraints(Constraint.Range.class).stream()
        .filter(range -> !isPiecewiseLinear(range.body()))
        .findFirst()
        .map(range -> Fit.declines("the constraint " + range.name() + " is not piecewise linear"))
        .orElse(Fit.takes());
  }

  private static boolean isPiecewiseLinear(Expression expression) {
    return expression.degree().isWithin(Degree.PIECEWISE_LINEAR);
  }

  private static String keyword(Constraint constraint) {
    if (constraint instanceof Constraint.Inclusion inclusion) {
      return inclusion.domain().isEmpty() ? "subdiff" : "normalcone";
    }
    if (constraint instanceof Constraint.Everywhere) {
      return "interval";
    }
    return constraint instanceof Constraint.Outside ? "outside" : "complements";
  }
}
