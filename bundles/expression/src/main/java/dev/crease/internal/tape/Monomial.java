package dev.crease.internal.tape;

/** A constant power. A negative base needs a whole exponent. */
record Monomial(double exponent) implements Unary {
  /** A root is a power with a rounded exponent, which is this far out at worst. */
  private static final double ROOT_ERROR = 1e-12;

  @Override
  public double value(double x) {
    return raise(x, exponent);
  }

  @Override
  public double slope(double x) {
    return exponent * (isWhole() || x == 0 ? raise(x, exponent - 1) : value(x) / x);
  }

  @Override
  public void range(double from, double to, Span values) {
    if (exponent == 2) {
      double near = from > 0 ? from : to < 0 ? -to : 0;
      double far = to > -from ? to : -from;
      values.set(Outward.productDown(near, near), -Outward.productDown(-far, far));
      return;
    }
    values.clear();
    if (to > 0 || (to == 0 && exponent > 0)) {
      includeSizes(from > 0 ? from : 0, to + 0.0, 1, values);
    }
    if (from < 0 && isWhole()) {
      includeSizes(to < 0 ? -to : 0, -from, isEven() ? 1 : -1, values);
    }
  }

  @Override
  public void invert(double from, double to, double least, double most, Span points) {
    points.clear();
    for (int side = 1; side >= (isWhole() ? -1 : 1); side -= 2) {
      boolean keepsSign = side > 0 || isEven();
      double small = keepsSign ? least : -most;
      double large = keepsSign ? most : -least;
      if (large >= 0 && (side > 0 ? to >= 0 : from < 0)) {
        double one = raise(small > 0 ? small : 0, 1 / exponent);
        double other = raise(large + 0.0, 1 / exponent);
        double near = Outward.down(exponent > 0 ? one : other, ROOT_ERROR);
        double far = Outward.up(exponent > 0 ? other : one, ROOT_ERROR);
        points.includeCommon(side > 0 ? near : -far, side > 0 ? far : -near, from, to);
      }
    }
  }

  @Override
  public void slopes(double from, double to, Span slopes) {
    double one = slope(from);
    double other = slope(to);
    double least = from < 0 && to > 0 && !isEven() ? 0 : one < other ? one : other;
    slopes.set(
        Outward.down(least, 8 * Outward.EPSILON),
        Outward.up(one < other ? other : one, 8 * Outward.EPSILON));
  }

  @Override
  public boolean isRegular(double from, double to) {
    return from > 0 || (isWhole() && (exponent > 0 || to < 0));
  }

  @Override
  public boolean isUnbroken(double from, double to) {
    return from >= 0 || (isWhole() && (exponent > 0 || to <= 0));
  }

  @Override
  public double nextJoint(double x) {
    return x < 0 && !isEven() ? 0 : Outward.INFINITY;
  }

  @Override
  public int bend(double x) {
    return (exponent * (exponent - 1) > 0) == (x > 0 || isEven()) ? 1 : -1;
  }

  private void includeSizes(double near, double far, int sign, Span values) {
    double small = exponent > 0 ? near : far;
    double large = exponent > 0 ? far : near;
    double least = small == 1 ? 1 : Outward.down(value(small), 4 * Outward.EPSILON);
    double most = large == 1 ? 1 : Outward.up(value(large), 4 * Outward.EPSILON);
    values.include(sign > 0 ? least : -most, sign > 0 ? most : -least);
  }

  private boolean isWhole() {
    return exponent == Math.rint(exponent);
  }

  private boolean isEven() {
    return exponent / 2 == Math.rint(exponent / 2);
  }

  private static double raise(double x, double power) {
    if (power == 1 || power == 2 || power == 3) {
      return power == 1 ? x : power == 2 ? x * x : x * x * x;
    }
    if (power == -1 || power == -2 || power == 4) {
      return power == -1 ? 1 / x : power == -2 ? 1 / (x * x) : (x * x) * (x * x);
    }
    return power == 0.5 ? Math.sqrt(x) : Math.pow(x, power);
  }
}
