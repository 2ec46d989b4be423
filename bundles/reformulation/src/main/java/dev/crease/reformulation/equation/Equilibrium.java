package dev.crease.reformulation.equation;

import dev.crease.api.Fit;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Row;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model's complementarity conditions, inclusions and equations as one generalised equation, and
 * that equation's meaning. Each condition claims variables; the equations get the free ones left.
 */
final class Equilibrium implements SeparableEquation.Reader {
  private final Model model;
  private final Lifting lifting;
  private final Map<Integer, String> claims = new HashMap<>();
  private final List<Row> equations = new ArrayList<>();

  private Equilibrium(Model model) {
    this.model = model;
    lifting = new Lifting(model);
  }

  static SeparableEquation of(Model model) {
    Equilibrium equilibrium = new Equilibrium(model);
    for (Variable variable : model.variables()) {
      if (new Interval(model.lower(variable), model.upper(variable)).isEmpty()) {
        throw model.fault(variable.name(), "the bounds of " + variable.name() + " cross");
      }
    }
    model.constraints(Constraint.Inclusion.class).forEach(equilibrium::add);
    model.constraints(Constraint.Complementarity.class).forEach(equilibrium::add);
    model
        .constraints(Constraint.Range.class)
        .forEach(
            range -> equilibrium.equations.add(Lifting.rowOf(range.body().minus(range.lower()))));
    equilibrium.placeEquations();
    return equilibrium.lifting.build(equilibrium);
  }

  static double[] withValues(Result earlier, List<String> names, double[] start) {
    double[] z = start.clone();
    IntStream.range(0, names.size())
        .forEach(j -> z[j] = earlier.values().getOrDefault(names.get(j), z[j]));
    return z;
  }

  @Override
  public Fit fit() {
    return Fit.takes(10);
  }

  @Override
  public int variables() {
    return model.variables().size();
  }

  /** A variable's own bounds are no part of a condition, so a solution may yet break them. */
  @Override
  public Result.Builder solved(double[] z) {
    for (Variable variable : model.variables()) {
      double value = z[variable.index()];
      if (Math.max(model.lower(variable) - value, value - model.upper(variable))
          > 1e-9 * (1 + Math.abs(value))) {
        return Result.builder(Status.FAILED)
            .message(
                "the solution that was found has "
                    + variable.name()
                    + " = "
                    + (float) value
                    + ", outside bounds that no condition pairs it with");
      }
    }
    return Result.builder(Status.SOLVED).values(ModelResults.named(lifting.variables.names(), z));
  }

  /**
   * The weights on an inclusion's rows are a direction in which its variables would run for ever.
   */
  @Override
  public Result.Builder obstructed(double[] weights, BooleanSupplier stop) {
    List<Variable> included =
        model.constraints(Constraint.Inclusion.class).stream()
            .flatMap(inclusion -> inclusion.point().stream())
            .toList();
    Result.Builder result =
        Result.builder(Status.INFEASIBLE)
            .message("no point gives every condition the sign that it needs");
    return included.isEmpty()
        ? result
        : result.member(
            ModelResults.RAY,
            ModelResults.sparseTable(
                included.stream().map(Variable::name).toList(),
                included.stream().mapToDouble(v -> weights[v.index()]).toArray()));
  }

  @Override
  public double[] startFrom(Result earlier, double[] start) {
    return withValues(earlier, lifting.variables.names(), start);
  }

  private void add(Constraint.Inclusion inclusion) {
    String name = inclusion.name();
    for (int i = 0; i < inclusion.point().size(); i++) {
      Variable variable = inclusion.point().get(i);
      String other = claims.put(variable.index(), name);
      if (other != null) {
        throw model.fault(
            name, variable.name() + " is the variable of both " + other + " and " + name);
      }
      lifting.addToField(variable.index(), Lifting.rowOf(inclusion.field().get(i)));
    }
    inclusion.domain().forEach(this::requireOrdered);
    try {
      lifting.addSubdifferential(
          inclusion.function(),
          inclusion.point().stream().map(Variable::index).collect(Collectors.toSet()),
          inclusion.domain());
    } catch (Lifting.NotConvex e) {
      throw model.fault(
          name,
          "the function in "
              + name
              + " "
              + e.getMessage()
              + "; subdiff needs a convex one, for its operator to be monotone");
    }
  }

  /** If neither side is a variable of its own, the limited side gets one, with an equation. */
  private void add(Constraint.Complementarity condition) {
    Constraint.Range range = condition.range();
    requireOrdered(range);
    Row body = Lifting.rowOf(range.body());
    Row partner = Lifting.rowOf(condition.partner());
    double infinity = Double.POSITIVE_INFINITY;
    if (pair(body, range.lower(), range.upper(), partner, range.name())
        || (range.upper() == infinity
            && range.lower() > -infinity
            && pair(partner, 0, infinity, body.plus(-range.lower()), range.name()))
        || (range.lower() == -infinity
            && range.upper() < infinity
            && pair(partner, -infinity, 0, body.plus(-range.upper()), range.name()))) {
      return;
    }
    int slack = lifting.add(Staircase.ofBox(range.lower(), range.upper()));
    lifting.addToField(slack, partner);
    equations.add(new Row.Builder().add(1, body).add(-1, slack).build());
  }

  private boolean pair(Row limited, double lower, double upper, Row partner, String name) {
    if (limited.size() != 1
        || isFixed(limited.indices[0])
        || claims.putIfAbsent(limited.indices[0], name) != null) {
      return false;
    }
    double factor = limited.values[0];
    double one = (lower - limited.constant) / factor;
    double other = (upper - limited.constant) / factor;
    lifting.setOperator(
        limited.indices[0],
        Staircase.ofBox(Math.min(one, other) + 0.0, Math.max(one, other) + 0.0));
    lifting.addToField(limited.indices[0], partner.times(Math.signum(factor)));
    return true;
  }

  private void placeEquations() {
    List<Integer> free = new ArrayList<>();
    for (int j = 0; j < model.variables().size(); j++) {
      if (!claims.containsKey(j) && isFixed(j)) {
        lifting.setOperator(
            j, Staircase.ofBox(lifting.variables.lower()[j], lifting.variables.upper()[j]));
      } else if (!claims.containsKey(j)) {
        free.add(j);
      }
    }
    equations.removeIf(equation -> equation.size() == 0 && equation.constant == 0);
    // A variable with no equation may take any value, which its empty row allows.
    while (free.size() < equations.size()) {
      free.add(lifting.add(Staircase.ofBox(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
    }
    EquationPlacing.place(equations, free, lifting);
  }

  private void requireOrdered(Constraint.Range range) {
    if (new Interval(range.lower(), range.upper()).isEmpty()) {
      throw model.fault(range.name(), "the bounds in " + range.name() + " cross");
    }
  }

  private boolean isFixed(int j) {
    return lifting.variables.lower()[j] == lifting.variables.upper()[j];
  }
}
