package dev.crease.solver.flow;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.ArcPrice;
import dev.crease.internal.flow.FlowResults;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.results.Counts;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One solve of a road network. Each round grows every origin's tree at the same prices, which gives
 * the bound, and then levels the cycles on the exact curves, many times over.
 */
final class Assignment {
  private static final int BATCHES = 8;
  private static final int MOST_PASSES = 20;
  private static final int MOST_IDLE_ROUNDS = 100;

  private final Network network;
  private final Pulse pulse;
  private final Traffic traffic;
  private final List<Routes> origins;
  private final List<Survey> surveys;
  private double bound = Double.NEGATIVE_INFINITY;
  private double[] boundPrices = new double[0];
  private int rounds;

  Assignment(FlowProblem problem, Pulse pulse) {
    this.pulse = pulse;
    network = new Network(problem);
    traffic = new Traffic(network);
    origins =
        problem.commodities().stream().filter(trips -> trips.size() > 0).map(Routes::new).toList();
    surveys = Stream.generate(() -> new Survey(network)).limit(pulse.lanes()).toList();
  }

  Result.Builder solve() {
    List<FlowResults.Shortfall> stranded = new ArrayList<>();
    for (int batch = 0; batch < BATCHES; batch++) {
      if (pulse.context.shouldStop()) {
        return Result.builder(Status.LIMIT).message(pulse.context.stopReason());
      }
      stranded.addAll(load(batch));
    }
    if (!stranded.isEmpty()) {
      return Shortage.of(network, new double[network.arcs], stranded);
    }
    double narrowest = Double.POSITIVE_INFINITY;
    double lastExcess = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < MOST_IDLE_ROUNDS; rounds++) {
      addUp();
      double objective = traffic.objective();
      if (!Double.isFinite(objective + Vectors.dot(traffic.loads, traffic.prices))) {
        return Result.builder(Status.FAILED).message("the travel times overflow");
      }
      double excess = survey(objective);
      if (pulse.isWithinGap(objective, bound)) {
        return answer(Status.OPTIMAL);
      }
      if (pulse.shouldStop(() -> new Progress(Counts.of(rounds, "round"), objective, bound))) {
        return answer(Status.LIMIT).message(pulse.context.stopReason());
      }
      idle = objective - bound < 0.99 * narrowest ? 0 : idle + 1;
      narrowest = idle == 0 ? objective - bound : narrowest;
      boolean isCreeping = excess > 0.7 * lastExcess;
      lastExcess = excess;
      level(excess);
      if (isCreeping) {
        Drift drift = new Drift(origins);
        level(excess);
        drift.follow(traffic);
      }
    }
    return answer(Status.FEASIBLE).message("the gap has stopped narrowing");
  }

  /** Later batches of origins avoid the roads that earlier ones have filled. */
  private List<FlowResults.Shortfall> load(int batch) {
    List<Routes> some =
        IntStream.iterate(batch, k -> k < origins.size(), k -> k + BATCHES)
            .mapToObj(origins::get)
            .toList();
    List<List<FlowResults.Shortfall>> stranded =
        new ArrayList<>(Collections.nCopies(some.size(), List.of()));
    double[] prices = Arrays.stream(traffic.prices).map(price -> Math.min(price, 1e290)).toArray();
    pulse.share(
        some.size(), (lane, k) -> stranded.set(k, surveys.get(lane).load(some.get(k), prices)));
    addUp();
    return stranded.stream().flatMap(List::stream).toList();
  }

  /** Raises the bound if it can, and returns what all trips pay above their cheapest paths. */
  private double survey(double objective) {
    double[] least = new double[origins.size()];
    pulse.share(
        least.length,
        (lane, k) ->
            least[k] =
                pulse.context.shouldStop()
                    ? Double.NaN
                    : surveys.get(lane).survey(origins.get(k), traffic.prices));
    double excess = Vectors.dot(traffic.loads, traffic.prices) - Arrays.stream(least).sum();
    if (objective - excess > bound) {
      bound = objective - excess;
      boundPrices = traffic.prices.clone();
    }
    return excess;
  }

  /** Passes over the cycles until the edges that they lack are what matters. */
  private void level(double excess) {
    double threshold = 0.1 * excess / network.demand;
    double left = Double.POSITIVE_INFINITY;
    for (int pass = 0;
        pass < MOST_PASSES && left > 0.02 * excess && !pulse.context.shouldStop();
        pass++) {
      left = 0;
      for (Routes routes : origins) {
        left += routes.level(traffic, threshold);
      }
    }
  }

  private void addUp() {
    double[] loads = new double[network.edges];
    for (Routes routes : origins) {
      for (int i = 0; i < routes.edges.length; i++) {
        loads[routes.edges[i]] += routes.flows[i] > routes.dust ? routes.flows[i] : 0;
      }
    }
    IntStream.range(0, loads.length).forEach(edge -> traffic.setLoad(edge, loads[edge]));
  }

  private Result.Builder answer(Status status) {
    addUp();
    FlowProblem problem = network.problem;
    double[] loads = byArc(traffic.loads);
    Optional<List<Map<String, Double>>> flows =
        pulse.context.options().get(FlowSolver.FLOWS)
            ? Optional.of(flowsByOrigin())
            : Optional.empty();
    List<ArcFlow> arcs =
        IntStream.range(0, network.arcs)
            .mapToObj(
                arc ->
                    new ArcFlow(
                        loads[arc],
                        ArcFlow.costOf(problem.arcs().get(arc).cost(), loads[arc], Map.of()),
                        flows.map(all -> all.get(arc))))
            .toList();
    List<ArcPrice> prices =
        Double.isFinite(bound)
            ? Arrays.stream(byArc(boundPrices)).mapToObj(ArcPrice::of).toList()
            : List.of();
    double objective = traffic.objective();
    return Result.builder(status)
        .objective(objective)
        .bound(Math.min(objective, bound))
        .member(FlowResults.ARCS, FlowResults.arcs(problem, arcs, prices))
        .statistic("rounds", rounds);
  }

  private List<Map<String, Double>> flowsByOrigin() {
    List<Map<String, Double>> flows =
        Stream.<Map<String, Double>>generate(LinkedHashMap::new).limit(network.arcs).toList();
    for (Routes routes : origins) {
      for (int i = 0; i < routes.edges.length; i++) {
        if (routes.flows[i] > routes.dust) {
          flows.get(network.arcOf[routes.edges[i]]).put(routes.trips.name(), routes.flows[i]);
        }
      }
    }
    return flows;
  }

  private double[] byArc(double[] byEdge) {
    double[] values = new double[network.arcs];
    IntStream.range(0, byEdge.length).forEach(edge -> values[network.arcOf[edge]] = byEdge[edge]);
    return values;
  }
}
