package dev.crease.problem.location;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChartTest {
  @Property(seed = "1")
  void distancesFromTheCentreAreGreatCirclesAndTheChartInverts(@ForAll long seed) {
    Random random = new Random(seed);
    Point centre = new Point(random.nextDouble(-180, 180), random.nextDouble(-85, 85));
    Point place = new Point(centre.x() + random.nextDouble(-100, 100), random.nextDouble(-85, 85));
    Chart chart = chartAt(centre);
    Point plane = chart.toPlane(place);
    assertThat(Math.hypot(plane.x(), plane.y())).isCloseTo(haversine(centre, place), within(1e-6));
    assertThat(Math.signum(plane.x())).isEqualTo(Math.signum(place.x() - centre.x()));
    assertThat(chart.fromPlane(plane).distanceTo(place)).isLessThan(1e-10);
  }

  @Property(seed = "2", tries = 100)
  void aTraceKeepsWithinItsTolerance(@ForAll long seed) {
    Random random = new Random(seed);
    Chart chart = chartAt(new Point(10, random.nextDouble(-60, 60)));
    Segment edge =
        new Segment(
            new Point(random.nextDouble(20), random.nextDouble(-70, 70)),
            new Point(random.nextDouble(20), random.nextDouble(-70, 70)));
    List<Segment> chords = new ArrayList<>();
    chart.trace(edge, anywhere -> 1e-3, chords::add);
    random
        .doubles(20)
        .mapToObj(t -> chart.toPlane(edge.at(t)))
        .forEach(point -> assertThat(chords).anyMatch(chord -> chord.distanceTo(point) <= 1e-3));
  }

  private static Chart chartAt(Point centre) {
    Demand one = Demand.of(new double[] {centre.x()}, new double[] {centre.y()}, new double[] {1});
    return LocationProblem.builder(one).degrees(true).build().chart();
  }

  private static double haversine(Point a, Point b) {
    double north = Math.sin(Math.toRadians(b.y() - a.y()) / 2);
    double east = Math.sin(Math.toRadians(b.x() - a.x()) / 2);
    double shrink = Math.cos(Math.toRadians(a.y())) * Math.cos(Math.toRadians(b.y()));
    return 2 * 6371.0088 * Math.asin(Math.sqrt(north * north + shrink * east * east));
  }
}
