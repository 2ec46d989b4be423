package dev.crease.internal.tape;

/**
 * The Taylor series of a smooth function about a centre, in a variable that runs from -1 to 1 as
 * the argument runs over its reach. It serves one thread.
 */
public final class Series {
  private static final int MOST_WHOLE_POWER = 1000;

  public final double[] terms;

  /** Each bounds its term, wherever within the reach the series is taken; there is one more. */
  private final double[] majorants;

  private final int order;

  public Series(int order) {
    this.order = order;
    terms = new double[order + 2];
    majorants = new double[order + 2];
  }

  /**
   * Finds the terms up to the order, and returns a bound on all that they miss, rounding included.
   * That is infinite or NaN unless the function is smooth throughout.
   *
   * @param doubt the share of the reach by which the argument itself may be wrong
   */
  public double expand(Unary function, double centre, double reach, double doubt) {
    double from = Outward.down(centre - reach);
    double to = Outward.up(centre + reach);
    if (function instanceof Kinked || !function.isRegular(from, to)) {
      return Outward.INFINITY;
    }
    terms[0] = function.value(centre);
    if (function instanceof Monomial power) {
      boolean isPolynomial =
          power.exponent() > 0 && power.exponent() <= MOST_WHOLE_POWER && power.exponent() % 1 == 0;
      expandPower(power, isPolynomial, centre, reach, terms);
      // Each derivative is greatest in size at one end or the other.
      expandPower(power, isPolynomial, Math.max(to, -from), reach, majorants);
      if (!isPolynomial) {
        includeNearEnd(power, Math.min(Math.abs(from), Math.abs(to)), reach);
      }
    } else {
      expandOther(
          (Transcendental) function,
          centre,
          reach,
          Math.max(0, Math.max(from, -to)),
          Math.max(to, -from));
    }
    double rounding = 3 * Math.abs(terms[0]);
    for (int k = 1; k <= order; k++) {
      rounding += (6 + k * (3 + k)) * Math.abs(majorants[k]);
    }
    return 1.001 * (Math.abs(majorants[order + 1]) + doubt * Math.abs(majorants[1]))
        + Outward.EPSILON * rounding;
  }

  private void expandPower(
      Monomial power, boolean isPolynomial, double centre, double reach, double[] into) {
    double exponent = power.exponent();
    double binomial = 1;
    double value = isPolynomial ? 1 : power.value(centre);
    for (int k = 1; k <= order + 1; k++) {
      binomial *= (exponent - k + 1) / k * (isPolynomial ? reach : reach / centre);
      into[k] = binomial * value;
    }
    if (isPolynomial) {
      int top = (int) Math.min(exponent, order + 1);
      double rest = exponent == top ? 1 : Math.pow(centre, exponent - top);
      for (int k = top; k > 0; k--, rest *= centre) {
        into[k] *= rest;
      }
    }
  }

  private void includeNearEnd(Monomial power, double near, double reach) {
    double term = power.value(near);
    for (int k = 1; k <= order + 1; k++) {
      term *= (power.exponent() - k + 1) / k * reach / near;
      majorants[k] = Math.max(Math.abs(majorants[k]), Math.abs(term));
    }
  }

  /** The argument's size lies between {@code near} and {@code far}. */
  private void expandOther(
      Transcendental function, double centre, double reach, double near, double far) {
    switch (function) {
      case EXP -> cycle(terms[0], 1, Math.exp(Outward.up(centre + reach)), reach);
      case SIN, COS -> cycle(function.slope(centre), -1, 1, reach);
      case SINH, COSH -> cycle(function.slope(centre), 1, Math.cosh(far), reach);
      case LOG, ENTROPY -> {
        logarithm(function, centre, reach, terms);
        logarithm(function, near, reach, majorants);
        if (function == Transcendental.ENTROPY) {
          majorants[1] = reach * (1 + Math.max(-Math.log(near), Math.log(far)));
        }
      }
      case TAN -> {
        double steepest =
            Math.max(
                function.slope(Outward.down(centre - reach)),
                function.slope(Outward.up(centre + reach)));
        tangent(terms[0], function.slope(centre), 1, reach, terms);
        tangent(Math.sqrt(steepest), steepest, 1, reach, majorants);
      }
      case TANH -> {
        tangent(terms[0], function.slope(centre), -1, reach, terms);
        tangent(1, function.slope(near), 1, reach, majorants);
      }
      case ASIN, ACOS -> {
        arcsine(function, centre, reach, terms);
        arcsine(function, far, reach, majorants);
      }
      case ATAN -> {
        double angle = Math.atan2(1, centre);
        for (int k = 1; k <= order + 1; k++) {
          terms[k] = -Math.pow(-reach / Math.hypot(1, centre), k) * Math.sin(k * angle) / k;
          majorants[k] = Math.pow(reach / Math.hypot(1, near), k) / k;
        }
      }
    }
  }

  /** The second derivative is the function times a sign, and no derivative exceeds a limit. */
  private void cycle(double slope, int sign, double limit, double reach) {
    terms[1] = slope * reach;
    majorants[1] = limit * reach;
    for (int k = 2; k <= order + 1; k++) {
      terms[k] = sign * terms[k - 2] * reach * reach / (k * (k - 1));
      majorants[k] = majorants[k - 1] * reach / k;
    }
  }

  private void logarithm(Transcendental function, double centre, double reach, double[] into) {
    into[1] = function.slope(centre) * reach;
    double power = reach / centre;
    for (int k = 2; k <= order + 1; k++) {
      power *= -reach / centre;
      into[k] = function == Transcendental.LOG ? power / k : -centre * power / (k * (k - 1));
    }
  }

  /** The slope is 1 plus a sign times the square. */
  private void tangent(double value, double slope, int sign, double reach, double[] into) {
    into[0] = value;
    into[1] = slope * reach;
    for (int k = 1; k <= order; k++) {
      double square = 0;
      for (int i = 0; i <= k; i++) {
        square += into[i] * into[k - i];
      }
      into[k + 1] = sign * square * reach / (k + 1);
    }
  }

  /** From {@code (1 - x^2) y'' = x y'}. */
  private void arcsine(Transcendental function, double centre, double reach, double[] into) {
    into[1] = function.slope(centre) * reach;
    for (int k = 0; k < order; k++) {
      into[k + 2] =
          ((k + 1) * (2 * k + 1) * centre * into[k + 1] + (k == 0 ? 0 : k * k * into[k] * reach))
              * reach
              / ((k + 2) * (k + 1) * (1 - centre) * (1 + centre));
    }
  }
}
