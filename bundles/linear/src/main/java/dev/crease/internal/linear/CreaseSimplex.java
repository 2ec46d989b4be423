package dev.crease.internal.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The simplex method on the creases of a convex piecewise-linear program. At a vertex, release the
 * critical equation whose multiplier lies furthest outside its slopes, minimise along that edge
 * across all its knots, and hold the one where the descent ends. The matrix that is factorised has
 * the order of the variables, however many terms there are.
 *
 * <p>An infeasible start first descends the sum of its violations in the same way. A run of steps
 * without length moves the knots apart at random, and they are put back before any verdict; if that
 * keeps recurring, Bland's rule ends the run, and it cannot cycle.
 */
public final class CreaseSimplex {
  /** How the edge is chosen, and what is done at a degenerate vertex. */
  public enum Rule {
    /** The steepest edge, and perturbation. */
    STEEPEST_EDGE,
    /** The largest multiplier, and Bland's rule for a while before perturbation. */
    TEXTBOOK
  }

  private static final int NONE = -1;

  /** Multipliers are first judged against the largest cost, and in the end against rounding. */
  private static final double COARSE = 1e-9;

  private static final double FINE = 1e-13;

  private static final double SMALL_PIVOT = 1e-7;
  private static final int STALLS_TO_ACT = 30;
  private static final int MOST_PERTURBED_ROUNDS = 4;
  private static final int MOST_ROUNDS = 50;

  private final CreaseProgram original;
  private final ScaledProgram program;
  private final Placement placement;
  private final Vertex vertex;
  private final LongStep step;
  private final Rule rule;
  private final double[] direction;
  private final double[] rates;
  private final SplittableRandom random = new SplittableRandom(1);

  /** For each term, the pivot count at which its edge was last found useless. */
  private final long[] refusedAt;

  private double tolerance = COARSE;
  private long pivots;
  private long lastFinePivot;
  private int stalls;
  private int rounds;
  private boolean refusedSmallPivot;
  private boolean takesSmallPivot;

  private CreaseSimplex(CreaseProgram original, double[] start, Rule rule) {
    this.original = original;
    this.rule = rule;
    program = new ScaledProgram(original);
    placement = new Placement(program);
    vertex = new Vertex(program, placement, program.fromUser(original.clamp(start)));
    step = new LongStep(placement, program.terms);
    direction = new double[program.variables];
    rates = new double[program.terms];
    refusedAt = new long[program.terms];
    Arrays.fill(refusedAt, NONE);
  }

  /** Solves from any start. One that is a vertex, such as an earlier answer, is taken as that. */
  public static Outcome solve(CreaseProgram program, double[] start, Rule rule, Monitor monitor) {
    return new CreaseSimplex(program, start, rule).run(monitor);
  }

  private Outcome run(Monitor monitor) {
    Supplier<Optional<double[]>> current =
        () ->
            placement.isFeasible() && !placement.isShifted()
                ? Optional.of(point())
                : Optional.empty();
    while (rounds <= MOST_ROUNDS) {
      if (monitor.shouldStop(current)) {
        isSettled();
        return outcome(Outcome.Ending.STOPPED);
      }
      if (placement.seeksFeasibility() && placement.isFeasible()) {
        vertex.price();
      }
      int position = choosePosition();
      if (position != NONE) {
        if (!descend(position) && isSettled()) {
          return outcome(Outcome.Ending.UNBOUNDED);
        }
      } else if (isSettled() && !looksCloser()) {
        if (placement.isFeasible()) {
          return outcome(Outcome.Ending.OPTIMAL);
        }
        if (!placement.forgiveViolations()) {
          return outcome(Outcome.Ending.INFEASIBLE);
        }
        rounds++;
        tolerance = COARSE;
      }
    }
    return outcome(Outcome.Ending.STUCK);
  }

  /** The position whose equation is to be released, if any edge descends. */
  private int choosePosition() {
    boolean isBland = followsBland();
    double least = tolerance == FINE && pivots > lastFinePivot ? COARSE : tolerance;
    int best = NONE;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < program.variables; i++) {
      int k = vertex.held[i];
      double descent = Math.max(descent(i, 1), descent(i, -1));
      if (descent > least && refusedAt[k] != pivots) {
        double score =
            isBland
                ? -k
                : rule == Rule.TEXTBOOK ? descent : descent * descent / vertex.edgeLengths[k];
        if (score > bestScore) {
          bestScore = score;
          best = i;
        }
      }
    }
    return best;
  }

  /** How fast the objective falls as the term at a position is raised (1) or lowered (-1). */
  private double descent(int position, int sense) {
    return sense
        * (vertex.multipliers[position]
            - placement.slope(placement.segment(vertex.held[position], sense)));
  }

  /** Tries the edge from a position. Returns false if the objective falls along it for ever. */
  private boolean descend(int position) {
    int leaving = vertex.held[position];
    int sense = descent(position, 1) > 0 ? 1 : -1;
    double slope = -descent(position, sense);
    vertex.edge(position, sense, direction);
    program.rates(direction, rates);
    for (int k : vertex.held) {
      rates[k] = 0;
    }
    rates[leaving] = sense;
    double speed = Vectors.largest(direction);
    boolean wasOnKnot = placement.segment(leaving, 1) != placement.segment(leaving, -1);
    placement.loosen(leaving, placement.segment(leaving, sense));
    boolean ends = followsBland() ? step.findFirst(rates, speed) : step.find(rates, speed, slope);
    boolean isRay = !ends && fallsForEver(speed);
    boolean hasPivot = ends || (!isRay && step.retreat());
    boolean isSmall =
        hasPivot
            && Math.abs(rates[step.entering]) < SMALL_PIVOT * speed
            && step.entering != leaving;
    if (hasPivot && (!isSmall || takesSmallPivot)) {
      countStall();
      vertex.pivot(position, direction, rates, step);
      pivots++;
      refusedSmallPivot = takesSmallPivot = false;
      perturbIfStalled();
      return true;
    }
    placement.hold(leaving, wasOnKnot ? -sense : 0);
    refusedAt[leaving] = isRay ? NONE : pivots;
    refusedSmallPivot |= isSmall;
    return !isRay;
  }

  /** Whether the slope at the far end of the edge is negative by more than its rounding. */
  private boolean fallsForEver(double speed) {
    if (placement.seeksFeasibility()) {
      return false;
    }
    double slope = 0;
    double magnitude = 0;
    for (int k = 0; k < program.terms; k++) {
      if (Math.abs(rates[k]) > LongStep.STILL * speed) {
        double last = program.slopes[program.firstKnot[rates[k] > 0 ? k + 1 : k] + k];
        double part = rates[k] * (last + (k < program.variables ? program.cost[k] : 0));
        slope += part;
        magnitude += Math.abs(part);
      }
    }
    return slope < -COARSE * magnitude;
  }

  /** A verdict needs true knots and fresh factors. Returns false if it had to bring them about. */
  private boolean isSettled() {
    if (placement.restoreKnots()) {
      rounds++;
    } else if (vertex.isFresh()) {
      return true;
    }
    vertex.refresh();
    return false;
  }

  /** Before a verdict, admits the edges that were passed over. Returns false if none is left. */
  private boolean looksCloser() {
    if (refusedSmallPivot && !takesSmallPivot) {
      takesSmallPivot = true;
      Arrays.fill(refusedAt, NONE);
      return true;
    }
    if (tolerance == COARSE) {
      tolerance = FINE;
      lastFinePivot = pivots + 20 + program.variables;
      return true;
    }
    return false;
  }

  private boolean followsBland() {
    boolean isTriedFirst = rule == Rule.TEXTBOOK && stalls < 10 * STALLS_TO_ACT;
    return stalls >= STALLS_TO_ACT && (isTriedFirst || rounds >= MOST_PERTURBED_ROUNDS);
  }

  /** An equation that is held stays held, so a step without length that finds one is progress. */
  private void countStall() {
    int k = step.entering;
    if (step.length * Math.abs(rates[k]) > placement.tolerances[k]) {
      stalls = 0;
    } else if (!placement.isEquation(k) || placement.seeksFeasibility()) {
      stalls++;
    }
  }

  private void perturbIfStalled() {
    if (stalls < STALLS_TO_ACT || followsBland()) {
      return;
    }
    stalls = 0;
    double size = 1e-6 * Math.pow(0.1, rounds);
    for (int k = 0; k < program.terms; k++) {
      if (placement.sideOnKnot(k) != 0) {
        placement.perturb(
            k, size * (1 + random.nextDouble()) * (program.unit + Math.abs(placement.values[k])));
      }
    }
  }

  private double[] point() {
    return original.clamp(program.toUser(vertex.point));
  }

  private Outcome outcome(Outcome.Ending ending) {
    double[] ray = ending == Outcome.Ending.UNBOUNDED ? program.toUser(direction) : new double[0];
    IntFunction<double[]> edges =
        position -> {
          vertex.edge(position, 1, direction);
          return program.toUser(direction);
        };
    return new Outcome(
        ending,
        placement.isFeasible(),
        point(),
        slopes(),
        IntStream.range(0, program.terms).mapToDouble(placement::violation).sum(),
        ray,
        edges,
        pivots);
  }

  /**
   * The slopes of the user's terms. A multiplier that strays outside its slopes is brought back.
   */
  private double[] slopes() {
    double[] slopes = new double[program.terms];
    Arrays.setAll(slopes, vertex::slopeOf);
    double noise = 1e-14 * Vectors.largest(vertex.multipliers);
    for (int i = 0; i < program.variables; i++) {
      int k = vertex.held[i];
      double multiplier = Math.abs(vertex.multipliers[i]) > noise ? vertex.multipliers[i] : 0;
      slopes[k] =
          Math.max(placement.slope(placement.segment(k, -1)), Math.min(slopes[k], multiplier));
    }
    double scale = placement.seeksFeasibility() ? 1 : program.objectiveScale;
    Arrays.setAll(slopes, k -> slopes[k] * program.termScales[k] / scale + 0.0);
    return Arrays.copyOfRange(slopes, program.variables, program.terms);
  }
}
