package dev.crease.internal.results;

/** Counts in words. */
public final class Counts {
  private Counts() {}

  /** As in {@code 1 variable} and {@code 2,000 variables}. */
  public static String of(long count, String noun) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int i = digits.length() - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return digits + " " + noun + (count == 1 ? "" : "s");
  }
}
