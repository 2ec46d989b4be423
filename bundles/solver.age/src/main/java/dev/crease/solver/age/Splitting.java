package dev.crease.solver.age;

import dev.crease.expression.Interval;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.SparseLu;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An equation with a first cell that is not singular. Each unknown with no bound is written as the
 * difference of two with one, unless its operator is straight and its column is independent of the
 * others like it. That keeps a monotone equation monotone.
 */
final class Splitting {
  private final int size;
  private final int[] split;
  private final SeparableEquation equation;

  private Splitting(SeparableEquation given, int[] split) {
    this.split = split;
    size = given.size();
    int[] twin = new int[size];
    IntStream.range(0, split.length).forEach(k -> twin[split[k]] = size + k);
    List<Row> columns = new ArrayList<>(given.columns());
    List<Staircase> operators = new ArrayList<>(given.operators());
    double[] offset = Arrays.copyOf(given.offset(), size + split.length);
    Row.Builder sum = new Row.Builder();
    for (int j = 0; j < size && split.length > 0; j++) {
      Row column = columns.get(j);
      sum.add(1, column);
      IntStream.range(0, column.size())
          .filter(k -> twin[column.indices[k]] > 0)
          .forEach(k -> sum.add(-column.values[k], twin[column.indices[k]]));
      columns.set(j, sum.build());
    }
    for (int j : split) {
      columns.add(columns.get(j).times(-1));
      offset[twin[j]] = -offset[j];
      operators.add(operators.get(j).within(Double.NEGATIVE_INFINITY, 0).scaled(-1, -1));
      operators.set(j, operators.get(j).within(0, Double.POSITIVE_INFINITY));
    }
    equation = given.with(columns, offset, operators);
  }

  static Splitting of(SeparableEquation given) {
    int[] unbounded =
        IntStream.range(0, given.size())
            .filter(j -> given.operators().get(j).domain().equals(Interval.ALL))
            .toArray();
    Set<Integer> whole =
        independent(
            given,
            Arrays.stream(unbounded)
                .filter(j -> given.operators().get(j).pieces() == 1)
                .boxed()
                .collect(Collectors.toSet()));
    // Unless the equation is monotone, independent columns need not have independent rows.
    Set<Integer> kept = independent(given, whole).equals(whole) ? whole : Set.of();
    return new Splitting(given, Arrays.stream(unbounded).filter(j -> !kept.contains(j)).toArray());
  }

  SeparableEquation equation() {
    return equation;
  }

  /** A point of the split equation as one of the given one. */
  double[] join(double[] parts) {
    double[] z = Arrays.copyOf(parts, size);
    IntStream.range(0, split.length).forEach(k -> z[split[k]] -= parts[size + k]);
    return z;
  }

  /** A largest subset whose columns are independent in the rows of the whole set. */
  private static Set<Integer> independent(SeparableEquation given, Set<Integer> unknowns) {
    if (unknowns.isEmpty()) {
      return unknowns;
    }
    Cell cell = new Cell(given);
    List<Row> columns =
        IntStream.range(0, given.size())
            .mapToObj(
                j -> unknowns.contains(j) ? restricted(cell.column(j), unknowns) : Row.unit(j))
            .toList();
    return Arrays.stream(new SparseLu(given.size()).factorise(columns, 1e-7))
        .boxed()
        .filter(unknowns::contains)
        .collect(Collectors.toSet());
  }

  private static Row restricted(Row column, Set<Integer> rows) {
    int[] kept =
        IntStream.range(0, column.size()).filter(k -> rows.contains(column.indices[k])).toArray();
    return new Row(
        Arrays.stream(kept).map(k -> column.indices[k]).toArray(),
        Arrays.stream(kept).mapToDouble(k -> column.values[k]).toArray(),
        0);
  }
}
