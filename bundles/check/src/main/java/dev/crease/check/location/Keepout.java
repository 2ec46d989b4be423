package dev.crease.check.location;

import dev.crease.geometry.Box;
import dev.crease.geometry.Gauge;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The open ball round an answer, from which later answers are barred. */
final class Keepout {
  private final Point centre;
  private final double radius;
  private final Gauge gauge;
  private final Box bounds;
  private final List<Stretch> rim = new ArrayList<>();

  Keepout(Point centre, double radius, Gauge gauge) {
    this.centre = centre;
    this.radius = radius;
    this.gauge = gauge;
    bounds = Box.around(centre, radius * gauge.outerRadius());
    if (gauge instanceof PolyhedralGauge polyhedral) {
      List<Point> corners = polyhedral.corners();
      Point previous = centre.plus(radius, corners.get(corners.size() - 1));
      for (Point corner : corners) {
        rim.add(Stretch.Line.of(new Segment(previous, centre.plus(radius, corner))));
        previous = centre.plus(radius, corner);
      }
    } else {
      for (int quarter = 0; quarter < 4; quarter++) {
        rim.add(new Stretch.Bend(centre, radius, quarter * Math.PI / 2, Math.PI / 2));
      }
    }
  }

  List<Stretch> rim() {
    return rim;
  }

  boolean permits(Point point) {
    double size = Land.size(centre) + radius * gauge.outerRadius();
    return gauge.distance(centre, point)
        >= radius - Land.RELATIVE_ROUNDING * size / gauge.innerRadius();
  }

  /** What is left of a stretch outside the ball. */
  List<Stretch> trim(Stretch stretch) {
    if (!bounds.intersects(stretch.bounds())) {
      return List.of(stretch);
    }
    return stretch.partsWhere(
        Stretch.breaks(fractions -> meetRim(stretch, fractions)), this::permits);
  }

  private void meetRim(Stretch stretch, DoubleConsumer fractions) {
    if (gauge instanceof PolyhedralGauge) {
      rim.forEach(
          side -> stretch.meet(new Segment(side.at(0), side.at(1)), side.rounding(), fractions));
    } else {
      stretch.meet(centre, radius, fractions);
    }
  }
}
