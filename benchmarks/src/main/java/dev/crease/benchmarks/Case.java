package dev.crease.benchmarks;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.problem.location.LocationProblem;
import dev.crease.provider.location.LocationProvider;
import dev.crease.solver.restricted.RestrictedSolver;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** An acceptance case with real data. */
record Case(String name, String towns, String regions, String distance) {
  static final Case MICHIGAN =
      new Case(
          "michigan-gauge-sum",
          "michigan-towns.csv",
          "michigan.geojson",
          "gauge:2,0,0,1,-0.5,0.5,-0.5,-1");
  static final Case IOWA =
      new Case("iowa-counties-linf-sum", "iowa-towns.csv", "iowa-counties.geojson", "linf");

  /** Solves with a new kernel, which must validate and merge the polygons from scratch. */
  static double optimum(LocationProblem problem) {
    Result result =
        new RestrictedSolver(new JtsKernel()).solve(problem, SolveContext.start(Options.none()));
    return optimum(result);
  }

  static double optimum(Result result) {
    if (result.status() != Status.OPTIMAL) {
      throw new IllegalStateException("not solved: " + result);
    }
    return result.objective().orElseThrow();
  }

  /** The folder of the location cases, beside which lie those of the other families. */
  static Path folder() {
    return Path.of(System.getProperty("cases", "."));
  }

  List<Input> inputs() {
    return Stream.of(towns, regions).map(file -> Input.of(folder().resolve(file))).toList();
  }

  Options options() {
    return Options.none().with("distance", distance);
  }

  LocationProblem read() {
    return new LocationProvider(new JtsKernel()).read(inputs(), options(), note -> {});
  }

  List<String> arguments() {
    return List.of(inputs().get(0).name(), inputs().get(1).name(), "--distance", distance);
  }
}
