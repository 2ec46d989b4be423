package dev.crease.solver.pwl;

import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.linear.Outcome;
import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.Majorant;
import dev.crease.internal.piecewise.PiecewiseProgram;
import dev.crease.internal.piecewise.ProgramResults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One solve of a nonconvex program. Each move lowers the objective to the floor of a cell, and
 * there are finitely many cells, so the descent ends.
 */
final class NonconvexSearch {
  /** The most cells that are tried to prove a global optimum, or a local one in one part. */
  private static final int MOST_CELLS = 1024;

  /** The entries that the devices which only seek a better answer may pass over in all. */
  private static final double SPARE_WORK = 2e8;

  private static final int MOST_KICKS = 500;

  private final PiecewiseProgram program;
  private final Run run;
  private final Cells cells;
  private final int[] choices;
  private final long mostWork;
  private final SplittableRandom random = new SplittableRandom(1);

  NonconvexSearch(PiecewiseProgram program, Run run) {
    this.program = program;
    this.run = run;
    cells = new Cells(program, run);
    choices = program.choices();
    mostWork = (long) (SPARE_WORK / (100 + program.entries()));
  }

  Result.Builder solve() {
    PiecewiseProgram relaxed = convexLimitsOnly();
    Majorant relaxation = Majorant.of(relaxed);
    Outcome start = run.minimise(relaxation, program.variables().start());
    if (start.ending() == Outcome.Ending.INFEASIBLE) {
      return ProgramResults.infeasible(program, relaxation.duals(start.slopes()));
    }
    Selections all =
        new Selections(
            Arrays.stream(choices).boxed().toList(),
            Arrays.stream(choices)
                .mapToObj(c -> IntStream.range(0, size(c)).boxed().toList())
                .toList());
    try {
      Optional<Station> first = makeFeasible(Station.at(program, start.point())).map(this::descend);
      if (!run.isPlain() && all.count() <= Math.min(MOST_CELLS, mostWork / 40.0)) {
        return searchEveryCell(all, first);
      }
      return first
          .map(station -> proveLocalOptimum(run.isPlain() ? station : kick(station)))
          .orElseGet(
              () ->
                  Result.builder(Status.FAILED)
                      .message(
                          "no feasible point was found, though the constraints are not convex and one may exist; try other start values"));
    } catch (Cells.Unbounded e) {
      return e.result;
    }
  }

  /** The program with no objective, and without the limits on any nonconvex side. */
  private PiecewiseProgram convexLimitsOnly() {
    PiecewiseProgram bare = program.withoutObjective();
    if (bare.isConvex()) {
      return bare;
    }
    double infinity = Double.POSITIVE_INFINITY;
    return bare.with(
        bare.objective(),
        program.limits().stream()
            .map(
                limit ->
                    new PiecewiseProgram.Limit(
                        limit.name(),
                        isConvex(limit.row(), -1) ? limit.lower() : -infinity,
                        limit.row(),
                        isConvex(limit.row(), 1) ? limit.upper() : infinity))
            .toList());
  }

  private boolean isConvex(Row row, double sign) {
    return program.isLinear(row) || program.with(row.times(sign), List.of()).isConvex();
  }

  /** Descends the violation as the objective is descended, with a kick wherever that stalls. */
  private Optional<Station> makeFeasible(Station start) {
    PiecewiseProgram bare = program.withoutObjective();
    Station station = start;
    int[] pieces = station.pieces();
    for (int kicks = 0; station.violation() > 0; ) {
      Station next =
          Station.at(program, run.minimise(Majorant.of(bare, pieces), station.point()).point());
      if (next.violation() < (1 - 1e-6) * station.violation()) {
        station = next;
        pieces = station.pieces();
      } else if (++kicks <= MOST_KICKS && run.work() < mostWork) {
        pieces = shaken(station.pieces(), 1 + random.nextInt(Math.min(choices.length, kicks)));
      } else {
        return Optional.empty();
      }
    }
    run.offer(station);
    return Optional.of(station);
  }

  /** To the floor of the station's cell, then along an edge if one leads lower, and so on. */
  private Station descend(Station start) {
    Station station = start;
    while (true) {
      Optional<Cells.Floor> floor = cells.minimise(station.pieces(), station.point());
      if (floor.isEmpty()) {
        return station;
      }
      Station next = floor.get().station();
      if (!next.beats(station) || Arrays.equals(next.pieces(), station.pieces())) {
        next = EdgeSearch.lowest(program, run, floor.get(), mostWork);
      }
      if (!next.beats(station)) {
        return station;
      }
      run.offer(next);
      station = next;
    }
  }

  /** Changes a few pieces at random and descends again, for as long as that may pay. */
  private Station kick(Station start) {
    Station best = start;
    int patience = Math.min(MOST_KICKS, 20 + 5 * choices.length);
    for (int idle = 0; idle < patience && run.work() < mostWork; idle++) {
      int[] pieces = shaken(best.pieces(), 1 + random.nextInt(Math.max(2, choices.length / 4)));
      Optional<Station> found =
          cells.minimise(pieces, best.point()).map(floor -> descend(floor.station()));
      if (found.isPresent() && found.get().beats(best)) {
        best = found.get();
        idle = 0;
      }
    }
    return best;
  }

  private int[] shaken(int[] pieces, int changes) {
    for (int i = 0; i < changes; i++) {
      int c = choices[random.nextInt(choices.length)];
      pieces[c] = random.nextInt(size(c));
    }
    return pieces;
  }

  private Result.Builder searchEveryCell(Selections all, Optional<Station> first) {
    Optional<Station> best = first;
    for (int number = 0; number < all.count(); number++) {
      double[] from = best.map(Station::point).orElse(program.variables().start());
      Optional<Station> found =
          cells
              .minimise(all.apply(number, new int[program.creases().size()]), from)
              .map(Cells.Floor::station);
      best =
          best.isPresent() && found.isPresent()
              ? Optional.of(best.get().orLower(found.get()))
              : best.isPresent() ? best : found;
    }
    if (cells.hasDoubt()) {
      return run.best(best.isPresent() ? Status.FEASIBLE : Status.FAILED)
          .message(ProgramResults.STUCK);
    }
    return best.map(station -> run.answer(Status.OPTIMAL, station).bound(station.value()))
        .orElse(Result.builder(Status.INFEASIBLE));
  }

  private Result.Builder proveLocalOptimum(Station start) {
    Ties ties = new Ties(program);
    Station station = start;
    for (Optional<Station> lower = lowerNextTo(station, ties);
        lower.isPresent();
        lower = lowerNextTo(station, ties)) {
      station = descend(lower.get());
    }
    if (cells.hasDoubt()) {
      return run.answer(Status.FEASIBLE, station).message(ProgramResults.STUCK);
    }
    return ties.at(station).stream().allMatch(part -> part.count() <= MOST_CELLS)
        ? run.answer(Status.LOCALLY_OPTIMAL, station)
        : run.answer(Status.FEASIBLE, station)
            .message(
                "too many concave creases meet here to try every side; crossing any one of them leads no lower");
  }

  /** Tries the cells across each single tie first, as those are few and most often lead lower. */
  private Optional<Station> lowerNextTo(Station station, Ties ties) {
    int[] pieces = station.pieces();
    List<Selections> parts = ties.at(station);
    List<Supplier<Stream<int[]>>> rounds = new ArrayList<>();
    parts.forEach(part -> rounds.add(() -> part.singleChanges(pieces)));
    parts.stream()
        .filter(part -> part.creases().size() > 1 && part.count() <= MOST_CELLS)
        .forEach(
            part ->
                rounds.add(
                    () ->
                        IntStream.range(0, (int) part.count())
                            .mapToObj(number -> part.apply(number, pieces))));
    return rounds.stream()
        .flatMap(Supplier::get)
        .flatMap(changed -> cells.minimise(changed, station.point()).stream())
        .map(Cells.Floor::station)
        .filter(found -> found.beats(station))
        .findFirst();
  }

  private int size(int crease) {
    return program.creases().get(crease).size();
  }
}
