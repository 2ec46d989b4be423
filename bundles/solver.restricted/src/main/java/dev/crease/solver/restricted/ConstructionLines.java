package dev.crease.solver.restricted;

import dev.crease.geometry.Affine;
import dev.crease.geometry.Box;
import dev.crease.geometry.Envelope;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.Cuts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * The paper's candidates. A piecewise-linear cost is affine between construction lines, so on a
 * segment it is least at an end or where one of them crosses. All are tried.
 */
final class ConstructionLines {
  private final Oracle oracle;
  private final Function<Box, List<Segment>> linesMeeting;

  private ConstructionLines(Oracle oracle, Function<Box, List<Segment>> linesMeeting) {
    this.oracle = oracle;
    this.linesMeeting = linesMeeting;
  }

  /** A sum bends on the rays from each site through the corners of the unit ball. */
  static ConstructionLines ofSum(Oracle oracle, Sites sites, PolyhedralGauge gauge) {
    return new ConstructionLines(
        oracle,
        window -> {
          List<Segment> rays = new ArrayList<>();
          for (int i = 0; i < sites.size(); i++) {
            Point site = sites.point(i);
            double far = site.distanceTo(window.centre()) + window.width() + window.height();
            for (Point corner : gauge.corners()) {
              rays.add(new Segment(site, site.plus(far / gauge.innerRadius(), corner)));
            }
          }
          return rays;
        });
  }

  /** A maximum bends on the edges of the cells of its envelope. */
  static ConstructionLines ofMax(
      Oracle oracle, Sites sites, PolyhedralGauge gauge, GeometryKernel kernel) {
    List<Affine> pieces = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      for (int facet = 0; facet < gauge.corners().size(); facet++) {
        double slopeX = sites.weight[i] * gauge.normal(facet).x();
        double slopeY = sites.weight[i] * gauge.normal(facet).y();
        pieces.add(new Affine(slopeX, slopeY, -slopeX * sites.x[i] - slopeY * sites.y[i]));
      }
    }
    Envelope envelope = kernel.envelope(pieces);
    return new ConstructionLines(
        oracle,
        window -> {
          List<Segment> edges = new ArrayList<>();
          for (Envelope.Cell cell : envelope.cells(window)) {
            List<Point> corners = cell.corners();
            for (int i = 0; i < corners.size(); i++) {
              edges.add(new Segment(corners.get(i), corners.get((i + 1) % corners.size())));
            }
          }
          return edges;
        });
  }

  Optimum minimise(Segment segment) {
    Cuts crossings = new Cuts();
    for (Segment line : linesMeeting.apply(segment.bounds().grownBy(segment.length()))) {
      crossings.addMeetings(segment, line);
    }
    List<Tangent> candidates =
        Arrays.stream(crossings.sorted()).mapToObj(t -> oracle.at(segment.at(t))).toList();
    Tangent best = Collections.min(candidates, Comparator.comparingDouble(Tangent::value));
    List<Tangent> ties =
        candidates.stream().filter(tie -> tie.value() <= best.value() + best.noise()).toList();
    return Optimum.of(
        best, best.value(), new Segment(ties.get(0).point(), ties.get(ties.size() - 1).point()));
  }
}
