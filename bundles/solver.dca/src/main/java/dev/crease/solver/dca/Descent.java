package dev.crease.solver.dca;

import dev.crease.api.CommonOptions;
import dev.crease.api.SolveContext;
import dev.crease.expression.Interval;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.nonlinear.LocalSearch;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Samples;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The procedure from one start. The price of missing a range rises for as long as one is missed.
 */
final class Descent {
  private static final int MOST_STEPS = 500;
  private static final int STEPS_BEFORE_FINISH = 40;
  private static final double MOST_PRICE = 1e9;

  int steps;

  private final NonlinearProgram program;
  private final Interval[] box;
  private final boolean isPlain;
  private final double feasibility;
  private final BooleanSupplier stop;
  private final LocalSearch search;
  private final Optional<Majorant> overWholeBox;

  Descent(NonlinearProgram program, Interval[] box, SolveContext context) {
    this.program = program;
    this.box = box;
    isPlain = context.options().get(DcaSolver.METHOD) == DcaSolver.Method.PLAIN;
    feasibility = 0.5 * context.options().get(CommonOptions.FEASIBILITY);
    stop = context::shouldStop;
    search = LocalSearch.of(program, stop);
    overWholeBox = Majorant.of(program, box, stop);
  }

  /** Shows each feasible point that it meets. */
  void run(double[] start, Consumer<LocalSearch.Visit> listener) {
    Consumer<LocalSearch.Visit> seen =
        visit ->
            Optional.of(visit).filter(each -> each.violation <= feasibility).ifPresent(listener);
    LocalSearch.Visit at = definedNear(start);
    seen.accept(at);
    double price = 1;
    for (int step = 0;
        step < (isPlain ? MOST_STEPS : STEPS_BEFORE_FINISH)
            && Double.isFinite(at.violation)
            && !stop.getAsBoolean();
        step++) {
      Optional<Majorant> majorant = majorantAt(at.point);
      if (majorant.isEmpty()) {
        break;
      }
      steps++;
      LocalSearch.Visit next = search.visit(majorant.get().step(at.point, price, stop));
      while (at.violation <= feasibility && next.violation > feasibility && price < MOST_PRICE) {
        // A feasible point is not given up: from one, a high enough price keeps them all feasible.
        price *= 10;
        next = search.visit(majorant.get().step(at.point, price, stop));
      }
      next = isPlain ? next : boost(at, next);
      seen.accept(next);
      boolean hasSettled =
          Math.abs(next.objective() - at.objective()) <= 1e-10 * (1 + Math.abs(at.objective()));
      if (Double.isInfinite(next.violation)
          || (hasSettled && (next.violation <= feasibility || price >= MOST_PRICE))) {
        break;
      }
      price = next.violation > feasibility ? Math.min(MOST_PRICE, 3 * price) : price;
      at = next;
    }
    if (!isPlain) {
      seen.accept(search.descend(at.point, MOST_STEPS));
    }
  }

  /**
   * The step of the procedure is often short, so it is doubled while that gains and stays feasible.
   */
  private LocalSearch.Visit boost(LocalSearch.Visit from, LocalSearch.Visit to) {
    LocalSearch.Visit best = to;
    for (int doublings = 0; doublings < 10 && best.violation <= feasibility; doublings++) {
      LocalSearch.Visit further =
          search.visit(Vectors.along(best.point, 1, Vectors.along(best.point, -1, from.point)));
      if (further.violation > best.violation || !(further.objective() < best.objective())) {
        break;
      }
      best = further;
    }
    return best;
  }

  /**
   * Where a pole or an endless side leaves no decomposition, one on a box round the point serves.
   */
  private Optional<Majorant> majorantAt(double[] point) {
    return overWholeBox.or(
        () ->
            DoubleStream.iterate(0.9, radius -> radius > 1e-7, radius -> radius / 8)
                .mapToObj(
                    radius ->
                        IntStream.range(0, point.length)
                            .mapToObj(j -> around(point[j], radius).intersect(program.bounds()[j]))
                            .toArray(Interval[]::new))
                .flatMap(near -> Majorant.of(program, near, stop).stream())
                .findFirst());
  }

  private static Interval around(double x, double radius) {
    double reach = radius * Math.max(1, Math.abs(x));
    return new Interval(x - reach, x + reach);
  }

  /** The start, or if a function is undefined there, a point on the way to some random one. */
  private LocalSearch.Visit definedNear(double[] start) {
    LocalSearch.Visit first = search.visit(start);
    LocalSearch.Visit at = first;
    SplittableRandom random = new SplittableRandom(1);
    for (int tries = 0; tries < 200 && Double.isInfinite(at.violation); tries++) {
      at =
          search.visit(
              Vectors.along(
                  first.point,
                  Math.min(1, 0.01 * Math.pow(1.2, tries)),
                  Vectors.along(Samples.within(box, random), -1, first.point)));
    }
    return at;
  }
}
