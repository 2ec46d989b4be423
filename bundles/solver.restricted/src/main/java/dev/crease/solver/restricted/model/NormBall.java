package dev.crease.solver.restricted.model;

import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The points whose offsets from a centre have squares, or sizes, that add up to less than the
 * radius has: a Euclidean ball, or one of l1. Within a box, each term lies below its secant, so
 * what is outside the ball meets one linear bound.
 */
final class NormBall implements Obstacle {
  /** What all boxes of one ball share. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Whole(
      Axes axes, double[] centre, double radius, boolean isRound, double tolerance) {}

  private final Whole ball;

  /** The box, as offsets from the centre; empty until the cell has been cut to the ball's cube. */
  private final double[] lower;

  private final double[] upper;

  private NormBall(Whole ball, double[] lower, double[] upper) {
    this.ball = ball;
    this.lower = lower;
    this.upper = upper;
  }

  /** The whole ball. A point may lie {@code tolerance} inside it. */
  static NormBall of(Axes axes, double[] centre, double radius, boolean isRound, double tolerance) {
    return new NormBall(
        new Whole(axes, centre, radius, isRound, tolerance), new double[0], new double[0]);
  }

  @Override
  public double depth(double[] point) {
    double sum = Arrays.stream(offsets(point)).map(this::term).sum();
    return ball.radius - (ball.isRound ? Math.sqrt(sum) : sum);
  }

  /**
   * Once the secants are tight at a point, what depth is left is the simplex method's tolerance.
   */
  @Override
  public boolean mustDivide(double[] point) {
    double depth = depth(point);
    double allowed =
        Math.min(ball.tolerance, 1e-10 * ball.radius)
            + 1e-14 * (Vectors.largest(ball.centre) + ball.radius);
    double[] offsets = offsets(point);
    double slack =
        IntStream.range(0, lower.length).mapToDouble(axis -> excess(axis, offsets[axis])).sum();
    return depth > allowed
        && (lower.length == 0 || slack > allowed * (ball.isRound ? ball.radius : 0.5));
  }

  /** Cuts the axis on which the secant is furthest above its term. */
  @Override
  public List<Branch> divide(double[] point) {
    if (lower.length == 0) {
      return roundCube();
    }
    double[] offsets = offsets(point);
    int axis = 0;
    for (int i = 1; i < offsets.length; i++) {
      axis = excess(i, offsets[i]) > excess(axis, offsets[axis]) ? i : axis;
    }
    double middle = (lower[axis] + upper[axis]) / 2;
    double cut = ball.isRound ? middle + 0.8 * (offsets[axis] - middle) : 0;
    if (!(lower[axis] < cut && cut < upper[axis])) {
      return List.of(Branch.past(bounds()));
    }
    return List.of(
        Branch.within(List.of(), new NormBall(ball, lower, replaced(upper, axis, cut))),
        Branch.within(List.of(), new NormBall(ball, replaced(lower, axis, cut), upper)));
  }

  @Override
  public List<Row> bounds() {
    List<Row> rows = new ArrayList<>();
    double[] slopes = new double[lower.length];
    double needed = term(ball.radius);
    for (int i = 0; i < lower.length; i++) {
      rows.add(ball.axes.above(i, ball.centre[i] + upper[i]));
      rows.add(ball.axes.above(i, ball.centre[i] + lower[i]).times(-1));
      slopes[i] = slope(i);
      needed += slopes[i] * (ball.centre[i] + lower[i]) - term(lower[i]);
    }
    if (Vectors.largest(slopes) > 0) {
      rows.add(ball.axes.beyond(needed, slopes).times(-1));
    }
    return rows;
  }

  @Override
  public Optional<Row> tangentNear(double[] point) {
    double[] normal = offsets(point);
    normal[0] = Vectors.largest(normal) == 0 ? 1 : normal[0];
    if (!ball.isRound) {
      Arrays.setAll(normal, i -> Math.copySign(1, normal[i]));
    }
    double reach =
        ball.isRound ? ball.radius * Math.sqrt(Vectors.dot(normal, normal)) : ball.radius;
    return Optional.of(
        ball.axes.beyond(Vectors.dot(normal, ball.centre) + reach, normal).times(-1));
  }

  @Override
  public double lastCrossing(double[] point, double[] ray) {
    return Rays.timeToLeave(ball.axes.of(point), ball.axes.of(ray), ball.centre, ball.radius);
  }

  /** The cube is a little larger than the ball, so that its walls never touch it. */
  private List<Branch> roundCube() {
    double[] reach = new double[ball.centre.length];
    Arrays.fill(reach, (ball.isRound ? 1.001 : 1) * ball.radius);
    NormBall cube = new NormBall(ball, Vectors.along(reach, -2, reach), reach);
    List<Branch> branches = new ArrayList<>();
    branches.add(Branch.within(List.of(), cube));
    cube.bounds().forEach(side -> branches.add(Branch.past(List.of(side.times(-1)))));
    return branches;
  }

  private double excess(int axis, double offset) {
    return term(lower[axis]) + slope(axis) * (offset - lower[axis]) - term(offset);
  }

  private double slope(int axis) {
    return ball.isRound
        ? lower[axis] + upper[axis]
        : (term(upper[axis]) - term(lower[axis])) / (upper[axis] - lower[axis]);
  }

  private double term(double offset) {
    return ball.isRound ? offset * offset : Math.abs(offset);
  }

  private double[] offsets(double[] point) {
    return Vectors.along(ball.axes.of(point), -1, ball.centre);
  }

  private static double[] replaced(double[] values, int position, double value) {
    double[] copy = values.clone();
    copy[position] = value;
    return copy;
  }
}
