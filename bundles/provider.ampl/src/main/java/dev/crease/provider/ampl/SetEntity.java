package dev.crease.provider.ampl;

import dev.crease.internal.results.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A declared set, or a table of sets. */
final class SetEntity extends Entity {
  private final List<Node> supersets = new ArrayList<>();
  private int dimension = Sets.ANY;

  SetEntity(String name, Spot spot, Indexing indexing, Budget budget) {
    super(name, spot, indexing, budget);
  }

  int dimension() {
    return Math.max(1, dimension);
  }

  /** Learns the number of parts in a member from some part of the declaration. */
  void setDimension(int parts, Spot place) {
    if (parts != Sets.ANY && dimension != Sets.ANY && parts != dimension) {
      throw place.fault(
          "members of " + Counts.of(dimension, "part") + " are expected here, not of " + parts);
    }
    dimension = Math.max(dimension, parts);
  }

  void requireWithin(Node superset) {
    setDimension(superset.dimension(), superset.spot);
    supersets.add(superset);
  }

  @Override
  void validate(Object key, Object value, Frame frame, Spot place) {
    for (Node superset : supersets) {
      Predicate<Object> isAllowed = superset.membership(frame);
      for (Object member : (Members) value) {
        if (!isAllowed.test(member)) {
          throw place.fault(
              Key.subscripted(name, key)
                  + " holds "
                  + Key.text(member)
                  + ", which is outside the set that it is declared within");
        }
      }
    }
  }
}
