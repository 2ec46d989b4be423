package dev.crease.solver.entropic;

import dev.crease.api.CommonOptions;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.tape.Outward;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * From a point near the optimum to the optimum. Newton steps on the dips converge fast; whenever
 * one falls short, a step on all the cuts found so far follows, and those converge surely.
 */
final class Finish {
  /** How a finish ended. */
  enum Ending {
    /** The point is feasible, and the measure bounds the objective. */
    SETTLED,
    /** The point is feasible and has stopped improving, but no measure was found. */
    STALLED,
    /** The measure shows that the cuts conflict. */
    CONFLICT,
    /** The point runs off downhill. The finish may be resumed. */
    DRIFTING,
    LOST
  }

  private static final int MOST_ROUNDS = 600;
  private static final int ROUNDS_FOR_FULL_ACCURACY = 12;
  private static final int ROUNDS_TO_STALL = 10;
  private static final double DRIFT = 1e5;

  Estimate estimate;

  private final List<Side> sides;
  private final double[] cost;
  private final Step.Frame frame;
  private final Watch watch;
  private final List<Cut> grid;
  private final Deque<Cut> pool = new ArrayDeque<>();
  private final Deque<Cut> leads = new ArrayDeque<>();
  private final Deque<Double> objectives = new ArrayDeque<>();
  private double restraint = Outward.INFINITY;
  private double lastError = Outward.INFINITY;
  private boolean bends;
  private boolean hasDrifted;
  private int round;

  Finish(List<Side> sides, Basis basis, double[] cost, double scale, Estimate start, Watch watch) {
    this.sides = sides;
    this.cost = cost;
    this.watch = watch;
    frame = new Step.Frame(basis, cost, scale);
    grid =
        sides.stream()
            .flatMap(side -> side.grid.cuts.stream())
            .filter(cut -> !cut.isVoid())
            .toList();
    estimate = start;
  }

  /** Takes cuts that the point misses, and that the grids did not lead to. */
  void heed(List<Cut> missed) {
    pool.addAll(missed);
    leads.addAll(missed);
    while (leads.size() > 4 * cost.length + 200) {
      leads.remove();
    }
    objectives.clear();
  }

  /** The objective has a constant beside the cost; the listener sees each point on the way. */
  Ending run(double constant, Consumer<double[]> listener) {
    for (int first = round; round < MOST_ROUNDS + 2 * cost.length; ) {
      watch.step("rounds", "finishing on the active points, round " + ++round);
      double[] point = estimate.point;
      Survey survey = new Survey(sides, estimate, leads, watch);
      List<Cut> missed =
          survey.weights.keySet().stream()
              .map(dip -> frame.basis.place(dip.cut))
              .filter(cut -> cut.slack(point) < -4 * cut.noise(point))
              .toList();
      double objective = constant + Vectors.dot(cost, point);
      double gap = CommonOptions.allowedGap(watch.context.options(), objective);
      boolean isLate = round - first > ROUNDS_FOR_FULL_ACCURACY;
      double distance =
          missed.stream().mapToDouble(cut -> -cut.slack(point) / cut.length).max().orElse(0);
      boolean isFeasible = isNearEnough(missed, distance, (isLate ? 1e-2 : 1e-6) * gap);
      double momentError = estimate.momentError(cost);
      Predicate<Estimate> isTight =
          tried ->
              tried.momentError(cost) <= (isLate ? 5e-11 : 1e-12)
                  && Math.abs(tried.slackness())
                      <= Math.min(0.5 * gap, (isLate ? 0.1 : 1e-5) * gap + 4 * tried.noise());
      Optional<Estimate> settled =
          !isFeasible
              ? Optional.empty()
              : Optional.of(estimate)
                  .filter(any -> restraint <= 1e-10)
                  .filter(isTight)
                  .or(
                      () ->
                          frame.steepness > 0 && momentError < 1e-2
                              ? new Balance(frame).of(estimate).filter(isTight)
                              : Optional.empty());
      if (settled.isPresent()) {
        estimate = settled.get();
        return Ending.SETTLED;
      }
      if (hasStalled(objective, gap) && isFeasible) {
        return Ending.STALLED;
      }
      listener.accept(point);
      double error = Math.max(distance / frame.scale, momentError);
      bends =
          frame.steepness > 0
              && (!bends || error < 0.5 * lastError)
              && (round - first < 3 * ROUNDS_FOR_FULL_ACCURACY || round % 8 < 2);
      lastError = error;
      Optional<Ending> ending = advance(survey, missed);
      if (ending.isPresent()) {
        return ending.get();
      }
    }
    return Ending.LOST;
  }

  /**
   * Whether the missed cuts, at most some distance away, could move the objective by no more than
   * an amount.
   */
  private boolean isNearEnough(List<Cut> missed, double distance, double amount) {
    double[] point = estimate.point;
    double floor = 4 * frame.scale * (4e-15 * frame.reach + frame.leeway);
    boolean hasCost = frame.steepness > 0 && point[cost.length] > 0;
    return distance <= Math.max(floor, hasCost ? amount / frame.steepness : 1e-13 * frame.scale)
        && missed.stream()
            .allMatch(
                cut ->
                    -cut.slack(point) <= Math.max(0.05 * watch.feasibility(), floor * cut.length));
  }

  private Optional<Ending> advance(Survey survey, List<Cut> missed) {
    Set<Cut> found = new LinkedHashSet<>();
    survey.weights.keySet().forEach(dip -> found.add(dip.cut));
    Predicate<Cut> isNeeded = cut -> !bends || !survey.covers(cut);
    estimate.measure.keySet().stream()
        .filter(cut -> round > 1 && isNeeded.test(cut))
        .forEach(found::add);
    int likely = found.size();
    pool.stream().filter(isNeeded).forEach(found::add);
    List<Cut> cuts = new ArrayList<>(found);
    for (Cut cut : grid) {
      if (isNeeded.test(cut)) {
        cuts.add(cut);
      }
    }
    pool.addAll(missed);
    while (pool.size() > 20 * cost.length + 400) {
      pool.remove();
    }
    Step step =
        new Step(frame, estimate.point, cuts, likely, bends ? survey.weights : Map.of(), watch);
    if (step.isConflict) {
      return faceConflict(step.end);
    }
    estimate = step.end;
    restraint = step.restraint;
    boolean isClosingIn = bends && restraint > 1e-8 && restraint < 1e-4 && frame.reach < 100;
    frame.reach =
        step.isReinedIn || isClosingIn
            ? 10 * frame.reach
            : restraint < 1e-9 ? Math.max(1, frame.reach / 100) : frame.reach;
    if (frame.reach > DRIFT && !hasDrifted && restraint > 1e-6) {
      hasDrifted = true;
      return Optional.of(Ending.DRIFTING);
    }
    return frame.reach < 1e14 && Double.isFinite(Vectors.dot(estimate.point, estimate.point))
        ? Optional.empty()
        : Optional.of(Ending.LOST);
  }

  /** A conflict that rounding could explain is let pass. */
  private Optional<Ending> faceConflict(Estimate conflict) {
    Estimate constants =
        new Estimate(
            Estimate.origin(cost.length, (int) conflict.point[cost.length]), conflict.measure);
    if (constants.slackness() < -1e5 * constants.noise()
        && conflict.slackness() < 0
        && conflict.momentError(new double[cost.length]) <= 5e-11) {
      estimate = conflict;
      return Optional.of(Ending.CONFLICT);
    }
    frame.leeway = bends ? frame.leeway : Math.max(1e-14, 10 * frame.leeway);
    return frame.leeway < 1e-7 ? Optional.empty() : Optional.of(Ending.LOST);
  }

  private boolean hasStalled(double objective, double gap) {
    objectives.add(objective);
    if (objectives.size() <= ROUNDS_TO_STALL) {
      return false;
    }
    objectives.remove();
    return round > 3 * ROUNDS_FOR_FULL_ACCURACY
        && objectives.stream().allMatch(earlier -> Math.abs(earlier - objective) <= 1e-4 * gap);
  }
}
