package dev.crease.solver.flow;

import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.ArcCost;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Small random problems in whole numbers, which tie at nearly every step. */
final class Networks {
  private Networks() {}

  /** With loops, parallel arcs, and commodities of any number of origins, times some unit. */
  static FlowProblem random(
      Random random,
      int nodes,
      int arcs,
      int commodities,
      double unit,
      IntFunction<ArcCost> costs) {
    FlowProblem.Builder problem = FlowProblem.builder();
    IntStream.range(0, nodes).forEach(node -> problem.node("n" + node));
    for (int a = 0; a < arcs; a++) {
      boolean isRing = a < nodes && random.nextInt(8) > 0;
      ArcCost cost = costs.apply(a);
      problem.arc(
          new Arc(
              "n" + (isRing ? a : random.nextInt(nodes)),
              "n" + (isRing ? (a + 1) % nodes : random.nextInt(nodes)),
              cost,
              !pays(cost) && random.nextInt(3) == 0,
              ""));
    }
    for (int k = 0; k < commodities; k++) {
      do {
        problem.demand(
            "k" + k,
            "n" + random.nextInt(nodes),
            "n" + random.nextInt(nodes),
            unit * random.nextInt(6));
      } while (random.nextInt(3) == 0);
    }
    return problem.build();
  }

  /** Rising rates from a least one, with loads times one unit and rates times another. */
  static StepTariff convex(Random random, int leastRate, double unit, double money) {
    List<StepTariff.Step> steps = new ArrayList<>();
    int rate = leastRate + random.nextInt(5);
    int fixed = 0;
    int end = 0;
    for (int left = random.nextInt(3); left >= 0; left--) {
      end += 1 + random.nextInt(left == 0 ? 16 : 4);
      steps.add(
          new StepTariff.Step(
              left == 0 && random.nextBoolean() ? Double.POSITIVE_INFINITY : unit * end,
              unit * money * fixed,
              money * rate));
      int rise = random.nextInt(4);
      rate += rise;
      fixed -= rise * end;
    }
    return new StepTariff(steps);
  }

  /** One or two steps of any charge and rate. */
  static StepTariff crooked(Random random) {
    int end = 1 + random.nextInt(6);
    StepTariff.Step last =
        new StepTariff.Step(
            random.nextBoolean() ? Double.POSITIVE_INFINITY : end + 1 + random.nextInt(10),
            random.nextInt(15),
            random.nextInt(4));
    return random.nextBoolean()
        ? StepTariff.of(last)
        : StepTariff.of(new StepTariff.Step(end, random.nextInt(3) * 4, random.nextInt(6)), last);
  }

  private static boolean pays(ArcCost cost) {
    return cost instanceof StepTariff tariff && tariff.steps().get(0).rate() < 0;
  }
}
