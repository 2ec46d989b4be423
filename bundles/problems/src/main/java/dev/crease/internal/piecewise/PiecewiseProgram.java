package dev.crease.internal.piecewise;

import dev.crease.api.Problem;
import dev.crease.expression.Interval;
import dev.crease.internal.linear.Row;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Minimise a piecewise-linear function, with limits on others and bounds on the variables. */
public final class PiecewiseProgram implements Problem {
  /** {@code lower <= row <= upper}. */
  public record Limit(String name, double lower, Row row, double upper) {}

  /** The variables' names, bounds and start values. The arrays are shared. */
  @SuppressWarnings("ArrayRecordComponent") // Solvers read these in hot loops.
  public record Variables(List<String> names, double[] lower, double[] upper, double[] start) {}

  private final Variables variables;
  private final List<Crease> creases;
  private final Row objective;
  private final List<Limit> limits;
  private final Sides sides;

  public PiecewiseProgram(
      Variables variables, List<Crease> creases, Row objective, List<Limit> limits) {
    this.variables = variables;
    this.creases = List.copyOf(creases);
    this.objective = objective;
    this.limits = List.copyOf(limits);
    sides = Sides.of(dimension(), this.creases, objective, this.limits);
  }

  public Variables variables() {
    return variables;
  }

  /** The number of variables, and so the slot of the first crease. */
  public int dimension() {
    return variables.names.size();
  }

  public List<Crease> creases() {
    return creases;
  }

  public Row objective() {
    return objective;
  }

  public List<Limit> limits() {
    return limits;
  }

  /** The same variables and creases, with another objective and other limits. */
  public PiecewiseProgram with(Row otherObjective, List<Limit> otherLimits) {
    return new PiecewiseProgram(variables, creases, otherObjective, otherLimits);
  }

  public PiecewiseProgram withoutObjective() {
    return with(new Row.Builder().build(), limits);
  }

  public List<String> limitNames() {
    return limits.stream().map(Limit::name).toList();
  }

  /** A point's values by name. It may have more coordinates than there are variables. */
  public Map<String, Double> named(double[] point) {
    return ModelResults.named(variables.names, point);
  }

  /** The number of coefficients in all its rows, with one for each variable. */
  public long entries() {
    return dimension()
        + objective.size()
        + Stream.concat(
                limits.stream().map(Limit::row),
                creases.stream().flatMap(crease -> crease.rows().stream()))
            .mapToLong(Row::size)
            .sum();
  }

  /** The creases that make it nonconvex: fix a piece of each, and a convex program is left. */
  public int[] choices() {
    return IntStream.range(0, creases.size()).filter(this::isChoice).toArray();
  }

  /** The creases that the objective or a limit reads. */
  public int[] usedCreases() {
    return IntStream.range(0, creases.size()).filter(sides::isUsed).toArray();
  }

  public boolean isConvex() {
    return IntStream.range(0, creases.size()).noneMatch(this::isChoice);
  }

  public boolean hasJump() {
    return IntStream.range(0, creases.size())
        .anyMatch(c -> creases.get(c) instanceof Crease.Jump && isChoice(c));
  }

  /** Whether a row reads no crease. */
  public boolean isLinear(Row row) {
    return row.extent <= dimension();
  }

  /** The values of all slots at a point, which may have more coordinates than are needed. */
  public double[] slotsAt(double[] point) {
    int n = dimension();
    double[] slots = Arrays.copyOf(point, n + creases.size());
    for (int c = 0; c < creases.size(); c++) {
      slots[n + c] = sides.isUsed(c) ? creases.get(c).valueAt(slots) : 0;
    }
    return slots;
  }

  public double objectiveAt(double[] point) {
    return objective.valueAt(slotsAt(point));
  }

  /** Why no point is feasible, if some variable or limit admits no number at all. */
  public Optional<String> emptyRange() {
    return Stream.concat(
            IntStream.range(0, dimension())
                .filter(j -> isEmpty(variables.lower[j], variables.upper[j]))
                .mapToObj(j -> "the bounds of " + variables.names.get(j)),
            limits.stream()
                .filter(limit -> isEmpty(limit.lower, limit.upper))
                .map(limit -> "the limits of " + limit.name))
        .map(range -> range + " admit no number")
        .findFirst();
  }

  @Override
  public String describe() {
    long used = usedCreases().length;
    String shape = isConvex() ? "convex" : hasJump() ? "discontinuous" : "nonconvex";
    return (used == 0 ? "a linear" : "a " + shape + " piecewise-linear")
        + " program: "
        + Counts.of(dimension(), "variable")
        + (used == 0 ? "" : ", " + Counts.of(used, "crease"))
        + ", "
        + Counts.of(limits.size(), "constraint");
  }

  private boolean isChoice(int c) {
    return creases.get(c) instanceof Crease.Jump ? sides.isUsed(c) : sides.needsLower(c);
  }

  private static boolean isEmpty(double lower, double upper) {
    return new Interval(lower, upper).isEmpty();
  }
}
