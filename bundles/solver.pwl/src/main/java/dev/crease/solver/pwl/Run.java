package dev.crease.solver.pwl;

import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.linear.CreaseProgram;
import dev.crease.internal.linear.CreaseSimplex;
import dev.crease.internal.linear.Monitor;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Sifting;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.ProgramResults;
import dev.crease.internal.results.Counts;
import dev.crease.internal.results.ModelResults;
import dev.crease.internal.results.Pace;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one solve shares: its way of minimising, its best point, its counts and its reports. */
final class Run {

  private final PiecewiseProgram program;
  private final SolveContext context;
  private final Pace pace;
  private final boolean isPlain;
  private @Nullable Station best;

  private long pivots;
  private long programs;
  private long work;

  Run(PiecewiseProgram program, SolveContext context) {
    this.program = program;
    this.context = context;
    pace = Pace.startingSoon(context);
    isPlain = context.options().get(PwlSolver.METHOD) == PwlSolver.Method.PLAIN;
  }

  boolean isPlain() {
    return isPlain;
  }

  /** Passes over the program so far. It is the same on every machine, unlike the time. */
  long work() {
    return work;
  }

  /** Counts one pass over the program, and throws if the solve is to stop. */
  void checkpoint() {
    work++;
    if (shouldStop(Optional::empty)) {
      throw new CancellationException();
    }
  }

  /** Minimises a majorant, and throws if the solve is to stop. */
  Outcome minimise(Majorant majorant, double[] start) {
    programs++;
    return minimise(majorant.program(), majorant.lift(start), true);
  }

  /** Minimises a program whose points are no answers. */
  Outcome minimiseAside(CreaseProgram other, double[] start) {
    return minimise(other, start, false);
  }

  /** Keeps a feasible station if it is the best so far. */
  void offer(Station station) {
    if (station.violation() == 0 && (best == null || station.value() < best.value())) {
      best = station;
    }
  }

  Result.Builder best(Status status) {
    return best == null ? Result.builder(status) : answer(status, best);
  }

  Result.Builder answer(Status status, Station station) {
    Result.Builder result =
        Result.builder(status).objective(station.value()).values(program.named(station.point()));
    if (Vectors.largest(station.approach()) > 0) {
      result.member(
          ModelResults.APPROACH,
          ModelResults.sparseTable(program.variables().names(), station.approach()));
    }
    return result;
  }

  Result.Builder unbounded(Station from, double[] ray) {
    return ProgramResults.withRay(answer(Status.UNBOUNDED, from), program, ray);
  }

  Result.Builder withStatistics(Result.Builder result) {
    result.statistic("pivots", (double) pivots);
    return programs > 1 ? result.statistic("convexPrograms", (double) programs) : result;
  }

  private Outcome minimise(CreaseProgram convex, double[] start, boolean hasAnswers) {
    Monitor monitor = point -> shouldStop(hasAnswers ? point : Optional::empty);
    Outcome outcome =
        isPlain
            ? CreaseSimplex.solve(convex, start, CreaseSimplex.Rule.TEXTBOOK, monitor)
            : Sifting.solve(convex, start, monitor);
    pivots += outcome.pivots();
    work += 20 + outcome.pivots();
    if (outcome.ending() == Outcome.Ending.STOPPED) {
      if (hasAnswers) {
        offer(Station.at(program, outcome.point()));
      }
      throw new CancellationException();
    }
    return outcome;
  }

  private boolean shouldStop(Supplier<Optional<double[]>> current) {
    return pace.shouldStop(() -> report(current));
  }

  private void report(Supplier<Optional<double[]>> current) {
    current.get().ifPresent(point -> offer(Station.at(program, point)));
    context.offer(best(Status.LIMIT).build());
    String activity =
        best == null
            ? "seeking a feasible point"
            : programs > 1 ? Counts.of(programs, "convex program") : "pivoting";
    context.report(new Progress(activity, best == null ? Double.NaN : best.value(), Double.NaN));
  }
}
