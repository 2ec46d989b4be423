package dev.crease.solver.pwl;

import dev.crease.internal.linear.Row;
import dev.crease.internal.piecewise.Crease;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The choices that could go more than one way at a station. Every nearby point lies in the cell of
 * some way of making them, so the station is a local optimum if no such cell has a lower floor.
 * Choices in parts of the program that share no variable need not be combined.
 */
final class Ties {
  private final PiecewiseProgram program;
  private final int dimension;

  /** For each slot, another in the same part, and so on up to the one that names the part. */
  private final int[] links;

  /** For each slot, its weight in the objective if nothing else reads it, and else NaN. */
  private final double[] soleWeights;

  Ties(PiecewiseProgram program) {
    this.program = program;
    dimension = program.dimension();
    links = IntStream.range(0, dimension + program.creases().size()).toArray();
    soleWeights = new double[links.length];
    program.objective().addTo(1, soleWeights);
    for (int slot = dimension; slot < links.length; slot++) {
      for (Row row : program.creases().get(slot - dimension).rows()) {
        join(row, slot);
      }
    }
    for (PiecewiseProgram.Limit limit : program.limits()) {
      Arrays.stream(limit.row().indices)
          .filter(this::canMove)
          .findFirst()
          .ifPresent(slot -> join(limit.row(), slot));
    }
  }

  /** The tied choices of each part that has some. */
  List<Selections> at(Station station) {
    Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
    int[][] pieces = piecesNextTo(station);
    for (int c : program.choices()) {
      if (pieces[c].length > 1) {
        parts.computeIfAbsent(partOf(dimension + c), part -> new ArrayList<>()).add(c);
      }
    }
    return parts.values().stream().map(tied -> selections(tied, pieces, station)).toList();
  }

  /** A crease that reads a value which jumps here may be on any of its pieces next to here. */
  private int[][] piecesNextTo(Station station) {
    int[][] pieces = new int[program.creases().size()][];
    boolean[] jumps = new boolean[links.length];
    for (int c = 0; c < pieces.length; c++) {
      Crease crease = program.creases().get(c);
      boolean readsJump = crease.rows().stream().anyMatch(row -> reads(row, jumps));
      boolean isUnsettled =
          crease instanceof Crease.Jump jump ? reads(jump.test(), jumps) : readsJump;
      pieces[c] = isUnsettled ? IntStream.range(0, crease.size()).toArray() : station.tiedPieces(c);
      jumps[dimension + c] = readsJump || (crease instanceof Crease.Jump && pieces[c].length > 1);
    }
    return pieces;
  }

  private static boolean reads(Row row, boolean[] slots) {
    return Arrays.stream(row.indices).anyMatch(slot -> slots[slot]);
  }

  /** If no jump can fall, one that would rise bars its other side, as a fixed charge does. */
  private Selections selections(List<Integer> tied, int[][] pieces, Station station) {
    boolean noneFalls = tied.stream().allMatch(c -> rise(c, station) >= 0);
    List<Integer> open =
        tied.stream()
            .filter(
                c ->
                    !noneFalls
                        || rise(c, station) <= 1e-7 * (1 + Math.abs(station.slot(dimension + c))))
            .toList();
    return new Selections(
        open, open.stream().map(c -> Arrays.stream(pieces[c]).boxed().toList()).toList());
  }

  /** What crossing a tied choice adds to the objective at once; NaN if that is not known. */
  private double rise(int c, Station station) {
    if (!(program.creases().get(c) instanceof Crease.Jump jump)) {
      return 0;
    }
    double height = station.slot(dimension + c);
    return soleWeights[dimension + c]
        * (station.valueOf(jump.then()) + station.valueOf(jump.otherwise()) - 2 * height);
  }

  private void join(Row row, int slot) {
    for (int other : row.indices) {
      soleWeights[other] = Double.NaN;
      if (canMove(other)) {
        links[partOf(other)] = partOf(slot);
      }
    }
  }

  private boolean canMove(int slot) {
    return slot >= dimension
        || program.variables().lower()[slot] < program.variables().upper()[slot];
  }

  private int partOf(int slot) {
    int at = slot;
    while (links[at] != at) {
      links[at] = links[links[at]];
      at = links[at];
    }
    return at;
  }
}
