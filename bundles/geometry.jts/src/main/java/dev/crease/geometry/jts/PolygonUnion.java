package dev.crease.geometry.jts;

import dev.crease.geometry.Box;
import dev.crease.geometry.Polygon;
import dev.crease.internal.plane.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * The union of valid polygons, by halving them in space. Only the parts of one half that come near
 * the other are overlaid, so scattered lakes cost next to nothing.
 */
final class PolygonUnion {
  private PolygonUnion() {}

  static List<Polygon> of(List<Polygon> polygons, Runnable checkpoint) {
    if (polygons.size() <= 1) {
      return List.copyOf(polygons);
    }
    Box bounds = bounds(polygons);
    boolean wide = bounds.width() > bounds.height();
    List<Polygon> sorted = new ArrayList<>(polygons);
    sorted.sort(
        Comparator.comparingDouble(
            polygon -> wide ? polygon.bounds().centre().x() : polygon.bounds().centre().y()));
    int half = sorted.size() / 2;
    List<Polygon> first = of(sorted.subList(0, half), checkpoint);
    List<Polygon> second = of(sorted.subList(half, sorted.size()), checkpoint);
    checkpoint.run();
    return merge(first, second);
  }

  private static List<Polygon> merge(List<Polygon> first, List<Polygon> second) {
    List<Polygon> union = new ArrayList<>();
    List<Polygon> firstNear = near(first, List.of(bounds(second)), union);
    List<Polygon> secondNear = near(second, List.of(bounds(firstNear)), union);
    firstNear = near(firstNear, boxes(secondNear), union);
    secondNear = near(secondNear, boxes(firstNear), union);
    if (firstNear.isEmpty() || secondNear.isEmpty()) {
      union.addAll(firstNear);
      union.addAll(secondNear);
    } else {
      double hairline = Rounding.of(bounds(firstNear).including(bounds(secondNear)));
      union.addAll(Jts.overlay(firstNear, secondNear, OverlayNG.UNION, hairline));
    }
    return union;
  }

  /** Returns the polygons that come near one of the boxes, and adds the rest to {@code far}. */
  private static List<Polygon> near(List<Polygon> polygons, List<Box> boxes, List<Polygon> far) {
    List<Polygon> near = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Box reach = polygon.bounds().grownBy(2 * Rounding.of(polygon.bounds()));
      (boxes.stream().anyMatch(reach::intersects) ? near : far).add(polygon);
    }
    return near;
  }

  private static List<Box> boxes(List<Polygon> polygons) {
    return polygons.stream().map(Polygon::bounds).toList();
  }

  private static Box bounds(List<Polygon> polygons) {
    Box bounds = Box.EMPTY;
    for (Polygon polygon : polygons) {
      bounds = bounds.including(polygon.bounds());
    }
    return bounds;
  }
}
