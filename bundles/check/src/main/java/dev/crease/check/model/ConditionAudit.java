package dev.crease.check.model;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.SolveContext;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks complementarity conditions and inclusions. */
final class ConditionAudit {
  private final Formulas formulas;
  private final Model model;
  private final SolveContext context;
  private final Check.Builder check;
  private final double tolerance;

  ConditionAudit(Formulas formulas, SolveContext context, Check.Builder check) {
    this.formulas = formulas;
    this.context = context;
    this.check = check;
    model = formulas.model;
    tolerance = context.options().get(CommonOptions.FEASIBILITY);
  }

  /** Checks that every condition holds at a point. */
  void audit(double[] point) {
    List<Constraint.Complementarity> pairs = model.constraints(Constraint.Complementarity.class);
    Graph graph = Graph.of(pairs.stream().flatMap(pair -> pair.expressions().stream()).toList());
    Limits at = Limits.at(graph, point);
    for (int i = 0; i < pairs.size() && check.build().passed(); i++) {
      Constraint.Range range = pairs.get(i).range();
      int body = graph.root(2 * i);
      int partner = graph.root(2 * i + 1);
      double value = at.value.of[body];
      double residual =
          Math.abs(
              Math.max(
                  value - range.upper(), Math.min(value - range.lower(), at.value.of[partner])));
      judge(range.name(), residual, at.value.size[body] + at.value.size[partner]);
    }
    for (Constraint.Inclusion inclusion : model.constraints(Constraint.Inclusion.class)) {
      if (check.build().passed()) {
        audit(inclusion, point);
      }
    }
    if (check.build().passed()
        && (!pairs.isEmpty() || !model.constraints(Constraint.Inclusion.class).isEmpty())) {
      check.verified("every complementarity condition and inclusion holds");
    }
  }

  /**
   * Linear ranges that every solution meets. A condition's partner has the sign that its limits
   * allow. An inclusion's field cannot outweigh its function along a ray that stays in its domain.
   */
  List<Constraint.Range> necessaryRanges(double[] ray) {
    double infinity = Double.POSITIVE_INFINITY;
    List<Constraint.Range> ranges = new ArrayList<>();
    for (Constraint.Complementarity pair : model.constraints(Constraint.Complementarity.class)) {
      Constraint.Range range = pair.range();
      ranges.add(range);
      ranges.add(
          new Constraint.Range(
              "",
              range.upper() == infinity ? 0 : -infinity,
              pair.partner(),
              range.lower() == -infinity ? 0 : infinity));
    }
    for (Constraint.Inclusion inclusion : model.constraints(Constraint.Inclusion.class)) {
      ranges.addAll(inclusion.domain());
      double[] own = new double[ray.length];
      inclusion.point().forEach(variable -> own[variable.index()] = ray[variable.index()]);
      Sum.Builder pull = Sum.builder();
      IntStream.range(0, inclusion.point().size())
          .forEach(i -> pull.add(own[inclusion.point().get(i).index()], inclusion.field().get(i)));
      double growth = growth(inclusion, own);
      if (Double.isFinite(growth)) {
        ranges.add(new Constraint.Range("", -growth, pull.build(), infinity));
      }
    }
    return ranges;
  }

  /**
   * The function's slope far along a ray; not finite if that is unknown, or the ray leaves the
   * domain.
   */
  private double growth(Constraint.Inclusion inclusion, double[] ray) {
    Formulas own = formulas.with(inclusion.function(), inclusion.domain(), formulas::bounds);
    Limits limits = Limits.along(own.graph, new double[ray.length], ray, new double[ray.length]);
    boolean stays =
        inclusion.point().containsAll(inclusion.function().variables())
            && inclusion.point().stream()
                .allMatch(v -> isOpen(ray[v.index()], model.lower(v), model.upper(v)))
            && IntStream.range(0, own.ranges.size())
                .allMatch(
                    i ->
                        isOpen(
                            limits.drift(own.body(i)),
                            own.ranges.get(i).lower(),
                            own.ranges.get(i).upper()));
    return stays && limits.steep.sign(own.objective(), 0, 0) == 0
        ? limits.far.of[own.objective()]
        : Double.NaN;
  }

  private static boolean isOpen(double rate, double lower, double upper) {
    return Math.abs(rate) <= 1e-13 || Double.isInfinite(rate > 0 ? upper : lower);
  }

  /** The point must minimise the function plus the field, frozen there, over the domain near by. */
  private void audit(Constraint.Inclusion inclusion, double[] point) {
    List<Variable> own = inclusion.point();
    Graph graph = Graph.of(inclusion.field());
    Limits field = Limits.at(graph, point);
    double size =
        IntStream.range(0, own.size())
            .mapToDouble(i -> field.value.size[graph.root(i)])
            .max()
            .orElse(0);
    if (own.size() == 1 && inclusion.domain().isEmpty()) {
      judge(
          inclusion.name(),
          missOnLine(inclusion.function(), own.get(0), field.value.of[graph.root(0)], point),
          size);
      return;
    }
    Sum.Builder tilted = Sum.builder().add(1, inclusion.function());
    IntStream.range(0, own.size())
        .forEach(i -> tilted.add(field.value.of[graph.root(i)], own.get(i)));
    Set<Variable> moving = Set.copyOf(own);
    Formulas local =
        formulas.with(
            tilted.build(),
            inclusion.domain(),
            v ->
                moving.contains(v)
                    ? formulas
                        .bounds(v)
                        .hull(Interval.of(point[v.index()]))
                        .intersect(new Interval(point[v.index()] - 1, point[v.index()] + 1))
                    : Interval.of(point[v.index()]));
    Limits at = Limits.at(local.graph, point);
    for (int i = 0; i < local.ranges.size(); i++) {
      double value = at.value.of[local.body(i)];
      judge(
          inclusion.name(),
          Math.max(local.ranges.get(i).lower() - value, value - local.ranges.get(i).upper()),
          at.value.size[local.body(i)]);
    }
    double value = at.value.of[local.objective()];
    Optional<Formulas> flat = local.tangentAt(point);
    if (flat.isEmpty()) {
      check.trusted("the inclusion " + inclusion.name() + " holds");
    } else if (check.build().passed()) {
      double least =
          new DualBound(flat.get(), 1, context)
              .prove(Optional.empty(), Optional.of(point), value - tolerance);
      judge(inclusion.name(), value - least, size + at.value.size[local.objective()]);
    }
  }

  /** How far minus the field lies from the slopes just to each side of the point. */
  private double missOnLine(Expression function, Variable variable, double field, double[] point) {
    int j = variable.index();
    double x = point[j];
    double step = 1e-11 * (1 + Math.abs(x));
    Evaluator evaluator = Evaluator.of(function);
    double[] slopes = new double[2];
    for (int side = 0; side < 2; side++) {
      point[j] = side == 0 ? x - step : x + step;
      boolean isPastBound =
          side == 0 ? point[j] < model.lower(variable) : point[j] > model.upper(variable);
      slopes[side] =
          isPastBound
              ? (2 * side - 1) * Double.POSITIVE_INFINITY
              : evaluator.moveTo(point).gradient(0, point.length)[j];
    }
    point[j] = x;
    return Math.max(slopes[0] + field, -field - slopes[1]);
  }

  private void judge(String name, double residual, double size) {
    check.violation(Double.isFinite(residual) ? residual : 0);
    if (!(residual <= tolerance + 1e-13 * size)) {
      check.fault("the point misses the condition " + name + " by " + (float) residual);
    }
  }
}
