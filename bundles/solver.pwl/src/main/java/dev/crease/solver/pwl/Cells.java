package dev.crease.solver.pwl;

import dev.crease.api.Result;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Minimises a nonconvex program with one piece fixed for each of its choices. */
final class Cells {
  /** A cell must reach this far past its strict sides to count as having points. */
  private static final double LEAST_WIDTH = 1e-8;

  /** The least point of a cell, and the vertex that it is. */
  record Floor(Station station, Outcome vertex) {}

  /** Ends the search: the objective falls for ever. */
  static final class Unbounded extends RuntimeException {
    final transient Result.Builder result;

    Unbounded(Result.Builder result) {
      super(null, null, false, false);
      this.result = result;
    }
  }

  private final PiecewiseProgram program;
  private final Run run;
  private boolean hasDoubt;

  Cells(PiecewiseProgram program, Run run) {
    this.program = program;
    this.run = run;
  }

  /** Whether rounding has kept some cell from a verdict, so that nothing is proved. */
  boolean hasDoubt() {
    return hasDoubt;
  }

  /** Empty if the cell has no feasible point. */
  Optional<Floor> minimise(int[] pieces, double[] start) {
    Majorant majorant = Majorant.of(program, pieces);
    Outcome outcome = run.minimise(majorant, start);
    hasDoubt |= outcome.ending() == Outcome.Ending.STUCK;
    if (!outcome.isFeasible()) {
      return Optional.empty();
    }
    Optional<Station> inside =
        approach(majorant, outcome.point())
            .map(direction -> Station.at(program, outcome.point(), direction));
    if (inside.isPresent() && outcome.ending() == Outcome.Ending.UNBOUNDED) {
      throw new Unbounded(run.unbounded(inside.get(), outcome.ray()));
    }
    Optional<Station> lowest = inside.map(Station.at(program, outcome.point())::orLower);
    lowest.ifPresent(run::offer);
    return lowest.map(station -> new Floor(station, outcome));
  }

  /**
   * A direction from a point of a cell's closure into the cell itself, whose strict sides may leave
   * it empty. The constraints do not count, as the value at a jump is a matter of the objective.
   */
  private Optional<double[]> approach(Majorant majorant, double[] point) {
    List<Row> strict = majorant.strictRows();
    if (strict.stream()
        .allMatch(row -> row.valueAt(point) < -LEAST_WIDTH * (1 + row.magnitudeAt(point)))) {
      return Optional.of(new double[point.length]);
    }
    int width = point.length;
    List<CreaseProgram.Term> terms = new ArrayList<>(majorant.region());
    Row.Builder sum = new Row.Builder();
    strict.forEach(
        row ->
            terms.add(
                CreaseProgram.Term.atMostZero(
                    sum.add(1, row)
                        .add(Math.max(Vectors.largest(row.values), Double.MIN_NORMAL), width)
                        .build())));
    double[] cost = new double[width + 1];
    double[] lower = new double[width + 1];
    double[] upper = new double[width + 1];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    cost[width] = -1;
    upper[width] = 1;
    Outcome widest =
        run.minimiseAside(
            new CreaseProgram(cost, lower, upper, terms), Arrays.copyOf(point, width + 1));
    hasDoubt |= widest.ending() == Outcome.Ending.STUCK;
    boolean isInside =
        widest.isFeasible()
            && widest.point()[width] > LEAST_WIDTH
            && strict.stream().allMatch(row -> row.valueAt(widest.point()) < 0);
    return isInside ? Optional.of(Vectors.along(widest.point(), -1, point)) : Optional.empty();
  }
}
