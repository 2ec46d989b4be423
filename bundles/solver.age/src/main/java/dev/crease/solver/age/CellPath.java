package dev.crease.solver.age;

import dev.crease.expression.Interval;
import dev.crease.internal.equation.SeparableEquation;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Factorisation;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Follows {@code G(x) + mu d = 0} from a ray, cell by cell, until {@code mu} is zero. In each cell
 * one parameter, the one whose wall was just crossed, drives the others; it then takes the place in
 * the factorisation of the one that meets a wall first.
 *
 * <p>Ties are broken lexicographically. Beside each value goes its rate of change under a fixed
 * generic perturbation of the equation, and of tied walls the one that the perturbed path meets
 * first is taken. That path meets no corner, so it cannot come back to a cell.
 */
final class CellPath {
  private static final int NONE = -1;
  private static final double TIE = 1e-11;
  private static final double STILL = 1e-10;
  private static final int PIVOTS_BETWEEN_CORRECTIONS = 100;

  private final SeparableEquation equation;
  private final Watch watch;
  private final Cell cell;
  private final Factorisation factors;
  private final int size;

  /** The unknown {@code size} is mu. These are by unknown. */
  private final double[] perturbed;

  private final double[] cover;
  private final double[] rates;
  private int[] basic = {};
  private double mu;
  private int driver;
  private int heading;

  /** Every unknown must have a bound, or a straight operator. */
  CellPath(SeparableEquation equation, Watch watch) {
    this.equation = equation;
    this.watch = watch;
    size = equation.size();
    cell = new Cell(equation);
    factors = Factorisation.suiting(size, equation.entries());
    perturbed = new double[size + 1];
    cover = new double[size];
    rates = new double[size];
  }

  /** From the usual ray, or a random one. Empty if the path leaves on another, or loses its way. */
  Optional<double[]> follow(Optional<SplittableRandom> random) {
    chooseRay(random);
    Optional<int[]> first = cell.solve(factors);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    basic = first.get();
    if (!leaveRay()) {
      return Optional.of(cell.solution());
    }
    long signature = 0;
    long landmark = 1;
    for (long pivots = 1; ; pivots++) {
      watch.count("pivots");
      signature += mix(driver, cell.pieces[driver]) - mix(driver, cell.pieces[driver] - heading);
      // Only rounding can bring the path back to a cell and a wall; Brent's test would see it.
      long place = signature + mix(driver, -2 - heading);
      if (place == landmark || !step()) {
        return mu <= 1e3 * TIE ? Optional.of(cell.solution()) : Optional.empty();
      }
      if (driver == size) {
        return correct(false) ? Optional.of(cell.solution()) : Optional.empty();
      }
      landmark = Long.bitCount(pivots) == 1 ? place : landmark;
      if ((factors.isWorn() || pivots % PIVOTS_BETWEEN_CORRECTIONS == 0)
          && !correct(factors.isWorn())) {
        return Optional.empty();
      }
    }
  }

  /** Starts each unknown on an upright end of its operator, along which the ray runs. */
  private void chooseRay(Optional<SplittableRandom> random) {
    SplittableRandom generic = new SplittableRandom(2);
    for (int j = 0; j < size; j++) {
      Staircase operator = equation.operators().get(j);
      Interval domain = operator.domain();
      if (operator.pieces() > 1) {
        boolean isBoxed = Double.isFinite(domain.upper() - domain.lower());
        boolean isAtTop =
            (isBoxed && random.isPresent())
                ? random.get().nextBoolean()
                : Math.abs(domain.upper()) < Math.abs(domain.lower());
        cell.pieces[j] = isAtTop ? operator.pieces() - 1 : 0;
        cover[j] =
            (isAtTop ? -1 : 1) * random.map(draw -> Math.exp(draw.nextDouble(-2, 2))).orElse(1.0);
        perturbed[j] = -cover[j] * generic.nextDouble(1, 2);
      }
    }
  }

  /** Comes down the ray to the first wall. Returns false if mu reaches zero before any. */
  private boolean leaveRay() {
    IntToDoubleFunction height = j -> cover[j] == 0 ? 0 : cell.parameters[j] / cover[j];
    double top = IntStream.range(0, size).mapToDouble(height).max().orElse(0);
    if (top <= TIE) {
      return false;
    }
    int position =
        IntStream.range(0, size)
            .filter(i -> cover[basic[i]] != 0 && height.applyAsDouble(basic[i]) >= top - TIE)
            .boxed()
            .max(Comparator.comparingDouble(i -> perturbed[basic[i]] / cover[basic[i]]))
            .orElseThrow();
    driver = size;
    heading = 1;
    findRates();
    int j = basic[position];
    advance(height.applyAsDouble(j), perturbed[j] / cover[j]);
    exchange(position, cover[j] > 0 ? 1 : -1);
    return true;
  }

  /** Crosses the cell. Returns false if no wall is ahead, or the factors are lost. */
  private boolean step() {
    findRates();
    double still = STILL * Math.max(1e-2, Vectors.largest(rates));
    double width = cell.end(driver) - cell.start(driver);
    double reach = width + TIE;
    for (int i = 0; i < size; i++) {
      if (Math.abs(rates[i]) > still) {
        reach = Math.min(reach, (room(i) + TIE) / Math.abs(rates[i]));
      }
    }
    if (reach == Double.POSITIVE_INFINITY) {
      return false;
    }
    int position = firstWall(reach, still, width);
    if (position == NONE) {
      advance(width, 0);
      cross(driver, heading);
      return true;
    }
    advance(
        room(position) / Math.abs(rates[position]), -perturbed[basic[position]] / rates[position]);
    return exchange(position, rates[position] > 0 ? 1 : -1);
  }

  /**
   * Of the walls within reach, that of mu, or else the lexicographic first; none for the driver's
   * own.
   */
  private int firstWall(double reach, double still, double width) {
    int[] tied =
        IntStream.range(0, size)
            .filter(i -> Math.abs(rates[i]) > still && room(i) / Math.abs(rates[i]) <= reach)
            .toArray();
    double squarest = Arrays.stream(tied).mapToDouble(i -> Math.abs(rates[i])).max().orElse(0);
    int first = NONE;
    double earliest = width <= reach ? 0 : Double.POSITIVE_INFINITY;
    for (int i : tied) {
      double delay = basic[i] == size ? Double.NEGATIVE_INFINITY : -perturbed[basic[i]] / rates[i];
      if (!(delay >= earliest) && Math.abs(rates[i]) >= 1e-6 * squarest) {
        earliest = delay;
        first = i;
      }
    }
    return first;
  }

  /** How far the unknown at a position can go as it is heading. */
  private double room(int position) {
    int j = basic[position];
    if (j == size) {
      return rates[position] < 0 ? Math.max(0, mu) : Double.POSITIVE_INFINITY;
    }
    return Math.max(
        0,
        rates[position] > 0
            ? cell.end(j) - cell.parameters[j]
            : cell.parameters[j] - cell.start(j));
  }

  private void findRates() {
    Arrays.fill(rates, 0);
    column(driver).addTo(1, rates);
    factors.solveEntering(rates);
    for (int i = 0; i < size; i++) {
      rates[i] *= -heading;
    }
  }

  private void advance(double length, double perturbedLength) {
    move(driver, heading * length);
    perturbed[driver] += heading * perturbedLength;
    for (int i = 0; i < size; i++) {
      move(basic[i], rates[i] * length);
      perturbed[basic[i]] += rates[i] * perturbedLength;
    }
  }

  private void move(int unknown, double change) {
    if (unknown == size) {
      mu += change;
    } else {
      cell.parameters[unknown] += change;
    }
  }

  /** The driver takes a position, whose unknown crosses its wall and drives next. */
  private boolean exchange(int position, int direction) {
    int leaving = basic[position];
    basic[position] = driver;
    boolean isAccurate = factors.replace(position, -heading * rates[position]);
    if (leaving == size) {
      driver = size;
      mu = 0;
    } else {
      cross(leaving, direction);
    }
    return isAccurate || correct(true);
  }

  private void cross(int j, int direction) {
    cell.pieces[j] += direction;
    cell.parameters[j] = direction > 0 ? cell.start(j) : cell.end(j);
    perturbed[j] = 0;
    driver = j;
    heading = direction;
  }

  /** Refines the point, with fresh factors if they are asked for or the old ones fall short. */
  private boolean correct(boolean refactorises) {
    if (refactorises) {
      int[] unknowns = basic;
      int[] chosen =
          factors.factorise(
              Arrays.stream(unknowns).mapToObj(this::column).toList(), Cell.DEPENDENT);
      if (Arrays.stream(chosen).anyMatch(column -> column == Factorisation.UNIT)) {
        return false;
      }
      basic = Arrays.stream(chosen).map(column -> unknowns[column]).toArray();
    }
    double error = 0;
    for (int round = 0; round < 2; round++) {
      double[] correction = cell.residual();
      Vectors.add(mu, cover, correction);
      factors.solve(correction);
      IntStream.range(0, size).forEach(i -> move(basic[i], -correction[i]));
      error = Vectors.largest(correction);
    }
    return refactorises || error <= 1e-12 * (1 + Vectors.largest(cell.parameters)) || correct(true);
  }

  private Row column(int unknown) {
    if (unknown < size) {
      return cell.column(unknown);
    }
    int[] covered = IntStream.range(0, size).filter(j -> cover[j] != 0).toArray();
    return new Row(covered, Arrays.stream(covered).mapToDouble(j -> cover[j]).toArray(), 0);
  }

  private static long mix(int unknown, int piece) {
    return new SplittableRandom(((long) unknown << 24) + piece).nextLong();
  }
}
