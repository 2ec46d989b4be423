package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.Rounding;
import dev.crease.problem.location.Demand;
import java.util.Optional;
import java.util.stream.IntStream;

/** The demand points that have weight, in the plane. {@link DemandTree} reorders the arrays. */
final class Sites {
  final double[] x;
  final double[] y;
  final double[] weight;
  private final double totalWeight;
  private final Point centroid;

  Sites(Demand demand) {
    int count = 0;
    for (int i = 0; i < demand.size(); i++) {
      count += demand.weight(i) > 0 ? 1 : 0;
    }
    x = new double[count];
    y = new double[count];
    weight = new double[count];
    double total = 0;
    double momentX = 0;
    double momentY = 0;
    for (int i = 0, site = 0; site < count; i++) {
      if (demand.weight(i) > 0) {
        x[site] = demand.x(i);
        y[site] = demand.y(i);
        weight[site] = demand.weight(i);
        total += weight[site];
        momentX += weight[site] * (x[site] - x[0]);
        momentY += weight[site] * (y[site] - y[0]);
        site++;
      }
    }
    totalWeight = total;
    centroid = new Point(x[0] + momentX / total, y[0] + momentY / total);
  }

  int size() {
    return x.length;
  }

  Point point(int site) {
    return new Point(x[site], y[site]);
  }

  double totalWeight() {
    return totalWeight;
  }

  Point centroid() {
    return centroid;
  }

  int heaviest() {
    int heaviest = 0;
    for (int i = 1; i < size(); i++) {
      if (weight[i] > weight[heaviest]) {
        heaviest = i;
      }
    }
    return heaviest;
  }

  Point nearestTo(Point point) {
    return extreme(point, 1);
  }

  /** The segment that holds every site, if they lie on a line. */
  Optional<Segment> commonLine() {
    Point end = extreme(point(0), -1);
    Segment span = new Segment(end, extreme(end, -1));
    return IntStream.range(0, size()).allMatch(i -> Rounding.touches(span, point(i)))
        ? Optional.of(span)
        : Optional.empty();
  }

  /** The site whose squared distance from a point, times {@code sign}, is least. */
  private Point extreme(Point from, int sign) {
    int chosen = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      double dx = x[i] - from.x();
      double dy = y[i] - from.y();
      double score = sign * (dx * dx + dy * dy);
      if (score < least) {
        least = score;
        chosen = i;
      }
    }
    return point(chosen);
  }
}
