package dev.crease.provider.matrix;

import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Constraint;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A row of an MPS file, and its entries so far. Methods return false for an entry given twice. */
final class MpsRow {
  private record Pair(Variable first, Variable second) {
    Pair mirror() {
      return new Pair(/* first= */ second, /* second= */ first);
    }
  }

  final String name;
  private final char type;
  private final Sum.Builder terms = Sum.builder();
  private final Map<Pair, Double> products = new LinkedHashMap<>();

  /** The columns entered so far, which as a rule come in rising order. */
  private int[] entered = new int[4];

  private int entries;
  private int greatest = -1;
  private double side = Double.NaN;
  private double range = Double.NaN;

  MpsRow(String name, char type) {
    this.name = name;
    this.type = type;
  }

  boolean isFree() {
    return type == 'N';
  }

  boolean add(Variable variable, double coefficient) {
    int index = variable.index();
    if (index <= greatest
        && Arrays.stream(entered, 0, entries).anyMatch(earlier -> earlier == index)) {
      return false;
    }
    greatest = Math.max(greatest, index);
    entered = entries < entered.length ? entered : Arrays.copyOf(entered, 2 * entries);
    entered[entries++] = index;
    terms.add(coefficient, variable);
    return true;
  }

  /** Adds an entry of a symmetric matrix, and its mirror image unless the file lists both. */
  boolean add(Variable first, Variable second, double coefficient, boolean listsBoth) {
    Pair pair = new Pair(first, second);
    return products.put(pair, coefficient) == null
        && (listsBoth || first == second || products.put(pair.mirror(), coefficient) == null);
  }

  /** Sets the range, or the right-hand side. */
  boolean set(boolean isRange, double value) {
    boolean isNew = Double.isNaN(isRange ? range : side);
    range = isRange ? value : range;
    side = isRange ? side : value;
    return isNew;
  }

  /** The right-hand side is minus the constant. */
  Expression asObjective() {
    return body().minus(Double.isNaN(side) ? 0 : side);
  }

  Constraint.Range asConstraint() {
    double limit = Double.isNaN(side) ? 0 : side;
    double width =
        Double.isNaN(range) ? (type == 'E' ? 0 : Double.POSITIVE_INFINITY) : Math.abs(range);
    boolean reachesDown = type == 'L' || (type == 'E' && range < 0);
    double other =
        Double.isInfinite(width)
            ? (reachesDown ? -width : width)
            : limit + (reachesDown ? -width : width);
    return new Constraint.Range(
        name, reachesDown ? other : limit, body(), reachesDown ? limit : other);
  }

  private Expression body() {
    products.forEach(
        (pair, coefficient) -> {
          double mirrored = products.getOrDefault(pair.mirror(), 0.0);
          if (Math.abs(coefficient - mirrored) > 1e-9 * Math.abs(coefficient)) {
            throw new IllegalArgumentException(
                "the matrix of "
                    + Texts.quote(name)
                    + " is not symmetric at "
                    + Texts.quote(pair.first.name())
                    + " and "
                    + Texts.quote(pair.second.name())
                    + "; QMATRIX lists both triangles, and QUADOBJ one");
          }
          if (pair.first.index() <= pair.second.index()) {
            terms.add(
                pair.first == pair.second ? coefficient : coefficient + mirrored,
                pair.first.times(pair.second));
          }
        });
    return terms.build();
  }
}
