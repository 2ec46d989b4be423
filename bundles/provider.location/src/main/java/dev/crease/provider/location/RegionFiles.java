package dev.crease.provider.location;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.geometry.Box;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.regions.Outline;
import dev.crease.internal.regions.Outlines;
import dev.crease.problem.location.Demand;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads valid polygons in the coordinates of the demand. */
final class RegionFiles {
  /** World maps overshoot the poles and the antimeridian by a little. */
  private static final Box EARTH = new Box(-180.001, -90.001, 180.001, 90.001);

  private final GeometryKernel kernel;
  private final DemandFile demand;
  private final Box extent;
  private final Options options;
  private final Consumer<String> notes;

  RegionFiles(GeometryKernel kernel, DemandFile demand, Options options, Consumer<String> notes) {
    this.kernel = kernel;
    this.demand = demand;
    this.options = options;
    this.notes = notes;
    Demand points = demand.demand();
    extent =
        IntStream.range(0, points.size())
            .mapToObj(i -> Box.around(points.point(i), 0))
            .reduce(Box.EMPTY, Box::including);
  }

  List<Polygon> read(List<Input> inputs) {
    return inputs.stream().flatMap(input -> read(input).stream()).toList();
  }

  private List<Polygon> read(Input input) {
    List<Polygon> polygons =
        Outlines.read(input, Texts.read(input, options, notes), this::validate, notes);
    if (!polygons.isEmpty() && areRemote(polygons)) {
      notes.accept(input + " lies far from all the demand; are both in the same coordinates?");
    }
    return polygons;
  }

  /** Longitudes past 180 make sense only beside demand that is near them. */
  private Box possibleDegrees() {
    boolean nearAntimeridian = Math.max(-extent.minX(), extent.maxX()) > 120;
    return nearAntimeridian ? new Box(-270, EARTH.minY(), 360, EARTH.maxY()) : EARTH;
  }

  /** Regions far from all demand are often in other coordinates, or have their axes swapped. */
  private boolean areRemote(List<Polygon> polygons) {
    double size = Math.max(extent.width(), extent.height());
    Box neighbourhood = extent.grownBy(10 * size);
    return size > 0
        && polygons.stream().noneMatch(polygon -> polygon.bounds().intersects(neighbourhood));
  }

  private void validate(Outline outline, Polygon polygon) {
    Box degrees = possibleDegrees();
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
    outline.requireValid(polygon, kernel);
  }
}
