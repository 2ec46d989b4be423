package dev.crease.solver.pwl;

import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Crease;
import dev.crease.internal.piecewise.PiecewiseProgram;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point, with a direction that says on which side of any jump through it it stands. Its value is
 * the limit of the objective from that side.
 */
final class Station {
  /** Pieces this close, relative to their terms, are tied. */
  private static final double TIE = 1e-9;

  /** What the simplex method may leave of a violation. */
  private static final double FEASIBLE = 2e-7;

  private final PiecewiseProgram program;
  private final double[] approach;
  private final double[] slots;
  private final double[] rates;
  private final int[] pieces;
  private final double value;

  private Station(PiecewiseProgram program, double[] point, double[] approach) {
    this.program = program;
    this.approach = approach;
    int n = program.dimension();
    pieces = new int[program.creases().size()];
    slots = Arrays.copyOf(point, n + pieces.length);
    rates = Arrays.copyOf(approach, slots.length);
    boolean moves = Vectors.largest(approach) > 0;
    for (int c = 0; c < pieces.length; c++) {
      Crease crease = program.creases().get(c);
      if (crease instanceof Crease.Bend bend && !moves) {
        double argument = bend.argument().valueAt(slots);
        pieces[c] = bend.function().pieceAt(argument);
        slots[n + c] = bend.function().valueAt(argument);
        continue;
      }
      pieces[c] = crease instanceof Crease.Jump || moves ? pieceAhead(c) : crease.pieceAt(slots);
      slots[n + c] =
          crease instanceof Crease.Jump
              ? crease.piece(pieces[c]).valueAt(slots)
              : crease.valueAt(slots);
      rates[n + c] = moves ? crease.piece(pieces[c]).dot(rates) : 0;
    }
    value = program.objective().valueAt(slots);
  }

  static Station at(PiecewiseProgram program, double[] point) {
    return new Station(program, point, new double[program.dimension()]);
  }

  /** The point as approached from a direction. */
  static Station at(PiecewiseProgram program, double[] point, double[] direction) {
    double[] approach = Arrays.copyOf(direction, program.dimension());
    double largest = Vectors.largest(approach);
    Arrays.setAll(
        approach, j -> Math.abs(approach[j]) <= 1e-12 * largest ? 0 : approach[j] / largest);
    return new Station(program, point, approach);
  }

  double[] point() {
    return Arrays.copyOf(slots, program.dimension());
  }

  double[] approach() {
    return approach;
  }

  double value() {
    return value;
  }

  double slot(int slot) {
    return slots[slot];
  }

  /** The piece of each crease that holds here. */
  int[] pieces() {
    return pieces.clone();
  }

  /** The summed violations of the limits; zero if each is only what pivoting leaves. */
  double violation() {
    double total = 0;
    for (PiecewiseProgram.Limit limit : program.limits()) {
      double activity = limit.row().valueAt(slots);
      double excess = Math.max(limit.lower() - activity, activity - limit.upper());
      total += excess > FEASIBLE && excess > 1e-13 * limit.row().magnitudeAt(slots) ? excess : 0;
    }
    return total;
  }

  /** Whether this is lower than another by more than rounding. */
  boolean beats(Station other) {
    return value
        < other.value
            - 1e-10 * Math.abs(other.value)
            - 1e-12 * program.objective().magnitudeAt(other.slots)
            - Double.MIN_NORMAL;
  }

  /** The lower of two stations; this one, unless the other beats it. */
  Station orLower(Station other) {
    return other.beats(this) ? other : this;
  }

  double valueOf(Row row) {
    return row.valueAt(slots);
  }

  /** The pieces of a crease that hold here or next to here. */
  int[] tiedPieces(int c) {
    Crease crease = program.creases().get(c);
    if (crease instanceof Crease.Jump jump) {
      return isZero(jump.test(), 0) ? new int[] {0, 1} : new int[] {jump.pieceAt(slots)};
    }
    int holding = crease.pieceAt(slots);
    if (crease instanceof Crease.Bend bend) {
      return IntStream.rangeClosed(
              Math.max(0, holding - 1), Math.min(holding + 1, crease.size() - 1))
          .filter(
              k ->
                  k == holding
                      || isZero(bend.argument(), bend.function().breakpoint(Math.min(k, holding))))
          .toArray();
    }
    double height = crease.piece(holding).valueAt(slots);
    return IntStream.range(0, crease.size()).filter(k -> isZero(crease.piece(k), height)).toArray();
  }

  private int pieceAhead(int c) {
    Crease crease = program.creases().get(c);
    int[] tied = tiedPieces(c);
    if (crease instanceof Crease.Jump jump && tied.length > 1) {
      Row test = jump.test();
      return test.dot(rates) > TIE * (1e-4 + test.plus(-test.constant).magnitudeAt(rates)) ? 1 : 0;
    }
    int steepest = tied[0];
    for (int k : tied) {
      steepest = crease.piece(k).dot(rates) > crease.piece(steepest).dot(rates) ? k : steepest;
    }
    return steepest;
  }

  private boolean isZero(Row row, double less) {
    return Math.abs(row.valueAt(slots) - less) <= TIE * (1 + row.magnitudeAt(slots));
  }
}
