package dev.crease.check.flow;

import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The least that a commodity pays at some prices, when no capacity is in its way. */
final class Fares {
  /** A cycle that pays less than this share of its prices is free. */
  private static final double ROUNDING = 1e-10;

  private static final class Edge {
    final int from;
    final int to;
    double length;
    double flow;

    Edge(int from, int to, double length) {
      this.from = from;
      this.to = to;
      this.length = length;
    }
  }

  private record Label(double distance, int node) {}

  private final FlowProblem problem;
  private final int nodes;
  private final List<Edge> edges = new ArrayList<>();
  private final List<List<Edge>> out;
  private final List<List<Edge>> in;

  /** What was added to each node's edges to leave none of them negative. */
  private final double[] heights;

  private final boolean hasPayingCycle;
  private int lastOrigin = -1;
  private double[] fromLastOrigin = new double[0];

  Fares(FlowProblem problem, IntToDoubleFunction prices) {
    this.problem = problem;
    nodes = problem.nodes().size();
    out = Stream.<List<Edge>>generate(ArrayList::new).limit(nodes).toList();
    in = Stream.<List<Edge>>generate(ArrayList::new).limit(nodes).toList();
    for (int a = 0; a < problem.arcs().size(); a++) {
      if (problem.arcs().get(a).cost().capacity() > 0) {
        add(new Edge(problem.tail(a), problem.head(a), prices.applyAsDouble(a)));
        if (problem.arcs().get(a).isTwoWay()) {
          add(new Edge(problem.head(a), problem.tail(a), prices.applyAsDouble(a)));
        }
      }
    }
    heights = new double[nodes];
    hasPayingCycle = !settleHeights();
    edges.forEach(
        edge -> edge.length = Math.max(0, edge.length + heights[edge.from] - heights[edge.to]));
  }

  /** The order in which it is quickest to ask for commodities. */
  static List<Commodity> byOrigin(FlowProblem problem) {
    return problem.commodities().stream()
        .collect(Collectors.groupingBy(Commodity::origin))
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Infinite if the commodity cannot be delivered. */
  double of(Commodity commodity) {
    if (hasPayingCycle) {
      return Double.NEGATIVE_INFINITY;
    }
    OptionalInt origin = commodity.origin();
    if (origin.isPresent() && origin.getAsInt() != lastOrigin) {
      lastOrigin = origin.getAsInt();
      fromLastOrigin = distances(Map.of(lastOrigin, 0.0));
    }
    Optional<double[]> potentials =
        origin.isPresent() ? Optional.of(fromLastOrigin) : tolls(commodity).map(this::distances);
    // Whatever the tolls, no edge is shorter than the rise in distance along it.
    return potentials
        .map(
            distance ->
                IntStream.range(0, commodity.size())
                    .mapToDouble(
                        i ->
                            -commodity.supply(i)
                                * (distance[commodity.node(i)] + heights[commodity.node(i)]))
                    .sum())
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void add(Edge edge) {
    edges.add(edge);
    out.get(edge.from).add(edge);
    in.get(edge.to).add(edge);
  }

  /** Bellman and Ford's method. */
  private boolean settleHeights() {
    double noise =
        1e-13 * edges.stream().mapToDouble(edge -> Math.abs(edge.length)).max().orElse(0);
    for (int round = 0; round <= nodes; round++) {
      boolean isSettled = true;
      for (Edge edge : edges) {
        double height = heights[edge.from] + edge.length;
        if (height
            < heights[edge.to] - ROUNDING * (Math.abs(edge.length) - heights[edge.from]) - noise) {
          heights[edge.to] = height;
          isSettled = false;
        }
      }
      if (isSettled) {
        return true;
      }
    }
    return false;
  }

  /**
   * From the nearest origin, where each charges a toll. Several origins get the freedom of all
   * terminals.
   */
  private double[] distances(Map<Integer, Double> tolls) {
    return search(
        tolls,
        node -> tolls.size() > 1 || tolls.containsKey(node),
        new double[nodes],
        new Edge[nodes]);
  }

  /**
   * The tolls at which every origin sells all it has, by successive shortest paths; empty if none
   * do.
   */
  private Optional<Map<Integer, Double>> tolls(Commodity commodity) {
    double[] left = new double[nodes];
    IntStream.range(0, commodity.size())
        .forEach(i -> left[commodity.node(i)] = commodity.supply(i));
    List<Integer> origins =
        IntStream.range(0, nodes).filter(node -> left[node] > 0).boxed().toList();
    double dust = 1e-13 * commodity.amount();
    double[] potentials = new double[nodes];
    Edge[] links = new Edge[nodes];
    boolean isStranded = false;
    while (!isStranded
        && origins.stream().anyMatch(node -> left[node] > dust)
        && Arrays.stream(left).anyMatch(amount -> amount < -dust)) {
      Arrays.fill(links, null);
      double[] distances =
          search(
              origins.stream()
                  .filter(node -> left[node] > dust)
                  .collect(Collectors.toMap(node -> node, node -> 0.0)),
              node -> true,
              potentials,
              links);
      int sink =
          IntStream.range(0, nodes)
              .filter(node -> left[node] < -dust)
              .boxed()
              .min(Comparator.comparingDouble(node -> distances[node]))
              .orElseThrow();
      isStranded = Double.isInfinite(distances[sink]);
      if (!isStranded) {
        Arrays.setAll(
            potentials, node -> potentials[node] + Math.min(distances[node], distances[sink]));
        augment(sink, links, left);
      }
    }
    edges.forEach(edge -> edge.flow = 0);
    return isStranded
        ? Optional.empty()
        : Optional.of(
            origins.stream().collect(Collectors.toMap(node -> node, node -> potentials[node])));
  }

  private static void augment(int sink, Edge[] links, double[] left) {
    double amount = -left[sink];
    int origin = sink;
    for (Edge link = links[origin]; link != null; link = links[origin]) {
      amount = link.to == origin ? amount : Math.min(amount, link.flow);
      origin = link.from + link.to - origin;
    }
    amount = Math.min(amount, left[origin]);
    left[origin] -= amount;
    left[sink] += amount;
    for (int node = sink; node != origin; node = links[node].from + links[node].to - node) {
      links[node].flow += links[node].to == node ? amount : -amount;
    }
  }

  /**
   * Dijkstra's method, on lengths less the rise in potential. Flow may be sent back, and may leave
   * the terminals that are open.
   */
  private double[] search(
      Map<Integer, Double> starts, IntPredicate isOpen, double[] potentials, Edge[] links) {
    double[] distances = new double[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Queue<Label> queue = new PriorityQueue<>(Comparator.comparingDouble(Label::distance));
    starts.forEach(
        (node, distance) -> {
          distances[node] = distance;
          queue.add(new Label(distance, node));
        });
    while (!queue.isEmpty()) {
      Label label = queue.remove();
      int node = label.node;
      if (label.distance > distances[node] || (problem.isTerminal(node) && !isOpen.test(node))) {
        continue;
      }
      for (Edge edge : out.get(node)) {
        double distance =
            label.distance + Math.max(0, edge.length + potentials[node] - potentials[edge.to]);
        if (distance < distances[edge.to]) {
          distances[edge.to] = distance;
          links[edge.to] = edge;
          queue.add(new Label(distance, edge.to));
        }
      }
      for (Edge edge : in.get(node)) {
        if (edge.flow > 0 && label.distance < distances[edge.from]) {
          distances[edge.from] = label.distance;
          links[edge.from] = edge;
          queue.add(new Label(label.distance, edge.from));
        }
      }
    }
    return distances;
  }
}
