package dev.crease.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Solves a program with far more terms than variables on a few of them. A sample of the terms gives
 * a first point. The terms near a knot there are kept, and each other one is parked: replaced by
 * its line on the segment where it lies, which is nowhere above it. An optimum that leaves every
 * parked term on its segment is therefore a true one; otherwise those that strayed are kept too.
 */
public final class Sifting {
  private static final int LEAST_TERMS = 1000;
  private static final int TERMS_PER_VARIABLE = 40;
  private static final int INNER_TERMS_PER_VARIABLE = 25;
  private static final int MOST_ROUNDS = 40;

  private final CreaseProgram program;
  private final List<CreaseProgram.Term> terms;
  private final Monitor monitor;
  private final boolean[] isKept;

  /** The segment on which each term is parked, and a size that makes distances comparable. */
  private final int[] segments;

  private final double[] sizes;

  /** How deep each term lies in its segment: at the first point, and at least at the last one. */
  private final double[] nearness;

  private final double[] depths;
  private double[] measuredAt = {};
  private double[] columnFactors = {};

  /** The program's cost, and that of the parked terms. */
  private final double[] cost;

  private boolean isInner;
  private long pivots;

  private Sifting(CreaseProgram program, Monitor monitor) {
    this.program = program;
    this.monitor = monitor;
    terms = program.terms;
    cost = program.cost.clone();
    isKept = new boolean[terms.size()];
    segments = new int[terms.size()];
    sizes = new double[terms.size()];
    nearness = new double[terms.size()];
    depths = new double[terms.size()];
  }

  /** As {@link CreaseSimplex#solve}, to which a program with few terms goes as it is. */
  public static Outcome solve(CreaseProgram program, double[] start, Monitor monitor) {
    boolean isTall =
        program.terms.size() >= Math.max(LEAST_TERMS, TERMS_PER_VARIABLE * program.variables());
    return isTall
        ? new Sifting(program, monitor).run(start)
        : CreaseSimplex.solve(program, start, CreaseSimplex.Rule.STEEPEST_EDGE, monitor);
  }

  private Outcome run(double[] start) {
    // Portnoy and Koenker's balance between the sample and the terms that its error leaves in
    // doubt.
    int count = (int) (Math.cbrt(program.variables()) * Math.pow(terms.size(), 2.0 / 3));
    CreaseProgram sample = sample(Math.min(count, terms.size() / 4));
    columnFactors =
        Scaling.ofColumns(
            program.variables(), sample.terms.stream().map(CreaseProgram.Term::row).toList());
    Outcome rough = solve(sample, start, monitor);
    pivots = rough.pivots();
    double[] point =
        rough.ending() == Outcome.Ending.OPTIMAL ? rough.point() : program.clamp(start);
    return around(point, sample.terms, 2 * count);
  }

  /** Solves from about so many terms, those nearest a knot at a point. */
  private Outcome around(double[] start, List<CreaseProgram.Term> sample, int width) {
    double[] point = start;
    int band = width;
    int count = width / 2;
    double limit = depthOfShare(sample, point, (double) band / terms.size());
    park(point, limit);
    keepCostlyIfFew(count);
    for (int round = 0; round < MOST_ROUNDS && band < terms.size(); round++) {
      int[] kept = IntStream.range(0, terms.size()).filter(k -> isKept[k]).toArray();
      Outcome outcome = round == 0 ? firstRound(kept, point, limit) : simplex(reduced(kept), point);
      int strays =
          outcome.ending() == Outcome.Ending.OPTIMAL
              ? findStrays(outcome.point())
              : Integer.MAX_VALUE;
      if (strays == 0
          || outcome.ending() == Outcome.Ending.INFEASIBLE
          || outcome.ending() == Outcome.Ending.STOPPED) {
        return widened(outcome, kept, strays == 0);
      }
      if (strays < Integer.MAX_VALUE) {
        keepLeast(depths, Math.min(2 * strays + program.variables(), count));
      }
      if (strays > count) {
        keepLeast(nearness, band);
        band *= 2;
      } else {
        point = outcome.point();
      }
    }
    Outcome whole = simplex(program, point);
    return widened(whole, IntStream.range(0, terms.size()).toArray(), whole.isFeasible());
  }

  /** From a smooth start, the kept terms can be sifted once more. */
  private Outcome firstRound(int[] kept, double[] point, double limit) {
    CreaseProgram reduced = reduced(kept);
    Optional<double[]> nearer =
        isInner || !SmoothStart.suits(reduced)
            ? Optional.empty()
            : SmoothStart.from(reduced, point, i -> 0.5 * limit * sizes[kept[i]]);
    if (nearer.isEmpty()) {
      return simplex(reduced, point);
    }
    Sifting inner = new Sifting(reduced, monitor);
    inner.columnFactors = columnFactors;
    inner.isInner = true;
    Outcome outcome =
        inner.around(nearer.get(), reduced.terms, INNER_TERMS_PER_VARIABLE * program.variables());
    pivots += outcome.pivots();
    return outcome;
  }

  /**
   * One term from each run, weighted for the whole run. Constraints are all kept if they are few.
   */
  private CreaseProgram sample(int count) {
    boolean keepsConstraints =
        terms.stream().filter(term -> term.kinks().forbidsAny()).count() < count;
    SplittableRandom random = new SplittableRandom(1);
    int stride = terms.size() / count;
    List<CreaseProgram.Term> chosen = new ArrayList<>();
    for (int k = 0, next = 0; k < terms.size(); k++) {
      next = k % stride == 0 ? k + random.nextInt(stride) : next;
      CreaseProgram.Term term = terms.get(k);
      if (keepsConstraints && term.kinks().forbidsAny()) {
        isKept[k] = true;
        chosen.add(term);
      } else if (k == next) {

        chosen.add(new CreaseProgram.Term(term.row(), stride * term.weight(), term.kinks()));
      }
    }
    return new CreaseProgram(program.cost, program.lower, program.upper, chosen);
  }

  /** The depth within which about this share of all terms lie, to judge by a few of the sample. */
  private double depthOfShare(List<CreaseProgram.Term> sample, double[] point, double share) {
    double[] sorted =
        IntStream.iterate(0, i -> i < sample.size(), i -> i + 1 + sample.size() / 500)
            .mapToObj(sample::get)
            .mapToDouble(term -> depth(term, term.row().valueAt(point)) / sizeOf(term))
            .sorted()
            .toArray();
    return sorted[(int) (Math.min(share, 0.5) * sorted.length)];
  }

  private static double depth(CreaseProgram.Term term, double value) {
    return term.kinks().depthIn(term.kinks().allowedSegmentAt(value), value);
  }

  private double sizeOf(CreaseProgram.Term term) {
    return term.row().length(columnFactors) + Double.MIN_NORMAL;
  }

  /** Parks the terms that lie deeper in their segments than a limit, and keeps the rest. */
  private void park(double[] point, double limit) {
    measuredAt = point;
    double rounding = 1e-12 * Vectors.largest(point) / Vectors.largest(columnFactors);
    for (int k = 0; k < terms.size(); k++) {
      CreaseProgram.Term term = terms.get(k);
      double value = term.row().valueAt(point);
      segments[k] = term.kinks().allowedSegmentAt(value);
      sizes[k] = sizeOf(term);
      nearness[k] = depths[k] = term.kinks().depthIn(segments[k], value) / sizes[k];
      isKept[k] |= depths[k] <= limit + rounding;
      if (!isKept[k] && parkedSlope(k) != 0) {
        term.row().addTo(parkedSlope(k), cost);
      }
    }
  }

  /**
   * Counts the parked terms that a point takes off their segments. One deeper than the move is
   * safe.
   */
  private int findStrays(double[] point) {
    double[] move = new double[point.length];
    Arrays.setAll(move, j -> (point[j] - measuredAt[j]) / columnFactors[j]);
    double reach = Math.sqrt(Vectors.dot(move, move));
    measuredAt = point;
    int strays = 0;
    for (int k = 0; k < terms.size(); k++) {
      depths[k] -= reach;
      if (!(depths[k] > 0) && !isKept[k]) {
        CreaseProgram.Term term = terms.get(k);
        double depth = term.kinks().depthIn(segments[k], term.row().valueAt(point));
        depths[k] = depth / sizes[k];
        strays += depth < 0 && depth < -1e-14 * term.row().magnitudeAt(point) ? 1 : 0;
      }
    }
    return strays;
  }

  /** These are the pieces of a maximum that the sample missed; parked, they would pull for ever. */
  private void keepCostlyIfFew(int few) {
    int[] costly =
        IntStream.range(0, terms.size())
            .filter(k -> !isKept[k] && parkedSlope(k) != 0)
            .limit(few)
            .toArray();
    if (costly.length < few) {
      Arrays.stream(costly).forEach(this::keep);
      System.arraycopy(program.cost, 0, cost, 0, cost.length);
    }
  }

  private void keep(int k) {
    isKept[k] = true;
    terms.get(k).row().addTo(-parkedSlope(k), cost);
  }

  /** Keeps the parked terms with the least keys. */
  private void keepLeast(double[] keys, int count) {
    Crossings least = new Crossings(keys.length);
    for (int k = 0; k < keys.length; k++) {
      if (!isKept[k]) {
        least.collect(k, keys[k]);
      }
    }
    least.arrange(Double.MAX_VALUE);
    for (int taken = 0; taken < count && !least.isEmpty(); taken++) {
      keep(least.nearestTerm());
      least.advance(Double.POSITIVE_INFINITY);
    }
  }

  private CreaseProgram reduced(int[] kept) {
    return new CreaseProgram(
        cost, program.lower, program.upper, Arrays.stream(kept).mapToObj(terms::get).toList());
  }

  private double parkedSlope(int k) {
    return terms.get(k).weight() * terms.get(k).kinks().slopes[segments[k]];
  }

  private Outcome simplex(CreaseProgram part, double[] start) {
    Outcome outcome = CreaseSimplex.solve(part, start, CreaseSimplex.Rule.STEEPEST_EDGE, monitor);
    pivots += outcome.pivots();
    return outcome;
  }

  /** An outcome for the kept terms as one for all. */
  private Outcome widened(Outcome outcome, int[] kept, boolean isFeasible) {
    double[] slopes = new double[terms.size()];
    if (isFeasible) {
      Arrays.setAll(slopes, this::parkedSlope);
    }
    for (int i = 0; i < kept.length; i++) {
      slopes[kept[i]] = outcome.slopes()[i];
    }
    return new Outcome(
        outcome.ending(),
        isFeasible,
        outcome.point(),
        slopes,
        outcome.violation(),
        outcome.ray(),
        outcome.edges(),
        pivots);
  }
}
