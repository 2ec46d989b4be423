package dev.crease.solver.flow;

import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Commodities that flow as one, since they share an origin and no cost tells them apart. */
final class Pool {
  /** The kind of the commodities that no formula names. Each of the others is a kind of its own. */
  static final int COMMON = 0;

  final int kind;
  final List<Commodity> members;

  /** By node, the root included. */
  final double[] supplies;

  final int[] origins;

  private Pool(int kind, List<Commodity> members, int nodes) {
    this.kind = kind;
    this.members = members;
    supplies = new double[nodes + 1];
    for (Commodity member : members) {
      IntStream.range(0, member.size()).forEach(i -> supplies[member.node(i)] += member.supply(i));
    }
    origins = IntStream.range(0, nodes).filter(node -> supplies[node] > 0).toArray();
  }

  /**
   * The pools of a problem, in which the commodity {@code named.get(i)} is of kind {@code i + 1}.
   */
  static List<Pool> of(FlowProblem problem, List<String> named) {
    int nodes = problem.nodes().size();
    List<Pool> pools = new ArrayList<>();
    Map<Integer, List<Commodity>> byOrigin = new LinkedHashMap<>();
    for (Commodity commodity : problem.commodities()) {
      int kind = named.indexOf(commodity.name()) + 1;
      if (kind == COMMON && (commodity.origin().isPresent() || commodity.size() == 0)) {
        byOrigin
            .computeIfAbsent(commodity.origin().orElse(Network.NONE), origin -> new ArrayList<>())
            .add(commodity);
      } else {
        pools.add(new Pool(kind, List.of(commodity), nodes));
      }
    }
    byOrigin.values().forEach(members -> pools.add(new Pool(COMMON, members, nodes)));
    return pools;
  }
}
