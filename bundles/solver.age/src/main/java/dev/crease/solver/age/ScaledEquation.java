package dev.crease.solver.age;

import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Scaling;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An equation whose rows, unknowns and offset are brought near 1 by powers of two. */
final class ScaledEquation {
  private static final double ACCURACY = 1e-9;

  private final SeparableEquation equation;
  private final double[] units;

  private ScaledEquation(SeparableEquation equation, double[] units) {
    this.equation = equation;
    this.units = units;
  }

  /**
   * The offset counts as one more column, so that parts which share no unknown are balanced too.
   */
  static ScaledEquation of(SeparableEquation given) {
    int n = given.size();
    Row.Builder builder = new Row.Builder();
    IntStream.range(0, n).forEach(i -> builder.add(given.offset()[i], i));
    Row offset = builder.build();
    double[] rowFactors =
        Scaling.ofColumns(n, Stream.concat(given.columns().stream(), Stream.of(offset)).toList());
    double overall =
        Math.min(
            0x1p20 * Scaling.ofRow(offset, rowFactors), Scaling.ofTypicalEntry(offset, rowFactors));
    Arrays.setAll(rowFactors, i -> rowFactors[i] * overall);
    double[] units =
        given.columns().stream().mapToDouble(column -> Scaling.ofRow(column, rowFactors)).toArray();
    return new ScaledEquation(
        given.with(
            IntStream.range(0, n)
                .mapToObj(j -> given.columns().get(j).scaled(units[j], rowFactors))
                .toList(),
            IntStream.range(0, n).mapToDouble(i -> given.offset()[i] * rowFactors[i]).toArray(),
            IntStream.range(0, n)
                .mapToObj(j -> given.operators().get(j).scaled(1 / units[j], rowFactors[j]))
                .toList()),
        units);
  }

  /** For each row, the summed sizes of its terms at a point. */
  static double[] termSizes(SeparableEquation equation, double[] z) {
    double[] sizes = Arrays.stream(equation.offset()).map(Math::abs).toArray();
    for (int j = 0; j < z.length; j++) {
      if (z[j] != 0) {
        equation.columns().get(j).addSizesTo(z[j], sizes);
      }
    }
    return sizes;
  }

  SeparableEquation equation() {
    return equation;
  }

  double[] fromUser(double[] z) {
    return IntStream.range(0, z.length).mapToDouble(j -> z[j] / units[j]).toArray();
  }

  double[] toUser(double[] z) {
    return IntStream.range(0, z.length).mapToDouble(j -> z[j] * units[j]).toArray();
  }

  /** Whether the natural residual of each row is small beside its terms. */
  boolean isSolvedBy(double[] z) {
    double[] field = equation.fieldAt(z);
    double[] sizes = termSizes(equation, z);
    return IntStream.range(0, z.length)
        .allMatch(
            j ->
                Math.abs(equation.operators().get(j).resolve(1, z[j] - field[j]) - z[j])
                    <= ACCURACY + 1e-13 * (sizes[j] + Math.abs(z[j])));
  }
}
