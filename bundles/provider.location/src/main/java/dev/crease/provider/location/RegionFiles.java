package dev.crease.provider.location;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.geometry.Box;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.location.Demand;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads valid polygons in the coordinates of the demand. */
final class RegionFiles {
  /** World maps overshoot the poles and the antimeridian by a little. */
  private static final Box EARTH = new Box(-180.001, -90.001, 180.001, 90.001);

  private final GeometryKernel kernel;
  private final DemandFile demand;
  private final Options options;
  private final Consumer<String> notes;

  RegionFiles(GeometryKernel kernel, DemandFile demand, Options options, Consumer<String> notes) {
    this.kernel = kernel;
    this.demand = demand;
    this.options = options;
    this.notes = notes;
  }

  List<Polygon> read(List<Input> inputs) {
    List<Polygon> polygons = new ArrayList<>();
    Box degrees = demand.inDegrees() ? possibleDegrees() : EARTH;
    for (Input input : inputs) {
      String text = Texts.read(input, options, notes);
      List<Outline> outlines =
          GeoJson.isFormatOf(input, text) ? fromGeoJson(input, text) : Wkt.read(input, text);
      if (outlines.isEmpty()) {
        notes.accept(input + " holds no polygon");
      }
      List<String> openRings = new ArrayList<>();
      outlines.forEach(
          outline -> polygons.add(validate(outline, outline.polygon(openRings::add), degrees)));
      if (!openRings.isEmpty()) {
        notes.accept(
            openRings.get(0)
                + (openRings.size() > 1
                    ? ", and so were " + (openRings.size() - 1) + " more"
                    : ""));
      }
    }
    return polygons;
  }

  /** Longitudes past 180 make sense only beside demand that is near them. */
  private Box possibleDegrees() {
    Box box = EARTH;
    for (int i = 0; i < demand.demand().size(); i++) {
      double longitude = demand.demand().x(i);
      if (Math.abs(longitude) > 120) {
        box = box.including(new Point(longitude > 0 ? 360 : -270, 0)).including(new Point(270, 0));
      }
    }
    return box;
  }

  private Polygon validate(Outline outline, Polygon polygon, Box degrees) {
    Box limits = Box.around(new Point(0, 0), Demand.LARGEST_COORDINATE);
    if (!polygon.rings().stream().allMatch(ring -> limits.contains(ring.bounds()))) {
      throw outline.fault("a coordinate is beyond the limit of 1e15");
    }
    if (demand.inDegrees() && !degrees.contains(polygon.bounds())) {
      Point vertex =
          polygon.shell().vertices().stream()
              .filter(v -> !degrees.contains(v))
              .findFirst()
              .orElseThrow();
      throw outline.fault(
          "the vertex "
              + vertex
              + " cannot be longitude and latitude, but the demand in "
              + demand.input()
              + " is in degrees; give both in the same coordinates, or --planar if neither is degrees");
    }
    kernel
        .findDefect(polygon)
        .ifPresent(
            defect -> {
              throw outline.fault(defect.toString());
            });
    return polygon;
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
