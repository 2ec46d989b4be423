package dev.crease.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random graphs, against sampling and finite differences. */
class ExpressionPropertiesTest {
  private static final List<Variable> X =
      List.of(Variable.of(0, "x"), Variable.of(1, "y"), Variable.of(2, "z"));

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void rangesHoldEverySampledValue(@ForAll long seed) {
    Random random = new Random(seed);
    Expression f = graph(random, 6, true);
    Interval[] box = box(random);
    Interval range = f.rangeOver(box);
    Evaluator evaluator = Evaluator.of(f);
    for (int i = 0; i < 30; i++) {
      double[] point = inside(box, random);
      double value = evaluator.moveTo(point).value(0) + 0.0;
      if (Double.isFinite(value) && isFiniteThroughout(f, point)) {
        double rounding = 1e-13 * Math.abs(value);
        assertThat(value)
            .as("%s at %s", f, Arrays.toString(point))
            .isBetween(range.lower() - rounding, range.upper() + rounding);
      }
    }
  }

  @Property(tries = 2000, seed = "2", shrinking = ShrinkingMode.OFF)
  void derivativesMatchDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Expression f = graph(random, 5, random.nextBoolean());
    double[] point = random.doubles(3, -1.5, 1.5).toArray();
    Evaluator at = Evaluator.of(f).moveTo(point);
    Evaluator nearby = at.copy();
    double[] gradient = at.gradient(0, 3);
    double[][] hessian = at.hessian(0, 3);
    for (int j = 0; j < 3 && isFiniteThroughout(f, point); j++) {
      assertSlope(gradient[j], point, j, p -> nearby.moveTo(p).value(0), f);
      for (int i : new int[] {0, 1, 2}) {
        assertSlope(hessian[j][i], point, j, p -> nearby.moveTo(p).gradient(0, 3)[i], f);
      }
    }
  }

  /** Whole coordinates put the point on creases, where the subgradient must still hold. */
  @Property(tries = 5000, seed = "3", shrinking = ShrinkingMode.OFF)
  void aConvexFunctionLiesAboveItsSubgradients(@ForAll long seed) {
    Random random = new Random(seed);
    Expression given = graph(random, 4, true);
    Interval[] box = box(random);
    Curvature curvature = given.curvatureOver(box);
    Expression f = curvature.isConvex() ? given : given.negate();
    for (int i = 0; i < 10 && curvature != Curvature.UNKNOWN; i++) {
      double[] from =
          inside(
              Arrays.stream(box)
                  .map(
                      side ->
                          side.times(Interval.of(0.5))
                              .plus(Interval.of((side.lower() + side.upper()) / 4)))
                  .toArray(Interval[]::new),
              random);
      double[] to = inside(box, random);
      Evaluator at = Evaluator.of(f).moveTo(from);
      double[] gradient = at.gradient(0, 3);
      double rise = IntStream.range(0, 3).mapToDouble(j -> gradient[j] * (to[j] - from[j])).sum();
      if (Double.isFinite(rise) && isFiniteThroughout(f, from) && isFiniteThroughout(f, to)) {
        assertThat(f.valueAt(to))
            .as("%s from %s to %s", f, Arrays.toString(from), Arrays.toString(to))
            .isGreaterThanOrEqualTo(
                at.value(0) + rise - 1e-9 * (1 + Math.abs(rise) + Math.abs(at.value(0))));
      }
    }
  }

  @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
  void quadraticFormsGiveTheSameValues(@ForAll long seed) {
    Random random = new Random(seed);
    Expression f =
        linear(random)
            .times(linear(random))
            .plus(linear(random).power(2).times(-3))
            .plus(linear(random));
    double[] point = random.doubles(3, -2, 2).toArray();
    QuadraticForm form = f.quadraticForm().orElseThrow();
    double products =
        form.monomials().stream()
            .mapToDouble(term -> term.coefficient() * point[term.first()] * point[term.second()])
            .sum();
    assertThat(products + form.linear().valueAt(point)).isCloseTo(f.valueAt(point), within(1e-10));
  }

  @Property(tries = 2000, seed = "5", shrinking = ShrinkingMode.OFF)
  void arithmeticRoundsOutwardByAtMostOnePlace(@ForAll long seed) {
    Random random = new Random(seed);
    double a = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
    double b = Math.scalb(random.nextGaussian(), random.nextInt(200) - 100);
    BigDecimal exactA = new BigDecimal(a);
    BigDecimal exactB = new BigDecimal(b);
    assertHolds(Interval.of(a).plus(Interval.of(b)), exactA.add(exactB), 1);
    assertHolds(Interval.of(a).times(Interval.of(b)), exactA.multiply(exactB), 1);
    assertHolds(Interval.of(a).over(Interval.of(b)), exactA.divide(exactB, new MathContext(60)), 8);
    assertHolds(Interval.of(a).power(Interval.of(3)), exactA.pow(3), 16);
  }

  private static void assertHolds(Interval interval, BigDecimal exact, int places) {
    assertThat(exact).isBetween(new BigDecimal(interval.lower()), new BigDecimal(interval.upper()));
    assertThat(interval.upper() - interval.lower())
        .isLessThanOrEqualTo(places * Math.ulp(exact.doubleValue()));
  }

  /** Where two sizes of step disagree, a crease or a pole is near, and differences say nothing. */
  private static void assertSlope(
      double slope, double[] point, int axis, ToDoubleFunction<double[]> f, Expression shown) {
    double[] differences =
        DoubleStream.of(1e-4, 1e-5)
            .map(
                h ->
                    (f.applyAsDouble(moved(point, axis, h))
                            - f.applyAsDouble(moved(point, axis, -h)))
                        / (2 * h))
            .toArray();
    double tolerance = 1e-5 * (1 + Math.abs(differences[1]) + Math.abs(f.applyAsDouble(point)));
    if (Math.abs(differences[0] - differences[1]) < tolerance / 10 && !Double.isNaN(slope)) {
      assertThat(slope)
          .as("%s at %s", shown, Arrays.toString(point))
          .isCloseTo(differences[1], within(tolerance));
    }
  }

  private static double[] moved(double[] point, int axis, double step) {
    double[] moved = point.clone();
    moved[axis] += step;
    return moved;
  }

  private static boolean isFiniteThroughout(Expression f, double[] point) {
    Graph graph = Graph.of(List.of(f));
    Evaluator all =
        Evaluator.of(IntStream.range(0, graph.size()).mapToObj(graph::node).toList()).moveTo(point);
    return IntStream.range(0, graph.size()).allMatch(i -> Math.abs(all.value(i)) < 1e8);
  }

  /** Each step takes its operands from all earlier ones, so nodes are shared. */
  private static Expression graph(Random random, int steps, boolean hasCreases) {
    List<Expression> pool = new ArrayList<>(List.of(X.get(0), linear(random), linear(random)));
    for (int i = random.nextInt(steps); i >= 0; i--) {
      Expression a = pool.get(pool.size() - 1 - random.nextInt(2));
      Expression b = pool.get(random.nextInt(pool.size()));
      pool.add(
          switch (random.nextInt(hasCreases ? 13 : 8)) {
            case 0 -> a.plus(b.times(random.nextInt(5) - 2));
            case 1 -> a.times(b);
            case 2 -> (random.nextBoolean() ? b : Expression.of(2)).over(a);
            case 3 -> a.power(new double[] {2, 3, 4, -1, -2, 0.5, 1.5, -0.5}[random.nextInt(8)]);
            case 4 -> (random.nextBoolean() ? b : Expression.of(0.5 + random.nextInt(2))).power(a);
            case 5, 6, 7 ->
                a.apply(
                    List.of(Elementary.values()).get(random.nextInt(Elementary.values().length)));
            case 8 -> a.abs();
            case 9 -> Expression.max(a, b, Expression.of(random.nextInt(3) - 1));
            case 10 -> Expression.min(a, b);
            case 11 ->
                a.apply(
                    PiecewiseLinear.of(
                        new double[] {-1, 0.5, 2},
                        random.ints(4, -2, 4).asDoubleStream().toArray()));
            default -> a.atMost(0.5).or(b.equalTo(1)).choose(b, a.negate());
          });
    }
    return pool.get(pool.size() - 1);
  }

  private static Expression linear(Random random) {
    return Expression.sum(X.stream().map(x -> x.times(random.nextInt(5) - 2)).toList())
        .plus(random.nextInt(5) - 2);
  }

  private static Interval[] box(Random random) {
    return random
        .ints(3, -3, 3)
        .mapToObj(
            lower ->
                new Interval(lower, lower + new double[] {0, 0.25, 1, 2, 8}[random.nextInt(5)]))
        .toArray(Interval[]::new);
  }

  private static double[] inside(Interval[] box, Random random) {
    return Arrays.stream(box)
        .mapToDouble(
            side ->
                side.lower()
                    + (side.upper() - side.lower())
                        * (random.nextBoolean() ? random.nextInt(3) / 2.0 : random.nextDouble()))
        .toArray();
  }
}
