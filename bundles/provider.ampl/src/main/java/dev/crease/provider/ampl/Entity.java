package dev.crease.provider.ampl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declared set, parameter or variable: a table of values, which are given or worked out. */
abstract class Entity {
  /** A value from a data section or a {@code let}, and its place. */
  record Given(Object value, Spot spot) {}

  final String name;
  final Spot spot;
  final Indexing indexing;
  final Budget budget;
  final Map<Object, Given> given = new LinkedHashMap<>();

  /** The formula of each value that is not given, and whether it forbids giving any. */
  @Nullable Node formula;

  boolean isComputed;
  boolean isRecursive;

  private final Map<Object, Object> known = new HashMap<>();
  private boolean isFilling;

  Entity(String name, Spot spot, Indexing indexing, Budget budget) {
    this.name = name;
    this.spot = spot;
    this.indexing = indexing;
    this.budget = budget;
  }

  /** Throws unless a value meets the declaration, whose dummies the frame binds. */
  abstract void validate(Object key, Object value, Frame frame, Spot place);

  /** Takes a value from a data section. */
  final void give(Object key, Object value, Spot place) {
    requireAssignable(place);
    if (given.putIfAbsent(key, new Given(value, place)) != null) {
      throw place.fault(Key.subscripted(name, key) + " is given twice");
    }
  }

  final void requireAssignable(Spot place) {
    if (isComputed) {
      throw place.fault(name + " is defined in the model, and cannot be given a value");
    }
  }

  /** Drops what was worked out, as something that it rests on has changed. */
  final void forget() {
    known.clear();
    isFilling = false;
  }

  final Object valueAt(Object key, Spot use) {
    Given datum = given.isEmpty() ? null : given.get(key);
    Object value = datum == null ? known.get(key) : datum.value;
    return value != null ? value : budget.nested(use, () -> workOut(key, use));
  }

  /** Checks every value that was given. */
  final void validateGiven() {
    Frame frame = new Frame(budget);
    given.forEach(
        (key, datum) -> {
          bind(frame, key, datum.spot);
          validate(key, datum.value, frame, datum.spot);
        });
  }

  /** Binds the declaration's dummies to a subscript, which must be in its indexing set. */
  final void bind(Frame frame, Object key, Spot use) {
    if (!indexing.bind(frame, key)) {
      throw use.fault(
          Key.subscripted(name, key)
              + " is outside the indexing set of "
              + name
              + indexing.hint(frame));
    }
  }

  private Object workOut(Object key, Spot use) {
    Frame frame = new Frame(budget);
    bind(frame, key, use);
    if (formula == null) {
      throw use.fault(
          Key.subscripted(name, key)
              + " has no value"
              + (given.isEmpty() ? "; is its data missing?" : ""));
    }
    if (isRecursive && !isFilling) {
      // In order, each value finds the earlier ones ready, however long the recurrence.
      isFilling = true;
      Frame each = new Frame(budget);
      indexing.forEach(each, () -> valueAt(indexing.current(each), use));
      return valueAt(key, use);
    }
    Object value = formula.kind == Node.Kind.SET ? formula.members(frame) : formula.key(frame);
    validate(key, value, frame, formula.spot);
    if (isComputed || !(formula instanceof Leaves.Literal)) {
      budget.spend(Budget.STORED);
      known.put(key, value);
    }
    return value;
  }
}
