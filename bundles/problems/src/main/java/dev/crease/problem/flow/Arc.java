package dev.crease.problem.flow;

import java.util.List;
import java.util.Objects;

/**
 * A link between two nodes. Flows on a two-way arc are signed along it.
 *
 * @param id tells parallel arcs apart in results; it may be empty
 */
public record Arc(String from, String to, ArcCost cost, boolean isTwoWay, String id) {
  public Arc {
    List.of(from, to, cost, id).forEach(Objects::requireNonNull);
  }

  public static Arc oneWay(String from, String to, ArcCost cost) {
    return new Arc(from, to, cost, false, "");
  }

  public static Arc twoWay(String from, String to, ArcCost cost) {
    return new Arc(from, to, cost, true, "");
  }

  @Override
  public String toString() {
    return from + (isTwoWay ? " - " : " > ") + to + (id.isEmpty() ? "" : " (" + id + ")");
  }
}
