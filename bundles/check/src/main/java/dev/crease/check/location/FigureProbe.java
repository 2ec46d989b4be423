package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for forbidden ground in a figure, in the user's coordinates. */
final class FigureProbe {
  private final Land land;
  private final double tolerance;
  private final List<Polygon> areas;
  private final Shapes shapes;
  private final List<Segment> outline = new ArrayList<>();
  private final BoxIndex<Segment> outlineIndex = new BoxIndex<>(outline, Segment::bounds);

  FigureProbe(Figure figure, Land land, double tolerance) {
    this.land = land;
    this.tolerance = tolerance;
    areas = figure.areas();
    shapes = new Shapes(areas);
    shapes.edges().forEach(edge -> outline.add(edge.segment()));
    figure.points().forEach(point -> outline.add(new Segment(point, point)));
    for (List<Point> line : figure.lines()) {
      for (int i = 1; i < line.size(); i++) {
        outline.add(new Segment(line.get(i - 1), line.get(i)));
      }
    }
  }

  boolean holds(Point point) {
    return isOnOutline(point) || shapes.covers(point, Land.NO_POLYGON);
  }

  Optional<Point> forbiddenPoint() {
    return Stream.concat(
            outline.stream().flatMap(this::samples), areas.stream().flatMap(this::samples))
        .filter(point -> !isNearLand(point))
        .findFirst();
  }

  /** The ends of a segment, and a point between each two places where it meets the boundary. */
  private Stream<Point> samples(Segment segment) {
    Stream<Point> middles =
        Stretch.Line.of(segment).split(land.boundaryNear(segment.bounds()), tolerance).stream()
            .map(part -> part.at(0.5));
    return Stream.concat(Stream.of(segment.from(), segment.to()), middles);
  }

  /** Points just inside an area's outline, and on both sides of any boundary that runs inside. */
  private Stream<Point> samples(Polygon area) {
    Stream<Segment> inner =
        land.boundaryNear(area.bounds()).stream()
            .flatMap(
                wall ->
                    Stretch.Line.of(wall)
                        .split(outlineIndex.near(wall.bounds()), tolerance)
                        .stream());
    Stream<Segment> own = area.rings().stream().map(ring -> ring.edge(0));
    return Stream.concat(own, inner)
        .filter(edge -> !edge.isPoint())
        .flatMap(this::flanks)
        .filter(point -> shapes.covers(point, Land.NO_POLYGON));
  }

  private Stream<Point> flanks(Segment edge) {
    Point normal = new Point(edge.to().y() - edge.from().y(), edge.from().x() - edge.to().x());
    double step = 3 * tolerance / edge.length();
    return Stream.of(edge.at(0.5).plus(step, normal), edge.at(0.5).plus(-step, normal));
  }

  private boolean isNearLand(Point point) {
    return isNear(land.boundaryNear(Box.around(point, tolerance)), point) || land.allows(point);
  }

  private boolean isOnOutline(Point point) {
    return isNear(outlineIndex.near(Box.around(point, tolerance)), point);
  }

  private boolean isNear(List<Segment> segments, Point point) {
    return segments.stream().anyMatch(segment -> Land.clearance(segment, point) <= tolerance);
  }
}
