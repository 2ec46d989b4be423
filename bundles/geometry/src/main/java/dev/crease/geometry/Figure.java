package dev.crease.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A closed set made of areas, open chains of two or more vertices, and single points. */
public record Figure(List<Polygon> areas, List<List<Point>> lines, List<Point> points) {
  public Figure {
    areas = List.copyOf(areas);
    lines = lines.stream().<List<Point>>map(List::copyOf).toList();
    points = List.copyOf(points);
  }

  public static Figure of(Point point) {
    return new Figure(List.of(), List.of(), List.of(point));
  }

  /** Every vertex of every part. */
  public List<Point> vertices() {
    List<Point> vertices = new ArrayList<>(points);
    lines.forEach(vertices::addAll);
    areas.forEach(area -> area.rings().forEach(ring -> vertices.addAll(ring.vertices())));
    return Collections.unmodifiableList(vertices);
  }

  /** The figure through the images of this one's vertices. */
  public Figure map(UnaryOperator<Point> image) {
    return new Figure(
        areas.stream().map(area -> area.map(image)).toList(),
        lines.stream().map(line -> line.stream().map(image).toList()).toList(),
        points.stream().map(image).toList());
  }
}
