package dev.crease.internal.flow;

import java.util.Map;

/**
 * What a unit of flow pays on an arc, in the proof of a bound.
 *
 * @param named what the commodities that the arc's formula names pay instead
 */
public record ArcPrice(double common, Map<String, Double> named) {
  public static ArcPrice of(double common) {
    return new ArcPrice(common, Map.of());
  }

  public double paidBy(String commodity) {
    return named.getOrDefault(commodity, common);
  }
}
