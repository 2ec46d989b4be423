package dev.crease.benchmarks;

import java.util.Arrays;
import java.util.Locale;

/** Times work and prints ratios. */
final class Timing {
  private Timing() {}

  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) * 1e-9;
  }

  /**
   * The median seconds of each piece of work. They take turns, so that a drift in the machine's
   * speed hits all alike, and as many rounds again go before as a warm-up.
   */
  static double[] medians(int rounds, Runnable... works) {
    double[][] seconds = new double[works.length][rounds];
    for (int round = -rounds; round < rounds; round++) {
      for (int i = 0; i < works.length; i++) {
        seconds[i][Math.max(0, round)] = once(works[i]);
      }
    }
    return Arrays.stream(seconds).mapToDouble(Timing::median).toArray();
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  static void heading(String title, String first, String second) {
    System.out.printf(
        "%n%s%n%-38s %14s %14s %9s  %s%n", title, "", first, second, "ratio", "target");
  }

  /** Prints two times and the first over the second. */
  static void row(String name, double first, double second, String target) {
    System.out.printf(
        Locale.ROOT,
        "%-38s %11.2f ms %11.2f ms %9.3f  %s%n",
        name,
        1e3 * first,
        1e3 * second,
        first / second,
        target);
  }
}
