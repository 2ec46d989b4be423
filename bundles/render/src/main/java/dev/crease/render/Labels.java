package dev.crease.render;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** Places labels in a frame so that none covers another, or a marker. First come, first served. */
public final class Labels {
  private final Svg svg;
  private final Box frame;
  private final List<Box> taken = new ArrayList<>();

  public Labels(Svg svg, Box frame) {
    this.svg = svg;
    this.frame = frame.grownBy(-3);
  }

  public void reserve(Box box) {
    taken.add(box);
  }

  /** Writes beside a marker of some radius, on the first side that has room; false if none has. */
  public boolean beside(Point marker, double radius, String text, double size, String style) {
    double across = radius + 3 + Svg.widthOf(text, size) / 2;
    double up = radius + 3 + size / 2;
    for (Point offset :
        List.of(new Point(across, 0), new Point(-across, 0), new Point(0, -up), new Point(0, up))) {
      if (at(marker.plus(1, offset), text, size, style)) {
        return true;
      }
    }
    return false;
  }

  /** Writes centred on a point, if there is room. */
  public boolean at(Point centre, String text, double size, String style) {
    double half = Svg.widthOf(text, size) / 2 + 1;
    Box box =
        new Box(
            centre.x() - half,
            centre.y() - size / 2 - 1,
            centre.x() + half,
            centre.y() + size / 2 + 1);
    if (!frame.contains(box) || taken.stream().anyMatch(box::intersects)) {
      return false;
    }
    reserve(box);
    svg.label(
        new Point(centre.x(), centre.y() + 0.35 * size),
        text,
        size,
        "text-anchor='middle' " + style);
    return true;
  }
}
