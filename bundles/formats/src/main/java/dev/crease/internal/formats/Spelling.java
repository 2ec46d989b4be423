package dev.crease.internal.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** {@code "; did you mean x?"} if a known word is close, or else nothing. */
  public static String hint(String word, Collection<String> known) {
    return nearest(word, known).map(meant -> "; did you mean " + meant + "?").orElse("");
  }

  /** The known word that the fewest slips turn into this one, if they are few. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    int most = word.length() <= 4 ? 1 : 2;
    return known.stream()
        .filter(
            other -> slips(word, other) <= most || (word.length() > 3 && other.startsWith(word)))
        .min(Comparator.comparingInt(other -> slips(word, other)));
  }

  /** Insertions, deletions, changes and swaps of neighbours, with letter case ignored. */
  private static int slips(String word, String other) {
    if (Math.abs(word.length() - other.length()) > 32) {
      return Integer.MAX_VALUE;
    }
    String a = word.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], 1 + cost[i - 2][j - 2]);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
