package dev.crease.render.flow;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.problem.flow.FlowProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place for each node: its own, one among its neighbours, or one that shows the network's shape.
 */
final class Layout {
  private static final int MOST_PIVOTS = 100;
  private static final int EPOCHS = 40;

  private final FlowProblem problem;
  private final int nodes;
  private final List<List<Integer>> neighbours;
  private final double[] xs;
  private final double[] ys;
  private final Random random = new Random(1);

  private Layout(FlowProblem problem) {
    this.problem = problem;
    nodes = problem.nodes().size();
    neighbours = Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
    for (int a = 0; a < problem.arcs().size(); a++) {
      neighbours.get(problem.tail(a)).add(problem.head(a));
      neighbours.get(problem.head(a)).add(problem.tail(a));
    }
    xs = random.doubles(nodes).toArray();
    ys = random.doubles(nodes).toArray();
  }

  static List<Point> of(FlowProblem problem) {
    Layout layout = new Layout(problem);
    List<Point> given =
        IntStream.range(0, layout.nodes)
            .boxed()
            .flatMap(node -> problem.position(node).stream())
            .toList();
    if (given.isEmpty()) {
      layout.relaxStress();
      layout.layFlat();
    } else {
      layout.fillIn(given.stream().reduce(Box.EMPTY, Box::including, Box::including));
    }
    return IntStream.range(0, layout.nodes)
        .mapToObj(node -> new Point(layout.xs[node], layout.ys[node]))
        .toList();
  }

  private void fillIn(Box given) {
    for (int node = 0; node < nodes; node++) {
      Point position = problem.position(node).orElse(given.centre());
      xs[node] = position.x();
      ys[node] = position.y();
    }
    int[] loose =
        IntStream.range(0, nodes).filter(node -> problem.position(node).isEmpty()).toArray();
    double nudge = Math.max(given.width(), given.height()) / 20;
    for (int round = 0; round < EPOCHS; round++) {
      for (int node : loose) {
        xs[node] =
            neighbours.get(node).stream().mapToDouble(other -> xs[other]).average().orElse(xs[node])
                + nudge * (random.nextDouble() - 0.5);
        ys[node] =
            neighbours.get(node).stream().mapToDouble(other -> ys[other]).average().orElse(ys[node])
                + nudge * (random.nextDouble() - 0.5);
      }
    }
  }

  /**
   * Makes distances like counts of hops, to neighbours and to some pivots, by stochastic descent.
   */
  private void relaxStress() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    Collections.shuffle(order, random);
    List<Integer> pivots = List.copyOf(order.subList(0, Math.min(nodes, MOST_PIVOTS)));
    List<int[]> hops = pivots.stream().map(this::hopsFrom).toList();
    int far = 1 + hops.stream().flatMapToInt(Arrays::stream).max().orElse(0);
    double crowd = (double) nodes / Math.max(1, pivots.size());
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      double eagerness = far * far * Math.pow(0.02 / (far * far), epoch / (EPOCHS - 1.0));
      Collections.shuffle(order, random);
      for (int node : order) {
        for (int i = 0, p = random.nextInt(pivots.size());
            i < pivots.size();
            i++, p = (p + 1) % pivots.size()) {
          int wanted = hops.get(p)[node] < 0 ? far : hops.get(p)[node];
          pull(node, pivots.get(p), wanted, eagerness * Math.min(crowd, wanted));
        }
        neighbours.get(node).forEach(other -> pull(node, other, 1, eagerness));
      }
    }
  }

  private void pull(int node, int other, int wanted, double eagerness) {
    double dx = xs[node] - xs[other];
    double dy = ys[node] - ys[other];
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length > 0) {
      double share = Math.min(1, eagerness / wanted / wanted) * (1 - wanted / length) / 2;
      xs[node] -= share * dx;
      ys[node] -= share * dy;
    }
  }

  /** Negative where there is no path. */
  private int[] hopsFrom(int start) {
    int[] hops = new int[nodes];
    Arrays.fill(hops, -1);
    hops[start] = 0;
    for (Queue<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
      int node = queue.remove();
      for (int other : neighbours.get(node)) {
        if (hops[other] < 0) {
          hops[other] = hops[node] + 1;
          queue.add(other);
        }
      }
    }
    return hops;
  }

  /** Turns the longest axis across the page, with the first node on the left. */
  private void layFlat() {
    double meanX = Arrays.stream(xs).average().orElse(0);
    double meanY = Arrays.stream(ys).average().orElse(0);
    double skew = 0;
    double stretch = 0;
    for (int node = 0; node < nodes; node++) {
      xs[node] -= meanX;
      ys[node] -= meanY;
      skew += 2 * xs[node] * ys[node];
      stretch += xs[node] * xs[node] - ys[node] * ys[node];
    }
    double cos = Math.cos(Math.atan2(skew, stretch) / 2);
    double sin = Math.sin(Math.atan2(skew, stretch) / 2);
    int mirror = nodes > 0 && cos * xs[0] + sin * ys[0] > 0 ? -1 : 1;
    for (int node = 0; node < nodes; node++) {
      double x = xs[node];
      xs[node] = mirror * (cos * x + sin * ys[node]);
      ys[node] = cos * ys[node] - sin * x;
    }
  }
}
