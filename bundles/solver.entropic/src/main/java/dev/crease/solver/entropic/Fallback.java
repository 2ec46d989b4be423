package dev.crease.solver.entropic;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.tape.Outward;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Keeps a feasible point for a solve that may be stopped. The points on the way are infeasible, but
 * most programs have a variable, such as an error bound, that can be raised until all sides hold.
 */
final class Fallback {
  private static final double FIRST_SECONDS = 0.1;
  private static final int MOST_RESCUES = 6;

  /** Empty until one is proved feasible. */
  Optional<double[]> best = Optional.empty();

  private final ContinuumProgram program;
  private final List<Side> sides;
  private final Proof proof;
  private final Watch watch;
  private double nextSeconds = FIRST_SECONDS;

  Fallback(ContinuumProgram program, List<Side> sides, Proof proof, Watch watch) {
    this.program = program;
    this.sides = sides;
    this.proof = proof;
    this.watch = watch;
  }

  /** Tries a point now and then, for about a fifth of the time. */
  void consider(double[] point) {
    double start = watch.context.elapsedSeconds();
    if (start >= nextSeconds) {
      tryLifting(point, 0);
      nextSeconds = 5 * watch.context.elapsedSeconds() - 4 * start + FIRST_SECONDS;
    }
  }

  /** Where rounding hides whether a point is feasible, more and more room is left under it. */
  void rescue(double[] point) {
    double room = watch.feasibility();
    for (int tries = 0; tries < MOST_RESCUES && !tryLifting(point, room); tries++) {
      room *= 10;
    }
  }

  private boolean tryLifting(double[] point, double room) {
    List<Cut> dips =
        new Survey(sides, new Estimate(point, Map.of()), List.of(), watch)
            .weights.keySet().stream().map(dip -> dip.cut).toList();
    Optional<double[]> proved =
        IntStream.range(0, 2 * program.cost.length)
            .mapToObj(k -> lift(point, k / 2, k % 2 == 0 ? 1 : -1, dips, room))
            .flatMap(Optional::stream)
            .min(Comparator.comparingDouble(program::objectiveAt))
            .filter(
                lifted ->
                    best.isEmpty() || program.objectiveAt(lifted) < program.objectiveAt(best.get()))
            .filter(lifted -> proof.missed(lifted).isEmpty() && proof.obstacle.isEmpty());
    proved.ifPresent(this::keep);
    return proved.isPresent();
  }

  private Optional<double[]> lift(
      double[] point, int variable, int sign, List<Cut> dips, double room) {
    double needed = 0;
    for (Cut cut : dips) {
      double slack = cut.slack(point) - (cut.at.length > 0 ? room : 0);
      needed =
          slack >= (room > 0 ? 0 : -cut.noise(point))
              ? needed
              : rate(cut, variable) * sign > 0
                  ? Math.max(needed, -slack / Math.abs(rate(cut, variable)))
                  : Outward.INFINITY;
    }
    double[] lifted = point.clone();
    lifted[variable] += 1.001 * sign * needed;
    return Optional.of(lifted)
        .filter(
            any ->
                Double.isFinite(lifted[variable])
                    && sides.stream()
                        .flatMap(side -> side.grid.cuts.stream())
                        .allMatch(cut -> cut.slack(lifted) >= -4 * cut.noise(lifted)));
  }

  private void keep(double[] point) {
    best = Optional.of(point);
    watch.best = program.sign * program.objectiveAt(point);
    watch.context.offer(
        Result.builder(Status.LIMIT)
            .objective(program.objectiveAt(point))
            .values(program.named(point))
            .build());
  }

  private static double rate(Cut cut, int variable) {
    int place = Arrays.binarySearch(cut.side.family.columns, variable);
    return place < 0 ? 0 : cut.terms[place];
  }
}
