package com.example.knapsack;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.conformance.SolverConformance;
import java.util.List;
import java.util.stream.IntStream;

class BranchingSolverTest extends SolverConformance<Knapsack> {
  @Override
  protected Solver<Knapsack> solver() {
    return new BranchingSolver();
  }

  @Override
  protected Checker<Knapsack> checker() {
    return new KnapsackChecker();
  }

  @Override
  protected List<Knapsack> examples() {
    return List.of(evenWeights(0, 5), evenWeights(3, 0), evenWeights(12, 51));
  }

  /** Even weights never fill an odd capacity, so the bound never prunes. */
  @Override
  protected Knapsack slowExample() {
    return evenWeights(60, 1801);
  }

  private static Knapsack evenWeights(int count, long capacity) {
    return new Knapsack(
        IntStream.rangeClosed(1, count)
            .mapToObj(i -> new Knapsack.Item("item" + i, 2L * i, 2L * i))
            .toList(),
        capacity);
  }
}
