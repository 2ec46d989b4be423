package dev.crease.solver.flow;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Progress;
import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Looks for cheaper flows under costs that are not convex. Its walkers anneal side by side, and
 * meet after fixed amounts of work, so that the answer depends on the seed but not on the threads.
 */
final class Search {
  /**
   * The temperatures that the walkers cool from, and the one they cool to, in mean costs of a
   * loaded arc.
   */
  private static final double[] HOT = {0.15, 0.6};

  private static final double COLD = 0.02;

  /** The work of a walker between two meetings: some hundredths of a second. */
  private static final long SHIFT = 5_000_000;

  private static final int SHIFTS_TO_COOL = 8;
  private static final int MOST_IDLE_SHIFTS = 200;
  private static final double MOST_SHIFTS = 1200;
  private static final double EFFORT_WITH_TIME_LIMIT = 100;

  private final Instance instance;
  private final Pulse pulse;
  private final double bound;
  private final Options options;
  private final List<Walker> walkers = new ArrayList<>();
  private int shifts;
  private int idleShifts;

  Search(Instance instance, Pulse pulse, double bound) {
    this.instance = instance;
    this.pulse = pulse;
    this.bound = bound;
    options = pulse.context.options();
  }

  Optional<Basis> best() {
    return walkers.isEmpty() ? Optional.empty() : Optional.of(leader().basis());
  }

  long moves() {
    return walkers.stream().mapToLong(walker -> walker.moves).sum();
  }

  /**
   * Starts from the relaxation's flows. Returns false if it was stopped before its usual effort.
   */
  boolean run(Basis relaxed) {
    Optional<Basis> start = startFrom(relaxed);
    if (start.isEmpty()) {
      return !pulse.context.shouldStop();
    }
    SplittableRandom random = new SplittableRandom(options.get(FlowSolver.SEED));
    Walker first = new Walker(Walker.Routing.of(start.get()), random.split(), this::shouldStop);
    walkers.add(first);
    first.descend();
    walkers.clear();
    Stream.generate(() -> new Walker(first.best, random.split(), pulse.context::shouldStop))
        .limit(HOT.length)
        .forEach(walkers::add);
    if (options.get(FlowSolver.METHOD) == FlowSolver.Method.PLAIN) {
      return !shouldStop();
    }
    double usual = options.find(FlowSolver.EFFORT).orElse(1.0);
    double most =
        options.has(CommonOptions.TIME_LIMIT) && !options.has(FlowSolver.EFFORT)
            ? EFFORT_WITH_TIME_LIMIT
            : usual;
    for (double effort = 0;
        effort < most && !pulse.isWithinGap(leader().cost(), bound);
        effort = Math.max(effort, effort())) {
      if (shouldStop()) {
        return effort >= usual && !pulse.context.isCancelled();
      }
      workShift();
    }
    return true;
  }

  /** The relaxation's basis will do, unless it sends a pool both ways on an arc, or is on a ray. */
  private Optional<Basis> startFrom(Basis relaxed) {
    if (Double.isFinite(bound) && instance.neverPays) {
      return Optional.of(relaxed);
    }
    ConvexFlow flow =
        new ConvexFlow(
            instance,
            Sides.settledAt(instance, Appraisal.points(relaxed)),
            arc -> instance.curves.get(arc).envelope());
    return flow.solve(CycleSimplex.Licence.NONE, pulse.context::shouldStop)
            == ConvexFlow.Verdict.OPTIMAL
        ? Optional.of(flow.basis)
        : Optional.empty();
  }

  /**
   * The usual effort is made when nothing has been gained for a while, or in the end regardless.
   */
  private double effort() {
    double patience = Math.min(MOST_IDLE_SHIFTS, instance.network.arcs + 2 * SHIFTS_TO_COOL);
    return Math.max(idleShifts / patience, shifts / MOST_SHIFTS);
  }

  /** Each time they are warmed again, the cooler walker starts from the best flows. */
  private void workShift() {
    Walker.Routing leader = leader();
    double cooled = (shifts++ % SHIFTS_TO_COOL) / (SHIFTS_TO_COOL - 1.0);
    if (cooled == 0) {
      walkers.get(0).current = leader;
    }
    pulse.share(
        HOT.length,
        (lane, w) ->
            walkers
                .get(w)
                .walk(leader.meanCost() * HOT[w] * Math.pow(COLD / HOT[w], cooled), SHIFT));
    idleShifts = leader().cost() < leader.cost() ? 0 : idleShifts + 1;
  }

  private Walker.Routing leader() {
    return walkers.stream()
        .map(walker -> walker.best)
        .min(Comparator.comparingDouble(Walker.Routing::cost))
        .orElseThrow();
  }

  private boolean shouldStop() {
    return pulse.shouldStop(() -> new Progress(Counts.of(moves(), "move"), leader().cost(), bound));
  }
}
