package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.expression.Variable;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks the points that a result holds: its values, its further answers, and its optimal set. */
final class AnswerAudit {
  /** Of a larger optimal set, vertices are taken at a stride. */
  private static final int MOST_VERTICES = 200;

  private final Model model;
  private final PointAudit points;
  private final SolveContext context;
  private final Check.Builder check;

  AnswerAudit(Model model, PointAudit points, SolveContext context, Check.Builder check) {
    this.model = model;
    this.points = points;
    this.context = context;
    this.check = check;
  }

  void audit(Result result) {
    double[] point = ModelResults.point(model, result.values());
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      throw new Data.Mismatch("a value is not a finite number");
    }
    Limits at = points.requireFeasible(point, "the point");
    points.requireDefinitions(result.values(), at);
    double objective = result.objective().orElse(Double.NaN);
    boolean hasObjective = result.status() != Status.UNBOUNDED && model.objective().isPresent();
    if (result.status() != Status.UNBOUNDED) {
      points.requireObjective(point, at, points.approach(result), objective, "the point");
    }
    if (!check.build().passed()) {
      return;
    }
    check.verified(
        "the point meets its bounds and "
            + (model.constraints(Constraint.Everywhere.class).isEmpty() ? "" : "ordinary ")
            + "constraints"
            + (hasObjective ? ", and has the stated objective" : ""));

    ModelResults.solutions(result)
        .ifPresent(solutions -> auditSolutions(solutions, point, result.status()));
    ModelResults.optimalSet(result).ifPresent(set -> auditOptimalSet(set, point, objective));
  }

  private void auditSolutions(
      List<ModelResults.Solution> solutions, double[] first, Status status) {
    int wanted = model.spacing().map(Model.Spacing::answers).orElse(1);
    if (solutions.isEmpty() || solutions.size() > wanted) {
      throw new Data.Mismatch(
          "there are " + Counts.of(solutions.size(), "solution") + " for " + wanted + " asked");
    }
    if (!Arrays.equals(first, ModelResults.point(model, solutions.get(0).values()))) {
      check.fault("the first solution is not the result's point");
    }
    List<double[]> earlier = new ArrayList<>();
    double previous = Double.NaN;
    for (ModelResults.Solution solution : solutions) {
      String what = "answer " + (earlier.size() + 1);
      double[] point = ModelResults.point(model, solution.values());
      points.requireObjective(
          point,
          points.requireFeasible(point, what),
          new double[point.length],
          solution.objective(),
          what);
      model.spacing().ifPresent(spacing -> requireApart(point, earlier, spacing, what));
      double gain = (model.sense() == Sense.MAXIMISE ? -1 : 1) * (previous - solution.objective());
      if (status == Status.OPTIMAL
          && gain > CommonOptions.allowedGap(context.options(), previous)) {
        check.fault(what + " is better than the one before it");
      }
      previous = solution.objective();
      earlier.add(point);
    }
    if (wanted > 1 && check.build().passed()) {
      check.verified(
          "each further answer is feasible, and keeps its distance from the earlier ones");
      check.trusted("each further answer is the best that does so");
    }
  }

  private void requireApart(
      double[] point, List<double[]> earlier, Model.Spacing spacing, String what) {
    List<Variable> located = model.locatedVariables();
    for (double[] other : earlier) {
      double[] step =
          located.stream().mapToDouble(axis -> point[axis.index()] - other[axis.index()]).toArray();
      double distance =
          switch (spacing.distance().name()) {
            case "l1" -> Arrays.stream(step).map(Math::abs).sum();
            case "l2" -> Math.sqrt(Directions.dot(step, step));
            case "linf" -> Directions.largest(step);
            default -> spacing.distance().length(step[0], step[1]);
          };
      if (distance < spacing.apart() - points.tolerance() - 1e-14 * Directions.largest(point)) {
        check.fault(what + " lies " + distance + " from an earlier one");
        return;
      }
    }
  }

  /** Only where the plane holds every variable does a vertex give a whole point. */
  private void auditOptimalSet(Figure set, double[] answer, double objective) {
    List<Variable> axes = model.locatedVariables();
    List<Point> vertices = set.vertices();
    if (axes.size() != 2 || vertices.isEmpty()) {
      throw new Data.Mismatch(
          "an optimal set has points, and lies in the plane of two located variables");
    }
    boolean isWhole =
        model.variables().stream()
            .allMatch(
                variable ->
                    axes.contains(variable) || model.lower(variable) == model.upper(variable));
    String what = "a vertex of the optimal set";
    for (int i = 0;
        i < vertices.size() && check.build().passed();
        i += 1 + vertices.size() / MOST_VERTICES) {
      double[] point = answer.clone();
      point[axes.get(0).index()] = vertices.get(i).x();
      point[axes.get(1).index()] = vertices.get(i).y();
      if (!isWhole) {
        points.requireClear(point, what);
      } else if (Math.abs(points.objectiveOf(points.requireFeasible(point, what)) - objective)
          > Math.max(
              CommonOptions.allowedGap(context.options(), objective),
              1e-8 * Math.max(1, Math.abs(objective)))) {
        check.fault(what + ", " + vertices.get(i) + ", has another objective");
      }
    }
    if (check.build().passed()) {
      check.verified(
          (vertices.size() < MOST_VERTICES ? "the" : "sampled")
              + " vertices of the optimal set are "
              + (isWhole ? "feasible and as good" : "outside the regions"));
      check.trusted("the optimal set holds every optimal point");
    }
  }
}
