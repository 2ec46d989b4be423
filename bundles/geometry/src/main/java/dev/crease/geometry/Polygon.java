package dev.crease.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A closed polygon with holes. {@link GeometryKernel#findDefect} says whether it is valid. */
public record Polygon(Ring shell, List<Ring> holes) {
  public Polygon {
    holes = List.copyOf(holes);
  }

  /** The polygon without holes through {@code x1, y1, x2, y2, ...}. */
  public static Polygon of(double... coordinates) {
    return new Polygon(Ring.of(coordinates), List.of());
  }

  /** The polygon whose shell is the first ring and whose holes are the rest. */
  public static Polygon of(List<Ring> rings) {
    return new Polygon(rings.get(0), rings.subList(1, rings.size()));
  }

  /** The shell, then the holes. */
  public List<Ring> rings() {
    List<Ring> rings = new ArrayList<>(holes);
    rings.add(0, shell);
    return Collections.unmodifiableList(rings);
  }

  public Box bounds() {
    return shell.bounds();
  }

  /** The polygon through the images of this one's vertices. */
  public Polygon map(UnaryOperator<Point> image) {
    return of(
        rings().stream()
            .map(ring -> Ring.of(ring.vertices().stream().map(image).toList()))
            .toList());
  }
}
