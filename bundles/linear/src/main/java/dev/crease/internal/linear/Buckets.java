package dev.crease.internal.linear;

import java.util.Arrays;

/** Items filed by a count, with constant-time moves. */
final class Buckets {
  static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] counts;

  Buckets(int items, int greatestCount) {
    first = new int[greatestCount + 1];
    next = new int[items];
    previous = new int[items];
    counts = new int[items];
    Arrays.fill(first, NONE);
    Arrays.fill(counts, NONE);
  }

  int first(int count) {
    return count < first.length ? first[count] : NONE;
  }

  int next(int item) {
    return next[item];
  }

  /** Files an item under a count, whether or not it was filed before. */
  void file(int item, int count) {
    remove(item);
    counts[item] = count;
    next[item] = first[count];
    previous[item] = NONE;
    if (first[count] != NONE) {
      previous[first[count]] = item;
    }
    first[count] = item;
  }

  void remove(int item) {
    if (counts[item] == NONE) {
      return;
    }
    if (previous[item] == NONE) {
      first[counts[item]] = next[item];
    } else {
      next[previous[item]] = next[item];
    }
    if (next[item] != NONE) {
      previous[next[item]] = previous[item];
    }
    counts[item] = NONE;
  }
}
