package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A point fixed by as many independent critical equations as there are variables, with the
 * multipliers that balance the gradient there and the squared lengths of the edges that leave it.
 */
final class Vertex {
  private static final double DEPENDENT = 1e-11;

  /** A first vertex is made only of equations that are clearly independent. */
  private static final double DEPENDENT_AT_START = 1e-6;

  private static final double NOISE = 1e-14;
  private static final double LEAST_EDGE = 1e-6;

  final double[] point;

  /** The held terms, and their multipliers, by position. */
  final int[] held;

  final double[] multipliers;

  /** By term, as positions change when the equations are factorised afresh. */
  final double[] edgeLengths;

  private final ScaledProgram program;
  private final Placement placement;
  private final SparseLu lu;
  private final double[] work;
  private final double[] entering;
  private boolean isFresh;

  /** The vertex at a point: the creases through it, and its own coordinates where they run out. */
  Vertex(ScaledProgram program, Placement placement, double[] start) {
    this.program = program;
    this.placement = placement;
    point = start;
    held = new int[point.length];
    multipliers = new double[point.length];
    work = new double[point.length];
    entering = new double[point.length];
    edgeLengths = new double[program.terms];
    Arrays.fill(edgeLengths, 1);
    lu = new SparseLu(point.length);
    placement.measure(point);
    factorise(
        IntStream.range(0, program.terms).filter(k -> placement.sideOnKnot(k) != 0).toArray(),
        DEPENDENT_AT_START);
    settle();
  }

  /** Whether everything was computed from the equations, with no update since. */
  boolean isFresh() {
    return isFresh;
  }

  /** Factorises the equations afresh, and computes everything from them. */
  void refresh() {
    factorise(held.clone(), DEPENDENT);
    settle();
  }

  /**
   * Sets the direction that raises one held term at unit rate, or lowers it, and keeps the rest.
   */
  void edge(int position, double sense, double[] direction) {
    Arrays.fill(direction, 0);
    direction[position] = sense;
    lu.solveTransposed(direction);
    double noise = NOISE * Vectors.largest(direction);
    for (int j = 0; j < direction.length; j++) {
      direction[j] = Math.abs(direction[j]) > noise ? direction[j] : 0;
    }
  }

  /** Takes a step along the edge from a position, whose term was loosened, to the next vertex. */
  void pivot(int position, double[] direction, double[] rates, LongStep step) {
    int leaving = held[position];
    int k = step.entering;
    multipliers[position] -= slopeOf(leaving);
    cross(step.crossed, rates);
    if (step.length < 0) {
      // The term lies just past its knot, so the knot comes to it rather than the point go back.
      placement.shift(k, rates[k], -step.length * Math.abs(rates[k]));
    } else {
      Vectors.add(step.length, direction, point);
      Vectors.add(step.length, rates, placement.values);
    }
    double slope = slopeOf(k);
    placement.hold(k, rates[k]);
    isFresh = false;
    if (k == leaving) {
      multipliers[position] += slope;
      return;
    }
    Arrays.fill(entering, 0);
    program.normals[k].addTo(1, entering);
    lu.solveEntering(entering);
    double pivot = entering[position];
    double share = multipliers[position] / pivot;
    Vectors.add(-share, entering, multipliers);
    multipliers[position] = share + slope;
    updateEdgeLengths(position, k, direction, rates[leaving]);
    held[position] = k;
    boolean agrees = Math.abs(pivot * rates[leaving] - rates[k]) <= 1e-7 * Math.abs(pivot);
    if (!agrees || !lu.replace(position, pivot) || lu.isWorn()) {
      refresh();
    }
  }

  /** Finds the multipliers for the current phase, with one round of refinement. */
  void price() {
    placement.choosePhase();
    double[] gradient =
        placement.seeksFeasibility() ? new double[point.length] : program.cost.clone();
    for (int k = 0; k < program.terms; k++) {
      if (!placement.isHeld(k) && slopeOf(k) != 0) {
        program.normals[k].addTo(slopeOf(k), gradient);
      }
    }
    Arrays.fill(multipliers, 0);
    for (int round = 0; round < 2; round++) {
      System.arraycopy(gradient, 0, work, 0, work.length);
      for (int i = 0; i < held.length && round > 0; i++) {
        program.normals[held[i]].addTo(multipliers[i], work);
      }
      lu.solve(work);
      Vectors.add(-1, work, multipliers);
    }
  }

  double slopeOf(int looseTerm) {
    return placement.slope(placement.segment(looseTerm, 1));
  }

  private void factorise(int[] candidates, double tolerance) {
    int[] chosen =
        lu.factorise(
            Arrays.stream(candidates).mapToObj(k -> program.normals[k]).toList(), tolerance);
    boolean[] isKept = new boolean[candidates.length];
    for (int i = 0; i < held.length; i++) {
      if (chosen[i] != SparseLu.UNIT) {
        held[i] = candidates[chosen[i]];
        isKept[chosen[i]] = true;
      }
    }
    for (int c = 0; c < candidates.length; c++) {
      int k = candidates[c];
      if (isKept[c] && !placement.isHeld(k)) {
        placement.hold(k, placement.sideOnKnot(k));
      } else if (!isKept[c] && placement.isHeld(k)) {
        placement.release(k);
      }
    }
    for (int i = 0; i < held.length; i++) {
      if (chosen[i] == SparseLu.UNIT) {
        held[i] = i;
        placement.anchor(i);
      }
    }
  }

  /** Corrects the point until it meets its equations, then looks round from it. */
  private void settle() {
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < held.length; i++) {
        work[i] = placement.values[held[i]] - program.normals[held[i]].dot(point);
      }
      lu.solveTransposed(work);
      Vectors.add(1, work, point);
    }
    for (int k : held) {
      if (k < point.length) {
        point[k] = placement.values[k];
      }
    }
    placement.measure(point);
    price();
    isFresh = true;
  }

  private void cross(Entries crossed, double[] rates) {
    if (crossed.size == 0) {
      return;
    }
    Arrays.fill(work, 0);
    for (int i = 0; i < crossed.size; i++) {
      int k = crossed.indices[i];
      double before = slopeOf(k);
      placement.loosen(k, placement.segment(k, 1) + (rates[k] > 0 ? 1 : -1));
      program.normals[k].addTo(slopeOf(k) - before, work);
    }
    lu.solve(work);
    Vectors.add(-1, work, multipliers);
  }

  /** Forrest and Goldfarb's recurrence for steepest-edge pricing. */
  private void updateEdgeLengths(int position, int k, double[] direction, double sense) {
    double length = Vectors.dot(direction, direction);
    System.arraycopy(direction, 0, work, 0, work.length);
    lu.solve(work);
    double inverse = 1 / entering[position];
    for (int i = 0; i < held.length; i++) {
      if (entering[i] != 0 && i != position) {
        double ratio = entering[i] * inverse;
        double updated = edgeLengths[held[i]] + ratio * (ratio * length - 2 * sense * work[i]);
        edgeLengths[held[i]] = updated > LEAST_EDGE ? updated : 1;
      }
    }
    edgeLengths[k] = Math.max(LEAST_EDGE, length * inverse * inverse);
  }
}
