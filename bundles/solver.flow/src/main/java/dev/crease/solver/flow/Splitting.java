package dev.crease.solver.flow;

import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Commodity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each commodity of a pool its share of the pool's flow, path by path. */
final class Splitting {
  /** By arc, the flow of each commodity along it. */
  final List<Map<String, Double>> flows;

  /** The paths, without what goes round cycles. */
  final List<Parcel> parcels = new ArrayList<>();

  final List<FlowResults.Shortfall> shortfalls = new ArrayList<>();

  private record Delivery(String commodity, int node, double amount) {}

  private final Network network;
  private final double dust;
  private final Marks visited;
  private final int[] trail;

  /** Splits the flows that a source visits, which are those of a basis or of a ray. */
  Splitting(Instance instance, Consumer<Basis.FlowConsumer> source, boolean isRay) {
    network = instance.network;
    dust = isRay ? Chain.STILL : instance.tolerance;
    visited = new Marks(network.nodes);
    trail = new int[network.nodes];
    flows = Stream.<Map<String, Double>>generate(LinkedHashMap::new).limit(network.arcs).toList();
    List<Map<Integer, Double>> byPool =
        Stream.<Map<Integer, Double>>generate(HashMap::new).limit(instance.pools.size()).toList();
    source.accept(
        (tree, edge, flow) -> {
          if (flow > dust) {
            byPool.get(tree).put(edge, flow);
          }
        });
    for (int k = 0; k < byPool.size(); k++) {
      double[] left = new double[network.tails.length];
      byPool.get(k).forEach((edge, flow) -> left[edge] = flow);
      split(instance.pools.get(k), left, !isRay);
    }
    flows.forEach(onArc -> onArc.values().removeIf(flow -> Math.abs(flow) <= dust));
  }

  /** Small deliveries go first, so that the rounding of large ones does not touch them. */
  private void split(Pool pool, double[] left, boolean delivers) {
    List<Delivery> deliveries = new ArrayList<>();
    for (Commodity member : delivers ? pool.members : List.<Commodity>of()) {
      IntStream.range(0, member.size())
          .filter(i -> member.supply(i) < 0)
          .forEach(
              i -> deliveries.add(new Delivery(member.name(), member.node(i), -member.supply(i))));
    }
    deliveries.sort(Comparator.comparingDouble(Delivery::amount));
    double[] stock = new double[network.nodes];
    Arrays.setAll(stock, node -> Math.max(0, pool.supplies[node] - left[network.toRoot(node)]));
    deliveries.forEach(delivery -> deliver(delivery, left, stock));
    // What is left goes round cycles, and any member will do for that.
    for (int edge = 0; edge < network.edges; edge++) {
      if (left[edge] > Math.max(dust, delivers ? 1e-14 * network.demand : 0)) {
        record(pool.members.get(0).name(), edge, left[edge]);
      }
    }
  }

  private void deliver(Delivery delivery, double[] left, double[] stock) {
    double missing = 0;
    for (double owed = delivery.amount; owed > dust; ) {
      visited.clear();
      int length = 0;
      int node = delivery.node;
      double amount = owed;
      while (stock[node] <= dust && left[network.fromRoot(node)] <= dust && visited.mark(node)) {
        int edge = fullestEdgeInto(node, left);
        if (edge == Network.NONE) {
          return; // Only rounding is owed.
        }
        trail[length++] = edge;
        amount = Math.min(amount, left[edge]);
        node = network.tails[edge];
      }
      if (stock[node] > dust) {
        amount = Math.min(amount, stock[node]);
        stock[node] -= amount;
        parcels.add(new Parcel(network, amount, Arrays.copyOf(trail, length)));
      } else if (left[network.fromRoot(node)] > dust) {
        amount = Math.min(amount, left[network.fromRoot(node)]);
        left[network.fromRoot(node)] -= amount;
        missing += amount;
      } else {
        takeLoop(delivery.commodity, node, length, left);
        continue;
      }
      take(delivery.commodity, 0, length, amount, left);
      owed -= amount;
    }
    if (missing > 0) {
      shortfalls.add(
          new FlowResults.Shortfall(
              delivery.commodity, network.problem.nodes().get(delivery.node), missing));
    }
  }

  /** Takes out the loop at the end of the trail, which comes back to a node. */
  private void takeLoop(String commodity, int node, int length, double[] left) {
    int from = 0;
    while (network.heads[trail[from]] != node) {
      from++;
    }
    take(
        commodity,
        from,
        length,
        Arrays.stream(trail, from, length).mapToDouble(edge -> left[edge]).min().orElseThrow(),
        left);
  }

  private void take(String commodity, int from, int to, double amount, double[] left) {
    for (int i = from; i < to; i++) {
      left[trail[i]] -= amount;
      record(commodity, trail[i], amount);
    }
  }

  private void record(String commodity, int edge, double amount) {
    flows.get(network.arcOf[edge]).merge(commodity, network.sign(edge) * amount, Double::sum);
  }

  private int fullestEdgeInto(int node, double[] left) {
    int fullest = Network.NONE;
    double most = dust;
    for (int edge : network.edgesInto[node]) {
      if (left[edge] > most) {
        most = left[edge];
        fullest = edge;
      }
    }
    return fullest;
  }
}
