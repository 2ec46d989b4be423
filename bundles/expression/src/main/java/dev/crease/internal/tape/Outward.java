package dev.crease.internal.tape;

/**
 * Directed rounding. Products that are exact stay so, which keeps a pole on its side of a bound.
 */
public final class Outward {
  public static final double EPSILON = Math.ulp(1.0);
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private Outward() {}

  /** Below a value that is wrong by up to some relative error. */
  public static double down(double value, double error) {
    return value > 0
        ? (value < INFINITY ? value * (1 - error) : Double.MAX_VALUE)
        : value * (1 + error);
  }

  public static double up(double value, double error) {
    return -down(-value, error);
  }

  /** Below the result of one or two operations. */
  public static double down(double value) {
    return down(value, 2 * EPSILON);
  }

  public static double up(double value) {
    return -down(-value, 2 * EPSILON);
  }

  /** Zero times infinity is zero. */
  public static double productDown(double a, double b) {
    double product = a * b;
    if (Double.isNaN(product)) {
      return 0;
    }
    return Math.fma(a, b, -product) >= 0 ? product : down(product);
  }

  /** The lower end of a product of intervals. */
  public static double leastProduct(double a, double b, double c, double d) {
    if (a >= 0) {
      return productDown(c >= 0 ? a : b, c);
    }
    if (b <= 0) {
      return productDown(d >= 0 ? a : b, d);
    }
    double one = productDown(a, d);
    double other = productDown(b, c);
    return one < other ? one : other;
  }

  public static double greatestProduct(double a, double b, double c, double d) {
    return -leastProduct(-b, -a, c, d);
  }
}
