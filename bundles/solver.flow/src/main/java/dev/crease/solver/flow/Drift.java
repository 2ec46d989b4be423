package dev.crease.solver.flow;

import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The net change that some passes made to the routes. Cycles that share a steep road undo each
 * other's steps and creep; together they form a chain, which can go much further.
 */
final class Drift {
  private final List<Routes> origins;
  private final List<double[]> changes;

  /** Notes where the flows are. Their edges must stay the same until {@link #follow}. */
  Drift(List<Routes> origins) {
    this.origins = origins;
    changes = origins.stream().map(routes -> routes.flows.clone()).toList();
  }

  /** Goes on the same way for as long as that pays. Origins that would soon run dry stay behind. */
  void follow(Traffic traffic) {
    double[] direction = new double[traffic.loads.length];
    double reach = 1e4;
    for (int k = 0; k < origins.size(); k++) {
      Routes routes = origins.get(k);
      double[] change = changes.get(k);
      Arrays.setAll(change, i -> routes.flows[i] - change[i]);
      double room =
          IntStream.range(0, change.length)
              .filter(i -> change[i] < 0)
              .mapToDouble(i -> routes.flows[i] / -change[i])
              .min()
              .orElse(0);
      if (room < 1) {
        Arrays.fill(change, 0);
      } else {
        reach = Math.min(reach, room);
        IntStream.range(0, change.length).forEach(i -> direction[routes.edges[i]] += change[i]);
      }
    }
    double length = descent(traffic, direction, reach);
    IntStream.range(0, origins.size())
        .forEach(k -> Vectors.add(length, changes.get(k), origins.get(k).flows));
  }

  /** How far the objective falls, by bisection. The traffic is left somewhere on the way. */
  private static double descent(Traffic traffic, double[] direction, double reach) {
    double[] start = traffic.loads.clone();
    double low = 0;
    double high = 2 * reach;
    for (int halvings = 0; halvings < 24 && low < reach; halvings++) {
      double length = (low + high) / 2;
      IntStream.range(0, start.length)
          .filter(edge -> direction[edge] != 0)
          .forEach(edge -> traffic.setLoad(edge, start[edge] + length * direction[edge]));
      if (Vectors.dot(traffic.prices, direction) < 0) {
        low = length;
      } else {
        high = length;
      }
    }
    return low;
  }
}
