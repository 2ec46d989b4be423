package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.expression.Interval;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.results.ModelResults;
import dev.crease.internal.taylor.Prover;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks constraints over boxes: everywhere by Taylor models, and at samples by plain evaluation.
 */
final class ContinuumAudit {
  private static final int FEW_SAMPLES = 64;
  private static final int SAMPLES_WITHOUT_PROOF = 20_000;

  private final List<Continuum> constraints;
  private final SolveContext context;
  private final Check.Builder check;

  ContinuumAudit(
      Model model,
      List<SemiInfiniteProgram.Requirement> plain,
      SolveContext context,
      Check.Builder check) {
    this.context = context;
    this.check = check;
    constraints =
        Stream.<Continuum>concat(
                model.constraints(Constraint.Everywhere.class).stream()
                    .map(each -> new Continuum.Formula(each, model.variables().size())),
                plain.stream().map(each -> new Continuum.Plain(each, model.variables())))
            .toList();
  }

  boolean isEmpty() {
    return constraints.isEmpty();
  }

  boolean hasEmptyRange() {
    return constraints.stream()
        .anyMatch(each -> new Interval(each.lower(), each.upper()).isEmpty());
  }

  /**
   * Rounding in a constant far above the tolerance is allowed for; cancellation among the
   * variables' terms is not.
   */
  void requireFeasible(double[] point, double tolerance, Result result) {
    for (Continuum constraint : constraints) {
      ToDoubleFunction<double[]> constant = constraint.along(new double[point.length], false);
      double size =
          samples(constraint, FEW_SAMPLES)
              .mapToDouble(constant)
              .filter(Double::isFinite)
              .map(
                  value ->
                      Math.abs(value)
                          + Math.max(finite(constraint.lower()), finite(constraint.upper())))
              .max()
              .orElse(0);
      require(constraint, point, false, Math.max(tolerance, 1e-13 * size), Measure.of(result));
    }
  }

  void requireKeptAlong(double[] ray) {
    for (Continuum constraint : constraints) {
      double size =
          samples(constraint, FEW_SAMPLES)
              .flatMap(place -> constraint.at(place).linearForm().stream())
              .mapToDouble(
                  form ->
                      IntStream.range(0, form.size())
                          .mapToDouble(k -> Math.abs(form.coefficient(k) * ray[form.index(k)]))
                          .sum())
              .max()
              .orElse(0);
      require(constraint, ray, true, 1e-11 * size, List.of());
    }
  }

  /**
   * Whether a result's measure proves a bound, with its weights on the ordinary ranges. Each of its
   * points is an ordinary constraint, and dropping all the other points only lowers the optimum.
   *
   * @param objectiveWeight zero for a conflict
   */
  boolean proves(
      double needed,
      Result result,
      Formulas formulas,
      double objectiveWeight,
      double[] rangeWeights) {
    List<Constraint.Range> ranges = new ArrayList<>(formulas.ranges);
    DoubleStream.Builder weights = DoubleStream.builder();
    Arrays.stream(rangeWeights).forEach(weights);
    Map<String, Continuum> byName =
        constraints.stream().collect(Collectors.toMap(Continuum::name, each -> each));
    for (Measure.Atom atom : Measure.of(result)) {
      Continuum constraint = byName.get(atom.constraint());
      if (constraint == null || !holds(constraint, atom) || !(atom.weight() >= 0)) {
        throw new Data.Mismatch(
            "an active point of "
                + atom.constraint()
                + " lies outside its box, or has a negative weight");
      }
      ranges.add(
          new Constraint.Range(
              atom.constraint(),
              constraint.lower(),
              constraint.at(atom.place()),
              constraint.upper()));
      weights.add(atom.isLower() ? atom.weight() : -atom.weight());
    }
    Optional<double[]> point =
        Optional.of(result.values())
            .filter(values -> !values.isEmpty())
            .map(values -> ModelResults.point(formulas.model, values));
    return new DualBound(
                formulas.with(formulas.graph.node(formulas.objective()), ranges, formulas::bounds),
                objectiveWeight,
                context)
            .prove(Optional.of(weights.build().toArray()), point, needed)
        >= needed;
  }

  private void require(
      Continuum constraint,
      double[] point,
      boolean isDirection,
      double tolerance,
      List<Measure.Atom> atoms) {
    double lower = isDirection && Double.isFinite(constraint.lower()) ? 0 : constraint.lower();
    double upper = isDirection && Double.isFinite(constraint.upper()) ? 0 : constraint.upper();
    Optional<Prover.Finding> finding =
        constraint.examine(
            point, isDirection, lower - tolerance, upper + tolerance, context::shouldStop);
    boolean isProved =
        finding.filter(found -> found.verdict() == Prover.Verdict.PROVED).isPresent();
    ToDoubleFunction<double[]> body = constraint.along(point, isDirection);
    Stream<double[]> places =
        Stream.of(
                finding.stream().flatMap(found -> found.places().stream()),
                atoms.stream()
                    .filter(
                        atom ->
                            atom.constraint().equals(constraint.name()) && holds(constraint, atom))
                    .map(Measure.Atom::place),
                samples(
                    constraint,
                    isProved || context.shouldStop() ? FEW_SAMPLES : SAMPLES_WITHOUT_PROOF))
            .flatMap(each -> each);
    String subject = isDirection ? "the ray" : "the point";
    for (double[] place : places.toList()) {
      double value = body.applyAsDouble(place);
      double violation = Math.max(lower - value, value - upper);
      check.violation(Double.isFinite(value) && !isDirection ? violation : 0);
      if (!Double.isFinite(value)
          || violation > tolerance
          || finding.filter(found -> found.verdict() == Prover.Verdict.UNDEFINED).isPresent()) {
        check.fault(
            (violation > tolerance
                    ? subject
                        + " violates the constraint "
                        + constraint.name()
                        + " by "
                        + (float) violation
                    : "the constraint " + constraint.name() + " is undefined")
                + " at "
                + constraint.describe(place));
        return;
      }
    }
    if (isProved) {
      check.verified(
          subject
              + " keeps "
              + (constraints.size() > 3 ? "constraints" : constraint.name())
              + " at every point of the intervals, by Taylor models");
    } else {
      check.trusted(
          subject
              + " keeps "
              + constraint.name()
              + " between the places where it was sampled; that is not proved");
    }
  }

  private static boolean holds(Continuum constraint, Measure.Atom atom) {
    return atom.at().size() == constraint.box().size()
        && IntStream.range(0, atom.at().size())
            .allMatch(axis -> constraint.box().get(axis).contains(atom.at().get(axis)));
  }

  /** A fifth of the coordinates lie on the ends of their sides. */
  private static Stream<double[]> samples(Continuum constraint, int count) {
    Random random = new Random(1);
    return Stream.generate(
            () ->
                constraint.box().stream()
                    .mapToDouble(
                        side ->
                            Math.max(
                                side.lower(),
                                Math.min(
                                    side.upper(),
                                    side.lower()
                                        + (1.25 * random.nextDouble() - 0.125)
                                            * (side.upper() - side.lower()))))
                    .toArray())
        .limit(count);
  }

  private static double finite(double limit) {
    return Double.isFinite(limit) ? Math.abs(limit) : 0;
  }
}
