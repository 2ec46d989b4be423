package dev.crease.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks named, or all, from the project's root. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] names) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("million", SizeBenchmark::million);
    all.put("scaling", SizeBenchmark::scaling);
    all.put("startup", Processes::startup);
    all.put("batch", Processes::batch);
    all.put("broker", BrokerBenchmark::run);
    all.put("highs", HighsBenchmark::run);
    all.put("regression", RegressionBenchmark::run);
    all.put("planar", PlanarBenchmark::run);
    all.put("reading", ReadingBenchmark::run);
    all.put("siconos", ComplementarityBenchmark::run);
    all.put("flows", FlowBenchmark::convex);
    all.put("tariffs", FlowBenchmark::nonconvex);
    all.put("roads", RoadBenchmark::run);
    all.put("scip", GlobalBenchmark::besideScip);
    all.put("threads", GlobalBenchmark::threads);
    all.put("grid", SemiInfiniteBenchmark::besideGrid);
    all.put("exchange", SemiInfiniteBenchmark::besideExchange);
    all.put("filter", SemiInfiniteBenchmark::longFilter);
    if (!all.keySet().containsAll(List.of(names))) {
      throw new IllegalArgumentException("the benchmarks are " + all.keySet());
    }
    System.out.printf(
        "Java %s, %d cores, %d MB heap%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory() >> 20);
    all.forEach(
        (name, benchmark) -> {
          if (names.length == 0 || List.of(names).contains(name)) {
            benchmark.run();
          }
        });
  }
}
