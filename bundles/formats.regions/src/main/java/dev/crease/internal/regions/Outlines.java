package dev.crease.internal.regions;

import dev.crease.api.Input;
import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads polygons from GeoJSON or WKT. */
public final class Outlines {
  private static final Box LIMITS = Box.around(new Point(0, 0), 1e15);

  private Outlines() {}

  /**
   * The polygons in a text, in whichever of the two formats it is.
   *
   * @param vetting throws the outline's fault if its polygon will not do
   */
  public static List<Polygon> read(
      Input input, String text, BiConsumer<Outline, Polygon> vetting, Consumer<String> notes) {
    List<String> openRings = new ArrayList<>();
    List<Polygon> polygons = new ArrayList<>();
    for (Outline outline :
        GeoJson.isFormatOf(input, text) ? fromGeoJson(input, text) : Wkt.read(input, text)) {
      Polygon polygon = outline.polygon(openRings::add);
      if (!polygon.rings().stream().allMatch(ring -> LIMITS.contains(ring.bounds()))) {
        throw outline.fault("a coordinate is beyond the limit of 1e15");
      }
      vetting.accept(outline, polygon);
      polygons.add(polygon);
    }
    if (!openRings.isEmpty()) {
      int more = openRings.size() - 1;
      notes.accept(openRings.get(0) + (more > 0 ? ", and so were " + more + " more" : ""));
    }
    if (polygons.isEmpty()) {
      notes.accept(input + " holds no polygon");
    }
    return polygons;
  }

  private static List<Outline> fromGeoJson(Input input, String text) {
    List<Outline> outlines = new ArrayList<>();
    GeoJson.read(
        input,
        text,
        feature -> {
          for (GeoJson.Shape shape : feature.shapes()) {
            if (!shape.is("Polygon")) {
              throw shape
                  .place()
                  .fault(
                      "a "
                          + shape.type()
                          + " has no area; a region is a Polygon or a MultiPolygon");
            }
            for (GeoJson.Nest polygon : shape.parts()) {
              List<double[]> rings =
                  polygon.children().stream().map(GeoJson.Nest::positions).toList();
              if (!rings.isEmpty()) {
                outlines.add(new Outline(polygon.place(), feature.name(), rings));
              }
            }
          }
        });
    return outlines;
  }
}
