package dev.crease.solver.restricted.model;

import dev.crease.expression.Interval;
import dev.crease.geometry.Point;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A program in two variables with linear limits. If a cell's least point is shut out by new walls,
 * the least point within them lies on one of them, so a search along a few lines finds it.
 */
final class PlanarProgram {
  private static final int MOST_STEPS = 200;

  private final PiecewiseProgram program;
  private final Axes axes;
  private final Tangents tangents;

  /** The bounds and limits, as rows that are at most zero. */
  private final List<Row> limits = new ArrayList<>();

  private long evaluations;

  /** The objective at a place on a line, with its slope along the line and its rounding. */
  private record Probe(double t, double value, double slope, double noise) {}

  private PlanarProgram(PiecewiseProgram program, Axes axes, Tangents tangents) {
    this.program = program;
    this.axes = axes;
    this.tangents = tangents;
    for (int axis = 0; axis < 2; axis++) {
      int j = axes.variable(axis);
      addLimit(program.variables().lower()[j], Row.unit(j), program.variables().upper()[j]);
    }
    program.limits().forEach(limit -> addLimit(limit.lower(), limit.row(), limit.upper()));
  }

  /** Empty if a limit has a crease. */
  static Optional<PlanarProgram> of(PiecewiseProgram program, Axes axes, Tangents tangents) {
    return program.limits().stream().allMatch(limit -> program.isLinear(limit.row()))
        ? Optional.of(new PlanarProgram(program, axes, tangents))
        : Optional.empty();
  }

  long evaluations() {
    return evaluations;
  }

  /** The least point within a cell's walls, some of which shut out the floor of an outer cell. */
  Optional<Floor> leastOn(List<Row> crossed, List<Row> walls, Floor outer) {
    return crossed.stream()
        .flatMap(wall -> leastOn(wall, walls, outer).stream())
        .min(Comparator.comparingDouble(Floor::value));
  }

  private Optional<Floor> leastOn(Row wall, List<Row> walls, Floor outer) {
    double[] near = outer.point();
    double[] normal = new double[near.length];
    wall.addTo(1, normal);
    double[] foot = Vectors.along(near, -wall.valueAt(near), normal);
    double[] along = new double[near.length];
    along[axes.variable(0)] = -normal[axes.variable(1)];
    along[axes.variable(1)] = normal[axes.variable(0)];
    return stretchWithin(
            walls, foot, along, Vectors.largest(axes.of(near)) + Vectors.largest(axes.of(foot)))
        .map(
            stretch ->
                minimise(
                    axes.planar(foot),
                    axes.planar(along),
                    stretch,
                    wall.valueAt(near),
                    outer.value()));
  }

  /**
   * The part of a line within the walls and limits, which may be a point that only rounding admits.
   */
  private Optional<Interval> stretchWithin(
      List<Row> walls, double[] foot, double[] along, double size) {
    Interval lenient = Interval.ALL;
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (List<Row> rows : List.of(walls, limits)) {
      for (Row row : rows) {
        double steepness = Vectors.largest(row.values);
        double rate = row.dot(along);
        double room = -row.valueAt(foot);
        double rounding = Obstacle.roundingOf(row, foot) + 4e-15 * steepness * size;
        if (Math.abs(rate) <= 1e-14 * steepness) {
          lenient = room < -rounding ? Interval.EMPTY : lenient;
          continue;
        }
        double furthest = (room + rounding) / rate;
        // A wall that nearly runs along the line must not cut it where rounding alone says so.
        double end = Math.abs(rate) < 1e-6 * steepness ? furthest : room / rate;
        from = rate < 0 ? Math.max(from, end) : from;
        to = rate > 0 ? Math.min(to, end) : to;
        lenient =
            lenient.intersect(
                new Interval(
                    rate < 0 ? furthest : Double.NEGATIVE_INFINITY,
                    rate > 0 ? furthest : Double.POSITIVE_INFINITY));
      }
    }
    return lenient.isEmpty()
        ? Optional.empty()
        : Optional.of(from <= to ? new Interval(from, to) : lenient);
  }

  /** Brackets the least point, then steps to where the two tangents cross: a construction line. */
  private Floor minimise(Point foot, Point along, Interval stretch, double scale, double lowest) {
    DoubleFunction<Probe> probe = t -> probe(foot, along, t);
    Probe near = probe.apply(Math.max(stretch.lower(), Math.min(stretch.upper(), 0)));
    Probe far = near;
    double downhill = -Math.signum(near.slope);
    double end = downhill > 0 ? stretch.upper() : stretch.lower();
    for (double stride = scale;
        far.slope * downhill < 0 && far.t != end && far.value > lowest;
        stride *= 8) {
      near = far;
      far = probe.apply(Math.abs(end - near.t) <= stride ? end : near.t + downhill * stride);
    }
    for (int step = 0; step < MOST_STEPS && far.slope * downhill > 0; step++) {
      double t =
          near.t
              + (far.value - near.value + far.slope * (near.t - far.t)) / (near.slope - far.slope);
      Probe middle =
          probe.apply(Math.max(Math.min(near.t, far.t), Math.min(Math.max(near.t, far.t), t)));
      if (middle.slope == near.slope
          || middle.slope == far.slope
          || middle.value <= near.value + near.slope * (middle.t - near.t) + middle.noise) {
        far = middle;
        break;
      }
      near = middle.slope * downhill < 0 ? middle : near;
      far = middle.slope * downhill < 0 ? far : middle;
    }
    Point least = foot.plus(far.t, along);
    double[] point = tangents.point();
    for (int axis = 0; axis < 2; axis++) {
      int j = axes.variable(axis);
      point[j] =
          Math.max(
              program.variables().lower()[j],
              Math.min(program.variables().upper()[j], axis == 0 ? least.x() : least.y()));
    }
    return Floor.at(point, far.value);
  }

  private Probe probe(Point foot, Point along, double t) {
    evaluations++;
    tangents.moveTo(foot.plus(t, along));
    Row objective = program.objective();
    Point gradient = tangents.slope(objective);
    double slope = gradient.x() * along.x() + gradient.y() * along.y();
    boolean isFlat = Math.abs(slope) <= 1e-13 * (Math.abs(gradient.x()) + Math.abs(gradient.y()));
    return new Probe(
        t, tangents.value(objective), isFlat ? 0 : slope, 1e-15 * tangents.magnitude(objective));
  }

  private void addLimit(double lower, Row row, double upper) {
    if (upper < Double.POSITIVE_INFINITY) {
      limits.add(row.plus(-upper));
    }
    if (lower > Double.NEGATIVE_INFINITY) {
      limits.add(row.times(-1).plus(lower));
    }
  }
}
