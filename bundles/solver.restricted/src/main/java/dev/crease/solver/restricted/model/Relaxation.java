package dev.crease.solver.restricted.model;

import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Sifting;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Minimises the convex program within a cell, by whichever of two methods suits. */
final class Relaxation {
  /** Rounding kept the simplex method from a verdict. */
  static final class Stuck extends RuntimeException {}

  private final PiecewiseProgram program;
  private final Majorant majorant;
  private final Optional<PlanarProgram> planar;
  private final Runnable checkpoint;
  private long pivots;

  Relaxation(PiecewiseProgram program, Optional<PlanarProgram> planar, Runnable checkpoint) {
    this.program = program;
    this.planar = planar;
    this.checkpoint = checkpoint;
    majorant = Majorant.of(program);
  }

  long pivots() {
    return pivots;
  }

  /** With no cell at all. If that is infeasible, the listener hears the weights that prove it. */
  Optional<Floor> ofWhole(Consumer<double[]> conflict) {
    Outcome outcome = simplex(List.of(), program.variables().start());
    if (outcome.ending() == Outcome.Ending.INFEASIBLE) {
      conflict.accept(majorant.duals(outcome.slopes()));
    }
    return floorOf(outcome);
  }

  /**
   * Within the walls of a cell, given the floor of a cell that holds it. Empty if none is feasible.
   */
  Optional<Floor> within(List<Row> walls, Floor outer) {
    checkpoint.run();
    if (outer.isUnbounded()) {
      return from(walls, outer.point());
    }
    List<Row> crossed =
        walls.stream()
            .filter(wall -> wall.valueAt(outer.point()) > Obstacle.roundingOf(wall, outer.point()))
            .toList();
    if (crossed.isEmpty()) {
      return Optional.of(outer);
    }
    return planar.isPresent()
        ? planar.get().leastOn(crossed, walls, outer)
        : from(walls, outer.point());
  }

  /** Within the walls of a cell, starting from any point. */
  Optional<Floor> from(List<Row> walls, double[] start) {
    return floorOf(simplex(walls.stream().map(CreaseProgram.Term::atMostZero).toList(), start));
  }

  /** The simplex method's verdict on the program with more terms, which come last. */
  Outcome simplex(List<CreaseProgram.Term> more, double[] start) {
    Outcome outcome =
        Sifting.solve(
            majorant.program().with(more),
            majorant.lift(start),
            candidate -> {
              checkpoint.run();
              return false;
            });
    pivots += outcome.pivots();
    if (outcome.ending() == Outcome.Ending.STUCK) {
      throw new Stuck();
    }
    return outcome;
  }

  private Optional<Floor> floorOf(Outcome outcome) {
    double[] point = Arrays.copyOf(outcome.point(), program.dimension());
    return switch (outcome.ending()) {
      case OPTIMAL -> Optional.of(Floor.at(point, program.objectiveAt(point)));
      case UNBOUNDED -> {
        double[] ray = Arrays.copyOf(outcome.ray(), point.length);
        yield Optional.of(
            new Floor(
                point,
                Double.NEGATIVE_INFINITY,
                Vectors.along(new double[ray.length], 1 / Vectors.largest(ray), ray)));
      }
      default -> Optional.empty();
    };
  }
}
