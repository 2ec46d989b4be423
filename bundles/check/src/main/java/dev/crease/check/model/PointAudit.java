package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.Result;
import dev.crease.expression.Variable;
import dev.crease.internal.results.ModelResults;
import dev.crease.linear.LinearSolver;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.List;
import java.util.Map;

/** Checks single points: that they are feasible, and that their objective is as stated. */
final class PointAudit {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final Formulas formulas;
  private final Model model;
  private final Check.Builder check;
  private final double tolerance;
  private final List<Clearance> clearances;

  PointAudit(Formulas formulas, LinearSolver linear, double tolerance, Check.Builder check) {
    this.formulas = formulas;
    this.check = check;
    model = formulas.model;
    this.tolerance = tolerance;
    clearances = Clearance.of(model, linear, tolerance);
  }

  double tolerance() {
    return tolerance;
  }

  /** Checks that a point is feasible, and returns its values. {@code what} names it in faults. */
  Limits requireFeasible(double[] point, String what) {
    Limits at = Limits.at(formulas.graph, point);
    Worst worst = new Worst();
    for (Variable variable : model.variables()) {
      double x = point[variable.index()];
      worst.weigh(
          x,
          Math.abs(x),
          model.lower(variable),
          model.upper(variable),
          "the bounds of ",
          variable.name());
    }
    for (int i = 0; i < formulas.ranges.size(); i++) {
      Constraint.Range range = formulas.ranges.get(i);
      int body = formulas.body(i);
      worst.weigh(
          at.value.of[body],
          at.value.size[body],
          range.lower(),
          range.upper(),
          "the constraint ",
          range.name());
    }
    if (Double.isInfinite(worst.excess)) {
      check.fault(what + " cannot meet " + worst.culprit + ", or lies where that is undefined");
    } else if (worst.excess > tolerance) {
      check.fault(what + " violates " + worst.culprit + " by " + (float) worst.excess);
    }
    requireClear(point, what);
    return at;
  }

  /** Checks that a point keeps out of every region. */
  void requireClear(double[] point, String what) {
    for (Clearance clearance : clearances) {
      Clearance.Finding finding = clearance.examine(point);
      check.violation(finding.depth());
      finding
          .holder()
          .ifPresent(name -> check.fault(what + " lies in the region that " + name + " forbids"));
    }
  }

  boolean isClear(double[] point) {
    return clearances.stream().allMatch(clearance -> clearance.examine(point).holder().isEmpty());
  }

  /** The objective must be the value at the point, or its limit from the stated approach. */
  void requireObjective(double[] point, Limits at, double[] approach, double stated, String what) {
    int objective = formulas.objective();
    if (!Double.isFinite(at.value.of[objective])) {
      check.fault("the objective is undefined at " + what);
    } else if (model.objective().isPresent()
        && !agrees(at, objective, stated)
        && !agrees(
            Limits.along(formulas.graph, point, new double[point.length], approach),
            objective,
            stated)) {
      check.fault("the objective at " + what + " is " + at.value.of[objective] + ", not " + stated);
    }
  }

  double objectiveOf(Limits at) {
    return at.value.of[formulas.objective()];
  }

  /** The defined variables need not be listed, but those that are must be right. */
  void requireDefinitions(Map<String, Double> values, Limits at) {
    int which = 0;
    for (String name : model.definitions().keySet()) {
      Double stated = values.get(name);
      if (stated != null && !agrees(at, formulas.definition(which), stated)) {
        check.fault(
            "the defined variable "
                + name
                + " is "
                + at.value.of[formulas.definition(which)]
                + ", not "
                + stated);
        return;
      }
      which++;
    }
  }

  double[] approach(Result result) {
    return formulas
        .byVariable(result, ModelResults.APPROACH)
        .map(Directions::unit)
        .orElse(new double[model.variables().size()]);
  }

  private static boolean agrees(Limits at, int node, double stated) {
    return Math.abs(at.value.of[node] - stated)
        <= 1e-8 * Math.max(1, Math.abs(stated)) + 1e-12 * at.value.size[node];
  }

  /** The largest violation beyond what the rounding of its terms explains. */
  private final class Worst {
    double excess;
    String culprit = "";

    void weigh(double value, double size, double lower, double upper, String kind, String name) {
      double violation =
          Double.isFinite(value)
              ? Math.max(lower - value, value - upper)
              : Double.POSITIVE_INFINITY;
      boolean isFinite = violation < Double.POSITIVE_INFINITY;
      check.violation(isFinite ? violation : 0);
      double unexplained = isFinite ? violation - ROUNDING * size : violation;
      if (unexplained > excess) {
        excess = unexplained;
        culprit = kind + name;
      }
    }
  }
}
