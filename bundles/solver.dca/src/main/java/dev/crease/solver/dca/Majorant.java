package dev.crease.solver.dca;

import dev.crease.expression.Degree;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Interval;
import dev.crease.expression.dc.Decomposition;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.nonlinear.Functions;
import dev.crease.internal.nonlinear.LocalSearch;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.problem.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The convex program of one step. Each function is {@code g} less the tangent of {@code h}, which
 * lies above it and touches it. Each curved side of a range may be missed, by a variable that has a
 * price.
 */
final class Majorant implements Functions {
  /** {@code parts <= limit}; for a linear range, whose parts are its body, both limits. */
  private record Side(Decomposition parts, Interval limits, boolean isElastic) {}

  private final int n;
  private final List<Side> sides;
  private final Evaluator convex;
  private final Evaluator concave;
  private final double[][] tangents;
  private final double[] offsets;

  /** The variable by which each side may be missed; negative if it may not. */
  private final int[] slacks;

  private final Interval[] box;
  private double[] point = new double[0];
  private double price;

  private Majorant(List<Side> sides, Interval[] box) {
    n = box.length;
    this.sides = sides;
    convex = Evaluator.of(sides.stream().map(side -> side.parts.g()).toList());
    concave = Evaluator.of(sides.stream().map(side -> side.parts.h()).toList());
    tangents = new double[sides.size()][];
    offsets = new double[sides.size()];
    slacks = new int[sides.size()];
    int size = n;
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] = sides.get(i).isElastic ? size++ : -1;
    }
    this.box = Arrays.copyOf(box, size);
    Arrays.fill(this.box, n, size, Interval.NONNEGATIVE);
  }

  /** Empty if some function has no decomposition over the box. */
  static Optional<Majorant> of(NonlinearProgram program, Interval[] box, BooleanSupplier stop) {
    List<Side> sides = new ArrayList<>();
    for (int function = 0; function <= program.ranges.size(); function++) {
      Optional<Decomposition> parts =
          stop.getAsBoolean() ? Optional.empty() : program.decompose(function, box);
      if (parts.isEmpty()) {
        return Optional.empty();
      }
      if (function == 0) {
        sides.add(new Side(parts.get(), Interval.ALL, false));
        continue;
      }
      Constraint.Range range = program.ranges.get(function - 1);
      if (range.body().degree().isWithin(Degree.LINEAR)) {
        sides.add(
            new Side(
                Decomposition.ofConvex(range.body()),
                new Interval(range.lower(), range.upper()),
                false));
        continue;
      }
      for (int sign = -1; sign <= 1; sign += 2) {
        double limit = sign * (sign > 0 ? range.upper() : range.lower());
        if (Double.isFinite(limit)) {
          sides.add(
              new Side(
                  parts.get().times(sign), new Interval(Double.NEGATIVE_INFINITY, limit), true));
        }
      }
    }
    return Optional.of(new Majorant(sides, box));
  }

  /** Linearises at a point, and returns the minimiser. */
  double[] step(double[] from, double priceOfMissing, BooleanSupplier stop) {
    price = priceOfMissing;
    concave.moveTo(from);
    for (int i = 0; i < tangents.length; i++) {
      tangents[i] =
          Arrays.stream(concave.gradient(i, n))
              .map(slope -> Double.isNaN(slope) ? 0 : Math.max(-1e8, Math.min(1e8, slope)))
              .toArray();
      offsets[i] = concave.value(i) - Vectors.dot(tangents[i], from);
    }
    double[] start = Arrays.copyOf(from, box.length);
    moveTo(start);
    IntStream.range(0, slacks.length)
        .filter(i -> slacks[i] >= 0)
        .forEach(i -> start[slacks[i]] = Math.max(0, value(i) - sides.get(i).limits.upper()));
    LocalSearch search =
        new LocalSearch(this, sides.stream().skip(1).map(Side::limits).toList(), box, stop);
    return Arrays.copyOf(search.descend(start, 50 + n).point, n);
  }

  @Override
  public void moveTo(double[] next) {
    point = next;
    convex.moveTo(next);
  }

  @Override
  public double value(int function) {
    double value =
        convex.value(function) - offsets[function] - Vectors.dot(tangents[function], point);
    return function == 0
        ? value + price * Arrays.stream(point, n, point.length).sum()
        : slacks[function] < 0 ? value : value - point[slacks[function]];
  }

  @Override
  public void addGradient(int function, double[] gradient) {
    convex.addGradient(function, 1, gradient);
    Vectors.add(-1, tangents[function], gradient);
    for (int slack = n; slack < gradient.length; slack++) {
      gradient[slack] += function == 0 ? price : slack == slacks[function] ? -1 : 0;
    }
  }
}
