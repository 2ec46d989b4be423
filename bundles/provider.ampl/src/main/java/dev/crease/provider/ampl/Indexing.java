package dev.crease.provider.ampl;

import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.internal.formats.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An indexing expression, such as {@code {i in I, (i,j) in ARCS: cost[i,j] > 0}}. */
final class Indexing extends Node {
  /**
   * A loop is judged by its pace only after this many rounds and steps, as its first may be dear.
   */
  private static final int ROUNDS_TO_JUDGE = 3;

  private static final long STEPS_TO_JUDGE = 20_000_000;

  /**
   * One set, and what each part of its members is to be.
   *
   * @param slots the slots of the dummies that take the free parts
   * @param free the positions of those parts
   * @param given the values that the other parts must have
   * @param matched the positions of those
   */
  record Item(
      Node set, List<Integer> slots, List<Integer> free, List<Node> given, List<Integer> matched) {}

  /** A dummy that runs over the real numbers between two ends. */
  record Span(String name, int slot, Node lower, Node upper) {}

  private final List<Item> items;
  private final List<Span> spans;
  private final @Nullable Node filter;
  private final int[] slots;

  Indexing(Spot spot, List<Item> items, List<Span> spans, @Nullable Node filter) {
    super(spot, Kind.SET, items.stream().map(Item::set).toList());
    this.items = items;
    this.spans = spans;
    this.filter = filter;
    slots = items.stream().flatMap(item -> item.slots.stream()).mapToInt(slot -> slot).toArray();
    isLocal |= filter != null || items.stream().anyMatch(item -> !item.given.isEmpty());
    if (slots.length > Budget.MOST_DIMENSIONS) {
      throw spot.fault("an indexing expression may have at most 20 indices");
    }
  }

  /** The indexing of something that has no subscripts. It has one member. */
  static Indexing none(Spot spot) {
    return new Indexing(spot, List.of(), List.of(), null);
  }

  @Override
  int dimension() {
    return slots.length;
  }

  boolean isLoop() {
    return !items.isEmpty();
  }

  boolean isContinuous() {
    return !spans.isEmpty();
  }

  /** Binds the dummies to each member in turn. */
  void forEach(Frame frame, Runnable body) {
    visit(0, frame, body);
  }

  /** The member that the dummies are bound to. */
  Object current(Frame frame) {
    Object[] parts = new Object[slots.length];
    Arrays.setAll(parts, i -> frame.get(slots[i]));
    return Key.of(parts);
  }

  /** Binds the dummies to a key, and returns whether it is a member. */
  boolean bind(Frame frame, Object key) {
    for (int i = 0; i < slots.length; i++) {
      frame.set(slots[i], Key.part(key, i));
    }
    for (Item item : items) {
      if (!item.set.membership(frame).test(boundMember(item, frame))) {
        return false;
      }
    }
    return filter == null || filter.holds(frame);
  }

  /**
   * A suggestion for the first string in a key that its set lacks, once {@link #bind} has failed.
   */
  String hint(Frame frame) {
    for (Item item : items) {
      Object member = boundMember(item, frame);
      Members set = item.set.members(frame);
      if (!set.contains(member)) {
        return member instanceof String word
            ? Spelling.hint(
                word,
                set.stream()
                    .limit(10_000)
                    .filter(String.class::isInstance)
                    .map(Object::toString)
                    .toList())
            : "";
      }
    }
    return "";
  }

  @Override
  Members members(Frame frame) {
    Members.Listed members = new Members.Listed();
    forEach(frame, () -> Sets.store(members, current(frame), frame, spot));
    return members;
  }

  @Override
  Predicate<Object> membership(Frame frame) {
    return key -> bind(frame, key);
  }

  private static Object boundMember(Item item, Frame frame) {
    Object[] parts = new Object[item.free.size() + item.matched.size()];
    for (int i = 0; i < item.free.size(); i++) {
      parts[item.free.get(i)] = frame.get(item.slots.get(i));
    }
    for (int i = 0; i < item.matched.size(); i++) {
      parts[item.matched.get(i)] = item.given.get(i).key(frame);
    }
    return Key.of(parts);
  }

  private void visit(int depth, Frame frame, Runnable body) {
    if (depth == items.size()) {
      if (filter == null || filter.holds(frame)) {
        bindSpans(frame);
        body.run();
      }
      return;
    }
    Item item = items.get(depth);
    Members set = item.set.members(frame);
    List<Object> members =
        item.given.isEmpty()
            ? set
            : set.slice(
                item.matched, Key.of(item.given.stream().map(part -> part.key(frame)).toArray()));
    Budget budget = frame.budget;
    long start = budget.steps();
    long cheapest = Long.MAX_VALUE;
    for (int round = 0, rounds = members.size(); round < rounds; round++) {
      long before = budget.steps();
      Object member = members.get(round);
      for (int i = 0; i < item.free.size(); i++) {
        frame.set(item.slots.get(i), Key.part(member, item.free.get(i)));
      }
      budget.spend(1);
      visit(depth + 1, frame, body);
      cheapest = Math.min(cheapest, budget.steps() - before);
      long spent = budget.steps() - start;
      // Rounds that differ may be getting cheaper, as in a loop over a triangle.
      double pace = spent == cheapest * (round + 1) ? cheapest : 0.5 * cheapest;
      boolean isJudged = round + 1 >= ROUNDS_TO_JUDGE && spent >= STEPS_TO_JUDGE;
      budget.require(isJudged ? pace * (rounds - round - 1) : 0, spot);
    }
  }

  private void bindSpans(Frame frame) {
    if (spans.isEmpty()) {
      return;
    }
    frame.box.clear();
    for (Span span : spans) {
      Variable index = Variable.of(frame.box.size(), span.name);
      frame.set(span.slot, index);
      frame.box.put(index, new Interval(span.lower.number(frame), span.upper.number(frame)));
    }
  }
}
