package dev.crease.check.model;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.expression.Curvature;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model's objective, ranges and definitions as one graph. */
final class Formulas {
  final Model model;
  final List<Constraint.Range> ranges;
  final Graph graph;

  /** What the objective is multiplied by to be minimised. */
  final double sign;

  Formulas(Model model) {
    this.model = model;
    ranges = model.constraints(Constraint.Range.class);
    sign = model.sense() == Sense.MAXIMISE ? -1 : 1;
    List<Expression> roots = new ArrayList<>();
    roots.add(model.objective().map(Model.Objective::expression).orElse(Expression.of(0)));
    ranges.forEach(range -> roots.add(range.body()));
    roots.addAll(model.definitions().values());
    graph = Graph.of(roots);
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
    return new Interval(model.lower(variable), model.upper(variable));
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
    Interval[] box = model.variables().stream().map(this::bounds).toArray(Interval[]::new);
    return model.degree().isWithin(Degree.PIECEWISE_LINEAR)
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

  private static double[] vector(Map<String, Double> table, List<String> names) {
    if (!table.values().stream().allMatch(Double::isFinite)) {
      throw new Data.Mismatch("a finite number is expected");
    }
    return names.stream().mapToDouble(name -> table.getOrDefault(name, 0.0)).toArray();
  }
}
