package dev.crease.solver.age;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.expression.Interval;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One solve of a separable equation: the crash start, the path, and what is tried after a ray. */
final class EquationSearch {
  private static final int OTHER_RAYS = 6;

  /** The half-widths of the boxes that a path is shut into, in scaled units. */
  private static final double[] BOXES = {1e1, 1e3, 1e5};

  private final SeparableEquation equation;
  private final Watch watch;
  private final SplittableRandom random = new SplittableRandom(1);

  /** A result that is wanting, kept in case nothing better turns up. */
  private Result.@Nullable Builder refusal;

  EquationSearch(SeparableEquation equation, Watch watch) {
    this.equation = equation;
    this.watch = watch;
  }

  Result.Builder solve(double[] start, boolean crashes) {
    double[] guess = start;
    if (crashes) {
      Sweeps sweeps = new Sweeps(equation, start, watch);
      Optional<Result.Builder> swept =
          sweeps.converge() ? accept(sweeps.point()) : Optional.empty();
      if (swept.isPresent()) {
        return swept.get();
      }
      guess = sweeps.point();
    }
    ScaledEquation scaled = ScaledEquation.of(equation);
    Function<Optional<double[]>, Optional<Result.Builder>> answer =
        found -> found.filter(scaled::isSolvedBy).map(scaled::toUser).flatMap(this::accept);
    Optional<double[]> first =
        crashes
            ? ActiveSets.from(scaled.equation(), scaled.fromUser(guess), watch)
            : Optional.empty();
    return answer
        .apply(first)
        .or(() -> answer.apply(followRay(scaled.equation(), false)))
        .or(
            () ->
                Obstruction.of(equation, watch::shouldStop)
                    .map(weights -> equation.reader().obstructed(weights, watch::shouldStop)))
        .or(
            () ->
                IntStream.range(0, OTHER_RAYS)
                    .boxed()
                    .flatMap(ray -> answer.apply(followRay(scaled.equation(), true)).stream())
                    .findFirst())
        .or(
            () ->
                Arrays.stream(BOXES)
                    .boxed()
                    .flatMap(width -> answer.apply(followInBox(scaled.equation(), width)).stream())
                    .findFirst())
        .orElseGet(this::failure);
  }

  private Optional<Result.Builder> accept(double[] z) {
    Result.Builder result = equation.reader().solved(z);
    if (result.build().status() == Status.FAILED) {
      refusal = result;
      return Optional.empty();
    }
    return Optional.of(result);
  }

  private Optional<double[]> followRay(SeparableEquation scaled, boolean isRandom) {
    watch.count("rays");
    Splitting split = Splitting.of(scaled);
    return new CellPath(split.equation(), watch)
        .follow(isRandom ? Optional.of(random) : Optional.empty())
        .map(split::join);
  }

  /**
   * In a box every path ends in a solution, which is a true one unless the box holds it back. The
   * multipliers get room enough to enforce their rows.
   */
  private Optional<double[]> followInBox(SeparableEquation scaled, double width) {
    watch.count("rays");
    List<Staircase> boxed = new ArrayList<>();
    for (int j = 0; j < scaled.size(); j++) {
      Interval domain = scaled.operators().get(j).domain();
      double centre = Math.max(domain.lower(), Math.min(domain.upper(), 0));
      double reach = j >= equation.reader().variables() ? 1e3 * width : width;
      boxed.add(
          scaled
              .operators()
              .get(j)
              .within(
                  Double.isFinite(domain.lower()) ? domain.lower() : centre - reach,
                  Double.isFinite(domain.upper()) ? domain.upper() : centre + reach));
    }
    return new CellPath(scaled.with(scaled.columns(), scaled.offset(), boxed), watch)
        .follow(Optional.of(random));
  }

  private Result.Builder failure() {
    return refusal != null
        ? refusal
        : Result.builder(Status.FAILED)
            .message(
                "every path left on a ray, which proves nothing: some point gives each row the sign that it needs, so a solution may exist,"
                    + " but the problem is not monotone or is too badly conditioned");
  }
}
