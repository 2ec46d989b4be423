package dev.crease.solver.dc;

import dev.crease.expression.Curvature;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Bounds variables that propagation cannot. The convex ranges, with the cutoff if the objective is
 * convex, make a convex set. If that meets a trial box but not its walls, it lies wholly inside.
 */
final class Enclosure {
  private static final double[] RADII = {1e1, 1e3, 1e6, 1e9};

  private final Statement statement;
  private final Incumbent incumbent;
  private final double slack;
  private final BooleanSupplier stop;

  Enclosure(Statement statement, Incumbent incumbent, double slack, BooleanSupplier stop) {
    this.statement = statement;
    this.incumbent = incumbent;
    this.slack = slack;
    this.stop = stop;
  }

  /** The box, with finite sides if they can all be proved. */
  Interval[] box() {
    Interval[] box = statement.box;
    List<Constraint.Range> convex =
        new ArrayList<>(
            statement.ranges.stream().flatMap(range -> convexSide(range).stream()).toList());
    if (incumbent.exists()) {
      double level = incumbent.value() + 1e-3 * (1 + Math.abs(incumbent.value()));
      convexSide(new Constraint.Range("", Double.NEGATIVE_INFINITY, statement.objective, level))
          .ifPresent(convex::add);
    }
    Statement set = statement.with(Expression.of(0), convex);
    int[] open =
        Graph.of(set.functions()).variables().stream()
            .mapToInt(Variable::index)
            .filter(j -> Double.isInfinite(box[j].upper() - box[j].lower()))
            .toArray();
    return Arrays.stream(RADII)
        .filter(radius -> open.length > 0 && !stop.getAsBoolean())
        .boxed()
        .flatMap(radius -> attempt(set, open, radius).stream())
        .findFirst()
        .orElse(box);
  }

  /** Only a known point shows that a curved set meets the trial box. */
  private Optional<Constraint.Range> convexSide(Constraint.Range range) {
    Curvature curvature = range.body().curvatureOver(statement.box);
    if (curvature == Curvature.AFFINE) {
      return Optional.of(range);
    }
    return Optional.of(
            new Constraint.Range(
                range.name(),
                curvature.isConcave() ? range.lower() : Double.NEGATIVE_INFINITY,
                range.body(),
                curvature.isConvex() ? range.upper() : Double.POSITIVE_INFINITY))
        .filter(
            side ->
                incumbent.exists()
                    && (Double.isFinite(side.lower()) || Double.isFinite(side.upper())));
  }

  private Optional<Interval[]> attempt(Statement set, int[] open, double radius) {
    Interval[] trial = set.box.clone();
    for (int j : open) {
      double centre =
          incumbent.exists()
              ? incumbent.point()[j]
              : Math.max(trial[j].lower(), Math.min(trial[j].upper(), 0));
      double reach = radius * (1 + Math.abs(centre));
      trial[j] =
          new Interval(
              Double.isFinite(trial[j].lower()) ? trial[j].lower() : centre - reach,
              Double.isFinite(trial[j].upper()) ? trial[j].upper() : centre + reach);
    }
    Landscape landscape = new Landscape(set.within(trial), slack);
    if (!Assembly.canLift(landscape)) {
      return Optional.empty();
    }
    Inquiry inquiry = new Inquiry(landscape);
    Tightening tightening = new Tightening(new Lifting(landscape), open, incumbent::point, stop);
    boolean isOpen = inquiry.begin(landscape.whole(), Double.POSITIVE_INFINITY);
    for (int round = 0; round < 4 && isOpen; round++) {
      isOpen = new Propagation(3).contract(inquiry) && tightening.tighten(inquiry, 10);
      Interval[] found = inquiry.box();
      if (isOpen && Arrays.stream(open).allMatch(j -> clears(found[j], trial[j], set.box[j]))) {
        Interval[] box = set.box.clone();
        Arrays.stream(open).forEach(j -> box[j] = found[j]);
        return Optional.of(box);
      }
    }
    return Optional.empty();
  }

  private static boolean clears(Interval found, Interval trial, Interval known) {
    return (found.lower() > trial.lower() || trial.lower() == known.lower())
        && (found.upper() < trial.upper() || trial.upper() == known.upper());
  }
}
