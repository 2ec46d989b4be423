package dev.crease.check.model;

import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.taylor.Prover;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A constraint over a box, read from the problem as it was stated. */
sealed interface Continuum {
  String name();

  List<Interval> box();

  double lower();

  double upper();

  /** The body at one place, in the model's variables. */
  Expression at(double[] place);

  /**
   * The body at a point, less that at the origin if the point is a direction, as a function of the
   * place.
   */
  ToDoubleFunction<double[]> along(double[] point, boolean isDirection);

  /** Empty if nothing can be proved of it. */
  Optional<Prover.Finding> examine(
      double[] point, boolean isDirection, double least, double most, BooleanSupplier stop);

  String describe(double[] place);

  /** One of a model. Where it needs both, the variables are numbered after the indices. */
  record Formula(Constraint.Everywhere constraint, int variables) implements Continuum {
    @Override
    public String name() {
      return constraint.name();
    }

    @Override
    public List<Interval> box() {
      return constraint.box();
    }

    @Override
    public double lower() {
      return constraint.range().lower();
    }

    @Override
    public double upper() {
      return constraint.range().upper();
    }

    @Override
    public Expression at(double[] place) {
      return constraint
          .range()
          .body()
          .substitute(
              each ->
                  constraint.indices().contains(each) ? Expression.of(place[each.index()]) : each);
    }

    @Override
    public ToDoubleFunction<double[]> along(double[] point, boolean isDirection) {
      Evaluator body = Evaluator.of(body(isDirection));
      double[] whole = new double[box().size() + variables];
      System.arraycopy(point, 0, whole, box().size(), variables);
      return place -> {
        System.arraycopy(place, 0, whole, 0, box().size());
        return body.moveTo(whole).value(0);
      };
    }

    /** The variables enter as sides of no width, so that no product with them is rounded unseen. */
    @Override
    public Optional<Prover.Finding> examine(
        double[] point, boolean isDirection, double least, double most, BooleanSupplier stop) {
      Interval[] whole =
          Stream.concat(box().stream(), Arrays.stream(point).mapToObj(Interval::of))
              .toArray(Interval[]::new);
      boolean isProvable =
          box().stream().filter(side -> side.lower() < side.upper()).count() <= Prover.MOST_AXES
              && (!isDirection || ContinuumProgram.isLinear(constraint));
      return isProvable
          ? Optional.of(
              new Prover(List.of(body(isDirection)), whole)
                  .examine(new double[] {1}, least, most, 1, stop))
          : Optional.empty();
    }

    @Override
    public String describe(double[] place) {
      return Measure.describe(constraint.indices().stream().map(Variable::name).toList(), place);
    }

    private Expression body(boolean isDirection) {
      Expression stated = constraint.range().body();
      Expression body =
          stated.substitute(
              each ->
                  constraint.indices().contains(each)
                      ? each
                      : Variable.of(box().size() + each.index(), each.name()));
      return isDirection
          ? body.minus(
              stated.substitute(
                  each -> constraint.indices().contains(each) ? each : Expression.of(0)))
          : body;
    }
  }

  /** One of plain functions. */
  record Plain(SemiInfiniteProgram.Requirement given, List<Variable> variables)
      implements Continuum {
    @Override
    public String name() {
      return given.name();
    }

    @Override
    public List<Interval> box() {
      return given.box();
    }

    @Override
    public double lower() {
      return 0;
    }

    @Override
    public double upper() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public Expression at(double[] place) {
      double[] coefficients = given.coefficients().apply(place.clone());
      Sum.Builder body = Sum.builder().add(-given.floor().applyAsDouble(place.clone()));
      variables.forEach(variable -> body.add(coefficients[variable.index()], variable));
      return body.build();
    }

    @Override
    public ToDoubleFunction<double[]> along(double[] point, boolean isDirection) {
      return place ->
          Directions.dot(point, given.coefficients().apply(place.clone()))
              - (isDirection ? 0 : given.floor().applyAsDouble(place.clone()));
    }

    @Override
    public Optional<Prover.Finding> examine(
        double[] point, boolean isDirection, double least, double most, BooleanSupplier stop) {
      return Optional.empty();
    }

    @Override
    public String describe(double[] place) {
      return "t = " + Arrays.toString(place);
    }
  }
}
