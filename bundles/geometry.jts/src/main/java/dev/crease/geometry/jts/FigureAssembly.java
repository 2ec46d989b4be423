package dev.crease.geometry.jts;

import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** See {@link GeometryKernel#assemble}. */
final class FigureAssembly {
  private FigureAssembly() {}

  static Figure of(List<Polygon> areas, List<Segment> segments, double tolerance) {
    List<Segment> longestFirst = new ArrayList<>(segments);
    longestFirst.sort(Comparator.comparingDouble(segment -> -segment.length()));
    STRtree index = new STRtree();
    for (int i = 0; i < longestFirst.size(); i++) {
      index.insert(Jts.of(longestFirst.get(i).bounds().grownBy(tolerance)), i);
    }
    Geometry covered = Jts.of(areas);
    LineMerger merger = new LineMerger();
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < longestFirst.size(); i++) {
      Segment segment = longestFirst.get(i);
      if (liesOn(segment, covered, tolerance) || liesOnEarlier(longestFirst, i, index, tolerance)) {
        continue;
      }
      if (segment.length() <= tolerance) {
        points.add(segment.from());
      } else {
        merger.add(Jts.of(segment));
      }
    }
    List<List<Point>> lines = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      lines.add(Jts.points((Geometry) line));
    }
    return new Figure(areas, lines, points);
  }

  private static boolean liesOn(Segment segment, Geometry areas, double tolerance) {
    return !areas.isEmpty()
        && Stream.of(segment.from(), segment.at(0.5), segment.to())
            .allMatch(p -> areas.isWithinDistance(Jts.FACTORY.createPoint(Jts.of(p)), tolerance));
  }

  private static boolean liesOnEarlier(
      List<Segment> segments, int which, STRtree index, double tolerance) {
    Segment segment = segments.get(which);
    for (Object found : index.query(Jts.of(segment.bounds()))) {
      Segment other = segments.get((Integer) found);
      if ((Integer) found < which
          && other.distanceTo(segment.from()) <= tolerance
          && other.distanceTo(segment.to()) <= tolerance) {
        return true;
      }
    }
    return false;
  }
}
