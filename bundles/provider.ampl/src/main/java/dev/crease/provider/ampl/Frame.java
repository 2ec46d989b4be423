package dev.crease.provider.ampl;

import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The values of one statement's dummy indices, while it is evaluated. */
final class Frame {
  final Budget budget;

  /** The intervals of the continuous indices that are bound. */
  final Map<Variable, Interval> box = new LinkedHashMap<>();

  /** Whether a fixed variable stands for itself rather than for its value. */
  boolean keepsFixedVariables;

  private Object[] slots = new Object[4];

  Frame(Budget budget) {
    this.budget = budget;
  }

  Object get(int slot) {
    return slots[slot];
  }

  void set(int slot, Object value) {
    if (slot >= slots.length) {
      slots = Arrays.copyOf(slots, 2 * slot);
    }
    slots[slot] = value;
  }
}
