package dev.crease.expression;

/**
 * A closed interval of real numbers, which may be unbounded or empty. Arithmetic rounds outward, so
 * the result holds every exact result that is defined; it is widened only if rounding occurs.
 */
public record Interval(double lower, double upper) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval NONNEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
  public static final Interval EMPTY =
      new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Below this size, underflow may hide the rounding error of a product. */
  private static final double TINY = 0x1p-960;

  /** Ends that cross, or are NaN, make the empty interval. */
  public Interval {
    boolean holdsSome =
        lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
    lower = holdsSome ? lower + 0.0 : Double.POSITIVE_INFINITY;
    upper = holdsSome ? upper + 0.0 : Double.NEGATIVE_INFINITY;
  }

  public static Interval of(double point) {
    return new Interval(point, point);
  }

  public boolean isEmpty() {
    return lower > upper;
  }

  public boolean contains(double x) {
    return lower <= x && x <= upper;
  }

  public Interval intersect(Interval other) {
    return new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
  }

  /** The least interval that holds both. */
  public Interval hull(Interval other) {
    return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval negate() {
    return new Interval(-upper, -lower);
  }

  public Interval abs() {
    return new Interval(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
  }

  public Interval max(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(Math.max(lower, other.lower), Math.max(upper, other.upper));
  }

  public Interval plus(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(sumDown(lower, other.lower), -sumDown(-upper, -other.upper));
  }

  public Interval minus(Interval other) {
    return plus(other.negate());
  }

  public Interval times(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(leastProduct(lower, upper, other), -leastProduct(-upper, -lower, other));
  }

  public Interval over(Interval divisor) {
    return times(divisor.reciprocal());
  }

  /** A negative base counts only under a whole exponent. */
  public Interval power(Interval exponent) {
    if (isEmpty() || exponent.isEmpty()) {
      return EMPTY;
    }
    double p = exponent.lower;
    if (p == exponent.upper && p == Math.rint(p)) {
      return p < 0 ? wholePower(-p).reciprocal() : wholePower(p);
    }
    Interval ofPositive = intersect(NONNEGATIVE).positivePower(exponent);
    if (lower >= 0 || Math.ceil(p) > exponent.upper) {
      return ofPositive;
    }
    Interval sizes = negate().intersect(NONNEGATIVE).positivePower(exponent);
    return ofPositive.hull(sizes).hull(sizes.negate());
  }

  @Override
  public String toString() {
    return isEmpty() ? "empty" : "[" + Printer.number(lower) + ", " + Printer.number(upper) + "]";
  }

  private Interval reciprocal() {
    if (isEmpty() || (lower == 0 && upper == 0)) {
      return EMPTY;
    }
    if (lower < 0) {
      return upper > 0 ? ALL : negate().reciprocal().negate();
    }
    return new Interval(Math.max(0, reciprocalDown(upper)), -reciprocalDown(-lower));
  }

  private Interval wholePower(double p) {
    if (p == 0 || p == 2) {
      return p == 0 ? of(1) : abs().times(abs());
    }
    if (p % 2 == 0) {
      return abs().positivePower(of(p));
    }
    Interval ofNegative = negate().intersect(NONNEGATIVE).positivePower(of(p)).negate();
    return intersect(NONNEGATIVE).positivePower(of(p)).hull(ofNegative);
  }

  /** The power is monotone in each argument, so its extremes lie at corners. */
  private Interval positivePower(Interval exponent) {
    if (isEmpty()) {
      return EMPTY;
    }
    return corner(lower, exponent.lower)
        .hull(corner(lower, exponent.upper))
        .hull(corner(upper, exponent.lower))
        .hull(corner(upper, exponent.upper))
        .intersect(NONNEGATIVE);
  }

  private static Interval corner(double base, double exponent) {
    if (base == 1 || exponent == 0) {
      return of(1);
    }
    return base == 0 && exponent > 0 ? of(0) : ElementaryRanges.around(Math.pow(base, exponent));
  }

  private static double leastProduct(double from, double to, Interval other) {
    return Math.min(
        Math.min(productDown(from, other.lower), productDown(from, other.upper)),
        Math.min(productDown(to, other.lower), productDown(to, other.upper)));
  }

  private static double sumDown(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    double error = (a - (sum - part)) + (b - part);
    return error >= 0 ? sum : Math.nextDown(sum);
  }

  private static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (Math.abs(product) < TINY) {
      return (a < 0) == (b < 0) ? 0 : -2 * TINY;
    }
    return Double.isFinite(product) && Math.fma(a, b, -product) >= 0
        ? product
        : Math.nextDown(product);
  }

  private static double reciprocalDown(double x) {
    double quotient = 1 / x;
    boolean isExact = Double.isInfinite(x) || Math.fma(x, quotient, -1) == 0;
    return isExact ? quotient : Math.nextDown(quotient);
  }
}
