package dev.crease.solver.entropic;

import dev.crease.expression.Interval;
import dev.crease.internal.linear.Cholesky;
import dev.crease.internal.linear.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a dip by Newton steps on differences, which serve plain functions as well as formulas.
 * Where the differences mislead, as at a kink, they are taken ever closer together.
 */
final class Descent {
  private static final int MOST_STEPS = 150;

  /** The first spacing of the differences, in steps of the grid. */
  private static final double SPACING = 1e-3;

  private static final double[][] NONE = {};

  private final Side side;
  private final Interval[] box;
  private final double[] point;
  private final double[] gridStep;

  private Cut best;
  private double least;

  /** The axes along which the centre is not held by the box, with its derivatives along them. */
  private int[] free = {};

  private final double[] slopes;
  private final double[] bends;
  private final Cut[] near;
  private final Cut[] far;
  private double variation;

  private Descent(Cut start, double[] point) {
    side = start.side;
    box = side.family.box;
    this.point = point;
    gridStep = new double[box.length];
    Arrays.setAll(gridStep, side.grid::step);
    best = start;
    least = start.slack(point);
    slopes = new double[box.length];
    bends = new double[box.length];
    near = new Cut[box.length];
    far = new Cut[box.length];
  }

  static Dip from(Cut start, double[] point) {
    return start.side.grid.shares.length == 1
        ? new Dip(start, true, NONE, NONE)
        : new Descent(start, point).run();
  }

  private Dip run() {
    double spacing = SPACING;
    boolean hasShrunk = false;
    for (int step = 0; step < MOST_STEPS && spacing > 1e-17; step++) {
      Cut centre = best;
      double value = least;
      double noise = centre.noise(point);
      differentiate(centre, value, spacing);
      if (variation < 1e4 * noise && !hasShrunk && spacing < 0.05) {
        spacing *= 16;
        continue;
      }
      if (variation <= 4 * noise) {
        break;
      }
      double[][] inverse = Cholesky.inverseFactor(hessian(centre, value), free.length, 0);
      double[] gradient = Arrays.stream(free).mapToDouble(axis -> slopes[axis]).toArray();
      double[] newton = Cholesky.solve(inverse, gradient);
      double promise = Vectors.dot(gradient, newton) / 2;
      boolean isConvex = Double.isFinite(promise);
      if (isConvex && promise <= noise && value <= least + noise) {
        return smooth(centre, inverse);
      }
      double[] direction = isConvex ? newton : gradient;
      double length = Vectors.largest(direction);
      double multiple = isConvex ? Math.min(1, 1 / length) : 1 / length;
      double gain =
          length > 0 ? value - visit(along(centre, -multiple, direction)).slack(point) : 0;
      boolean isAsPromised =
          isConvex && free.length > 0 && Math.abs(gain - promise) <= 0.2 * promise + 2 * noise;
      if (isAsPromised && gain <= 4 * noise) {
        return smooth(best, inverse);
      }
      for (;
          gain <= 0 && multiple * length > 2 * spacing;
          gain = value - visit(along(centre, -multiple, direction)).slack(point)) {
        multiple /= 4;
      }
      if (!isAsPromised && side.grid.steps(best.at, centre.at) <= 2.01 * spacing) {
        spacing /= 6;
        hasShrunk = true;
      }
    }
    return new Dip(best, false, NONE, NONE);
  }

  /**
   * Two more places along each axis, which are on one side where the box ends. Lengths are in grid
   * steps.
   */
  private void differentiate(Cut centre, double value, double spacing) {
    IntStream.Builder loose = IntStream.builder();
    variation = 0;
    for (int axis = 0; axis < box.length; axis++) {
      double x = centre.at[axis];
      double h = spacing * gridStep[axis];
      if (x + h > x) {
        double first = x + h <= box[axis].upper() ? h : -h;
        near[axis] = visit(centre.shifted(axis, first));
        far[axis] =
            visit(centre.shifted(axis, first > 0 && x - h >= box[axis].lower() ? -h : 2 * first));
        double a = offset(near[axis], centre, axis);
        double b = offset(far[axis], centre, axis);
        double riseA = near[axis].slack(point) - value;
        double riseB = far[axis].slack(point) - value;
        bends[axis] = 2 * (riseA / a - riseB / b) / (a - b);
        slopes[axis] = riseA / a - bends[axis] * a / 2;
        boolean isHeld =
            (x == box[axis].lower() || x == box[axis].upper())
                && riseA > 0
                && slopes[axis] * a >= -1e-3 * riseA;
        variation = Math.max(variation, Math.max(Math.abs(riseA), Math.abs(riseB)));
        if (!isHeld && (riseA != 0 || riseB != 0)) {
          loose.add(axis);
        }
      }
    }
    free = loose.build().toArray();
  }

  private double[][] hessian(Cut centre, double value) {
    double[][] hessian = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      Cut one = near[free[i]];
      hessian[i][i] = bends[free[i]];
      for (int k = 0; k < i; k++) {
        Cut other = near[free[k]];
        double[] corner = one.at.clone();
        corner[free[k]] = other.at[free[k]];
        hessian[i][k] =
            (visit(corner).slack(point) - one.slack(point) - other.slack(point) + value)
                / (offset(one, centre, free[i]) * offset(other, centre, free[k]));
      }
    }
    return hessian;
  }

  private Dip smooth(Cut cut, double[][] inverse) {
    double[][] forms = new double[free.length][cut.terms.length];
    double[][] slides = new double[free.length][box.length];
    for (int k = 0; k < free.length; k++) {
      int axis = free[k];
      double span = offset(near[axis], far[axis], axis);
      for (int i = k; i < free.length; i++) {
        Vectors.add(
            inverse[i][k] / span,
            near[axis].terms,
            -inverse[i][k] / span,
            far[axis].terms,
            forms[i]);
        slides[i][axis] = inverse[i][k] * gridStep[axis];
      }
    }
    return new Dip(cut, true, forms, slides);
  }

  private Cut visit(double[] at) {
    side.family.confine(at);
    Cut cut = side.cutAt(at);
    double slack = cut.slack(point);
    if (slack < least) {
      least = slack;
      best = cut;
    }
    return cut;
  }

  private double[] along(Cut centre, double multiple, double[] direction) {
    double[] at = centre.at.clone();
    for (int k = 0; k < free.length; k++) {
      at[free[k]] += multiple * direction[k] * gridStep[free[k]];
    }
    return at;
  }

  private double offset(Cut cut, Cut centre, int axis) {
    return (cut.at[axis] - centre.at[axis]) / gridStep[axis];
  }
}
