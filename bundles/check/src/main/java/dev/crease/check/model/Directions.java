package dev.crease.check.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Sums on the plain vectors that the checks pass round. */
final class Directions {
  private Directions() {}

  /** The vector scaled so that its largest entry has size 1, unless it is zero. */
  static double[] unit(double[] vector) {
    double largest = largest(vector);
    return Arrays.stream(vector).map(entry -> largest == 0 ? 0 : entry / largest).toArray();
  }

  static double largest(double[] vector) {
    return Arrays.stream(vector).map(Math::abs).max().orElse(0);
  }

  static double[] along(double[] from, double length, double[] direction) {
    return IntStream.range(0, from.length)
        .mapToDouble(i -> from[i] + length * direction[i])
        .toArray();
  }

  static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
