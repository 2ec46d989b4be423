package dev.crease.provider.ampl;

import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A list in brackets, any entry of which may be indexed: {@code (x, {i in I} y[i])}. */
final class Listing extends Node {
  /** One entry, for each member of its indexing. */
  record Entry(Indexing indexing, Node node) {}

  private final List<Entry> entries;

  Listing(Spot spot, List<Entry> entries) {
    super(
        spot,
        Kind.TUPLE,
        entries.stream().flatMap(entry -> Stream.of(entry.indexing, entry.node)).toList());
    this.entries = entries;
  }

  /** A tuple as it is, and anything else as a list of one. */
  static Listing of(Node node) {
    return node instanceof Listing listing
        ? listing
        : new Listing(node.spot, List.of(new Entry(Indexing.none(node.spot), node)));
  }

  /** Returns this, if every entry is a number or a string. */
  Listing ofValues() {
    entries.forEach(entry -> entry.node.as(Kind.VALUE));
    return this;
  }

  /** The one entry, if the brackets only group it. */
  Optional<Node> sole() {
    return entries.size() == 1 && !isIndexed()
        ? Optional.of(entries.get(0).node)
        : Optional.empty();
  }

  private boolean isIndexed() {
    return entries.stream().anyMatch(entry -> entry.indexing.isLoop());
  }

  /** The entries, which must be from {@code least} to {@code most} and not indexed. */
  List<Node> plain(String owner, int least, int most) {
    if (isIndexed()) {
      throw spot.fault(owner + " takes no indexed list");
    }
    if (entries.size() < least || entries.size() > most) {
      throw spot.fault(
          owner
              + " takes "
              + (least < most ? least + " to " : "")
              + Counts.of(most, "argument")
              + ", not "
              + entries.size());
    }
    return entries.stream().map(Entry::node).toList();
  }

  /** What a function makes of each entry, while its dummies are bound. */
  <T> List<T> map(Frame frame, Function<Node, T> function) {
    List<T> results = new ArrayList<>();
    for (Entry entry : entries) {
      entry.indexing.forEach(
          frame,
          () -> {
            frame.budget.spend(Budget.STORED);
            results.add(function.apply(entry.node));
          });
    }
    return results;
  }

  double[] numbers(Frame frame) {
    return map(frame, node -> node.number(frame)).stream().mapToDouble(number -> number).toArray();
  }

  @Override
  int dimension() {
    return plain("a tuple here", 0, Budget.MOST_DIMENSIONS).size();
  }

  @Override
  Object key(Frame frame) {
    Object[] parts = new Object[entries.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = entries.get(i).node.key(frame);
    }
    return Key.of(parts);
  }
}
