package dev.crease.reformulation.equation;

import dev.crease.api.InputException;
import dev.crease.api.Reformulation;
import dev.crease.api.SolveContext;
import dev.crease.expression.Expression;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import dev.crease.internal.linear.Factorisation;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.complementarity.AffineMap;
import dev.crease.problem.complementarity.OperatorEquation;
import dev.crease.problem.complementarity.PiecewiseAffineMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Restates an equation in an operator as its T-map, {@code F(P(x)) + x - P(x)}, where the resolvent
 * P takes {@code z + w} to {@code z}. Each piece of the graph is a cell of that map.
 */
@Component(service = Reformulation.class)
public final class OperatorToMap implements Reformulation<OperatorEquation, PiecewiseAffineMap> {
  public OperatorToMap() {}

  @Override
  public String id() {
    return "t-map";
  }

  @Override
  public Class<OperatorEquation> problemType() {
    return OperatorEquation.class;
  }

  @Override
  public Class<PiecewiseAffineMap> targetType() {
    return PiecewiseAffineMap.class;
  }

  @Override
  public Restated<PiecewiseAffineMap> apply(OperatorEquation equation, SolveContext context) {
    List<AffineMap> resolvents = new ArrayList<>();
    List<PiecewiseAffineMap.Cell> cells = new ArrayList<>();
    int n = equation.field().rows();
    for (OperatorEquation.Piece piece : equation.graph()) {
      AffineMap resolvent = resolvent(piece.equations(), cells.size() + 1);
      resolvents.add(resolvent);
      double[][] fieldAndW =
          IntStream.range(0, n)
              .mapToObj(i -> Arrays.copyOf(equation.field().row(i), 2 * n))
              .toArray(double[][]::new);
      IntStream.range(0, n).forEach(i -> fieldAndW[i][n + i] = 1);
      AffineMap sum =
          AffineMap.of(
              fieldAndW, IntStream.range(0, n).mapToDouble(equation.field()::offset).toArray());
      cells.add(
          new PiecewiseAffineMap.Cell(
              along(sum, resolvent), along(piece.inequalities(), resolvent)));
    }
    TMap map = new TMap(n, cells);
    return new Restated<>(
        map,
        result -> {
          if (result.values().isEmpty()) {
            return result;
          }
          double[] x = result.values().values().stream().mapToDouble(value -> value).toArray();
          double[] z = resolvents.get(cells.indexOf(map.cellAt(List.of(x)))).at(x);
          return result.toBuilder()
              .values(ModelResults.named(List.copyOf(result.values().keySet()), z))
              .build();
        });
  }

  private record TMap(int dimension, List<Cell> cells) implements PiecewiseAffineMap {
    @Override
    public Cell cellAt(List<double[]> terms) {
      return cells.stream()
          .filter(cell -> cell.walls().isAtMostZero(terms))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      "the operator is not maximal: no piece has z + w near "
                          + Arrays.toString(terms.get(0))));
    }
  }

  /** Solves a piece's equations for z, with {@code x - z} for w. */
  private static AffineMap resolvent(AffineMap equations, int number) {
    int n = equations.rows();
    double[][] rows = IntStream.range(0, n).mapToObj(equations::row).toArray(double[][]::new);
    Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], 2 * n + 1));
    int[] all = IntStream.range(0, n).toArray();
    IntStream.range(0, n).forEach(i -> rows[i][2 * n] = equations.offset(i));
    Factorisation factors = Factorisation.suiting(n, (long) n * n);
    int[] unknowns =
        factors.factorise(
            Arrays.stream(all)
                .mapToObj(
                    j ->
                        new Row(
                            all,
                            Arrays.stream(rows).mapToDouble(row -> row[n + j] - row[j]).toArray(),
                            0))
                .toList(),
            1e-12);
    if (Arrays.stream(unknowns).anyMatch(unknown -> unknown == Factorisation.UNIT)) {
      throw new InputException(
          "the operator is not monotone on piece "
              + number
              + ", or that piece's equations are not independent");
    }
    double[][] solution = new double[n][n + 1];
    for (int j = 0; j <= n; j++) {
      int column = n + j;
      double[] side = Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
      factors.solve(side);
      for (int position = 0; position < n; position++) {
        solution[unknowns[position]][j] = side[position];
      }
    }
    requireMonotone(solution, number);
    return AffineMap.of(
        Arrays.stream(solution).map(row -> Arrays.copyOf(row, n)).toArray(double[][]::new),
        Arrays.stream(solution).mapToDouble(row -> row[n]).toArray());
  }

  /** Along a piece, the change in z times the change in w must never be negative. */
  private static void requireMonotone(double[][] resolvent, int number) {
    List<Variable> x =
        IntStream.range(0, resolvent.length).mapToObj(j -> Variable.of(j, "x")).toList();
    Sum.Builder product = Sum.builder();
    for (Variable own : x) {
      Expression z =
          Expression.sum(
              x.stream().map(each -> each.times(resolvent[own.index()][each.index()])).toList());
      product.add(1, z.times(own.minus(z))).add(1e-9, own.power(2));
    }
    if (!product.build().quadraticForm().orElseThrow().curvature().isConvex()) {
      throw new InputException("the operator is not monotone on piece " + number);
    }
  }

  /** A map of z and w as one of x. */
  private static AffineMap along(AffineMap ofPairs, AffineMap resolvent) {
    int n = resolvent.rows();
    double[][] rows = new double[ofPairs.rows()][];
    double[] offsets = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] given = ofPairs.row(i);
      rows[i] = Arrays.copyOfRange(given, n, 2 * n);
      offsets[i] = ofPairs.offset(i);
      for (int j = 0; j < n; j++) {
        Vectors.add(given[j] - given[n + j], resolvent.row(j), rows[i]);
        offsets[i] += (given[j] - given[n + j]) * resolvent.offset(j);
      }
    }
    return AffineMap.of(rows, offsets);
  }
}
