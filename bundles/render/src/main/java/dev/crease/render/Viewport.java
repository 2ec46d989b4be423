package dev.crease.render;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.problem.location.Chart;
import java.util.ArrayList;
import java.util.List;

/** Maps a window of the plane onto a frame of pixels, with one scale for both axes and y upward. */
public final class Viewport {
  private final Chart chart;
  private final Box frame;
  private final Point centre;
  private final double scale;

  /** Shows at least {@code wanted}, which must have some width or height. */
  public Viewport(Chart chart, Box wanted, Box frame) {
    this.chart = chart;
    this.frame = frame;
    centre = wanted.centre();
    scale = Math.min(frame.width() / wanted.width(), frame.height() / wanted.height());
  }

  public Box frame() {
    return frame;
  }

  /** Pixels for each unit of the plane. */
  public double scale() {
    return scale;
  }

  /** The part of the plane that shows. */
  public Box window() {
    double dx = frame.width() / scale / 2;
    double dy = frame.height() / scale / 2;
    return new Box(centre.x() - dx, centre.y() - dy, centre.x() + dx, centre.y() + dy);
  }

  public Point pixel(Point plane) {
    Point middle = frame.centre();
    return new Point(
        middle.x() + scale * (plane.x() - centre.x()),
        middle.y() - scale * (plane.y() - centre.y()));
  }

  public Point pixelOfUser(Point user) {
    return pixel(chart.toPlane(user));
  }

  public List<Point> pixels(List<Point> plane) {
    return plane.stream().map(this::pixel).toList();
  }

  /** The rings of polygons in the user's coordinates, cut to a little more than the frame. */
  public List<List<List<Point>>> outlines(List<Polygon> polygons) {
    Box visible = userWindow();
    return polygons.stream()
        .filter(polygon -> polygon.bounds().intersects(visible))
        .map(polygon -> polygon.rings().stream().map(ring -> outline(ring, visible)).toList())
        .toList();
  }

  private List<Point> outline(Ring ring, Box visible) {
    List<Point> cut = ConvexPolygons.clip(ring.vertices(), point -> visible.minX() - point.x());
    cut = ConvexPolygons.clip(cut, point -> point.x() - visible.maxX());
    cut = ConvexPolygons.clip(cut, point -> visible.minY() - point.y());
    cut = ConvexPolygons.clip(cut, point -> point.y() - visible.maxY());
    List<Point> pixels = new ArrayList<>();
    for (int i = 0; i < cut.size(); i++) {
      Segment edge = new Segment(cut.get(i), cut.get((i + 1) % cut.size()));
      chart.trace(edge, anywhere -> 0.2 / scale, chord -> pixels.add(pixel(chord.from())));
    }
    return pixels;
  }

  /** A box in the user's coordinates that holds the window, and stops short of the antipode. */
  private Box userWindow() {
    Box window = window().grownBy(20 / scale);
    if (!chart.isDegrees()) {
      return window;
    }
    int steps = 32;
    Box box = Box.EMPTY;
    for (int i = 0; i <= steps; i++) {
      for (int j = 0; j <= steps; j++) {
        Point plane =
            new Point(
                window.minX() + window.width() * i / steps,
                window.minY() + window.height() * j / steps);
        box = chart.covers(plane) ? box.including(chart.fromPlane(plane)) : box;
      }
    }
    double middle = chart.fromPlane(new Point(0, 0)).x();
    box = box.grownBy(box.height() / steps);
    return new Box(
        Math.max(box.minX(), middle - 179),
        box.minY(),
        Math.min(box.maxX(), middle + 179),
        box.maxY());
  }
}
