package dev.crease.solver.entropic;

import dev.crease.internal.continuum.Family;
import dev.crease.internal.tape.Outward;
import dev.crease.internal.taylor.Prover;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shows that a point meets every side at every place; of plain functions, that it does at many. */
final class Proof {
  private static final int MOST_PLACES = 64;
  private static final int SAMPLES = 50_000;

  /**
   * Where rounding, or the work that it would take, kept the last proof from ending; else empty.
   */
  String obstacle = "";

  private final Map<Family, List<Side>> families = new LinkedHashMap<>();
  private final Map<Family, Prover> provers = new HashMap<>();
  private final List<Side> sides;
  private final Watch watch;

  /** Refuses a constraint that is undefined somewhere. */
  Proof(List<Side> sides, Watch watch) {
    this.sides = sides;
    this.watch = watch;
    sides.forEach(
        side -> families.computeIfAbsent(side.family, any -> new ArrayList<>()).add(side));
    families.forEach(
        (family, limits) -> {
          if (family.dimension() > 0 && !family.formulas.isEmpty()) {
            provers.put(family, new Prover(family.formulas, family.box));
            examine(
                limits.get(0),
                new SplittableRandom(1).doubles(family.formulas.size(), 1, 2).toArray(),
                -Outward.INFINITY,
                Outward.INFINITY);
          }
        });
  }

  long cells() {
    return provers.values().stream().mapToLong(prover -> prover.cells).sum();
  }

  /** Cuts that a point misses by more than the tolerance, which leaves the checker some room. */
  List<Cut> missed(double[] point) {
    return missed(
        point, side -> Math.max(0.75 * watch.feasibility(), 5e-14 * side.largestConstant));
  }

  /** Cuts that a direction leaves faster than rounding explains. */
  List<Cut> left(double[] ray) {
    return missed(
        ray,
        side ->
            4e3 * side.grid.cuts.stream().mapToDouble(cut -> cut.noise(ray)).max().orElseThrow());
  }

  /** The cut with the least slack, which is looked for near some leads first. */
  Cut worst(double[] point, Collection<Cut> leads) {
    Comparator<Cut> bySlack = Comparator.comparingDouble(cut -> cut.slack(point));
    List<Cut> found = new ArrayList<>(leads.stream().sorted(bySlack).limit(MOST_PLACES).toList());
    sides.forEach(side -> found.addAll(side.grid.valleys(point, Outward.INFINITY)));
    while (true) {
      Cut worst =
          found.stream().map(cut -> Descent.from(cut, point).cut).min(bySlack).orElseThrow();
      double slack = worst.slack(point);
      found.clear();
      found.addAll(
          missed(point, side -> 1e-4 * Math.abs(slack) - slack + 0.75 * watch.feasibility()));
      if (found.isEmpty()) {
        return worst;
      }
    }
  }

  private List<Cut> missed(double[] point, ToDoubleFunction<Side> tolerance) {
    obstacle = "";
    List<Cut> missed = new ArrayList<>();
    double last = point[point.length - 1];
    families.forEach(
        (family, limits) -> {
          double room = limits.stream().mapToDouble(tolerance).max().orElseThrow();
          double[] weights =
              DoubleStream.concat(
                      Arrays.stream(family.columns).mapToDouble(j -> point[j]),
                      DoubleStream.of(last))
                  .toArray();
          List<double[]> places =
              provers.containsKey(family)
                  ? examine(
                      limits.get(0),
                      weights,
                      scaled(family.lower, last) - room,
                      scaled(family.upper, last) + room)
                  : samples(family);
          for (Side side : limits) {
            List<Cut> cuts =
                places.stream()
                    .map(side::cutAt)
                    .filter(
                        cut ->
                            cut.slack(point)
                                < (provers.containsKey(family) ? -0.5 : -1) * room
                                    - (family.dimension() == 0 ? cut.noise(point) : 0))
                    .sorted(Comparator.comparingDouble(cut -> cut.slack(point)))
                    .toList();
            IntStream.range(0, cuts.size())
                .filter(k -> k % (1 + cuts.size() / MOST_PLACES) == 0)
                .forEach(k -> missed.add(cuts.get(k)));
          }
          if (provers.containsKey(family) && !places.isEmpty() && missed.isEmpty()) {
            obstacle = family.name + " near " + family.describe(places.get(0));
          }
        });
    return missed;
  }

  private List<double[]> examine(Side side, double[] weights, double least, double most) {
    Prover.Finding finding =
        Objects.requireNonNull(provers.get(side.family))
            .examine(weights, least, most, MOST_PLACES, watch.context::shouldStop);
    if (finding.verdict() == Prover.Verdict.UNDEFINED) {
      throw side.undefinedAt(finding.places().get(0));
    }
    if (finding.verdict() == Prover.Verdict.UNDECIDED) {
      watch.poll();
      obstacle = side.family.name + " near " + side.family.describe(finding.places().get(0));
    }
    return finding.places();
  }

  /** Evenly spread, by the multiples of some irrational numbers. */
  private List<double[]> samples(Family family) {
    watch.poll();
    return IntStream.range(0, family.dimension() == 0 ? 1 : SAMPLES)
        .mapToObj(
            k ->
                IntStream.range(0, family.box.length)
                    .mapToDouble(
                        axis ->
                            family.box[axis].lower()
                                + (k * Math.cbrt(2 + axis * Math.PI))
                                    % 1
                                    * (family.box[axis].upper() - family.box[axis].lower()))
                    .toArray())
        .toList();
  }

  private static double scaled(double limit, double factor) {
    return Double.isFinite(limit) ? limit * factor : limit;
  }
}
