package dev.crease.check.model;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.expression.Curvature;
import dev.crease.expression.Degree;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's objective, ranges and definitions as one graph. */
final class Formulas {
  final Model model;
  final List<Constraint.Range> ranges;
  final Graph graph;

  /** What the objective is multiplied by to be minimised. */
  final double sign;

  /** For each variable, the summed sizes of the terms that a tangent's slope came of; or none. */
  final double[] slopeSizes;

  private final Function<Variable, Interval> bounds;

  Formulas(Model model) {
    this(
        model,
        model.objective().map(Model.Objective::expression).orElse(Expression.of(0)),
        model.sense() == Sense.MAXIMISE ? -1 : 1,
        model.constraints(Constraint.Range.class),
        variable -> new Interval(model.lower(variable), model.upper(variable)),
        List.copyOf(model.definitions().values()),
        new double[0]);
  }

  private Formulas(
      Model model,
      Expression objective,
      double sign,
      List<Constraint.Range> ranges,
      Function<Variable, Interval> bounds,
      List<Expression> definitions,
      double[] slopeSizes) {
    this.model = model;
    this.sign = sign;
    this.ranges = ranges;
    this.bounds = bounds;
    this.slopeSizes = slopeSizes;
    graph =
        Graph.of(
            Stream.of(
                    List.of(objective),
                    ranges.stream().map(Constraint.Range::body).toList(),
                    definitions)
                .flatMap(List::stream)
                .toList());
  }

  /** Another minimisation over the same variables. */
  Formulas with(
      Expression objective,
      List<Constraint.Range> otherRanges,
      Function<Variable, Interval> otherBounds) {
    return new Formulas(model, objective, 1, otherRanges, otherBounds, List.of(), new double[0]);
  }

  /**
   * With the curved part of the objective replaced by its tangent; empty unless that is a bound on
   * it.
   */
  Optional<Formulas> tangentAt(double[] point) {
    Expression objective = graph.node(objective());
    if (objective.degree().isWithin(Degree.PIECEWISE_LINEAR)) {
      return Optional.of(this);
    }
    Terms terms = Terms.of(objective);
    Sum.Builder flat = Sum.builder().add(terms.constant());
    Sum.Builder rest = Sum.builder();
    IntStream.range(0, terms.size())
        .forEach(
            i ->
                (terms.atom(i).degree().isWithin(Degree.PIECEWISE_LINEAR) ? flat : rest)
                    .add(terms.weight(i), terms.atom(i)));
    Expression curved = rest.build();
    if (!curved.curvatureOver(box()).times(sign).isConvex()) {
      return Optional.empty();
    }
    Evaluator at = Evaluator.of(curved).moveTo(point);
    double[] gradient = at.gradient(0, point.length);
    flat.add(at.value(0) - Directions.dot(gradient, point));
    model.variables().forEach(variable -> flat.add(gradient[variable.index()], variable));
    // Products with random signs show how large the terms of each slope are.
    Random random = new Random(1);
    double[] sizes = new double[point.length];
    for (int trial = 0; trial < 4; trial++) {
      double[] product =
          at.hessianTimes(
              0, Arrays.stream(point).map(x -> random.nextBoolean() ? x : -x).toArray());
      Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(product[j])));
    }
    return Arrays.stream(sizes).allMatch(Double::isFinite)
        ? Optional.of(new Formulas(model, flat.build(), sign, ranges, bounds, List.of(), sizes))
        : Optional.empty();
  }

  private Interval[] box() {
    return model.variables().stream().map(bounds).toArray(Interval[]::new);
  }

  int objective() {
    return graph.root(0);
  }

  int body(int range) {
    return graph.root(1 + range);
  }

  int definition(int which) {
    return graph.root(1 + ranges.size() + which);
  }

  Interval bounds(Variable variable) {
    return bounds.apply(variable);
  }

  /** A member of a result that gives some variables a number; the others have zero. */
  Optional<double[]> byVariable(Result result, String member) {
    return ModelResults.table(result, member)
        .map(table -> vector(table, model.variables().stream().map(Variable::name).toList()));
  }

  /** A member of a result that gives some ranges a number; the others have zero. */
  Optional<double[]> byRange(Result result, String member) {
    return ModelResults.table(result, member)
        .map(table -> vector(table, ranges.stream().map(Constraint::name).toList()));
  }

  /**
   * Whether the ranges, and the objective if it counts, are piecewise linear and provably convex.
   */
  boolean isConvex(boolean withObjective) {
    Interval[] box = box();
    return ranges.stream()
            .allMatch(range -> range.body().degree().isWithin(Degree.PIECEWISE_LINEAR))
        && (!withObjective || isFlatOrQuadratic(graph.node(objective())))
        && ranges.size() == model.constraints().size()
        && (!withObjective || graph.node(objective()).curvatureOver(box).times(sign).isConvex())
        && ranges.stream()
            .allMatch(
                range -> {
                  Curvature curvature = range.body().curvatureOver(box);
                  return (curvature.isConvex() || range.upper() == Double.POSITIVE_INFINITY)
                      && (curvature.isConcave() || range.lower() == Double.NEGATIVE_INFINITY);
                });
  }

  /** Such an objective has one tangent to its curved part, so a true bound is sure to be found. */
  private static boolean isFlatOrQuadratic(Expression objective) {
    Terms terms = Terms.of(objective);
    return IntStream.range(0, terms.size())
        .mapToObj(i -> terms.atom(i).degree())
        .allMatch(degree -> degree.isWithin(Degree.PIECEWISE_LINEAR) || degree == Degree.QUADRATIC);
  }

  private static double[] vector(Map<String, Double> table, List<String> names) {
    if (!table.values().stream().allMatch(Double::isFinite)) {
      throw new Data.Mismatch("a finite number is expected");
    }
    return names.stream().mapToDouble(name -> table.getOrDefault(name, 0.0)).toArray();
  }
}
