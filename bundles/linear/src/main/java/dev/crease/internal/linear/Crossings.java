package dev.crease.internal.linear;

/** The knots that lie ahead on a line, as a binary heap with the nearest on top. */
final class Crossings {
  private final double[] distances;
  private final int[] terms;
  private int size;

  Crossings(int capacity) {
    distances = new double[capacity];
    terms = new int[capacity];
  }

  void clear() {
    size = 0;
  }

  /** Adds a knot out of order; {@link #arrange} must follow. */
  void collect(int term, double distance) {
    terms[size] = term;
    distances[size++] = distance;
  }

  /** Drops the knots beyond a horizon, and makes a heap of the rest. */
  void arrange(double horizon) {
    int collected = size;
    size = 0;
    for (int i = 0; i < collected; i++) {
      if (distances[i] <= horizon) {
        collect(terms[i], distances[i]);
      }
    }
    for (int i = size / 2 - 1; i >= 0; i--) {
      sink(i, terms[i], distances[i]);
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  int nearestTerm() {
    return terms[0];
  }

  double nearestDistance() {
    return distances[0];
  }

  /** Gives the nearest term a new distance, or drops it if that is infinite. */
  void advance(double distance) {
    if (distance < Double.POSITIVE_INFINITY) {
      sink(0, terms[0], distance);
    } else {
      size--;
      sink(0, terms[size], distances[size]);
    }
  }

  private void sink(int from, int term, double distance) {
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && distances[child + 1] < distances[child] ? 1 : 0;
      if (distances[child] >= distance) {
        break;
      }
      terms[at] = terms[child];
      distances[at] = distances[child];
      at = child;
    }
    terms[at] = term;
    distances[at] = distance;
  }
}
