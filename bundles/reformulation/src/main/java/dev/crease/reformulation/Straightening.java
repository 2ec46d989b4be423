package dev.crease.reformulation;

import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.Crease;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.Polyline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a program that is not convex as it is written, so that any convexity shows. Pieces that
 * the bounds rule out are dropped, and creases that vary along one axis are added up into one
 * function of it, in which rises and falls cancel and a choice without a jump is a mere bend.
 */
final class Straightening {
  private static final int MOST_PIECES = 1000;
  private static final double ROUNDING = 1e-12;

  /** A linear function whose first coefficient is 1. */
  private record Axis(List<Integer> indices, List<Double> weights) {
    Row row() {
      return new Row(
          indices.stream().mapToInt(i -> i).toArray(),
          weights.stream().mapToDouble(w -> w).toArray(),
          0);
    }
  }

  /** A continuous function of an axis. */
  private record Profile(Axis axis, Polyline function) {}

  private final PiecewiseProgram program;
  private final int dimension;
  private final CreaseList creases;
  private final Row.Builder sum = new Row.Builder();

  /** By slot of the given program. */
  private final Interval[] ranges;

  private final @Nullable Profile[] profiles;
  private final Row[] rewritten;

  private Straightening(PiecewiseProgram program) {
    this.program = program;
    dimension = program.dimension();
    creases = new CreaseList(dimension);
    ranges = new Interval[dimension + program.creases().size()];
    profiles = new Profile[ranges.length];
    rewritten = new Row[ranges.length];
  }

  static PiecewiseProgram of(PiecewiseProgram program) {
    return new Straightening(program).run();
  }

  private PiecewiseProgram run() {
    for (int j = 0; j < dimension; j++) {
      ranges[j] = new Interval(program.variables().lower()[j], program.variables().upper()[j]);
    }
    for (int slot = dimension; slot < ranges.length; slot++) {
      Crease crease = program.creases().get(slot - dimension);
      ranges[slot] = rangeOf(crease);
      profiles[slot] = profileOf(crease);
      if (profiles[slot] == null) {
        rewritten[slot] = rewrite(crease);
      }
    }
    List<PiecewiseProgram.Limit> limits =
        program.limits().stream()
            .map(
                limit ->
                    new PiecewiseProgram.Limit(
                        limit.name(), limit.lower(), rewrite(limit.row()), limit.upper()))
            .toList();
    Row objective = rewrite(program.objective());
    return new PiecewiseProgram(program.variables(), creases.creases(), objective, limits);
  }

  private Row rewrite(Crease crease) {
    if (crease instanceof Crease.Bend bend) {
      Polyline line = Polyline.line(Double.NEGATIVE_INFINITY, 1, 0);
      return within(
          Polyline.ofCrease(bend, List.of(line)),
          rewrite(bend.argument()),
          rangeOf(bend.argument()));
    }
    if (crease instanceof Crease.Jump jump) {
      Interval test = rangeOf(jump.test());
      if (test.upper() < 0 || test.lower() > 0) {
        return rewrite(test.lower() > 0 ? jump.otherwise() : jump.then());
      }
      return creases.choose(rewrite(jump.test()), rewrite(jump.then()), rewrite(jump.otherwise()));
    }
    Row surest =
        Collections.max(crease.rows(), Comparator.comparingDouble(row -> rangeOf(row).lower()));
    double floor = rangeOf(surest).lower();
    return creases.max(
        crease.rows().stream()
            .filter(row -> row == surest || rangeOf(row).upper() > floor)
            .map(this::rewrite)
            .toList());
  }

  private Row rewrite(Row row) {
    sum.add(row.constant);
    Map<Axis, Polyline> byAxis = new LinkedHashMap<>();
    for (int i = 0; i < row.size(); i++) {
      int slot = row.indices[i];
      Profile profile = profiles[slot];
      if (profile != null) {
        byAxis.merge(profile.axis, profile.function.affine(row.values[i], 0), Polyline::plus);
      } else {
        sum.add(row.values[i], slot < dimension ? Row.unit(slot) : rewritten[slot]);
      }
    }
    byAxis.forEach(
        (axis, function) -> sum.add(1, within(function, axis.row(), rangeOf(axis.row()))));
    return sum.build();
  }

  /** A continuous function of a row, continued straight beyond the row's range. */
  private Row within(Polyline function, Row argument, Interval range) {
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < function.size(); i++) {
      double start = function.start(i);
      boolean isSliver =
          Double.isFinite(start) && function.end(i) - start <= ROUNDING * Math.abs(start);
      boolean isInRange =
          function.end(i) > range.lower() && (start < range.upper() || kept.isEmpty());
      if (isInRange
          && !isSliver
          && (kept.isEmpty()
              || !isClose(function.slope(i), function.slope(kept.get(kept.size() - 1)), 0))) {
        kept.add(i);
      }
    }
    PiecewiseLinear shape =
        PiecewiseLinear.of(
            kept.stream().skip(1).mapToDouble(function::start).toArray(),
            kept.stream().mapToDouble(function::slope).toArray());
    return creases
        .apply(shape, argument)
        .plus(function.valueOf(kept.get(0), 0) - shape.intercept(0));
  }

  private @Nullable Profile profileOf(Crease crease) {
    Axis axis = null;
    List<Polyline> rows = new ArrayList<>();
    for (Row row : crease.rows()) {
      int[] order =
          IntStream.range(0, row.size())
              .filter(i -> row.indices[i] < dimension)
              .boxed()
              .sorted(Comparator.comparingInt(i -> row.indices[i]))
              .mapToInt(i -> i)
              .toArray();
      double lead = order.length == 0 ? 0 : row.values[order[0]];
      List<Axis> axes = new ArrayList<>();
      if (order.length > 0) {
        axes.add(
            new Axis(
                Arrays.stream(order).mapToObj(i -> row.indices[i]).toList(),
                Arrays.stream(order).mapToObj(i -> row.values[i] / lead).toList()));
      }
      for (int slot : row.indices) {
        Profile profile = profiles[slot];
        if (profile != null) {
          axes.add(profile.axis);
        } else if (slot >= dimension) {
          return null;
        }
      }
      for (Axis other : axes) {
        axis = axis == null ? other : axis;
        if (!areParallel(axis, other)) {
          return null;
        }
      }
      rows.add(
          Polyline.ofRow(
              Polyline.line(Double.NEGATIVE_INFINITY, lead, row.constant), row, this::functionOf));
    }
    if (axis == null
        || (crease instanceof Crease.Jump
            && !isContinuous(rows.get(0), rows.get(1), rows.get(2)))) {
      return null;
    }
    Polyline function = Polyline.ofCrease(crease, rows);
    return function.size() > MOST_PIECES ? null : new Profile(axis, function);
  }

  private @Nullable Polyline functionOf(int slot) {
    Profile profile = profiles[slot];
    return profile == null ? null : profile.function;
  }

  /** Whether two branches agree wherever their test is, or touches, zero. */
  private static boolean isContinuous(Polyline test, Polyline then, Polyline otherwise) {
    for (int i = 0; i < test.size(); i++) {
      double root = test.slope(i) == 0 ? Double.NaN : -test.valueOf(i, 0) / test.slope(i);
      double slack = ROUNDING * Math.abs(root);
      if (test.start(i) - slack <= root && root <= test.end(i) + slack) {
        double scale = Math.abs(then.valueAt(0)) + Math.abs(otherwise.valueAt(0));
        if (!isClose(then.valueAt(root), otherwise.valueAt(root), scale)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean areParallel(Axis a, Axis b) {
    return a.indices.equals(b.indices)
        && IntStream.range(0, a.weights.size())
            .allMatch(i -> isClose(a.weights.get(i), b.weights.get(i), 0));
  }

  private static boolean isClose(double a, double b, double scale) {
    return Math.abs(a - b) <= 1e-14 * (Math.abs(a) + Math.abs(b) + scale);
  }

  private Interval rangeOf(Crease crease) {
    if (crease instanceof Crease.Jump jump) {
      return rangeOf(jump.then()).hull(rangeOf(jump.otherwise()));
    }
    if (crease instanceof Crease.Bend bend) {
      return bend.function().rangeOver(rangeOf(bend.argument()));
    }
    return crease.rows().stream().map(this::rangeOf).reduce(Interval::max).orElseThrow();
  }

  private Interval rangeOf(Row row) {
    Interval range = Interval.of(row.constant);
    for (int i = 0; i < row.size(); i++) {
      range = range.plus(ranges[row.indices[i]].times(Interval.of(row.values[i])));
    }
    return range;
  }
}
