package dev.crease.internal.piecewise;

import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Kinks;
import dev.crease.internal.linear.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The convex program that is left when a piece is fixed for each {@linkplain
 * PiecewiseProgram#choices choice}. Its functions lie on or above the true ones, and on them where
 * the fixed pieces are the true pieces; a convex program is its own majorant.
 *
 * <p>The creases of the objective stay creases that a step can cross: a bend as it is, and a
 * maximum as the least over one level {@code t} of {@code t} plus each piece's excess over {@code
 * t}. A crease inside another, or in a limit, gets a column that must lie above its pieces.
 */
public final class Majorant {
  private final PiecewiseProgram source;
  private final int[] pieces;
  private final int dimension;
  private final Row.Builder sum = new Row.Builder();
  private final List<CreaseProgram.Term> terms = new ArrayList<>();
  private final IdentityHashMap<PiecewiseLinear, Kinks> kinks = new IdentityHashMap<>();

  /** The pieces that each added column lies above. */
  private final List<List<Row>> columns = new ArrayList<>();

  private final List<Row> strict = new ArrayList<>();
  private final Row[] above;
  private final Row[] below;
  private final int[] firstTermOfLimit;
  private final int regionTerms;
  private final CreaseProgram program;

  private Majorant(PiecewiseProgram source, int[] pieces) {
    this.source = source;
    this.pieces = pieces;
    dimension = source.dimension();
    above = new Row[source.creases().size()];
    below = new Row[above.length];
    Row objective = source.objective();
    Row rest = withoutOpenCreases(objective);
    Sides sides = sidesNeeded(objective, rest);
    for (int c = 0; c < above.length; c++) {
      bound(c, sides);
    }
    regionTerms = terms.size();
    Row levels = addOpenCreases(objective);
    firstTermOfLimit = new int[source.limits().size() + 1];
    firstTermOfLimit[0] = terms.size();
    for (int i = 0; i < source.limits().size(); i++) {
      add(source.limits().get(i));
      firstTermOfLimit[i + 1] = terms.size();
    }
    double[] cost = new double[dimension + columns.size()];
    upperBound(rest, 1).addTo(1, cost);
    levels.addTo(1, cost);
    program =
        new CreaseProgram(
            cost,
            padded(source.variables().lower(), Double.NEGATIVE_INFINITY),
            padded(source.variables().upper(), Double.POSITIVE_INFINITY),
            terms);
  }

  /** The majorant of a convex program. */
  public static Majorant of(PiecewiseProgram convex) {
    return new Majorant(convex, new int[0]);
  }

  /** The majorant for these pieces, by crease. Only those of choices are read. */
  public static Majorant of(PiecewiseProgram program, int[] pieces) {
    return new Majorant(program, pieces);
  }

  /** Its first variables are those of the source. */
  public CreaseProgram program() {
    return program;
  }

  /** A point of the source, with each added column on its greatest piece. */
  public double[] lift(double[] point) {
    double[] lifted = padded(point, Double.NEGATIVE_INFINITY);
    for (int j = 0; j < dimension; j++) {
      lifted[j] =
          Math.max(
              source.variables().lower()[j], Math.min(source.variables().upper()[j], point[j]));
    }
    for (int k = 0; k < columns.size(); k++) {
      for (Row piece : columns.get(k)) {
        lifted[dimension + k] = Math.max(lifted[dimension + k], piece.valueAt(lifted));
      }
    }
    return lifted;
  }

  /**
   * For each limit of the source, how fast the optimum rises with it, given the terms' slopes
   * there.
   */
  public double[] duals(double[] slopes) {
    double[] duals = new double[source.limits().size()];
    for (int i = 0; i < duals.length; i++) {
      for (int k = firstTermOfLimit[i]; k < firstTermOfLimit[i + 1]; k++) {
        duals[i] -= slopes[k];
      }
    }
    return duals;
  }

  /** The constraints that keep each jump on its fixed side, or on its edge. */
  public List<CreaseProgram.Term> region() {
    return Collections.unmodifiableList(terms.subList(0, regionTerms));
  }

  /** The rows of the {@link #region} that must be negative for a jump to be truly on its side. */
  public List<Row> strictRows() {
    return Collections.unmodifiableList(strict);
  }

  private boolean isOpen(Row objective, int i) {
    if (objective.indices[i] < dimension || objective.values[i] < 0) {
      return false;
    }
    Crease crease = creaseAt(objective, i);
    return crease instanceof Crease.Peak
        || (crease instanceof Crease.Bend bend && source.isLinear(bend.argument()));
  }

  private Crease creaseAt(Row row, int i) {
    return source.creases().get(row.indices[i] - dimension);
  }

  /** Adds the terms of the objective's own creases, and returns the cost of their levels. */
  private Row addOpenCreases(Row objective) {
    Row.Builder levels = new Row.Builder();
    for (int i = 0; i < objective.size(); i++) {
      double weight = objective.values[i];
      if (!isOpen(objective, i)) {
        continue;
      }
      if (creaseAt(objective, i) instanceof Crease.Bend bend) {
        terms.add(
            new CreaseProgram.Term(
                bend.argument(),
                weight,
                kinks.computeIfAbsent(bend.function(), Majorant::kinksOf)));
      } else {
        levels.add(weight, addColumn(creaseAt(objective, i), weight, Kinks.RAMP));
      }
    }
    return levels.build();
  }

  private Row withoutOpenCreases(Row objective) {
    for (int i = 0; i < objective.size(); i++) {
      if (!isOpen(objective, i)) {
        sum.add(objective.values[i], objective.indices[i]);
      }
    }
    return sum.build();
  }

  private Sides sidesNeeded(Row objective, Row rest) {
    Sides sides = new Sides(dimension, above.length);
    sides.want(rest, 1);
    for (int i = 0; i < objective.size(); i++) {
      if (isOpen(objective, i) && creaseAt(objective, i) instanceof Crease.Peak peak) {
        peak.rows().forEach(piece -> sides.want(piece, 1));
      }
    }
    source.limits().forEach(sides::want);
    for (int c = above.length - 1; c >= 0; c--) {
      Crease crease = source.creases().get(c);
      for (int piece = 0; piece < crease.size() && sides.isUsed(c); piece++) {
        boolean isFixed = c < pieces.length && piece == pieces[c];
        if (isFixed || !(crease instanceof Crease.Jump)) {
          sides.passOn(c, crease, piece, true);
        }
        if (isFixed) {
          sides.passOn(c, crease, piece, false);
        }
      }
    }
    return sides;
  }

  private void bound(int c, Sides sides) {
    Crease crease = source.creases().get(c);
    if (sides.needsLower(c)) {
      below[c] = upperBound(crease.piece(pieces[c]), -1).times(-1);
    }
    if (crease instanceof Crease.Jump jump && sides.isUsed(c)) {
      Row test = upperBound(jump.test(), pieces[c] == 0 ? 1 : -1);
      terms.add(CreaseProgram.Term.atMostZero(test));
      if (pieces[c] == 1) {
        strict.add(test);
      }
    }
    if (sides.needsUpper(c)) {
      above[c] =
          crease instanceof Crease.Jump
              ? upperBound(crease.piece(pieces[c]), 1)
              : addColumn(crease, 1, Kinks.AT_MOST_ZERO);
    }
  }

  /** Adds a column, and a term for each piece's excess over it. */
  private Row addColumn(Crease crease, double weight, Kinks ofExcess) {
    int column = dimension + columns.size();
    List<Row> rows = new ArrayList<>(crease.size());
    for (int piece = 0; piece < crease.size(); piece++) {
      Row row = upperBound(crease.piece(piece), 1);
      rows.add(row);
      terms.add(new CreaseProgram.Term(sum.add(1, row).add(-1, column).build(), weight, ofExcess));
    }
    columns.add(rows);
    return Row.unit(column);
  }

  private void add(PiecewiseProgram.Limit limit) {
    double infinity = Double.POSITIVE_INFINITY;
    if (source.isLinear(limit.row())) {
      terms.add(CreaseProgram.Term.between(limit.lower(), limit.row(), limit.upper()));
      return;
    }
    if (limit.upper() < infinity) {
      terms.add(CreaseProgram.Term.between(-infinity, upperBound(limit.row(), 1), limit.upper()));
    }
    if (limit.lower() > -infinity) {
      terms.add(
          CreaseProgram.Term.between(
              limit.lower(), upperBound(limit.row(), -1).times(-1), infinity));
    }
  }

  /** A row in this program's columns that bounds a multiple of a row of slots from above. */
  private Row upperBound(Row row, double factor) {
    if (factor == 1 && source.isLinear(row)) {
      return row;
    }
    sum.add(factor * row.constant);
    for (int i = 0; i < row.size(); i++) {
      int c = row.indices[i] - dimension;
      double weight = factor * row.values[i];
      if (c < 0) {
        sum.add(weight, row.indices[i]);
      } else if (weight != 0) {
        sum.add(weight, weight > 0 ? above[c] : below[c]);
      }
    }
    return sum.build();
  }

  private double[] padded(double[] ofVariables, double filler) {
    double[] padded = Arrays.copyOf(ofVariables, dimension + columns.size());
    Arrays.fill(padded, dimension, padded.length, filler);
    return padded;
  }

  private static Kinks kinksOf(PiecewiseLinear function) {
    int count = function.breakpoints();
    return new Kinks(
        IntStream.range(0, count).mapToDouble(function::breakpoint).toArray(),
        IntStream.rangeClosed(0, count).mapToDouble(function::slope).toArray());
  }
}
