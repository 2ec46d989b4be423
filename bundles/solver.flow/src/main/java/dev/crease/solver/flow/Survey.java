package dev.crease.solver.flow;

import dev.crease.internal.flow.FlowResults;
import dev.crease.problem.flow.Commodity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Grows the tree of cheapest paths from an origin, and finds its cycles. It serves one thread. */
final class Survey {
  private final Network network;
  private final ShortestPaths paths;
  private final Marks onTreePath;
  private final Marks onTrail;
  private final Marks listed;
  private final int[] places;
  private final int[] edges;
  private final double[] flows;
  private final int[] trail;

  /** For each node, the edge by which most of the origin's flow comes in. */
  private final int[] mainEdges;

  private int[] cycles = new int[1024];
  private int count;
  private int length;

  Survey(Network network) {
    this.network = network;
    paths = new ShortestPaths(network);
    onTreePath = new Marks(network.nodes);
    onTrail = new Marks(network.nodes);
    listed = new Marks(network.edges);
    places = new int[network.edges];
    edges = new int[network.edges];
    flows = new double[network.edges];
    trail = new int[network.nodes + 1];
    mainEdges = new int[network.nodes];
  }

  /** Sends all trips by the cheapest paths, and returns those for which there is none. */
  List<FlowResults.Shortfall> load(Routes routes, double[] prices) {
    Commodity trips = routes.trips;
    paths.search(prices, routes.origin);
    List<FlowResults.Shortfall> stranded = new ArrayList<>();
    double[] owed = new double[network.nodes];
    for (int i = 0; i < trips.size(); i++) {
      owed[trips.node(i)] = -trips.supply(i);
      if (Double.isInfinite(paths.distances[trips.node(i)])) {
        stranded.add(
            new FlowResults.Shortfall(
                trips.name(), network.problem.nodes().get(trips.node(i)), -trips.supply(i)));
      }
    }
    begin();
    for (int i = paths.reached - 1; i > 0; i--) {
      int node = paths.order[i];
      if (owed[node] > 0) {
        flows[placeOf(paths.links[node])] = owed[node];
        owed[network.tails[paths.links[node]]] += owed[node];
      }
    }
    store(routes);
    return stranded;
  }

  /** Gives each edge that has flow outside the tree a cycle. Returns the trips' least cost. */
  double survey(Routes routes, double[] prices) {
    Commodity trips = routes.trips;
    paths.search(prices, routes.origin);
    begin();
    Arrays.fill(mainEdges, Network.NONE);
    for (int i = 0; i < routes.edges.length; i++) {
      int edge = routes.edges[i];
      if (routes.flows[i] > routes.dust) {
        flows[placeOf(edge)] = routes.flows[i];
        int main = mainEdges[network.heads[edge]];
        mainEdges[network.heads[edge]] =
            main == Network.NONE || routes.flows[i] > flows[places[main]] ? edge : main;
      }
    }
    for (int i = 0, used = count; i < used; i++) {
      if (paths.links[network.heads[edges[i]]] != edges[i]) {
        addCycle(edges[i]);
      }
    }
    store(routes);
    double cost = 0;
    for (int i = 0; i < trips.size(); i++) {
      cost -= trips.supply(i) * paths.distances[trips.node(i)];
    }
    return cost;
  }

  /** Follows the flow back from an edge until it meets the tree's path to that edge, or itself. */
  private void addCycle(int last) {
    int end = network.heads[last];
    onTreePath.clear();
    for (int node = end; paths.links[node] != Network.NONE; ) {
      node = network.tails[paths.links[node]];
      onTreePath.mark(node);
    }
    onTrail.clear();
    onTrail.mark(end);
    int steps = 0;
    int fork = end;
    do {
      int edge = steps == 0 ? last : mainEdges[fork];
      if (edge == Network.NONE) {
        return;
      }
      trail[steps++] = edge;
      fork = network.tails[edge];
    } while (!onTreePath.has(fork) && onTrail.mark(fork));
    if (cycles.length < length + 2 * network.nodes + 4) {
      cycles = Arrays.copyOf(cycles, 2 * (length + network.nodes + 2));
    }
    int start = length;
    length += 2;
    int first = 0;
    if (onTreePath.has(fork)) {
      for (int node = end; node != fork; node = network.tails[paths.links[node]]) {
        cycles[length++] = placeOf(paths.links[node]);
      }
    } else {
      while (network.heads[trail[first]] != fork) {
        first++;
      }
    }
    cycles[start] = length - start - 2;
    cycles[start + 1] = steps - first;
    for (int i = first; i < steps; i++) {
      cycles[length++] = places[trail[i]];
    }
  }

  private void begin() {
    listed.clear();
    count = length = 0;
  }

  private int placeOf(int edge) {
    if (listed.mark(edge)) {
      edges[count] = edge;
      flows[count] = 0;
      places[edge] = count++;
    }
    return places[edge];
  }

  private void store(Routes routes) {
    routes.edges = Arrays.copyOf(edges, count);
    routes.flows = Arrays.copyOf(flows, count);
    routes.cycles = Arrays.copyOf(cycles, length);
  }
}
