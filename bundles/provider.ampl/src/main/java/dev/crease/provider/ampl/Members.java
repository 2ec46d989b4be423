package dev.crease.provider.ampl;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The value of a set: distinct {@linkplain Key keys}, in order. */
abstract class Members extends AbstractList<Object> {
  private final Map<List<Integer>, Map<Object, List<Object>>> slices = new HashMap<>();

  /** The numbers from {@code first}, a step apart, that do not pass {@code last}. */
  static Members range(double first, double last, double step, Spot spot) {
    if (step == 0 || !Double.isFinite(first + step)) {
      throw spot.fault("a range needs a finite start, and a finite step other than zero");
    }
    double count = Math.max(0, Math.floor((last - first) / step + 1e-10) + 1);
    Budget.requireMembers(count, spot);
    return new Range(first, step, (int) count);
  }

  @Override
  public final boolean contains(Object key) {
    return indexOf(key) >= 0;
  }

  /** The members that have the parts of a key at some positions. */
  final List<Object> slice(List<Integer> positions, Object key) {
    return slices
        .computeIfAbsent(
            positions,
            unused ->
                stream()
                    .collect(
                        Collectors.groupingBy(
                            member ->
                                Key.of(
                                    positions.stream().map(i -> Key.part(member, i)).toArray()))))
        .getOrDefault(key, List.of());
  }

  /** A set that is built member by member. */
  static final class Listed extends Members {
    private final List<Object> members = new ArrayList<>();
    private final Map<Object, Integer> positions = new HashMap<>();

    /** Adds a member, and returns false if it was there already. */
    boolean include(Object key, Spot spot) {
      Budget.requireMembers(members.size() + 1, spot);
      return positions.putIfAbsent(key, members.size()) == null && members.add(key);
    }

    @Override
    public Object get(int position) {
      return members.get(position);
    }

    @Override
    public int indexOf(Object key) {
      return positions.getOrDefault(key, -1);
    }

    @Override
    public int size() {
      return members.size();
    }
  }

  private static final class Range extends Members {
    private final double first;
    private final double step;
    private final int size;

    Range(double first, double step, int size) {
      this.first = first;
      this.step = step;
      this.size = size;
    }

    @Override
    public Object get(int position) {
      return first + position * step + 0.0;
    }

    @Override
    public int indexOf(Object key) {
      double position = key instanceof Double number ? Math.rint((number - first) / step) : -1;
      return 0 <= position && position < size && key.equals(first + position * step + 0.0)
          ? (int) position
          : -1;
    }

    @Override
    public int size() {
      return size;
    }
  }
}
