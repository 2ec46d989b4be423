package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where the current point lies among each term's knots. A term is either loose on one segment, or
 * held by a critical equation: on a knot, or, for a variable that no crease has claimed yet, simply
 * where it stands. Segments are numbered as {@link ScaledProgram#slopes} are.
 */
final class Placement {
  private static final double TOLERANCE = 1e-9;
  private static final double ROUNDING = 2e-14;

  /** A program that is infeasible by no more than this many tolerances counts as feasible. */
  private static final double FORGIVEN = 50;

  final double[] values;
  final double[] tolerances;

  /** The ends of each loose term's segment. A held term has none. */
  final double[] floors;

  final double[] ceilings;

  private final ScaledProgram program;

  /**
   * The knots as they are now, and as they are put back: the program's, but for forgiven
   * violations.
   */
  private final double[] knots;

  private final double[] lastingKnots;

  /** The segment of a loose term; for a held one, those that it would enter going down and up. */
  private final int[] below;

  private final int[] above;
  private final boolean[] isHeld;
  private int forbidden;
  private boolean seeksFeasibility;
  private boolean isShifted;

  Placement(ScaledProgram program) {
    this.program = program;
    knots = program.knots.clone();
    lastingKnots = program.knots.clone();
    values = new double[program.terms];
    tolerances = new double[program.terms];
    floors = new double[program.terms];
    ceilings = new double[program.terms];
    below = new int[program.terms];
    above = new int[program.terms];
    isHeld = new boolean[program.terms];
    Arrays.fill(isHeld, true);
    for (int k = 0; k < program.terms; k++) {
      loosen(k, lowestAllowed(k));
    }
  }

  /** Measures every loose term at a point, and moves it if it lies clearly off its segment. */
  void measure(double[] point) {
    for (int k = 0; k < program.terms; k++) {
      Row normal = program.normals[k];
      double value = 0;
      double magnitude = 0;
      for (int i = 0; i < normal.size(); i++) {
        double part = normal.values[i] * point[normal.indices[i]];
        value += part;
        magnitude += Math.abs(part);
      }
      double tolerance =
          TOLERANCE * Math.min(program.unit, program.termScales[k]) + ROUNDING * magnitude;
      tolerances[k] = tolerance;
      if (!isHeld[k]) {
        values[k] = value;
        while (values[k] > ceilings[k] + tolerance) {
          loosen(k, below[k] + 1);
        }
        while (values[k] < floors[k] - tolerance) {
          loosen(k, below[k] - 1);
        }
      }
    }
  }

  /** Enters the phase that the point calls for. While it is infeasible, only violations cost. */
  void choosePhase() {
    seeksFeasibility = forbidden > 0;
  }

  boolean seeksFeasibility() {
    return seeksFeasibility;
  }

  boolean isFeasible() {
    return forbidden == 0;
  }

  /** Whether some knot is not where the program has it. */
  boolean isShifted() {
    return isShifted;
  }

  /**
   * Moves the knots that a loose term lies on away from it. Only to seek feasibility is an equation
   * opened.
   */
  void perturb(int k, double distance) {
    if (!isEquation(k) || isForbidden(below[k])) {
      shift(k, sideOnKnot(k), distance);
    } else if (seeksFeasibility) {
      knots[program.firstKnot[k]] -= distance;
      shift(k, 1, distance);
    }
  }

  boolean isHeld(int k) {
    return isHeld[k];
  }

  boolean isEquation(int k) {
    int first = program.firstKnot[k];
    return program.firstKnot[k + 1] == first + 2 && knots[first] == knots[first + 1];
  }

  /** The segment of a loose term, or the one that a held term enters in a direction. */
  int segment(int k, double direction) {
    return direction > 0 ? above[k] : below[k];
  }

  /** The slope of a segment in the current phase. */
  double slope(int segment) {
    double slope = program.slopes[segment];
    return !seeksFeasibility ? slope : Double.isInfinite(slope) ? Math.signum(slope) : 0;
  }

  /** Where a term's segment ends in a direction, which may be at infinity. */
  double end(int k, int segment, double direction) {
    int knot = segment - k - (direction > 0 ? 0 : 1);
    return knot < program.firstKnot[k] || knot >= program.firstKnot[k + 1]
        ? Math.copySign(Double.POSITIVE_INFINITY, direction)
        : knots[knot];
  }

  /** The side, -1 or 1, on which a loose term lies on a knot; 0 if it lies on none. */
  int sideOnKnot(int k) {
    return values[k] - floors[k] <= tolerances[k]
        ? -1
        : ceilings[k] - values[k] <= tolerances[k] ? 1 : 0;
  }

  void loosen(int k, int segment) {
    forbidden += (isForbidden(segment) ? 1 : 0) - (!isHeld[k] && isForbidden(below[k]) ? 1 : 0);
    isHeld[k] = false;
    below[k] = above[k] = segment;
    floors[k] = end(k, segment, -1);
    ceilings[k] = end(k, segment, 1);
  }

  /** Lets go of a held term without moving it. */
  void release(int k) {
    loosen(k, Math.max(below[k], lowestAllowed(k)));
  }

  /** Holds a loose term on the knot at one end of its segment, or for side 0 where it stands. */
  void hold(int k, double side) {
    forbidden -= isForbidden(below[k]) ? 1 : 0;
    if (side != 0) {
      double knot = end(k, below[k], side);
      values[k] = knot;
      while (end(k, below[k], -1) == knot) {
        below[k]--;
      }
      while (end(k, above[k], 1) == knot) {
        above[k]++;
      }
    }
    isHeld[k] = true;
    floors[k] = Double.NEGATIVE_INFINITY;
    ceilings[k] = Double.POSITIVE_INFINITY;
  }

  /** Holds a loose variable where it stands, or on its bound if it is there or beyond. */
  void anchor(int j) {
    hold(j, isForbidden(below[j]) ? -slopeSign(j) : sideOnKnot(j));
  }

  /** Moves the knots on one side of a loose term away from it, until {@link #restoreKnots}. */
  void shift(int k, double side, double distance) {
    int next = below[k] - k;
    boolean movesAll = isEquation(k);
    int from = side > 0 && !movesAll ? next : program.firstKnot[k];
    int to = side > 0 || movesAll ? program.firstKnot[k + 1] : next;
    for (int knot = from; knot < to; knot++) {
      knots[knot] += Math.copySign(distance, side);
    }
    loosen(k, below[k]);
    isShifted = true;
  }

  /** Puts the knots back, with the terms held on them. Returns whether any had moved. */
  boolean restoreKnots() {
    if (!isShifted) {
      return false;
    }
    System.arraycopy(lastingKnots, 0, knots, 0, knots.length);
    for (int k = 0; k < program.terms; k++) {
      if (!isHeld[k]) {
        loosen(k, below[k]);
      } else if (below[k] != above[k]) {
        loosen(k, below[k]);
        hold(k, 1);
      }
    }
    isShifted = false;
    return true;
  }

  /** Makes the point feasible by easing what it violates for good, if all of that is slight. */
  boolean forgiveViolations() {
    int[] violated =
        IntStream.range(0, program.terms)
            .filter(k -> !isHeld[k] && isForbidden(below[k]))
            .toArray();
    if (Arrays.stream(violated)
        .anyMatch(k -> Math.abs(values[k] - program.knots[wallOf(k)]) > FORGIVEN * tolerances[k])) {
      return false;
    }
    for (int k : violated) {
      if (violation(k) > 0.01 * tolerances[k]) {
        knots[wallOf(k)] += 2 * slopeSign(k) * violation(k);
        lastingKnots[wallOf(k)] = knots[wallOf(k)];
      }
      loosen(k, below[k] - slopeSign(k));
    }
    return true;
  }

  /** The knot at which a term's forbidden segment ends. */
  private int wallOf(int k) {
    return slopeSign(k) > 0 ? program.firstKnot[k + 1] - 1 : program.firstKnot[k];
  }

  /** How far a term lies into a forbidden segment. */
  double violation(int k) {
    return !isHeld[k] && isForbidden(below[k])
        ? Math.abs(values[k] - end(k, below[k], -slopeSign(k)))
        : 0;
  }

  private int slopeSign(int k) {
    return program.slopes[below[k]] > 0 ? 1 : -1;
  }

  private boolean isForbidden(int segment) {
    return Double.isInfinite(program.slopes[segment]);
  }

  private int lowestAllowed(int k) {
    int first = program.firstKnot[k] + k;
    return isForbidden(first) ? first + 1 : first;
  }
}
