package dev.crease.check.flow;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Data;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that flows meet the demands within the capacities, and cost what is claimed. */
final class FlowAudit {
  private final FlowProblem problem;
  private final Check.Builder check;
  private final double feasibility;
  private final Map<String, Commodity> commodities = new HashMap<>();
  private final double demand;

  /** A load this small may be called none. */
  private final double trickle;

  FlowAudit(FlowProblem problem, Options options, Check.Builder check) {
    this.problem = problem;
    this.check = check;
    feasibility = options.get(CommonOptions.FEASIBILITY);
    problem.commodities().forEach(commodity -> commodities.put(commodity.name(), commodity));
    demand = problem.commodities().stream().mapToDouble(Commodity::amount).sum();
    trickle =
        ArcCost.TOLERANCE
            * problem.commodities().stream()
                .mapToDouble(Commodity::amount)
                .filter(amount -> amount > 0)
                .min()
                .orElse(0);
  }

  void audit(List<ArcFlow> arcs, Result result) {
    boolean hasFlows = arcs.stream().allMatch(arc -> arc.flows().isPresent());
    if (!hasFlows && !problem.isRoadNetwork()) {
      throw new Data.Mismatch("an arc has no flows");
    }
    Optional<String> fault =
        (hasFlows
                ? imbalance(arcs.stream().map(arc -> arc.flows().orElseThrow()).toList(), 1)
                : imbalanceOfLoads(arcs))
            .or(() -> mispricing(arcs, result));
    if (fault.isPresent()) {
      check.fault(fault.get());
    } else if (hasFlows) {
      check.verified(
          "each commodity's flows meet its demands within the capacities, and cost what is claimed");
    } else {
      check.verified(
          "the loads balance at every node, pass through no zone, and cost what is claimed");
      check.trusted("the loads split into routes for each origin, which --flows would show");
    }
  }

  void auditRay(List<Map<String, Double>> ray) {
    double[] rates =
        IntStream.range(0, ray.size())
            .mapToDouble(a -> ArcFlow.rateFarAlong(problem.arcs().get(a).cost(), ray.get(a)))
            .toArray();
    Optional<String> fault = imbalance(ray, 0);
    if (fault.isPresent()) {
      check.fault("on the ray, " + fault.get());
    } else if (Arrays.stream(rates).sum() < -1e-13 * Arrays.stream(rates).map(Math::abs).sum()) {
      check.verified(
          "the ray goes round cycles without capacity, and the cost falls along it for ever");
    } else {
      check.fault("the cost does not fall for ever along the ray");
    }
  }

  /** The flows must meet the demands times a factor. */
  private Optional<String> imbalance(List<Map<String, Double>> flows, double factor) {
    Map<String, List<Integer>> used = new HashMap<>();
    for (int a = 0; a < flows.size(); a++) {
      for (String name : flows.get(a).keySet()) {
        if (!commodities.containsKey(name)) {
          throw new Data.Mismatch("it has a commodity " + name);
        }
        used.computeIfAbsent(name, any -> new ArrayList<>()).add(a);
      }
    }
    return problem.commodities().stream()
        .flatMap(
            commodity ->
                imbalance(
                    commodity,
                    factor,
                    used.getOrDefault(commodity.name(), List.of()),
                    a -> flows.get(a).getOrDefault(commodity.name(), 0.0))
                    .stream())
        .findFirst();
  }

  private Optional<String> imbalance(
      Commodity commodity, double factor, List<Integer> arcs, IntToDoubleFunction flowOn) {
    Balances balances = new Balances();
    IntStream.range(0, commodity.size())
        .forEach(i -> balances.supply(commodity.node(i), factor * commodity.supply(i)));
    double amount = factor * commodity.amount();
    double size =
        Math.max(
            amount,
            arcs.stream().mapToDouble(a -> Math.abs(flowOn.applyAsDouble(a))).max().orElse(0));
    double slack =
        (factor > 0 ? feasibility * Math.min(1, size) + Math.min(1e-11 * demand, 1e-3 * size) : 0)
            + 1e-12 * size;
    for (int a : arcs) {
      double flow = flowOn.applyAsDouble(a);
      if (flow < 0 && !problem.arcs().get(a).isTwoWay()) {
        check.violation(-flow);
        if (flow < -slack) {
          return Optional.of(commodity + " flows against the arc " + problem.arcs().get(a));
        }
      }
      balances.send(a, flow);
    }
    return balances.fault(commodity.name(), slack);
  }

  private Optional<String> imbalanceOfLoads(List<ArcFlow> arcs) {
    Balances balances = new Balances();
    problem
        .commodities()
        .forEach(
            commodity ->
                IntStream.range(0, commodity.size())
                    .forEach(i -> balances.supply(commodity.node(i), commodity.supply(i))));
    IntStream.range(0, arcs.size()).forEach(a -> balances.send(a, arcs.get(a).load()));
    return balances.fault("the load", feasibility * Math.min(1, demand) + 1e-11 * demand);
  }

  private Optional<String> mispricing(List<ArcFlow> arcs, Result result) {
    double total = 0;
    double magnitude = 0;
    for (int a = 0; a < arcs.size(); a++) {
      Arc arc = problem.arcs().get(a);
      ArcFlow claimed = arcs.get(a);
      Map<String, Double> flows = claimed.flows().orElse(Map.of());
      double load =
          claimed.flows().isPresent()
              ? flows.values().stream().mapToDouble(Math::abs).sum()
              : claimed.load();
      if (load < 0 || !agree(claimed.load(), load, load)) {
        return Optional.of("the load of " + arc + " is not the sum of its flows");
      }
      boolean isIdle = load <= trickle && claimed.cost() == 0;
      check.violation(load - arc.cost().capacity());
      if (!isIdle && load > arc.cost().capacity() * (1 + ArcCost.TOLERANCE)) {
        return Optional.of("the load of " + arc + " is over its capacity");
      }
      double cost = isIdle ? 0 : ArcFlow.costOf(arc.cost(), load, flows);
      total += cost;
      magnitude += Math.abs(cost);
      if (!agree(
          claimed.cost(), cost, Math.abs(cost) + 1e-3 * Math.abs(result.objective().orElse(0)))) {
        return Optional.of("the arc " + arc + " costs " + cost + ", not " + claimed.cost());
      }
    }
    return result.status() == Status.UNBOUNDED
            || agree(result.objective().orElse(Double.NaN), total, magnitude)
        ? Optional.empty()
        : Optional.of("the flows cost " + total + ", which is not the objective");
  }

  private static boolean agree(double claimed, double found, double size) {
    return Math.abs(claimed - found) <= 1e-9 * size && Double.isFinite(found);
  }

  /** What is left at each node, and what leaves each terminal beyond what starts there. */
  private final class Balances {
    private final Map<Integer, Double> left = new TreeMap<>();
    private final Map<Integer, Double> through = new TreeMap<>();

    void supply(int node, double amount) {
      left.merge(node, amount, Double::sum);
      pass(node, -Math.max(0, amount));
    }

    void send(int arc, double flow) {
      left.merge(problem.tail(arc), -flow, Double::sum);
      left.merge(problem.head(arc), flow, Double::sum);
      pass(flow > 0 ? problem.tail(arc) : problem.head(arc), Math.abs(flow));
    }

    Optional<String> fault(String what, double slack) {
      left.values().forEach(amount -> check.violation(Math.abs(amount)));
      return Stream.concat(
              left.entrySet().stream()
                  .filter(node -> !(Math.abs(node.getValue()) <= slack))
                  .map(
                      node ->
                          what
                              + " is out of balance by "
                              + node.getValue()
                              + " at "
                              + problem.nodes().get(node.getKey())),
              through.entrySet().stream()
                  .filter(node -> node.getValue() > slack)
                  .map(
                      node ->
                          what + " passes through the zone " + problem.nodes().get(node.getKey())))
          .findFirst();
    }

    private void pass(int node, double amount) {
      if (problem.isTerminal(node)) {
        through.merge(node, amount, Double::sum);
      }
    }
  }
}
