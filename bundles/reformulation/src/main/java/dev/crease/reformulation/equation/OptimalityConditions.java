package dev.crease.reformulation.equation;

import dev.crease.api.Fit;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.Status;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Sifting;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.ProgramResults;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.Recognition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A convex piecewise linear-quadratic program as a monotone equation, and that equation's meaning.
 */
final class OptimalityConditions implements SeparableEquation.Reader {
  private final Expression objective;
  private final PiecewiseProgram constraints;
  private final Optional<Lifting.Creases> creases;
  private final Fit fit;

  /** What the user's objective was multiplied by to be minimised. */
  private final int sign;

  private OptimalityConditions(
      Expression objective,
      PiecewiseProgram constraints,
      Optional<Lifting.Creases> creases,
      Fit fit,
      int sign) {
    this.sign = sign;
    this.objective = objective;
    this.constraints = constraints;
    this.creases = creases;
    this.fit = fit;
  }

  static SeparableEquation of(Model model) {
    int sign = model.sense() == Sense.MAXIMISE ? -1 : 1;
    Expression objective =
        model.objective().map(given -> given.expression().times(sign)).orElse(Expression.of(0));
    List<Constraint.Range> ranges = model.constraints(Constraint.Range.class);
    Lifting lifting = new Lifting(model);
    PiecewiseProgram constraints = Recognition.of(lifting.variables, Expression.of(0), 1, ranges);
    // The simplex method is the better one for a program with no squares.
    Fit fit = Fit.takes(model.degree().isWithin(Degree.PIECEWISE_LINEAR) ? 0 : 10);
    Optional<Lifting.Creases> creases = Optional.empty();
    try {
      if (constraints.emptyRange().isPresent()) {
        // Zero is not in 1 + {0}, so the solver comes straight to the obstruction.
        lifting.addToField(
            lifting.add(Staircase.ofBox(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)),
            new Row.Builder().add(1).build());
      } else {
        creases =
            lifting.addSubdifferential(
                objective,
                model.variables().stream().map(Variable::index).collect(Collectors.toSet()),
                ranges);
      }
    } catch (Lifting.NotConvex e) {
      fit = Fit.declines("the program " + e.getMessage());
    }
    return lifting.build(new OptimalityConditions(objective, constraints, creases, fit, sign));
  }

  @Override
  public Fit fit() {
    return fit;
  }

  @Override
  public int variables() {
    return constraints.dimension();
  }

  @Override
  public Result.Builder solved(double[] z) {
    double value = objective.valueAt(z);
    double[] duals =
        creases
            .map(
                found ->
                    found
                        .majorant()
                        .duals(found.multipliers().stream().mapToDouble(k -> z[k]).toArray()))
            .orElse(new double[0]);
    return Result.builder(Status.OPTIMAL)
        .objective(value)
        .bound(value)
        .values(constraints.named(z))
        .member(
            ModelResults.DUALS,
            ModelResults.table(ModelResults.named(constraints.limitNames(), duals)));
  }

  /** If the constraints can be met, the weights on the variables' rows are a ray of descent. */
  @Override
  public Result.Builder obstructed(double[] weights, BooleanSupplier stop) {
    if (constraints.emptyRange().isPresent()) {
      return Result.builder(Status.INFEASIBLE).message(constraints.emptyRange().get());
    }
    Majorant majorant = Majorant.of(constraints);
    Outcome outcome = meetConstraints(majorant, stop);
    return switch (outcome.ending()) {
      case INFEASIBLE -> ProgramResults.infeasible(constraints, majorant.duals(outcome.slopes()));
      case OPTIMAL ->
          ProgramResults.withRay(
              Result.builder(Status.UNBOUNDED).values(constraints.named(outcome.point())),
              constraints,
              weights);
      case STOPPED -> throw new CancellationException();
      case UNBOUNDED, STUCK -> Result.builder(Status.FAILED).message(ProgramResults.STUCK);
    };
  }

  @Override
  public Optional<Result> feasiblePoint(BooleanSupplier stop) {
    return Optional.of(constraints)
        .filter(program -> program.emptyRange().isEmpty())
        .map(program -> meetConstraints(Majorant.of(program), stop))
        .filter(Outcome::isFeasible)
        .map(
            found ->
                Result.builder(Status.LIMIT)
                    .objective(objective.valueAt(found.point()))
                    .values(constraints.named(found.point()))
                    .build());
  }

  private Outcome meetConstraints(Majorant majorant, BooleanSupplier stop) {
    return Sifting.solve(
        majorant.program(),
        majorant.lift(constraints.variables().start()),
        candidate -> stop.getAsBoolean());
  }

  /** Where the constraints are linear, each has one multiplier, which its earlier dual gives. */
  @Override
  public double[] startFrom(Result earlier, double[] start) {
    double[] z = Equilibrium.withValues(earlier, constraints.variables().names(), start);
    Map<String, Double> duals = ModelResults.table(earlier, ModelResults.DUALS).orElse(Map.of());
    List<Integer> multipliers = creases.map(Lifting.Creases::multipliers).orElse(List.of());
    int first = multipliers.size() - constraints.limits().size();
    if (constraints.usedCreases().length == 0 && first >= 0) {
      IntStream.range(0, constraints.limits().size())
          .forEach(
              i ->
                  z[multipliers.get(first + i)] =
                      -sign * duals.getOrDefault(constraints.limits().get(i).name(), 0.0));
    }
    return z;
  }
}
