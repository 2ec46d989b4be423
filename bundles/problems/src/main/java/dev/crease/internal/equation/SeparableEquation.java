package dev.crease.internal.equation;

import dev.crease.api.Fit;
import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.internal.linear.Row;
import dev.crease.internal.results.Counts;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Find {@code z} with zero in {@code Mz + q + T(z)}, where each entry of T depends on its own
 * unknown alone. Every operator of a model comes to this with a multiplier for each of its rows.
 *
 * @param columns of M
 * @param start where a warm start begins
 * @param reader turns what is found into a result in the user's terms
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, and never changed.
public record SeparableEquation(
    List<Row> columns, double[] offset, List<Staircase> operators, double[] start, Reader reader)
    implements Problem {
  /** The meaning of the unknowns. */
  public interface Reader {
    /** Why the solver must decline, as when a program is not convex; and else how well it suits. */
    Fit fit();

    /**
     * How many of the unknowns, from the first, are the user's; the others are mostly multipliers.
     */
    int variables();

    Result.Builder solved(double[] z);

    /**
     * The result when there is no solution.
     *
     * @param weights on the rows, whose weighted sum no point of the domain brings into the range
     */
    Result.Builder obstructed(double[] weights, BooleanSupplier stop);

    /** For a program, some feasible point to fall back on, as the points on a path are none. */
    default Optional<Result> feasiblePoint(BooleanSupplier stop) {
      return Optional.empty();
    }

    /** The unknowns that an earlier result gives, with those of a start for the rest. */
    double[] startFrom(Result earlier, double[] start);
  }

  public int size() {
    return offset.length;
  }

  public long entries() {
    return columns.stream().mapToLong(Row::size).sum();
  }

  /** {@code Mz + q}. */
  public double[] fieldAt(double[] z) {
    double[] field = offset.clone();
    for (int j = 0; j < z.length; j++) {
      if (z[j] != 0) {
        columns.get(j).addTo(z[j], field);
      }
    }
    return field;
  }

  /** The same meaning, with other numbers. */
  public SeparableEquation with(
      List<Row> otherColumns, double[] otherOffset, List<Staircase> otherOperators) {
    return new SeparableEquation(
        otherColumns, otherOffset, otherOperators, new double[otherOffset.length], reader);
  }

  @Override
  public Sense sense() {
    return Sense.SATISFY;
  }

  @Override
  public String describe() {
    return "an affine generalised equation: "
        + Counts.of(size(), "unknown")
        + ", "
        + Counts.of(entries(), "coefficient");
  }
}
