package dev.crease.render;

import java.util.stream.IntStream;

/** Round numbers along an axis. */
public final class Ticks {
  private Ticks() {}

  /** One, two or five times a power of ten, of which a length holds about five to twelve. */
  public static double stepFor(double length) {
    double decade = Math.pow(10, Math.floor(Math.log10(length / 5)));
    return decade * (length / decade > 30 ? 5 : length / decade > 12 ? 2 : 1);
  }

  public static double[] between(double from, double to, double step) {
    double first = Math.ceil(from / step);
    return IntStream.range(0, 20)
        .mapToDouble(i -> (first + i) * step + 0.0)
        .filter(tick -> tick <= to)
        .toArray();
  }
}
