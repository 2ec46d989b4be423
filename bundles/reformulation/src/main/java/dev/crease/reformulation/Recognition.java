package dev.crease.reformulation;

import static java.util.Objects.requireNonNull;

import dev.crease.api.InputException;
import dev.crease.api.Sense;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Maximum;
import dev.crease.expression.Tariff;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds the creases of a piecewise-linear model, without recursion, and each shared one once. */
public final class Recognition {
  private static final long MOST_ENTRIES = 100_000_000;

  private final CreaseList creases;
  private final IdentityHashMap<Expression, Row> known = new IdentityHashMap<>();
  private final Row.Builder sum = new Row.Builder();
  private final Deque<Expression> waiting = new ArrayDeque<>();

  /** The last linear row. In a fit to data, the next has the same variables in the same order. */
  private Row lastRow = sum.build();

  private Expression[] lastVariables = {};
  private long entries;

  private Recognition(int dimension) {
    creases = new CreaseList(dimension);
  }

  /** The objective, to be minimised, and the ranges; other kinds of constraint are left out. */
  public static PiecewiseProgram of(Model model) {
    Expression objective =
        model.objective().map(Model.Objective::expression).orElse(Expression.of(0));
    return of(
        variablesOf(model),
        objective,
        model.sense() == Sense.MAXIMISE ? -1 : 1,
        model.constraints(Constraint.Range.class));
  }

  public static PiecewiseProgram.Variables variablesOf(Model model) {
    List<Variable> variables = model.variables();
    return new PiecewiseProgram.Variables(
        variables.stream().map(Variable::name).toList(),
        variables.stream().mapToDouble(model::lower).toArray(),
        variables.stream().mapToDouble(model::upper).toArray(),
        variables.stream().mapToDouble(model::start).toArray());
  }

  /** The program that minimises an objective, or its negative, within some ranges. */
  public static PiecewiseProgram of(
      PiecewiseProgram.Variables variables,
      Expression objective,
      int sign,
      List<Constraint.Range> ranges) {
    Recognition recognition = new Recognition(variables.names().size());
    Row cost = recognition.objectiveRow(objective);
    List<PiecewiseProgram.Limit> limits = new ArrayList<>();
    for (Constraint.Range range : ranges) {
      limits.add(
          new PiecewiseProgram.Limit(
              range.name(),
              range.lower(),
              recognition.rowOf(range.body(), range.name()),
              range.upper()));
    }
    PiecewiseProgram asWritten =
        new PiecewiseProgram(
            variables, recognition.creases.creases(), sign < 0 ? cost.times(-1) : cost, limits);
    return asWritten.isConvex() || asWritten.emptyRange().isPresent()
        ? asWritten
        : Straightening.of(asWritten);
  }

  /** A loss has a crease for each datum. Those of linear rows are not worth looking up. */
  private Row objectiveRow(Expression objective) {
    String owner = "the objective";
    Terms terms = Terms.of(objective);
    Row.Builder total = new Row.Builder().add(terms.constant());
    requireFinite(terms.constant(), owner);
    // In a loop of their own, the cache misses of these tests overlap.
    boolean[] isLeaf = new boolean[terms.size()];
    for (int i = 0; i < isLeaf.length; i++) {
      isLeaf[i] = hasLinearOperands(terms.atom(i));
    }
    for (int i = 0; i < terms.size(); i++) {
      Expression atom = terms.atom(i);
      requireFinite(terms.weight(i), owner);
      if (atom instanceof Variable variable) {
        total.add(terms.weight(i), variable.index());
      } else {
        total.add(terms.weight(i), isLeaf[i] ? recognise(atom, owner) : rowOf(atom, owner));
      }
    }
    return total.build();
  }

  private static boolean hasLinearOperands(Expression atom) {
    for (int i = 0; i < atom.arity(); i++) {
      if (!atom.operand(i).degree().isWithin(Degree.LINEAR)) {
        return false;
      }
    }
    return true;
  }

  private static void requireFinite(double number, String owner) {
    if (!Double.isFinite(number)) {
      throw new InputException(owner + " holds a number that is infinite or undefined");
    }
  }

  private Row rowOf(Expression root, String owner) {
    await(root, owner);
    while (!waiting.isEmpty()) {
      Expression atom = waiting.element();
      int before = waiting.size();
      if (known.containsKey(atom)) {
        waiting.pop();
        continue;
      }
      for (int i = 0; i < atom.arity(); i++) {
        await(atom.operand(i), owner);
      }
      if (waiting.size() == before) {
        known.put(waiting.pop(), recognise(atom, owner));
      }
    }
    return combine(root, owner);
  }

  /** Queues the creases that an expression is a sum of, but for those that can be had at once. */
  private void await(Expression expression, String owner) {
    if (expression.degree().isWithin(Degree.LINEAR)) {
      return;
    }
    Terms terms = Terms.of(expression);
    for (int i = 0; i < terms.size(); i++) {
      Expression atom = terms.atom(i);
      if (atom instanceof Variable || known.containsKey(atom)) {
        continue;
      }
      if (hasLinearOperands(atom)) {
        known.put(atom, recognise(atom, owner));
      } else {
        waiting.push(atom);
      }
    }
  }

  private Row recognise(Expression atom, String owner) {
    if (atom instanceof Tariff tariff) {
      return creases.apply(tariff.function(), combine(atom.operand(0), owner));
    }
    List<Row> operands = new ArrayList<>(atom.arity());
    for (int i = 0; i < atom.arity(); i++) {
      operands.add(combine(atom.operand(i), owner));
    }
    return atom instanceof Maximum
        ? creases.max(operands)
        : creases.choose(operands.get(0), operands.get(1), operands.get(2));
  }

  private Row combine(Expression expression, String owner) {
    Terms terms = Terms.of(expression);
    entries += terms.size();
    if (entries > MOST_ENTRIES) {
      throw new InputException(
          "the model is too large: with its defined variables written out, it has more than 100,000,000 coefficients");
    }
    double[] weights = terms.weights();
    double total = terms.constant();
    boolean isAlike = weights.length == lastVariables.length;
    for (int i = 0; i < weights.length; i++) {
      total += weights[i];
      isAlike = isAlike && terms.atom(i) == lastVariables[i];
    }
    requireFinite(total, owner);
    if (isAlike) {
      return lastRow.with(weights, terms.constant());
    }
    for (int i = 0; i < weights.length; i++) {
      if (terms.atom(i) instanceof Variable variable) {
        sum.add(weights[i], variable.index());
      } else {
        sum.add(weights[i], requireNonNull(known.get(terms.atom(i))));
      }
    }
    Row row = sum.add(terms.constant()).build();
    if (expression.degree() == Degree.LINEAR && row.size() == weights.length) {
      lastRow = row;
      lastVariables = new Expression[weights.length];
      Arrays.setAll(lastVariables, terms::atom);
    }
    return row;
  }
}
