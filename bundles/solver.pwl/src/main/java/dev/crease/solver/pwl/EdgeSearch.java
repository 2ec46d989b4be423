package dev.crease.solver.pwl;

import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Crease;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.Polyline;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Davulis's step on the true objective: release one critical equation of a vertex, and minimise
 * exactly along that line, over all its breakpoints and jumps.
 */
final class EdgeSearch {
  /** A line on which creases of creases multiply beyond this is left alone. */
  private static final int MOST_PIECES = 100_000;

  private static final double STILL = 1e-11;

  private final PiecewiseProgram program;
  private final Station from;
  private final int dimension;
  private final @Nullable Polyline[] moving;

  private EdgeSearch(PiecewiseProgram program, Station from) {
    this.program = program;
    this.from = from;
    dimension = program.dimension();
    moving = new Polyline[dimension + program.creases().size()];
  }

  /**
   * The lowest station on any edge of a floor, until the work runs out; the floor's own if none is
   * lower.
   */
  static Station lowest(PiecewiseProgram program, Run run, Cells.Floor floor, long mostWork) {
    EdgeSearch search = new EdgeSearch(program, floor.station());
    Station lowest = floor.station();
    for (int edge = 0; edge < floor.vertex().point().length && run.work() < mostWork; edge++) {
      run.checkpoint();
      double[] direction = Arrays.copyOf(floor.vertex().edges().apply(edge), program.dimension());
      lowest = search.along(direction, lowest);
      lowest = search.along(Arrays.stream(direction).map(rate -> -rate).toArray(), lowest);
    }
    return lowest;
  }

  private Station along(double[] direction, Station lowest) {
    double[] rates = Arrays.copyOf(direction, moving.length);
    double reach = linearReach(rates);
    if (!(reach * Vectors.largest(direction) > STILL) || !traceCreases(rates)) {
      return lowest;
    }
    for (PiecewiseProgram.Limit limit : program.limits()) {
      reach =
          program.isLinear(limit.row())
              ? reach
              : Math.min(reach, exit(trace(limit.row(), rates), limit));
    }
    Polyline objective = trace(program.objective(), rates);
    double least = lowest.value();
    double step = 0;
    for (int i = 0; i < objective.size() && objective.start(i) <= reach; i++) {
      // A piece that falls for ever is entered, and the majorant there finds the ray.
      double end = Math.min(reach, objective.end(i));
      double t =
          objective.slope(i) >= 0
              ? objective.start(i)
              : Double.isFinite(end) ? end : farOn(objective, i, least);
      if (objective.valueOf(i, t) < least) {
        least = objective.valueOf(i, t);
        step = t;
      }
    }
    return step > 0 ? lowest.orLower(stationAt(step, direction).orElse(lowest)) : lowest;
  }

  private static double farOn(Polyline line, int piece, double level) {
    return 2 * Math.max(line.start(piece), (level - line.valueOf(piece, 0)) / line.slope(piece))
        + 1;
  }

  private Optional<Station> stationAt(double step, double[] direction) {
    double[] point = Vectors.along(from.point(), step, direction);
    Arrays.setAll(
        point,
        j ->
            Math.max(
                program.variables().lower()[j],
                Math.min(program.variables().upper()[j], point[j])));
    Station station = Station.at(program, point);
    if (program.hasJump()) {
      station =
          station
              .orLower(Station.at(program, point, direction))
              .orLower(Station.at(program, point, Vectors.along(from.point(), -1, point)));
    }
    return station.violation() == 0 ? Optional.of(station) : Optional.empty();
  }

  /** How far the bounds and the linear limits let a step go. */
  private double linearReach(double[] rates) {
    double still = STILL * Vectors.largest(rates);
    double reach = Double.POSITIVE_INFINITY;
    for (int j = 0; j < dimension && reach > 0; j++) {
      if (Math.abs(rates[j]) > still) {
        reach =
            Math.min(
                reach,
                ((rates[j] > 0 ? program.variables().upper() : program.variables().lower())[j]
                        - from.slot(j))
                    / rates[j]);
      }
    }
    for (int i = 0; i < program.limits().size() && reach > 0; i++) {
      PiecewiseProgram.Limit limit = program.limits().get(i);
      double rate = rateOf(limit.row(), rates);
      if (rate != 0 && program.isLinear(limit.row())) {
        reach =
            Math.min(
                reach,
                ((rate > 0 ? limit.upper() : limit.lower()) - from.valueOf(limit.row())) / rate);
      }
    }
    return reach;
  }

  /** Traces each crease that moves. A traced crease is held as its change from the start. */
  private boolean traceCreases(double[] rates) {
    for (int slot = dimension; slot < moving.length; slot++) {
      Crease crease = program.creases().get(slot - dimension);
      moving[slot] = null;
      if (moves(crease, rates)) {
        Polyline line =
            Polyline.ofCrease(
                crease, crease.rows().stream().map(row -> trace(row, rates)).toList());
        if (line.size() > MOST_PIECES) {
          return false;
        }
        moving[slot] = line.affine(1, -from.slot(slot));
      }
    }
    return true;
  }

  private boolean moves(Crease crease, double[] rates) {
    for (Row row : crease.rows()) {
      for (int slot : row.indices) {
        if (rates[slot] != 0 || moving[slot] != null) {
          return true;
        }
      }
    }
    return false;
  }

  private Polyline trace(Row row, double[] rates) {
    return Polyline.ofRow(
        Polyline.line(0, rateOf(row, rates), from.valueOf(row)), row, slot -> moving[slot]);
  }

  private static double rateOf(Row row, double[] rates) {
    double rate = row.dot(rates);
    return rate != 0 && Math.abs(rate) > STILL * (row.magnitudeAt(rates) - Math.abs(row.constant))
        ? rate
        : 0;
  }

  /** Where a traced limit is first left. */
  private static double exit(Polyline line, PiecewiseProgram.Limit limit) {
    for (int i = 0; i < line.size(); i++) {
      double slope = line.slope(i);
      double t =
          slope == 0
              ? Double.POSITIVE_INFINITY
              : ((slope > 0 ? limit.upper() : limit.lower()) - line.valueOf(i, 0)) / slope;
      if (t < line.end(i)) {
        return Math.max(t, line.start(i));
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
