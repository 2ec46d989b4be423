package dev.crease.check.model;

import static java.util.Objects.requireNonNull;

import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Kinks;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Sifting;
import dev.crease.problem.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Looks for the shares of each crease's pieces, and for the duals unless they are given, as the
 * multipliers of a convex program on those pieces. Nothing that it finds is trusted.
 */
final class ShareSearch {
  /** The weights on the ranges, and for each crease on its pieces. */
  @SuppressWarnings("ArrayRecordComponent") // Handed straight to the one caller.
  record Shares(double[] duals, List<double[]> ofPieces) {}

  private final Formulas formulas;
  private final Graph graph;
  private final List<Pieces> creases;
  private final Row.Builder sum = new Row.Builder();
  private final List<CreaseProgram.Term> terms = new ArrayList<>();

  /** The weight of each atom in the function to be minimised, and the sizes that it came of. */
  private final IdentityHashMap<Expression, double[]> costs = new IdentityHashMap<>();

  /** The variables have the first columns. A crease gets one when some row reads it. */
  private final IdentityHashMap<Expression, Integer> columns = new IdentityHashMap<>();

  private final List<Expression> atoms = new ArrayList<>();

  /** Whether to search only near the point, where a cost that is mere rounding cannot run away. */
  private final boolean staysNear;

  ShareSearch(Formulas formulas, List<Pieces> creases, boolean staysNear) {
    this.staysNear = staysNear;
    this.formulas = formulas;
    this.creases = creases;
    graph = formulas.graph;
    formulas.model.variables().forEach(this::column);
  }

  Optional<Shares> find(
      double objectiveWeight, Optional<double[]> duals, double[] point, BooleanSupplier stop) {
    addCost(objectiveWeight, graph.node(formulas.objective()));
    for (int i = 0; i < formulas.ranges.size(); i++) {
      Constraint.Range range = formulas.ranges.get(i);
      if (duals.isPresent()) {
        addCost(-duals.get()[i], range.body());
      } else {
        terms.add(
            CreaseProgram.Term.between(
                range.lower(), plus(1, range.body()).build(), range.upper()));
      }
    }
    int ranges = terms.size();
    List<Function<double[], double[]>> readers = new ArrayList<>();
    for (int c = creases.size() - 1; c >= 0; c--) {
      readers.add(add(creases.get(c)));
    }
    Collections.reverse(readers);
    Outcome outcome = solve(point, stop);
    if (outcome.ending() != Outcome.Ending.OPTIMAL
        && outcome.ending() != Outcome.Ending.INFEASIBLE) {
      return Optional.empty();
    }
    double[] slopes = outcome.slopes();
    return Optional.of(
        new Shares(
            duals.orElse(Arrays.stream(slopes, 0, ranges).map(slope -> -slope).toArray()),
            readers.stream().map(reader -> reader.apply(slopes)).toList()));
  }

  /** Adds a crease, after all that read it. Returns what makes its shares of the terms' slopes. */
  private Function<double[], double[]> add(Pieces pieces) {
    Expression node = graph.node(pieces.node());
    List<Pieces.Piece> all = pieces.all();
    int first = terms.size();
    double weight = cost(node);
    if (!columns.containsKey(node) && !all.isEmpty() && all.size() <= 2) {
      costs.remove(node);
      addCost(weight * all.get(0).slope(), graph.node(all.get(0).operand()));
      if (all.size() == 1 || weight * pieces.side() <= 0) {
        return slopes -> new double[all.size()];
      }
      plus(pieces.side(), all.get(1));
      terms.add(
          new CreaseProgram.Term(
              plus(-pieces.side(), all.get(0)).build(), Math.abs(weight), Kinks.RAMP));
      return slopes -> new double[] {Math.max(0, Math.abs(weight) - slopes[first]), slopes[first]};
    }
    double infinity = Double.POSITIVE_INFINITY;
    for (Pieces.Piece piece : all) {
      Row excess = plus(1, piece).add(-1, column(node)).build();
      terms.add(
          CreaseProgram.Term.between(
              pieces.side() > 0 ? -infinity : 0, excess, pieces.side() < 0 ? infinity : 0));
    }
    return slopes -> Arrays.copyOfRange(slopes, first, first + all.size());
  }

  private Outcome solve(double[] point, BooleanSupplier stop) {
    Evaluator values = Evaluator.of(atoms).moveTo(point);
    double[] start =
        IntStream.range(0, atoms.size())
            .mapToDouble(values::value)
            .map(x -> Double.isFinite(x) ? x : 0)
            .toArray();
    double noise = 1e-14 * costs.values().stream().mapToDouble(cost -> cost[1]).max().orElse(0);
    List<Interval> bounds =
        atoms.stream()
            .map(
                atom ->
                    atom instanceof Variable variable ? boundsNear(variable, point) : Interval.ALL)
            .toList();
    CreaseProgram program =
        new CreaseProgram(
            atoms.stream()
                .mapToDouble(this::cost)
                .map(cost -> Math.abs(cost) <= noise ? 0 : cost)
                .toArray(),
            bounds.stream().mapToDouble(Interval::lower).toArray(),
            bounds.stream().mapToDouble(Interval::upper).toArray(),
            terms);
    return Sifting.solve(program, start, candidate -> stop.getAsBoolean());
  }

  private Interval boundsNear(Variable variable, double[] point) {
    Interval bounds = formulas.bounds(variable);
    double centre = Math.max(bounds.lower(), Math.min(bounds.upper(), point[variable.index()]));
    double reach = staysNear ? 1e6 * (1 + Math.abs(centre)) : Double.POSITIVE_INFINITY;
    return bounds.intersect(new Interval(centre - reach, centre + reach));
  }

  /** What is left of a cost that cancels is dropped, or it would make the program unbounded. */
  private double cost(Expression atom) {
    double[] cost = costs.get(atom);
    return cost == null || Math.abs(cost[0]) <= 1e-12 * cost[1] ? 0 : cost[0];
  }

  private void addCost(double weight, Expression expression) {
    Terms parts = Terms.of(expression);
    for (int k = 0; k < parts.size() && weight != 0; k++) {
      double[] cost = costs.computeIfAbsent(parts.atom(k), atom -> new double[2]);
      cost[0] += weight * parts.weight(k);
      cost[1] += Math.abs(weight * parts.weight(k));
    }
  }

  private Row.Builder plus(double factor, Pieces.Piece piece) {
    return plus(factor * piece.slope(), graph.node(piece.operand()))
        .add(factor * piece.intercept());
  }

  private Row.Builder plus(double factor, Expression expression) {
    Terms parts = Terms.of(expression);
    for (int k = 0; k < parts.size(); k++) {
      sum.add(factor * parts.weight(k), column(parts.atom(k)));
    }
    return sum.add(factor * parts.constant());
  }

  private int column(Expression atom) {
    if (columns.putIfAbsent(atom, atoms.size()) == null) {
      atoms.add(atom);
    }
    return requireNonNull(columns.get(atom));
  }
}
