package dev.crease.internal.results;

import dev.crease.api.Data;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Figures as GeoJSON geometries, of the simplest type that holds them. */
public final class GeoJsonFigures {
  private final List<Polygon> areas = new ArrayList<>();
  private final List<List<Point>> lines = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();

  private GeoJsonFigures() {}

  public static Data write(Figure figure) {
    List<Data> parts = new ArrayList<>();
    addPart(parts, "Polygon", Data.list(figure.areas(), GeoJsonFigures::rings));
    addPart(parts, "LineString", Data.list(figure.lines(), GeoJsonFigures::positions));
    addPart(parts, "Point", positions(figure.points()));
    return parts.size() == 1
        ? parts.get(0)
        : Data.object()
            .with("type", "GeometryCollection")
            .with("geometries", new Data.Items(parts));
  }

  public static Figure read(Data geometry) {
    GeoJsonFigures reader = new GeoJsonFigures();
    try {
      reader.add(geometry);
    } catch (IllegalArgumentException e) {
      throw new Data.Mismatch(String.valueOf(e.getMessage()));
    }
    return new Figure(reader.areas, reader.lines, reader.points);
  }

  private static void addPart(List<Data> parts, String type, Data all) {
    int count = all.asList().size();
    if (count > 0) {
      parts.add(
          Data.object()
              .with("type", count == 1 ? type : "Multi" + type)
              .with("coordinates", count == 1 ? all.asList().get(0) : all));
    }
  }

  /** Closed rings by the right-hand rule: the shell anticlockwise, holes clockwise. */
  private static Data rings(Polygon polygon) {
    List<List<Point>> rings = new ArrayList<>();
    for (Ring ring : polygon.rings()) {
      List<Point> closed = new ArrayList<>(ring.vertices());
      closed.add(ring.vertex(0));
      if ((ring.signedArea() > 0) != rings.isEmpty()) {
        Collections.reverse(closed);
      }
      rings.add(closed);
    }
    return Data.list(rings, GeoJsonFigures::positions);
  }

  private static Data positions(List<Point> points) {
    return Data.list(points, p -> new Data.Items(List.of(Data.of(p.x()), Data.of(p.y()))));
  }

  private void add(Data geometry) {
    String type = geometry.get("type").asText();
    if (type.equals("GeometryCollection")) {
      geometry.get("geometries").asList().forEach(this::add);
      return;
    }
    Data coordinates = geometry.get("coordinates");
    for (Data part : type.startsWith("Multi") ? coordinates.asList() : List.of(coordinates)) {
      switch (type) {
        case "Point", "MultiPoint" -> points.add(point(part));
        case "LineString", "MultiLineString" -> lines.add(chain(part));
        case "Polygon", "MultiPolygon" ->
            areas.add(Polygon.of(atLeast(1, part).stream().map(r -> Ring.of(chain(r))).toList()));
        default -> throw new Data.Mismatch(type + " is no GeoJSON geometry");
      }
    }
  }

  private static List<Point> chain(Data positions) {
    return atLeast(2, positions).stream().map(GeoJsonFigures::point).toList();
  }

  private static Point point(Data position) {
    List<Data> numbers = atLeast(2, position);
    return new Point(numbers.get(0).asNumber(), numbers.get(1).asNumber());
  }

  private static List<Data> atLeast(int count, Data list) {
    if (list.asList().size() < count) {
      throw new Data.Mismatch("a list of coordinates is too short");
    }
    return list.asList();
  }
}
