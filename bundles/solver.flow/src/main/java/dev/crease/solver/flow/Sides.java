package dev.crease.solver.flow;

import static java.util.Objects.requireNonNull;

import dev.crease.expression.Constant;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Terms;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.Kinks;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows whose convex costs add up to the objective. Row {@code a} is the load of arc {@code a},
 * and the next is the artificial flow. The rest are the creases of mixes, as linear functions of
 * the flows on one arc and of levels, each of which lies above the pieces of a maximum.
 */
final class Sides {
  private static final Row EMPTY = new Row(new int[0], new double[0], 0);

  final int count;

  /** The rows that hold each level up. A level's pieces hold only earlier levels. */
  final List<int[]> floors = new ArrayList<>();

  private final int firstCrease;
  private final int kinds;
  private final List<Kinks> creases = new ArrayList<>();
  private final List<Row.Builder> levels = new ArrayList<>();

  /** By kind and arc: what a unit of flow adds to the creases. */
  private final Row[][] columns;

  private final List<Row> levelColumns;

  /** Takes a convex stand-in for the mix of each arc that has one. */
  Sides(Instance instance, Map<Integer, Expression> standIns) {
    firstCrease = instance.network.arcs + 1;
    kinds = instance.kinds();
    columns = new Row[kinds][firstCrease];
    Arrays.stream(columns).forEach(byArc -> Arrays.fill(byArc, EMPTY));
    instance.mixes.forEach(
        (arc, mix) -> new Opening(mix).add(arc, requireNonNull(standIns.get(arc))));
    levelColumns = levels.stream().map(Row.Builder::build).toList();
    count = firstCrease + creases.size();
  }

  /** With each mix settled as it is at a point. */
  static Sides settledAt(Instance instance, Map<Integer, double[]> points) {
    Map<Integer, Expression> standIns = new HashMap<>();
    instance.mixes.forEach(
        (arc, mix) ->
            standIns.put(
                arc, mix.settledAt(requireNonNull(points.get(arc)), 0.1 * instance.grain)));
    return new Sides(instance, standIns);
  }

  boolean hasCreases() {
    return !creases.isEmpty();
  }

  /** The costs of all rows, from those of the arcs and of the artificial flow. */
  Kinks[] costs(IntFunction<Kinks> ofArc, Kinks ofArtificial) {
    Kinks[] costs = new Kinks[count];
    Arrays.setAll(
        costs,
        row ->
            row >= firstCrease
                ? creases.get(row - firstCrease)
                : row == firstCrease - 1 ? ofArtificial : ofArc.apply(row));
    return costs;
  }

  Row column(int kind, int arc) {
    return columns[kind][arc];
  }

  Row levelColumn(int level) {
    return levelColumns.get(level);
  }

  /** Opens the maxima of one stand-in. Its rows are over the kinds, and then the levels. */
  private final class Opening {
    private final Mix mix;
    private final Row.Builder[] byKind =
        Stream.generate(Row.Builder::new).limit(kinds).toArray(Row.Builder[]::new);
    private final Map<Expression, Row> opened = new HashMap<>();

    Opening(Mix mix) {
      this.mix = mix;
    }

    void add(int arc, Expression standIn) {
      Terms terms = Terms.of(standIn);
      Row.Builder linear = new Row.Builder();
      for (int i = 0; i < terms.size(); i++) {
        Expression atom = terms.atom(i);
        double weight = terms.weight(i);
        if (atom.arity() == 2
            && atom.operand(0).linearForm().isPresent()
            && atom.operand(1).linearForm().isPresent()) {
          // A maximum of two lines needs no level: it is one of them, plus a ramp.
          Row excess =
              new Row.Builder()
                  .add(1, rowOf(atom.operand(0)))
                  .add(-1, rowOf(atom.operand(1)))
                  .build();
          linear.add(weight, rowOf(atom.operand(1)));
          addCrease(excess, 0, weight);
        } else {
          linear.add(weight, rowOf(atom));
        }
      }
      addCrease(linear.build(), 1, 1);
      for (int kind = 0; kind < kinds; kind++) {
        columns[kind][arc] = byKind[kind].build();
      }
    }

    private Row rowOf(Expression node) {
      Row row = opened.get(node);
      if (row == null) {
        row = open(node);
        opened.put(node, row);
      }
      return row;
    }

    private Row open(Expression node) {
      Row.Builder row = new Row.Builder();
      if (node instanceof Constant number) {
        row.add(number.value());
      } else if (node instanceof Variable variable) {
        (variable.index() == 0
                ? IntStream.range(0, kinds)
                : IntStream.of(mix.kinds[variable.index() - 1]))
            .forEach(kind -> row.add(1, kind));
      } else if (node instanceof Sum sum) {
        row.add(sum.constant());
        IntStream.range(0, sum.arity()).forEach(k -> row.add(sum.weight(k), rowOf(sum.operand(k))));
      } else {
        return level(
            IntStream.range(0, node.arity()).mapToObj(k -> rowOf(node.operand(k))).toList());
      }
      return row.build();
    }

    /**
     * The level is measured in units of its steepest piece, so that it moves as fast as flows do.
     */
    private Row level(List<Row> pieces) {
      double unit = pieces.stream().mapToDouble(Sides::scaleOf).max().orElseThrow();
      Row level = Row.unit(kinds + levels.size()).times(unit);
      levels.add(new Row.Builder());
      floors.add(
          pieces.stream()
              .mapToInt(
                  piece ->
                      addCrease(
                          new Row.Builder().add(1, level).add(-1, piece).build(), -Costs.WALL, 0))
              .toArray());
      return level;
    }

    /** Adds a row with one slope where it is negative and one where it is positive. */
    private int addCrease(Row row, double below, double above) {
      int index = firstCrease + creases.size();
      double scale = scaleOf(row);
      for (int i = 0; i < row.size(); i++) {
        int variable = row.indices[i];
        (variable < kinds ? byKind[variable] : levels.get(variable - kinds))
            .add(row.values[i] / scale, index);
      }
      creases.add(
          below == above
              ? Costs.linear(above * scale)
              : new Kinks(
                  new double[] {-row.constant / scale},
                  new double[] {below * scale, above * scale}));
      return index;
    }
  }

  private static double scaleOf(Row row) {
    return row.size() == 0 ? 1 : Vectors.largest(row.values);
  }
}
