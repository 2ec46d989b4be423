package dev.crease.solver.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Dijkstra's method. It serves one thread, and each search overwrites the last. */
final class ShortestPaths {
  final double[] distances;

  /** The last edge of the path to each node; none at an origin, or where there is no path. */
  final int[] links;

  /** The nodes that were reached, each after its parent. */
  final int[] order;

  int reached;

  private final Network network;
  private final boolean[] isTerminal;
  private final int[] heap;
  private final double[] keys;
  private final int[] places;
  private int waiting;

  ShortestPaths(Network network) {
    this.network = network;
    distances = new double[network.nodes];
    links = new int[network.nodes];
    order = new int[network.nodes];
    heap = new int[network.nodes];
    keys = new double[network.nodes + 1];
    places = new int[network.nodes];
    isTerminal = new boolean[network.nodes];
    IntStream.range(0, network.nodes)
        .forEach(node -> isTerminal[node] = network.problem.isTerminal(node));
  }

  /** Searches from the nearest of some origins. No edge's length may be negative. */
  void search(double[] lengths, int... origins) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(links, Network.NONE);
    reached = 0;
    for (int origin : origins) {
      distances[origin] = 0;
      raise(origin, 0, waiting++);
    }
    int[] heads = network.heads;
    while (waiting > 0) {
      int node = takeNearest();
      order[reached++] = node;
      if (isTerminal[node] && links[node] != Network.NONE) {
        continue;
      }
      for (int edge = network.firstOut[node]; edge < network.firstOut[node + 1]; edge++) {
        int head = heads[edge];
        double distance = distances[node] + lengths[edge];
        if (distance < distances[head]) {
          raise(head, distance, links[head] == Network.NONE ? waiting++ : places[head]);
          distances[head] = distance;
          links[head] = edge;
        }
      }
    }
  }

  /** The edges of the path to a node, from its end backward; none if there is no path. */
  int[] pathTo(int end) {
    int length = 0;
    for (int node = end; links[node] != Network.NONE; node = network.tails[links[node]]) {
      length++;
    }
    int[] path = new int[length];
    for (int i = 0, node = end; i < length; node = network.tails[path[i++]]) {
      path[i] = links[node];
    }
    return path;
  }

  private void raise(int node, double key, int from) {
    int place = from;
    for (int above = (place - 1) >> 1; place > 0 && keys[above] > key; above = (place - 1) >> 1) {
      put(heap[above], keys[above], place);
      place = above;
    }
    put(node, key, place);
  }

  private int takeNearest() {
    int nearest = heap[0];
    int last = heap[--waiting];
    double key = keys[waiting];
    int place = 0;
    for (int child = 1; child < waiting; child = 2 * place + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      put(heap[child], keys[child], place);
      place = child;
    }
    put(last, key, place);
    return nearest;
  }

  private void put(int node, double key, int place) {
    heap[place] = node;
    keys[place] = key;
    places[node] = place;
  }
}
