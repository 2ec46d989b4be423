package dev.crease.internal.broker;

import dev.crease.api.Fit;
import dev.crease.api.Problem;
import dev.crease.api.Result;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A way from a problem to a solver, or the place where one ends.
 *
 * @param steps the reformulations in order, then the solver, unless one declined further from it
 * @param problem as the last step sees it
 * @param restore maps a result for that problem back to the one stated
 */
public record Route(List<Live> steps, Fit fit, Problem problem, UnaryOperator<Result> restore) {
  public static final int MOST_REFORMULATIONS = 4;

  /** Those that take the problem first, by priority, then by directness. */
  static final Comparator<Route> BEST_FIRST =
      Comparator.comparingLong(
              (Route route) ->
                  route.fit instanceof Fit.Takes takes ? -(long) takes.priority() : Long.MAX_VALUE)
          .thenComparingInt(route -> route.steps.size());

  public Live last() {
    return steps.get(steps.size() - 1);
  }

  public boolean isOpen() {
    return fit instanceof Fit.Takes;
  }

  /** The steps, as in {@code linearise 1.0.0 -> simplex 2.1.0}. */
  public String path() {
    return steps.stream().map(step -> step.origin().toString()).collect(Collectors.joining(" -> "));
  }

  @Override
  public String toString() {
    return fit instanceof Fit.Declines declines
        ? path() + " declines: " + declines.reason()
        : path();
  }
}
