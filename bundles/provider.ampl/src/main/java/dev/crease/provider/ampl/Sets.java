package dev.crease.provider.ampl;

import dev.crease.internal.results.Counts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes of set expressions. */
final class Sets {
  /** The dimension of {@code {}}, which goes with any other. */
  static final int ANY = 0;

  private Sets() {}

  static Node range(Spot spot, Node first, Node last, Node step) {
    List<Node> parts = Stream.of(first, last, step).map(part -> part.as(Node.Kind.VALUE)).toList();
    return new Computed(
        spot,
        parts,
        1,
        frame -> Members.range(first.number(frame), last.number(frame), step.number(frame), spot));
  }

  /** The set of the values or tuples in a list: a literal set, or {@code setof}. */
  static Node listed(Spot spot, List<Listing.Entry> entries) {
    for (Listing.Entry entry : entries) {
      requireAlike(entries.get(0).node(), member(entry.node()));
    }
    return new Computed(
        spot,
        List.of(new Listing(spot, entries)),
        entries.isEmpty() ? ANY : entries.get(0).node().dimension(),
        frame -> {
          Members.Listed members = new Members.Listed();
          entries.forEach(
              entry ->
                  entry
                      .indexing()
                      .forEach(frame, () -> store(members, entry.node().key(frame), frame, spot)));
          return members;
        });
  }

  /** {@code union}, {@code inter}, {@code diff}, {@code symdiff} or {@code cross}. */
  static Node operation(Spot spot, String operator, Node left, Node right) {
    List<Node> parts = List.of(left.as(Node.Kind.SET), right.as(Node.Kind.SET));
    int first = left.dimension();
    int second = right.dimension();
    if (operator.equals("cross")) {
      if (first + second > Budget.MOST_DIMENSIONS) {
        throw spot.fault("the members of a set may have at most 20 parts");
      }
      return new Computed(spot, parts, first + second, frame -> cross(left, right, frame, spot)) {
        @Override
        Predicate<Object> membership(Frame frame) {
          Predicate<Object> inLeft = left.membership(frame);
          Predicate<Object> inRight = right.membership(frame);
          return key ->
              inLeft.test(Key.slice(key, 0, first)) && inRight.test(Key.slice(key, first, second));
        }
      };
    }
    requireAlike(left, right);
    return new Computed(
        spot,
        parts,
        Math.max(first, second),
        frame -> combine(operator, left.members(frame), right.members(frame), frame, spot));
  }

  /** {@code union} or {@code inter} over an indexing expression. */
  static Node iterated(Spot spot, String operator, Listing.Entry entry) {
    Listing sets = new Listing(spot, List.of(entry));
    return new Computed(
        spot,
        List.of(sets),
        entry.node().as(Node.Kind.SET).dimension(),
        frame -> {
          List<Members> all = sets.map(frame, set -> set.members(frame));
          if (operator.equals("inter")) {
            return all.stream()
                .reduce((a, b) -> combine(operator, a, b, frame, spot))
                .orElseThrow(() -> spot.fault("inter needs at least one set"));
          }
          Members.Listed union = new Members.Listed();
          all.forEach(set -> set.forEach(member -> store(union, member, frame, spot)));
          return union;
        });
  }

  /** Returns a node if it can be a member of a set. */
  static Node member(Node node) {
    return node instanceof Listing tuple ? tuple.ofValues() : node.as(Node.Kind.VALUE);
  }

  static void requireAlike(Node one, Node other) {
    if (one.dimension() != other.dimension()
        && one.dimension() != ANY
        && other.dimension() != ANY) {
      throw other.spot.fault(
          "members of "
              + Counts.of(one.dimension(), "part")
              + " are expected here, not of "
              + other.dimension());
    }
  }

  static void store(Members.Listed set, Object member, Frame frame, Spot spot) {
    frame.budget.spend(set.include(member, spot) ? 5 * Budget.STORED : 1);
    frame.budget.require(0, spot);
  }

  private static Members combine(
      String operator, Members left, Members right, Frame frame, Spot spot) {
    Members.Listed result = new Members.Listed();
    frame.budget.spend(left.size());
    for (Object member : left) {
      if (operator.equals("union") || right.contains(member) == operator.equals("inter")) {
        store(result, member, frame, spot);
      }
    }
    if (operator.equals("union") || operator.equals("symdiff")) {
      right.stream()
          .filter(member -> !left.contains(member))
          .forEach(member -> store(result, member, frame, spot));
    }
    return result;
  }

  private static Members cross(Node left, Node right, Frame frame, Spot spot) {
    Members firsts = left.members(frame);
    Members seconds = right.members(frame);
    Budget.requireMembers((double) firsts.size() * seconds.size(), spot);
    int split = left.dimension();
    int dimension = split + right.dimension();
    Members.Listed pairs = new Members.Listed();
    for (Object first : firsts) {
      for (Object second : seconds) {
        Object[] parts = new Object[dimension];
        Arrays.setAll(parts, i -> i < split ? Key.part(first, i) : Key.part(second, i - split));
        store(pairs, Key.of(parts), frame, spot);
      }
    }
    return pairs;
  }

  /** A set expression. One that mentions no dummy is worked out once, until a value is assigned. */
  private static class Computed extends Node {
    private final int dimension;
    private final Function<Frame, Members> rule;
    private @Nullable Members known;
    private int knownAt;

    Computed(Spot spot, List<Node> parts, int dimension, Function<Frame, Members> rule) {
      super(spot, Kind.SET, parts);
      this.dimension = dimension;
      this.rule = rule;
      fixed("a set");
    }

    @Override
    int dimension() {
      return dimension;
    }

    @Override
    Members members(Frame frame) {
      if (known == null || isLocal || knownAt != frame.budget.assignments) {
        known = rule.apply(frame);
        knownAt = frame.budget.assignments;
      }
      return known;
    }
  }
}
