package dev.crease.internal.continuum;

import dev.crease.api.InputException;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.semiinfinite.SemiInfiniteProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A linear range at each point of a box, which has no sides if the range is an ordinary one. */
public final class Family {
  public final String name;
  public final List<String> indices;
  public final Interval[] box;
  public final double lower;
  public final double upper;

  /** The variables that take part. */
  public final int[] columns;

  /**
   * The coefficient of each, and then the constant, in the indices; none if they are plain
   * functions.
   */
  public final List<Expression> formulas;

  private final Supplier<UnaryOperator<double[]>> terms;

  private Family(
      String name,
      List<String> indices,
      List<Interval> box,
      double lower,
      double upper,
      int[] columns,
      List<Expression> formulas,
      Supplier<UnaryOperator<double[]>> terms) {
    this.name = name;
    this.indices = indices;
    this.box = box.toArray(Interval[]::new);
    this.lower = lower;
    this.upper = upper;
    this.columns = columns;
    this.formulas = formulas;
    this.terms = terms;
  }

  /** Empty if the body is not linear in the model's variables. */
  public static Optional<Family> of(
      Constraint.Range range, List<Variable> indices, List<Interval> box) {
    return Coefficients.of(range.body(), indices)
        .map(
            byColumn -> {
              List<Expression> formulas = List.copyOf(byColumn.values());
              int[] columns =
                  byColumn.headMap(Coefficients.CONSTANT).keySet().stream()
                      .mapToInt(Integer::intValue)
                      .toArray();
              return new Family(
                  range.name(),
                  indices.stream().map(Variable::name).toList(),
                  box,
                  range.lower(),
                  range.upper(),
                  columns,
                  formulas,
                  () -> {
                    Evaluator evaluator = Evaluator.of(formulas);
                    return at -> {
                      evaluator.moveTo(at);
                      double[] values = new double[formulas.size()];
                      for (int k = 0; k < values.length; k++) {
                        values[k] = evaluator.value(k);
                      }
                      return values;
                    };
                  });
            });
  }

  public static Family of(SemiInfiniteProgram.Requirement given, int variables) {
    List<String> indices =
        IntStream.range(0, given.box().size()).mapToObj(k -> "t[" + k + "]").toList();
    return new Family(
        given.name(),
        indices,
        given.box(),
        0,
        Double.POSITIVE_INFINITY,
        IntStream.range(0, variables).toArray(),
        List.of(),
        () ->
            at -> {
              double[] coefficients = given.coefficients().apply(at.clone());
              if (coefficients.length != variables) {
                throw new InputException(
                    given.name()
                        + " has "
                        + Counts.of(coefficients.length, "coefficient")
                        + " for "
                        + Counts.of(variables, "variable"));
              }
              double[] values = Arrays.copyOf(coefficients, variables + 1);
              values[variables] = -given.floor().applyAsDouble(at.clone());
              return values;
            });
  }

  /**
   * A function from a place to a new array of the coefficients and the constant. It serves one
   * thread.
   */
  public UnaryOperator<double[]> newTerms() {
    return terms.get();
  }

  /**
   * How far the body is from its nearer limit, given the terms at some place; negative if it is
   * past it.
   */
  public double slack(double[] termsAtPlace, double[] point) {
    double body = termsAtPlace[columns.length];
    for (int k = 0; k < columns.length; k++) {
      body += termsAtPlace[k] * point[columns[k]];
    }
    return Math.min(body - lower, upper - body);
  }

  /** Moves a place to the nearest one in the box. */
  public void confine(double[] at) {
    for (int axis = 0; axis < at.length; axis++) {
      at[axis] = Math.max(box[axis].lower(), Math.min(box[axis].upper(), at[axis]));
    }
  }

  /** The number of sides that have width. */
  public int dimension() {
    return (int) Arrays.stream(box).filter(side -> side.lower() < side.upper()).count();
  }

  /** As in {@code s = 0.5, t = 1}. */
  public String describe(double[] at) {
    return Measure.describe(indices, at);
  }
}
