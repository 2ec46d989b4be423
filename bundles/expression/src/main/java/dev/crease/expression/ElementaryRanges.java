package dev.crease.expression;

/** Encloses the elementary functions, trusting the error bounds that {@link Math} documents. */
final class ElementaryRanges {
  /** The worst of them, the hyperbolic functions, may be 2.5 units in the last place out. */
  private static final int ULPS = 4;

  private static final Interval UNIT = new Interval(-1, 1);

  private ElementaryRanges() {}

  static Interval of(Elementary function, Interval whole) {
    Interval x = whole.intersect(function.domain());
    if (x.isEmpty()) {
      return Interval.EMPTY;
    }
    return switch (function) {
      case LOG, LOG10, ASIN, ATAN, SINH -> between(function, x);
      case SQRT, EXP, ACOS -> between(function, x).intersect(Interval.NONNEGATIVE);
      case TANH -> between(function, x).intersect(UNIT);
      case COSH -> between(function, x.abs()).max(Interval.of(1));
      case SIN -> wave(function, x, 0.25);
      case COS -> wave(function, x, 0);
      case TAN -> mayHold(x, 0.25) || mayHold(x, 0.75) ? Interval.ALL : between(function, x);
    };
  }

  /** Holds the true value of a library function that returned {@code value}. */
  static Interval around(double value) {
    double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    double error = ULPS * Math.ulp(finite);
    return new Interval(finite - error, finite + error);
  }

  /** A sine or cosine whose crest lies at this fraction of a turn. */
  private static Interval wave(Elementary function, Interval x, double crest) {
    boolean hasCrest = mayHold(x, crest);
    boolean hasTrough = mayHold(x, crest + 0.5);
    if (hasCrest && hasTrough) {
      return UNIT;
    }
    Interval ends = between(function, x).intersect(UNIT);
    return new Interval(hasTrough ? -1 : ends.lower(), hasCrest ? 1 : ends.upper());
  }

  /** Whether an angle in the interval may be a whole number of turns plus this fraction. */
  private static boolean mayHold(Interval x, double fraction) {
    Interval turns = x.over(around(2 * Math.PI)).minus(Interval.of(fraction));
    return Math.ceil(turns.lower()) <= turns.upper();
  }

  private static Interval between(Elementary function, Interval x) {
    return at(function, x.lower()).hull(at(function, x.upper()));
  }

  private static Interval at(Elementary function, double x) {
    double value = function.valueAt(x);
    boolean isExact = (x == 0 && (value == 0 || value == 1)) || (x == 1 && value == 0);
    return isExact ? Interval.of(value) : around(value);
  }
}
