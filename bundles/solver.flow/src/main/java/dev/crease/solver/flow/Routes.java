package dev.crease.solver.flow;

import dev.crease.problem.flow.Commodity;
import java.util.stream.IntStream;

/**
 * The flows from one origin, and the cycles that move them. A cycle has two sides between the same
 * nodes: a piece of the tree of cheapest paths, and a piece of a route that is in use. A loop of
 * routes has only the second.
 */
final class Routes {
  final Commodity trips;
  final int origin;

  /** A flow this small is what rounding left of one that was moved away. */
  final double dust;

  /** The edges that have flow or lie on a cycle. */
  int[] edges = new int[0];

  double[] flows = new double[0];

  /** For each cycle, the lengths of its two sides, and then their places among the edges. */
  int[] cycles = new int[0];

  Routes(Commodity trips) {
    this.trips = trips;
    origin = trips.origin().orElseThrow();
    double least =
        IntStream.range(0, trips.size())
            .mapToDouble(i -> Math.abs(trips.supply(i)))
            .min()
            .orElseThrow();
    dust = Math.min(1e-15 * trips.amount(), 1e-9 * least);
  }

  /**
   * Moves flow round each cycle whose sides differ by more than a threshold. Returns the sum of
   * what the dearer sides were costing their users.
   */
  double level(Traffic traffic, double threshold) {
    double excess = 0;
    for (int at = 0; at < cycles.length; ) {
      int from = at + 2;
      int middle = from + cycles[at];
      int to = middle + cycles[at + 1];
      at = to;
      double difference = sum(traffic.prices, middle, to) - sum(traffic.prices, from, middle);
      if (from == middle) {
        // Even a loop that costs nothing must go, as it hides the routes behind it.
        move(traffic, from, middle, to, leastFlow(middle, to));
      } else if (Math.abs(difference) > threshold) {
        double room = difference > 0 ? leastFlow(middle, to) : leastFlow(from, middle);
        excess += room * Math.abs(difference);
        shift(traffic, from, middle, to, difference, room);
      }
    }
    return excess;
  }

  /**
   * Newton steps within a bracket, until the difference has shrunk well. One is nearly always
   * enough.
   */
  private void shift(
      Traffic traffic, int from, int middle, int to, double difference, double room) {
    double sense = Math.signum(difference);
    double left = Math.abs(difference);
    double moved = 0;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int tries = 0;
        tries < 60 && Math.abs(left) > 0.6 * Math.abs(difference) && low < room;
        tries++) {
      double next = Math.min(room, moved + left / sum(traffic.rises, from, to));
      next = low < next && next < high ? next : (low + Math.min(high, room)) / 2;
      move(traffic, from, middle, to, sense * (next - moved));
      moved = next;
      left = sense * (sum(traffic.prices, middle, to) - sum(traffic.prices, from, middle));
      low = left > 0 ? moved : low;
      high = left > 0 ? high : moved;
    }
  }

  private void move(Traffic traffic, int from, int middle, int to, double shift) {
    for (int i = from; i < to; i++) {
      double gain = i < middle ? shift : -shift;
      int edge = edges[cycles[i]];
      flows[cycles[i]] += gain;
      traffic.setLoad(edge, traffic.loads[edge] + gain);
    }
  }

  private double sum(double[] byEdge, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += byEdge[edges[cycles[i]]];
    }
    return sum;
  }

  private double leastFlow(int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = from; i < to; i++) {
      least = flows[cycles[i]] < least ? flows[cycles[i]] : least;
    }
    return least;
  }
}
