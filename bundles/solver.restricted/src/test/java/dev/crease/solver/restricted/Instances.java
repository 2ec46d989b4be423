package dev.crease.solver.restricted;

import dev.crease.api.Check;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.check.location.LocationChecker;
import dev.crease.geometry.Box;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.jts.JtsKernel;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Objective;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Seeded random problems. On a coarse grid, ties, shared borders and touching corners abound. */
final class Instances {
  static final GeometryKernel KERNEL = new JtsKernel();

  static final List<Gauge> GAUGES =
      List.of(
          Gauge.l1(),
          Gauge.linf(),
          Gauge.polyhedral(2, 0, 0, 1, -0.5, 0.5, -0.5, -1),
          Gauge.polyhedral(1, 0, -1, 2, -1, -1),
          Gauge.l2());

  private final Random random;
  private final boolean onGrid;
  private final UnaryOperator<Point> placement;

  /** The numbers are drawn alike whatever the placement, which then moves every point. */
  Instances(long seed, UnaryOperator<Point> placement) {
    random = new Random(new SplittableRandom(seed).nextLong());
    onGrid = random.nextInt(3) > 0;
    this.placement = placement;
  }

  Instances(long seed) {
    this(seed, point -> point);
  }

  static Result solve(LocationProblem problem, Options options) {
    return new RestrictedSolver(KERNEL).solve(problem, SolveContext.start(options));
  }

  static Check check(LocationProblem problem, Result result) {
    return Check.builder()
        .include(Check.ofClaims(problem, result, Options.none()))
        .include(new LocationChecker().check(problem, result, SolveContext.start(Options.none())))
        .build();
  }

  LocationProblem.Builder problem() {
    return problem(1 + random.nextInt(7), false);
  }

  LocationProblem.Builder problem(int points, boolean wildWeights) {
    LocationProblem.Builder builder =
        LocationProblem.builder(demand(points, wildWeights))
            .distance(GAUGES.get(random.nextInt(GAUGES.size())))
            .objective(random.nextInt(3) == 0 ? Objective.MAX : Objective.SUM)
            .forbidden(polygons(random.nextInt(5)));
    return random.nextInt(3) == 0 ? builder.within(polygons(1 + random.nextInt(2))) : builder;
  }

  private Demand demand(int count, boolean wildWeights) {
    double[] x = new double[count];
    double[] y = new double[count];
    double[] weight = new double[count];
    boolean equal = random.nextBoolean();
    boolean collinear = random.nextInt(8) == 0;
    for (int i = 0; i < count; i++) {
      double east = coordinate(5);
      Point point = placement.apply(new Point(east, collinear ? east / 2 : coordinate(5)));
      x[i] = point.x();
      y[i] = point.y();
      weight[i] = equal ? 1 : random.nextInt(4) + (i == 0 ? 1 : 0);
      weight[i] *= wildWeights ? Math.pow(10, random.nextInt(13) - 6) : 1;
    }
    return Demand.of(x, y, weight);
  }

  private List<Polygon> polygons(int count) {
    List<Polygon> polygons = new ArrayList<>();
    while (polygons.size() < count) {
      Point centre = new Point(coordinate(3), coordinate(3));
      List<Ring> rings = new ArrayList<>(List.of(ring(centre, 6)));
      if (random.nextInt(3) == 0) {
        rings.add(ring(centre, 2));
      }
      Polygon polygon = Polygon.of(rings);
      // Rings that touch would cross once a placement has rounded them.
      if (KERNEL.findDefect(polygon).isEmpty() && !nearlyTouchesItself(polygon)) {
        polygons.add(polygon.map(placement));
      }
    }
    return polygons;
  }

  private static boolean nearlyTouchesItself(Polygon polygon) {
    Ring shell = polygon.shell();
    for (Ring hole : polygon.holes()) {
      for (int i = 0; i < shell.size(); i++) {
        for (int j = 0; j < hole.size(); j++) {
          if (shell.edge(i).distanceTo(hole.vertex(j)) < 1e-6
              || hole.edge(j).distanceTo(shell.vertex(i)) < 1e-6) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private Ring ring(Point centre, int reach) {
    List<Point> offsets =
        Stream.generate(() -> new Point(coordinate(reach), coordinate(reach)))
            .distinct()
            .limit(3 + random.nextInt(6))
            .sorted(Comparator.comparingDouble(offset -> Math.atan2(offset.y(), offset.x())))
            .toList();
    Box box = Box.around(offsets.get(0), 0).including(offsets.get(2));
    boolean square = random.nextInt(3) == 0 && box.width() * box.height() > 0;
    return Ring.of(
        (square ? box.corners() : offsets).stream().map(offset -> centre.plus(1, offset)).toList());
  }

  private double coordinate(int reach) {
    return onGrid ? random.nextInt(2 * reach + 1) - reach : reach * (2 * random.nextDouble() - 1);
  }
}
