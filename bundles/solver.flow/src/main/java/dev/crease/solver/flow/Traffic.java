package dev.crease.solver.flow;

import dev.crease.problem.flow.TravelTime;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The load of each road, and what one more trip on it adds to the objective. By edge. */
final class Traffic {
  final double[] loads;
  final double[] prices;

  /** How fast the price rises with the load. */
  final double[] rises;

  private final TravelTime[] roads;
  private final double[] free;
  private final double[] delays;
  private final double[] perNominal;
  private final double[] powers;

  Traffic(Network network) {
    roads =
        Arrays.stream(network.arcOf, 0, network.edges)
            .mapToObj(arc -> (TravelTime) network.problem.arcs().get(arc).cost())
            .toArray(TravelTime[]::new);
    free = each(road -> road.free() + (road.power() == 0 ? road.delay() : 0));
    delays =
        each(
            road ->
                road.power() == 0
                    ? 0
                    : road.delay()
                        * (road.goal() == TravelTime.Goal.SYSTEM ? road.power() + 1 : 1));
    perNominal = each(road -> 1 / road.nominal());
    powers = each(TravelTime::power);
    loads = new double[roads.length];
    prices = free.clone();
    rises = new double[roads.length];
  }

  void setLoad(int edge, double load) {
    loads[edge] = load;
    if (delays[edge] > 0) {
      // Under a power below one the rise is infinite on an empty road, which would stay empty.
      double use = load * perNominal[edge] > 1e-30 ? load * perNominal[edge] : 1e-30;
      double perUse =
          delays[edge] * (powers[edge] == 4 ? use * use * use : Math.pow(use, powers[edge] - 1));
      prices[edge] = free[edge] + (load > 0 ? perUse * use : 0);
      rises[edge] = powers[edge] * perUse * perNominal[edge];
    }
  }

  double objective() {
    return IntStream.range(0, loads.length)
        .mapToDouble(edge -> roads[edge].costAt(loads[edge]))
        .sum();
  }

  private double[] each(ToDoubleFunction<TravelTime> property) {
    return Arrays.stream(roads).mapToDouble(property).toArray();
  }
}
