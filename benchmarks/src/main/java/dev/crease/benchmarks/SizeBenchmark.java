package dev.crease.benchmarks;

import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.internal.formats.OutputFiles;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Objective;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Large made-up problems: towns in clusters round a lake with a ragged shore. */
final class SizeBenchmark {
  private static final int POINTS = 1_000_000;
  private static final int SEEDS = 3;

  private SizeBenchmark() {}

  static void million() {
    LocationProblem problem = instance(POINTS, 0).build();
    Demand demand = problem.demand();
    double[] x = IntStream.range(0, POINTS).mapToDouble(demand::x).toArray();
    double[] y = IntStream.range(0, POINTS).mapToDouble(demand::y).toArray();
    double[] seconds =
        Timing.medians(
            7,
            () -> Case.optimum(problem),
            () -> {
              Arrays.sort(x.clone());
              Arrays.sort(y.clone());
            });
    Timing.heading("A million points and 100,000 vertices, l1 sum", "Crease", "Arrays.sort");
    Timing.row("warm", seconds[0], seconds[1], "at most 5");
    Timing.row("cold, against the warm sort", coldSeconds(problem), seconds[1], "");
  }

  static void scaling() {
    Timing.heading(
        "Ten times the points and vertices, warm; " + SEEDS + " instances of each",
        "1,000,000",
        "100,000");
    List<LocationProblem.Builder> large =
        IntStream.range(0, SEEDS).mapToObj(seed -> instance(POINTS, seed)).toList();
    List<LocationProblem.Builder> small =
        IntStream.range(0, SEEDS).mapToObj(seed -> instance(POINTS / 10, seed)).toList();
    for (Gauge gauge :
        List.of(
            Gauge.l1(),
            Gauge.linf(),
            Gauge.polyhedral(2, 0, 0, 1, -0.5, 0.5, -0.5, -1),
            Gauge.l2())) {
      for (Objective objective : Objective.values()) {
        double[] seconds =
            Timing.medians(5, solveAll(large, gauge, objective), solveAll(small, gauge, objective));
        Timing.row(
            gauge.name() + " " + objective.name().toLowerCase(Locale.ROOT),
            seconds[0] / SEEDS,
            seconds[1] / SEEDS,
            "at most 13");
      }
    }
  }

  private static Runnable solveAll(
      List<LocationProblem.Builder> instances, Gauge gauge, Objective objective) {
    List<LocationProblem> problems =
        instances.stream().map(each -> each.distance(gauge).objective(objective).build()).toList();
    return () -> problems.forEach(Case::optimum);
  }

  /** The lake has a vertex for every ten points, and covers every unrestricted optimum. */
  private static LocationProblem.Builder instance(int points, long seed) {
    Random random = new Random(seed);
    double[] centres = random.doubles(100, -800, 800).toArray();
    double[] phases = random.doubles(12, 0, 2 * Math.PI).toArray();
    double[] x = new double[points];
    double[] y = new double[points];
    for (int i = 0; i < points; i++) {
      int cluster = 2 * random.nextInt(centres.length / 2);
      x[i] = centres[cluster] + 90 * random.nextGaussian();
      y[i] = centres[cluster + 1] + 90 * random.nextGaussian();
    }
    List<Point> shore = new ArrayList<>();
    for (int i = 0, vertices = points / 10; i < vertices; i++) {
      double angle = 2 * Math.PI * i / vertices;
      double radius = 750 + 10_000 * random.nextDouble() / vertices;
      for (int octave = 0; octave < phases.length; octave++) {
        radius += 60 * Math.sin((3 << octave) * angle + phases[octave]) / (1 << octave);
      }
      shore.add(new Point(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return LocationProblem.builder(Demand.of(x, y, random.doubles(points, 1, 100).toArray()))
        .forbidden(List.of(Polygon.of(List.of(Ring.of(shore)))));
  }

  /** Through files and a fresh process, which also shows that reading and checking fit the heap. */
  private static double coldSeconds(LocationProblem problem) {
    Path towns = Path.of("benchmarks/target/million.csv");
    Path lake = Path.of("benchmarks/target/million.wkt");
    Demand demand = problem.demand();
    Ring shore = problem.forbidden().get(0).shell();
    OutputFiles.write(
        towns,
        IntStream.range(0, demand.size())
            .mapToObj(i -> demand.x(i) + "," + demand.y(i) + "," + demand.weight(i))
            .collect(Collectors.joining("\n", "x,y,weight\n", "\n")));
    OutputFiles.write(
        lake,
        IntStream.rangeClosed(0, shore.size())
            .mapToObj(i -> shore.vertex(i % shore.size()))
            .map(vertex -> vertex.x() + " " + vertex.y())
            .collect(Collectors.joining(", ", "POLYGON((", "))\n")));
    return Processes.coldSolveSeconds(List.of(towns.toString(), lake.toString()));
  }
}
