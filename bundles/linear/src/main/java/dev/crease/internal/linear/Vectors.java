package dev.crease.internal.linear;

/** Loops over dense vectors. */
public final class Vectors {
  private Vectors() {}

  /** Adds a multiple of {@code x} to {@code y}. */
  public static void add(double factor, double[] x, double[] y) {
    add(factor, x, y, x.length);
  }

  /** The same, for the first entries only. */
  public static void add(double factor, double[] x, double[] y, int size) {
    for (int i = 0; i < size; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Adds multiples of two vectors to {@code y}. */
  public static void add(double a, double[] u, double b, double[] v, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * u[i] + b * v[i];
    }
  }

  /** The point {@code from + length * direction}. */
  public static double[] along(double[] from, double length, double[] direction) {
    double[] point = from.clone();
    add(length, direction, point);
    return point;
  }

  public static double dot(double[] x, double[] y) {
    return dot(x, y, x.length);
  }

  /** The same, for the first entries only. */
  public static double dot(double[] x, double[] y, int size) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** The largest size of an entry. */
  public static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }
}
