package dev.crease.reformulation.equation;

import dev.crease.api.InputException;
import dev.crease.expression.Constant;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.LinearForm;
import dev.crease.expression.Power;
import dev.crease.expression.QuadraticForm;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.reformulation.Recognition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Builds a generalised equation whose first unknowns are a model's variables. A convex function of
 * a row gets a multiplier, with the subdifferential of the function's conjugate for its operator,
 * so that the operator of the whole is separable.
 */
final class Lifting {
  /** A function is not one that can be lifted; the message completes a sentence about it. */
  static final class NotConvex extends Exception {
    NotConvex(String reason) {
      super(reason);
    }
  }

  /** The piecewise-linear part of a function with its ranges, and the multiplier of each term. */
  record Creases(PiecewiseProgram program, Majorant majorant, List<Integer> multipliers) {}

  final PiecewiseProgram.Variables variables;
  private final List<List<Row>> field = new ArrayList<>();
  private final List<Staircase> operators = new ArrayList<>();

  Lifting(Model model) {
    variables = Recognition.variablesOf(model);
    model
        .variables()
        .forEach(
            variable -> add(Staircase.ofBox(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
  }

  static Row rowOf(Expression linear) {
    LinearForm form = linear.linearForm().orElseThrow();
    Row row =
        new Row(
            IntStream.range(0, form.size()).map(form::index).toArray(),
            IntStream.range(0, form.size()).mapToDouble(form::coefficient).toArray(),
            form.constant());
    if (!Double.isFinite(Arrays.stream(row.values).sum() + row.constant)) {
      throw new InputException(linear + " holds a number that is infinite or undefined");
    }
    return row;
  }

  int size() {
    return operators.size();
  }

  /** Adds an unknown, and returns its index. */
  int add(Staircase operator) {
    operators.add(operator);
    field.add(new ArrayList<>(2));
    return size() - 1;
  }

  void setOperator(int unknown, Staircase operator) {
    operators.set(unknown, operator);
  }

  void addToField(int unknown, Row row) {
    field.get(unknown).add(row);
  }

  List<Row> rows() {
    Row.Builder sum = new Row.Builder();
    return field.stream()
        .map(
            parts -> {
              parts.forEach(part -> sum.add(1, part));
              return sum.build();
            })
        .toList();
  }

  SeparableEquation build(SeparableEquation.Reader reader) {
    List<Row> rows = rows();
    return new SeparableEquation(
        Row.transpose(rows, size()),
        rows.stream().mapToDouble(row -> row.constant).toArray(),
        operators,
        Arrays.copyOf(variables.start(), size()),
        reader);
  }

  /**
   * Adds the subdifferential, in some variables, of a function within their bounds and some ranges.
   */
  Optional<Creases> addSubdifferential(
      Expression function, Set<Integer> owned, List<Constraint.Range> ranges) throws NotConvex {
    owned.forEach(j -> setOperator(j, Staircase.ofBox(variables.lower()[j], variables.upper()[j])));
    Optional<Spline.OnAxis> whole =
        owned.size() == 1
            ? Spline.of(function).filter(found -> isOwn(found.axis(), owned))
            : Optional.empty();
    Expression creased = Expression.of(0);
    if (whole.isPresent()) {
      addCurve(whole.get(), owned);
    } else {
      creased = addCurvedTerms(Terms.of(function), owned);
    }
    return creased instanceof Constant && ranges.isEmpty()
        ? Optional.empty()
        : Optional.of(addCreases(creased, owned, ranges));
  }

  /** Adds the terms of second degree, and those in one variable. Returns the sum of the others. */
  private Expression addCurvedTerms(Terms terms, Set<Integer> owned) throws NotConvex {
    Sum.Builder creased = Sum.builder();
    Sum.Builder quadratic = Sum.builder();
    Sum.Builder squares = Sum.builder();
    Map<Integer, Spline.OnAxis> ownCurves = new TreeMap<>();
    for (int i = 0; i < terms.size(); i++) {
      Expression atom = terms.atom(i);
      double weight = terms.weight(i);
      if (atom.degree() == Degree.QUADRATIC) {
        (atom instanceof Power && weight > 0 && atom.operand(0).arity() > 2 ? squares : quadratic)
            .add(weight, atom);
      } else if (atom.degree() == Degree.PIECEWISE_QUADRATIC
          || (atom instanceof Tariff && atom.operand(0) instanceof Variable)) {
        Spline.OnAxis curve =
            Spline.of(atom.times(weight))
                .orElseThrow(
                    () ->
                        new NotConvex(
                            "has a piecewise-quadratic term that varies in more than one direction"));
        if (isOwn(curve.axis(), owned)) {
          ownCurves.merge(
              curve.axis().indices[0],
              curve,
              (a, b) -> new Spline.OnAxis(a.axis(), a.function().plus(b.function())));
        } else {
          addCurve(curve, owned);
        }
      } else {
        creased.add(weight, atom);
      }
    }
    for (Spline.OnAxis curve : ownCurves.values()) {
      addCurve(curve, owned);
    }
    addQuadratic(quadratic.build(), squares.build(), owned);
    return creased.build();
  }

  /** The square of a long row keeps its row, as multiplied out it would fill the matrix. */
  private void addQuadratic(Expression quadratic, Expression squares, Set<Integer> owned)
      throws NotConvex {
    QuadraticForm form = quadratic.quadraticForm().orElseThrow();
    if (form.curvature().isConvex()) {
      Terms terms = Terms.of(squares);
      for (int i = 0; i < terms.size(); i++) {
        addMultiplier(
            rowOf(terms.atom(i).operand(0)),
            Staircase.through(
                new double[1], new double[1], 2 * terms.weight(i), 2 * terms.weight(i)),
            owned::contains);
      }
    } else {
      form = quadratic.plus(squares).quadraticForm().orElseThrow();
      if (!form.curvature().isConvex()) {
        throw new NotConvex("is not convex");
      }
    }
    for (QuadraticForm.Monomial term : form.monomials()) {
      addIfOwned(term.first(), Row.unit(term.second()).times(term.coefficient()), owned::contains);
      addIfOwned(term.second(), Row.unit(term.first()).times(term.coefficient()), owned::contains);
    }
    for (int k = 0; k < form.linear().size(); k++) {
      addIfOwned(form.linear().index(k), constant(form.linear().coefficient(k)), owned::contains);
    }
  }

  private void addCurve(Spline.OnAxis curve, Set<Integer> owned) throws NotConvex {
    int j = curve.axis().indices[0];
    boolean isOwn = isOwn(curve.axis(), owned);
    Staircase operator =
        curve
            .function()
            .subdifferential(
                isOwn ? variables.lower()[j] : Double.NEGATIVE_INFINITY,
                isOwn ? variables.upper()[j] : Double.POSITIVE_INFINITY)
            .orElseThrow(() -> new NotConvex("is not convex"));
    if (isOwn) {
      setOperator(j, operator);
    } else {
      addMultiplier(curve.axis(), operator, owned::contains);
    }
  }

  private Creases addCreases(Expression function, Set<Integer> owned, List<Constraint.Range> ranges)
      throws NotConvex {
    PiecewiseProgram program = Recognition.of(variables, function, 1, ranges);
    if (!program.isConvex()) {
      throw new NotConvex(
          program.withoutObjective().isConvex()
              ? "is not convex"
              : "has a constraint that is not convex");
    }
    Majorant majorant = Majorant.of(program);
    int n = program.dimension();
    int shift = size() - n;
    IntPredicate isOwned = j -> j >= n || owned.contains(j);
    for (int j = 0; j < majorant.program().variables(); j++) {
      int unknown =
          j < n ? j : add(Staircase.ofBox(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
      if (majorant.program().cost(j) != 0) {
        addIfOwned(unknown, constant(majorant.program().cost(j)), isOwned);
      }
    }
    List<Integer> multipliers = new ArrayList<>();
    for (CreaseProgram.Term term : majorant.program().terms()) {
      Row row = term.row();
      Row placed =
          row.extent <= n
              ? row
              : new Row(
                  Arrays.stream(row.indices).map(j -> j < n ? j : j + shift).toArray(),
                  row.values,
                  row.constant);
      multipliers.add(addMultiplier(placed, Staircase.of(term.kinks(), term.weight()), isOwned));
    }
    return new Creases(program, majorant, multipliers);
  }

  /** Adds a multiplier that lies in an operator's value at a row. */
  private int addMultiplier(Row row, Staircase operator, IntPredicate isOwned) {
    int multiplier = add(operator.inverse());
    addToField(multiplier, row.times(-1));
    Row unit = Row.unit(multiplier);
    for (int k = 0; k < row.size(); k++) {
      addIfOwned(row.indices[k], unit.times(row.values[k]), isOwned);
    }
    return multiplier;
  }

  private void addIfOwned(int unknown, Row row, IntPredicate isOwned) {
    if (isOwned.test(unknown)) {
      addToField(unknown, row);
    }
  }

  private static boolean isOwn(Row axis, Set<Integer> owned) {
    return axis.size() == 1 && owned.contains(axis.indices[0]);
  }

  private static Row constant(double value) {
    return new Row(new int[0], new double[0], value);
  }
}
