package dev.crease.solver.flow;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.FlowResults;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.FlowProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One solve under piecewise-linear costs: the relaxation, and a search if that leaves a gap. */
final class TariffRun {
  private final Instance instance;
  private final FlowProblem problem;
  private final Pulse pulse;
  private final Relaxation relaxation;
  private final ConvexFlow relaxed;

  TariffRun(FlowProblem problem, Pulse pulse) {
    this.problem = problem;
    this.pulse = pulse;
    instance = new Instance(problem);
    relaxation = new Relaxation(instance);
    relaxed = new ConvexFlow(instance, relaxation.sides, relaxation.envelopes::get);
  }

  Result.Builder solve() {
    ConvexFlow.Verdict verdict =
        relaxed.solve(CycleSimplex.Licence.OPPOSED, () -> pulse.shouldStop(this::progress));
    Result.Builder result =
        switch (verdict) {
          case OPTIMAL -> close(relaxation.at(relaxed.basis));
          case INFEASIBLE -> infeasible();
          case UNBOUNDED -> unbounded().orElseGet(() -> search(Relaxation.Bound.NONE));
          case STOPPED ->
              stopped(
                  relaxed.isFeasible() ? Optional.of(relaxed.basis) : Optional.empty(),
                  relaxation.ofEmptyArcs());
          case STUCK ->
              Result.builder(Status.FAILED)
                  .message(
                      "rounding errors kept the method from a verdict; the amounts or rates may span too many orders of magnitude");
        };
    return result
        .statistic("pools", instance.pools.size())
        .statistic("pivots", (double) relaxed.simplex.pivots);
  }

  private Progress progress() {
    return new Progress(
        Counts.of(relaxed.simplex.pivots, "pivot"),
        relaxed.isFeasible() ? Appraisal.of(relaxed.basis) : Double.NaN,
        Double.NaN);
  }

  private Result.Builder close(Relaxation.Bound bound) {
    List<ArcFlow> flows = flowsOf(relaxed.basis);
    double rounding =
        1e-14
            * IntStream.range(0, flows.size())
                .mapToDouble(
                    arc ->
                        flows.get(arc).load() * Math.abs(bound.prices().get(arc).common())
                            + Math.abs(flows.get(arc).cost()))
                .sum();
    if (costOf(flows) - bound.value() <= rounding && Double.isFinite(rounding)) {
      return answer(flows, new Relaxation.Bound(costOf(flows), bound.prices()));
    }
    return pulse.isWithinGap(costOf(flows), bound.value()) ? answer(flows, bound) : search(bound);
  }

  private Result.Builder search(Relaxation.Bound bound) {
    Search search = new Search(instance, pulse, bound.value());
    boolean hasEnded = search.run(relaxed.basis);
    // The relaxation's own flows are feasible, whatever became of the search.
    Basis best = search.best().orElse(relaxed.basis);
    return (hasEnded ? answer(flowsOf(best), bound) : stopped(Optional.of(best), bound))
        .statistic("moves", (double) search.moves());
  }

  private Result.Builder answer(List<ArcFlow> flows, Relaxation.Bound bound) {
    double cost = costOf(flows);
    return Result.builder(pulse.isWithinGap(cost, bound.value()) ? Status.OPTIMAL : Status.FEASIBLE)
        .objective(cost)
        .bound(Math.min(cost, bound.value()))
        .member(FlowResults.ARCS, FlowResults.arcs(problem, flows, bound.prices()));
  }

  private Result.Builder stopped(Optional<Basis> best, Relaxation.Bound bound) {
    return best.map(basis -> answer(flowsOf(basis), bound))
        .orElseGet(() -> Result.builder(Status.LIMIT).bound(bound.value()))
        .status(Status.LIMIT)
        .message(pulse.context.stopReason());
  }

  private Result.Builder infeasible() {
    double[] prices =
        Arrays.stream(relaxed.basis.loads.prices, 0, instance.network.arcs)
            .map(price -> price > 1e-9 ? price / 2 : 0)
            .toArray();
    return Shortage.of(
        instance.network,
        prices,
        new Splitting(instance, relaxed.basis::forEachFlow, false).shortfalls);
  }

  /**
   * Empty if the relaxation's ray is none of the problem's, as when it goes both ways on one arc.
   */
  private Optional<Result.Builder> unbounded() {
    Basis basis = relaxed.basis;
    List<Map<String, Double>> ray =
        new Splitting(instance, each -> relaxed.simplex.chain.forEachRate(basis, each), true).flows;
    double gain =
        -IntStream.range(0, ray.size())
            .mapToDouble(arc -> ArcFlow.rateFarAlong(problem.arcs().get(arc).cost(), ray.get(arc)))
            .sum();
    if (!(gain > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        Result.builder(Status.UNBOUNDED)
            .message("flow round a cycle pays, and no capacity limits it")
            .member(FlowResults.ARCS, FlowResults.arcs(problem, flowsOf(basis), List.of()))
            .member(FlowResults.RAY, FlowResults.ray(problem, ray)));
  }

  private List<ArcFlow> flowsOf(Basis basis) {
    List<Map<String, Double>> flows = new Splitting(instance, basis::forEachFlow, false).flows;
    return IntStream.range(0, flows.size())
        .mapToObj(arc -> ArcFlow.of(problem.arcs().get(arc), flows.get(arc)))
        .toList();
  }

  private static double costOf(List<ArcFlow> flows) {
    return flows.stream().mapToDouble(ArcFlow::cost).sum();
  }
}
