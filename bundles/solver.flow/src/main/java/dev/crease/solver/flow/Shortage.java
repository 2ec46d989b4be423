package dev.crease.solver.flow;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.flow.FlowResults;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The result for demands that cannot be met. */
final class Shortage {
  private Shortage() {}

  /** Takes prices at which the cheapest routes cost more than all the capacity is worth. */
  static Result.Builder of(
      Network network, double[] prices, List<FlowResults.Shortfall> shortfalls) {
    FlowProblem problem = network.problem;
    double missing = shortfalls.stream().mapToDouble(FlowResults.Shortfall::amount).sum();
    Result.Builder result =
        Result.builder(Status.INFEASIBLE)
            .message(
                "at best, "
                    + Numbers.grouped(missing, 7)
                    + " of the "
                    + Numbers.grouped(network.demand, 7)
                    + " demanded cannot be delivered")
            .member(FlowResults.UNMET, FlowResults.unmet(shortfalls))
            .member(FlowResults.BOTTLENECKS, FlowResults.bottlenecks(problem, prices));
    cut(network, prices, shortfalls)
        .ifPresent(
            inside ->
                result.member(
                    FlowResults.CUT,
                    Data.list(inside.stream().mapToObj(problem.nodes()::get).toList(), Data::of)));
    return result;
  }

  /**
   * With several commodities no cut need exist. Tried: the nodes that reach a shortfall for free.
   */
  private static Optional<BitSet> cut(
      Network network, double[] prices, List<FlowResults.Shortfall> shortfalls) {
    return shortfalls.stream()
        .map(FlowResults.Shortfall::to)
        .distinct()
        .limit(20)
        .map(node -> upstream(network, prices, network.problem.nodes().indexOf(node)))
        .filter(inside -> isCut(network, inside))
        .findFirst();
  }

  private static BitSet upstream(Network network, double[] prices, int start) {
    BitSet inside = new BitSet();
    inside.set(start);
    for (Deque<Integer> fresh = new ArrayDeque<>(List.of(start)); !fresh.isEmpty(); ) {
      for (int edge : network.edgesInto[fresh.pop()]) {
        if (prices[network.arcOf[edge]] == 0 && !inside.get(network.tails[edge])) {
          inside.set(network.tails[edge]);
          fresh.push(network.tails[edge]);
        }
      }
    }
    return inside;
  }

  private static boolean isCut(Network network, BitSet inside) {
    double capacity =
        IntStream.range(0, network.edges)
            .filter(edge -> inside.get(network.heads[edge]) && !inside.get(network.tails[edge]))
            .mapToDouble(edge -> network.problem.arcs().get(network.arcOf[edge]).cost().capacity())
            .sum();
    double needed = 0;
    for (Commodity commodity : network.problem.commodities()) {
      double net =
          IntStream.range(0, commodity.size())
              .filter(i -> inside.get(commodity.node(i)))
              .mapToDouble(commodity::supply)
              .sum();
      needed += -net > 1e-11 * commodity.amount() ? -net : 0;
    }
    return needed > capacity * (1 + ArcCost.TOLERANCE);
  }
}
