package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks what a result's status and bound claim beyond its points. */
final class ClaimAudit {
  private static final int RAY_SAMPLES = 30;

  private final Formulas formulas;
  private final Model model;
  private final PointAudit points;

  private final ContinuumAudit continua;
  private final SolveContext context;
  private final Check.Builder check;

  ClaimAudit(
      Formulas formulas,
      PointAudit points,
      ContinuumAudit continua,
      SolveContext context,
      Check.Builder check) {
    this.continua = continua;
    this.formulas = formulas;
    this.points = points;

    this.context = context;
    this.check = check;
    model = formulas.model;
  }

  void audit(Result result) {
    switch (result.status()) {
      case INFEASIBLE -> auditInfeasible(result);
      case UNBOUNDED -> auditUnbounded(result);
      case LOCALLY_OPTIMAL -> auditLocalOptimum(result);
      default -> result.bound().ifPresent(bound -> auditBound(result, bound));
    }
  }

  /** A local optimum of a convex model is a global one, and so can be verified. */
  private void auditLocalOptimum(Result result) {
    if (formulas.isConvex(true)) {
      auditBound(result, result.objective().orElse(0));
    } else {
      check.trusted("no nearby point is better");
    }
  }

  private void auditBound(Result result, double bound) {
    double sign = formulas.sign;
    double needed =
        sign * bound
            - Math.max(
                CommonOptions.allowedGap(context.options(), bound),
                1e-9 * Math.max(1, Math.abs(bound)));
    Optional<double[]> duals =
        formulas
            .byRange(result, ModelResults.DUALS)
            .map(given -> Arrays.stream(given).map(dual -> sign * dual).toArray());
    if (!continua.isEmpty()) {
      auditMeasure(result, sign, duals, needed, "no feasible point beats the bound");
      return;
    }
    Optional<double[]> point =
        result.values().isEmpty()
            ? Optional.empty()
            : Optional.of(ModelResults.point(model, result.values()));
    Optional<Formulas> flat =
        duals.isPresent() || formulas.isConvex(true)
            ? formulas.tangentAt(point.orElse(new double[model.variables().size()]))
            : Optional.empty();
    double proved =
        flat.map(found -> new DualBound(found, sign, context).prove(duals, point, needed))
            .orElse(Double.NEGATIVE_INFINITY);
    if (proved >= needed) {
      check.verified(
          "no feasible point beats the bound, by " + (duals.isPresent() ? "the duals" : "duality"));
    } else if (context.shouldStop() || !formulas.isConvex(true)) {
      check.trusted("no feasible point beats the bound");
    } else {
      check.fault(
          (duals.isPresent() ? "the duals prove " : "duality proves ")
              + (Double.isFinite(proved) ? "a bound of only " + sign * proved : "no bound"));
    }
  }

  private void auditMeasure(
      Result result,
      double objectiveWeight,
      Optional<double[]> weights,
      double needed,
      String claim) {
    if (result.member(Measure.MEMBER).isEmpty()) {
      check.trusted(claim);
    } else if (continua.proves(
        needed,
        result,
        formulas,
        objectiveWeight,
        weights.orElse(new double[formulas.ranges.size()]))) {
      check.verified(claim + ", by the weights on the active points");
    } else {
      check.fault("the weights on the active points do not prove that " + claim);
    }
  }

  private void auditInfeasible(Result result) {
    if (continua.hasEmptyRange()
        || model.variables().stream().anyMatch(variable -> formulas.bounds(variable).isEmpty())
        || formulas.ranges.stream()
            .anyMatch(range -> new Interval(range.lower(), range.upper()).isEmpty())) {
      check.verified("some bounds or limits admit no number");
      return;
    }
    if (model.constraints().stream()
        .anyMatch(
            each ->
                each instanceof Constraint.Complementarity
                    || each instanceof Constraint.Inclusion)) {
      auditNoEquilibrium(result);
      return;
    }
    Optional<double[]> conflict = formulas.byRange(result, ModelResults.CONFLICT);
    if (!continua.isEmpty()) {
      auditMeasure(result, 0, conflict, Double.MIN_VALUE, "no point is feasible");
      return;
    }
    boolean isWorthTrying = conflict.isPresent() || formulas.isConvex(false);
    if (isWorthTrying
        && new DualBound(formulas, 0, context).prove(conflict, Optional.empty(), Double.MIN_VALUE)
            > 0) {
      check.verified("no point within the bounds meets a weighted sum of the constraints");
    } else if (context.shouldStop()
        || !formulas.isConvex(false)
        || formulas.graph.node(formulas.objective()).degree() == Degree.NONLINEAR) {
      // A curved objective may be undefined wherever the constraints hold.
      check.trusted("no point is feasible");
    } else {
      check.fault(
          conflict.isPresent()
              ? "the conflict does not prove that no point is feasible"
              : "no proof of infeasibility exists");
    }
  }

  private void auditNoEquilibrium(Result result) {
    double[] ray =
        formulas.byVariable(result, ModelResults.RAY).orElse(new double[model.variables().size()]);
    List<Constraint.Range> needed = new ArrayList<>(formulas.ranges);
    needed.addAll(new ConditionAudit(formulas, context, check).necessaryRanges(ray));
    if (new DualBound(formulas.with(Expression.of(0), needed, formulas::bounds), 0, context)
            .prove(Optional.empty(), Optional.empty(), Double.MIN_VALUE)
        > 0) {
      check.verified("no point gives every condition the sign that it needs");
    } else if (context.shouldStop()) {
      check.trusted("there is no solution");
    } else {
      check.fault("nothing proves that there is no solution");
    }
  }

  private void auditUnbounded(Result result) {
    double[] point = ModelResults.point(model, result.values());
    double[] ray =
        Directions.unit(
            formulas
                .byVariable(result, ModelResults.RAY)
                .orElseThrow(() -> new Data.Mismatch("the ray is missing")));
    for (Variable variable : model.variables()) {
      double rate = ray[variable.index()];
      if (Math.abs(rate) > 1e-11
          && Double.isFinite(rate > 0 ? model.upper(variable) : model.lower(variable))) {
        check.fault("the ray passes a bound of " + variable.name());
        return;
      }
    }
    Limits limits = Limits.along(formulas.graph, point, ray, points.approach(result));
    for (int i = 0; i < formulas.ranges.size(); i++) {
      if (!holdsInTheEnd(formulas.ranges.get(i), limits, formulas.body(i))) {
        check.fault("the ray leaves the constraint " + formulas.ranges.get(i).name());
        return;
      }
    }
    continua.requireKeptAlong(ray);
    boolean hasRegions = !model.locatedVariables().isEmpty();
    if (hasRegions
        && !IntStream.range(0, RAY_SAMPLES)
            .allMatch(k -> points.isClear(Directions.along(point, Math.scalb(1.0, k), ray)))) {
      check.fault("the ray enters a forbidden region");
    } else if (Arrays.stream(limits.far.of).anyMatch(Double::isNaN)) {
      check.trusted("the ray stays feasible, and the objective improves along it for ever");
    } else if (formulas.sign * limits.drift(formulas.objective()) < 0) {
      check.verified(
          "the ray stays feasible"
              + (hasRegions ? " (sampled against the regions)" : "")
              + ", and the objective improves along it for ever");
    } else {
      check.fault("the objective does not improve for ever along the ray");
    }
  }

  /** True also where a curved function keeps that from being known. */
  private boolean holdsInTheEnd(Constraint.Range range, Limits limits, int body) {
    if (Double.isNaN(limits.far.of[body])) {
      return true;
    }
    int drift =
        Math.abs(limits.far.of[body]) + Math.abs(limits.steep.of[body]) <= 1e-13
            ? 0
            : limits.drift(body);
    if (drift != 0) {
      return Double.isInfinite(drift > 0 ? range.upper() : range.lower());
    }
    double slack = points.tolerance() + 1e-14 * limits.value.size[body];
    return range.lower() - slack <= limits.value.of[body]
        && limits.value.of[body] <= range.upper() + slack;
  }
}
