package dev.crease.solver.restricted;

import dev.crease.api.Checker;
import dev.crease.api.Solver;
import dev.crease.check.location.LocationChecker;
import dev.crease.conformance.SolverConformance;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Polygon;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

class RestrictedConformanceTest extends SolverConformance<LocationProblem> {
  @Override
  protected Solver<LocationProblem> solver() {
    return new RestrictedSolver(Instances.KERNEL);
  }

  @Override
  protected Checker<LocationProblem> checker() {
    return new LocationChecker();
  }

  @Override
  protected List<LocationProblem> examples() {
    return IntStream.range(0, 12)
        .mapToObj(seed -> new Instances(seed).problem().best(1 + seed % 3, 2).build())
        .toList();
  }

  @Override
  protected LocationProblem slowExample() {
    Random random = new Random(1);
    int count = 100_000;
    Demand demand =
        Demand.of(
            random.doubles(count).toArray(),
            random.doubles(count).toArray(),
            random.doubles(count).toArray());
    return LocationProblem.builder(demand)
        .forbidden(List.of(Polygon.of(0.3, 0.3, 0.8, 0.4, 0.5, 0.9)))
        .distance(Gauge.l2())
        .best(1000, 0.05)
        .build();
  }
}
