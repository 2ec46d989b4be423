package dev.crease.expression;

/** The smooth functions of one variable. Their names in model files are these in lower case. */
public enum Elementary {
  SQRT,
  EXP,
  LOG,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  SINH,
  COSH,
  TANH;

  private static final double LN_10 = Math.log(10);

  public double valueAt(double x) {
    return switch (this) {
      case SQRT -> Math.sqrt(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case LOG10 -> Math.log10(x);
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SINH -> Math.sinh(x);
      case COSH -> Math.cosh(x);
      case TANH -> Math.tanh(x);
    };
  }

  /** Holds every value over the part of {@code x} that lies in the domain. */
  public Interval rangeOver(Interval x) {
    return ElementaryRanges.of(this, x);
  }

  /** The first derivative at {@code x}, where the value is {@code y}. */
  double slope(double x, double y) {
    return switch (this) {
      case SQRT -> 0.5 / y;
      case EXP -> y;
      case LOG -> 1 / x;
      case LOG10 -> 1 / (LN_10 * x);
      case SIN -> Math.cos(x);
      case COS -> -Math.sin(x);
      case TAN -> 1 + y * y;
      case ASIN -> 1 / Math.sqrt((1 - x) * (1 + x));
      case ACOS -> -1 / Math.sqrt((1 - x) * (1 + x));
      case ATAN -> 1 / (1 + x * x);
      case SINH -> Math.cosh(x);
      case COSH -> Math.sinh(x);
      case TANH -> (1 - y) * (1 + y);
    };
  }

  /** The second derivative at {@code x}, where the value is {@code y}. */
  double bend(double x, double y) {
    return switch (this) {
      case SQRT, LOG, LOG10 -> (this == SQRT ? -0.5 : -1) * slope(x, y) / x;
      case EXP, SINH, COSH -> y;
      case SIN, COS -> -y;
      case TAN -> 2 * y * slope(x, y);
      case ASIN, ACOS -> x * slope(x, y) / ((1 - x) * (1 + x));
      case ATAN -> -2 * x * slope(x, y) * slope(x, y);
      case TANH -> -2 * y * slope(x, y);
    };
  }

  /** An interval whose signs include those of the first derivative over {@code x}. */
  Interval slopeSigns(Interval x) {
    return switch (this) {
      case SQRT, EXP, LOG, LOG10, TAN, ASIN, ATAN, SINH, TANH -> Interval.of(1);
      case ACOS -> Interval.of(-1);
      case SIN -> COS.rangeOver(x);
      case COS -> SIN.rangeOver(x).negate();
      case COSH -> x;
    };
  }

  /** An interval whose signs include those of the second derivative over {@code x}. */
  Interval bendSigns(Interval x) {
    return switch (this) {
      case SQRT, LOG, LOG10 -> Interval.of(-1);
      case EXP, COSH -> Interval.of(1);
      case SIN, COS -> rangeOver(x).negate();
      case TAN -> rangeOver(x);
      case ASIN, SINH -> x;
      case ACOS, ATAN, TANH -> x.negate();
    };
  }

  /** The closure of the domain, but for the poles of the tangent. */
  Interval domain() {
    return switch (this) {
      case SQRT, LOG, LOG10 -> Interval.NONNEGATIVE;
      case ASIN, ACOS -> new Interval(-1, 1);
      default -> Interval.ALL;
    };
  }
}
