package dev.crease.solver.restricted.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.expression.Comparison;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Expression;
import dev.crease.expression.Variable;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Objective;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.ConvexSet;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import dev.crease.solver.restricted.RestrictedSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random models, against the location solver, an enumeration of vertices, and sampling. */
class ModelPropertiesTest {
  /**
   * The location solver walks the boundary instead of dividing cells, and shares no search code.
   */
  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void agreesWithTheLocationSolverOnPolygons(@ForAll long seed) {
    Random random = new Random(seed);
    Point origin = random.nextInt(4) == 0 ? new Point(500_000, 4_000_000) : new Point(0, 0);
    List<Polygon> polygons =
        Stream.generate(() -> polygon(random).map(vertex -> vertex.plus(1, origin)))
            .limit(1 + random.nextInt(4))
            .toList();
    Model.Builder model = Model.builder();
    Variable x = model.variable("x");
    Variable y = model.variable("y");
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    DoubleStream.Builder weights = DoubleStream.builder();
    List<Expression> distances = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      Point site = new Point(random.nextInt(7) - 3, random.nextInt(7) - 3).plus(1, origin);
      int weight = 1 + random.nextInt(2);
      xs.add(site.x());
      ys.add(site.y());
      weights.add(weight);
      distances.add(x.minus(site.x()).abs().plus(y.minus(site.y()).abs()).times(weight));
    }
    boolean isSum = random.nextBoolean();
    model.minimise("cost", isSum ? Expression.sum(distances) : Expression.max(distances));
    model.forbid("ground", new Shape.Polygons(polygons), x, y);
    LocationProblem location =
        LocationProblem.builder(
                Demand.of(xs.build().toArray(), ys.build().toArray(), weights.build().toArray()))
            .objective(isSum ? Objective.SUM : Objective.MAX)
            .forbidden(polygons)
            .build();
    Result expected =
        new RestrictedSolver(Road.KERNEL).solve(location, SolveContext.start(Options.none()));
    for (Options options : List.of(Options.none(), Road.PLAIN)) {
      Result result = Road.solve(model.build(), options);
      assertThat(result.objective().orElseThrow())
          .isCloseTo(expected.objective().orElseThrow(), within(1e-7));
      Figure ours = ModelResults.optimalSet(result).orElseThrow();
      Figure theirs = LocationResults.optimalSet(expected).orElseThrow();
      assertThat(theirs.vertices())
          .as("%s", ours)
          .allMatch(vertex -> distance(ours, vertex) < 1e-4);
      assertThat(ours.vertices())
          .as("%s", theirs)
          .allMatch(vertex -> distance(theirs, vertex) < 1e-4);
    }
  }

  /** Boxes on a grid share faces and edges. A unit cube is allowed whole, or not at all. */
  @Property(tries = 200, seed = "2", shrinking = ShrinkingMode.OFF)
  void agreesWithTheBestFreeCubeAmongBoxesOnAGrid(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(4);
    Model.Builder model = Model.builder();
    List<Variable> x = IntStream.range(0, n).mapToObj(j -> model.variable("x" + j, -3, 3)).toList();
    double[] target = random.ints(n, -3, 4).mapToDouble(i -> i / 2.0).toArray();
    model.minimise(
        "cost",
        Expression.sum(
            IntStream.range(0, n)
                .mapToObj(j -> x.get(j).minus(target[j]).abs().times(j + 1))
                .toList()));
    List<int[]> boxes =
        Stream.generate(
                () ->
                    random
                        .ints(n, -4, 2)
                        .flatMap(lower -> IntStream.of(lower, lower + 2 + random.nextInt(4)))
                        .toArray())
            .limit(1 + random.nextInt(4L * n > 8 ? 12 : 4))
            .toList();
    for (int[] box : boxes) {
      List<Variable> point = new ArrayList<>(x);
      Collections.shuffle(point, random);
      List<Comparison> faces =
          x.stream()
              .flatMap(
                  v ->
                      Stream.of(
                          v.times(0.3).atLeast(0.3 * box[2 * v.index()]),
                          v.atMost(box[2 * v.index() + 1])))
              .toList();
      model.require(
          new Constraint.Outside(
              "box" + boxes.indexOf(box), point, Shape.polyhedron(point, faces)));
    }
    double best = Double.POSITIVE_INFINITY;
    for (int cube = 0; cube < Math.pow(8, n); cube++) {
      int code = cube;
      int[] corner = IntStream.range(0, n).map(j -> ((code >> (3 * j)) & 7) - 4).toArray();
      if (boxes.stream()
          .noneMatch(
              box ->
                  IntStream.range(0, n)
                      .allMatch(j -> box[2 * j] <= corner[j] && corner[j] < box[2 * j + 1]))) {
        best =
            Math.min(
                best,
                IntStream.range(0, n)
                    .mapToDouble(
                        j ->
                            (j + 1)
                                * Math.max(
                                    0, Math.max(corner[j] - target[j], target[j] - corner[j] - 1)))
                    .sum());
      }
    }
    assertThat(
            Road.solve(model.build(), Options.none()).objective().orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(best, within(1e-9));
  }

  /** The check proves each answer feasible; here no sampled point may beat it. */
  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void noPointOutsideCurvedShapesBeatsAnAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(3) == 0 ? 3 + random.nextInt(2) : 2;
    Model.Builder model = Model.builder();
    Variable[] x =
        IntStream.range(0, n)
            .mapToObj(j -> model.variable("x" + j, -6, 6))
            .toArray(Variable[]::new);
    Supplier<Expression> plane =
        () ->
            Expression.sum(Stream.of(x).map(v -> v.times(random.nextInt(7) - 3)).toList())
                .plus(random.nextInt(5));
    Expression cost =
        Expression.max(Stream.generate(plane).limit(1 + random.nextInt(8)).toList())
            .plus(plane.get().abs().times(random.nextInt(2)));
    Expression limit =
        random.nextInt(3) == 0
            ? (random.nextBoolean() ? plane.get() : plane.get().abs().minus(5))
            : Expression.of(0);
    model.minimise("cost", cost).require("limit", limit.atMost(0));
    if (random.nextInt(4) == 0) {
      Variable level = model.variable("level");
      model.minimise("cost", level).require("epigraph", cost.atMost(level));
    }
    List<Predicate<double[]>> shapes = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      shapes.add(forbidCurved(model, "shape" + i, x, random));
    }
    Gauge gauge = List.of(Gauge.l1(), Gauge.l2(), Gauge.linf()).get(random.nextInt(3));
    Model built = model.best(1 + random.nextInt(3), 1.5, gauge).build();
    Result result = Road.solve(built, random.nextInt(3) == 0 ? Road.PLAIN : Options.none());
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    List<ModelResults.Solution> answers = ModelResults.solutions(result).orElse(List.of());
    List<double[]> points =
        answers.stream()
            .map(answer -> Arrays.copyOf(ModelResults.point(built, answer.values()), n))
            .toList();
    Evaluator evaluator = Evaluator.of(cost, limit);
    for (int i = 0; i < 5000; i++) {
      double spread = Math.pow(10, -random.nextInt(4));
      double[] point =
          i % 2 == 0 || points.isEmpty()
              ? random.doubles(n, -6, 6).toArray()
              : Arrays.stream(points.get(random.nextInt(points.size())))
                  .map(v -> Math.max(-6, Math.min(6, v + spread * random.nextGaussian())))
                  .toArray();
      boolean isAllowed =
          evaluator.moveTo(point).value(1) <= 0
              && shapes.stream().noneMatch(shape -> shape.test(point));
      for (int k = 0; isAllowed && k < built.spacing().orElseThrow().answers(); k++) {
        assertThat(answers).hasSizeGreaterThan(k);
        assertThat(evaluator.value(0)).isGreaterThan(answers.get(k).bound() - 1e-8);
        isAllowed = distance(gauge, point, points.get(k)) > 1.5;
      }
    }
  }

  private static Predicate<double[]> forbidCurved(
      Model.Builder model, String name, Variable[] x, Random random) {
    double[] centre = random.ints(x.length, -4, 5).asDoubleStream().toArray();
    double radius = 1 + random.nextInt(5);
    if (x.length > 2 || random.nextInt(3) == 0) {
      model.forbid(name, Shape.ball(radius, centre), x);
      return point -> distance(Gauge.l2(), point, centre) <= radius;
    }
    if (random.nextInt(3) == 0) {
      Polygon polygon = polygon(random);
      Region outside = Road.KERNEL.outside(List.of(polygon), () -> false);
      model.forbid(name, Shape.polygons(polygon), x);
      return point ->
          !outside.contains(new Point(point[0], point[1]))
              || distance(
                      new Figure(List.of(polygon), List.of(), List.of()),
                      new Point(point[0], point[1]))
                  < 1e-9;
    }
    ConvexSet ellipse =
        ConvexSet.ellipse(
            new Point(centre[0], centre[1]), radius, 0.2 + random.nextInt(4), random.nextInt(3));
    model.forbid(name, Shape.convex(ellipse), x);
    return point -> ellipse.contains(new Point(point[0], point[1]));
  }

  /** A rectangle, or a star with whole vertices, so that borders are often shared. */
  private static Polygon polygon(Random random) {
    int x = random.nextInt(7) - 3;
    int y = random.nextInt(7) - 3;
    if (random.nextBoolean()) {
      return Polygon.of(
          List.of(
              Ring.of(
                  new Box(
                          x - 1 - random.nextInt(3),
                          y - 1 - random.nextInt(3),
                          x + 1 + random.nextInt(3),
                          y + random.nextInt(3))
                      .corners())));
    }
    int[][] rays = {
      {1, 0}, {2, 1}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-2, -1}, {-1, -1}, {0, -1}, {1, -2},
      {1, -1}
    };
    return Polygon.of(
        List.of(
            Ring.of(
                Stream.of(rays)
                    .map(
                        ray ->
                            new Point(x, y).plus(1 + random.nextInt(4), new Point(ray[0], ray[1])))
                    .toList())));
  }

  private static double distance(Gauge gauge, double[] a, double[] b) {
    DoubleStream sizes = IntStream.range(0, a.length).mapToDouble(j -> Math.abs(a[j] - b[j]));
    return switch (gauge.name()) {
      case "l1" -> sizes.sum();
      case "l2" -> Math.sqrt(sizes.map(size -> size * size).sum());
      default -> sizes.max().orElseThrow();
    };
  }

  private static double distance(Figure figure, Point point) {
    List<Segment> parts = new ArrayList<>();
    figure.points().forEach(each -> parts.add(new Segment(each, each)));
    figure
        .lines()
        .forEach(
            line ->
                IntStream.range(1, line.size())
                    .forEach(i -> parts.add(new Segment(line.get(i - 1), line.get(i)))));
    figure
        .areas()
        .forEach(
            area ->
                area.rings()
                    .forEach(
                        ring ->
                            IntStream.range(0, ring.size()).forEach(i -> parts.add(ring.edge(i)))));
    return parts.stream().mapToDouble(part -> part.distanceTo(point)).min().orElseThrow();
  }
}
