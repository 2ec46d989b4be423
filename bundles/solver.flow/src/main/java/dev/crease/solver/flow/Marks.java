package dev.crease.solver.flow;

/** A set of small numbers that is emptied in constant time. */
final class Marks {
  private final long[] stamps;
  private long current = 1;

  Marks(int size) {
    stamps = new long[size];
  }

  void clear() {
    current++;
  }

  boolean has(int member) {
    return stamps[member] == current;
  }

  /** Returns whether the member is new. */
  boolean mark(int member) {
    boolean isNew = stamps[member] != current;
    stamps[member] = current;
    return isNew;
  }
}
