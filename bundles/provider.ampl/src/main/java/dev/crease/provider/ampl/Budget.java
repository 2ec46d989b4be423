package dev.crease.provider.ampl;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** The limits on what a model may expand to. */
final class Budget {
  static final int MOST_NESTING = 500;
  static final int MOST_MEMBERS = 10_000_000;
  static final int MOST_DIMENSIONS = 20;

  /** The steps that storing a set member or a term, and a variable or a constraint, count for. */
  static final int STORED = 20;

  static final int DECLARED = 200;

  private static final long MOST_STEPS = 1_000_000_000;
  private static final int MOST_REFERENCES = 2_000;

  /** How many {@code let} and {@code fix} commands have run; each outdates what was worked out. */
  int assignments;

  private long steps;
  private int references;

  long steps() {
    return steps;
  }

  void spend(long more) {
    steps += more;
  }

  /** Refuses work that is sure, or on course, to pass the limit. It also heeds an interrupt. */
  void require(double stepsAhead, Spot spot) {
    if (steps + stepsAhead > MOST_STEPS) {
      throw spot.fault(
          "the model is too large: it would take more than 1,000,000,000 steps to expand");
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  static void requireMembers(double count, Spot spot) {
    if (!(count <= MOST_MEMBERS)) {
      throw spot.fault("this set is too large: the limit is 10,000,000 members");
    }
  }

  /** Works out a definition that another one needs. */
  <T> T nested(Spot spot, Supplier<T> definition) {
    if (++references > MOST_REFERENCES) {
      throw spot.fault(
          "definitions lead from one to another more than 2,000 times, or in a circle");
    }
    T value = definition.get();
    references--;
    return value;
  }
}
