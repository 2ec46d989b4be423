package dev.crease.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaugeTest {
  @Property(seed = "1")
  void aGaugeIsOneAtItsCornersAndAboveItsTangents(@ForAll long seed) {
    Random random = new Random(seed);
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      double angle = 2 * Math.PI * (i + 0.5 * random.nextDouble()) / 7;
      corners.add(new Point(0.5 + 3 * Math.cos(angle), 0.1 + Math.sin(angle)));
    }
    Collections.shuffle(corners, random);
    Gauge gauge =
        Gauge.polyhedral(
            corners.stream().flatMapToDouble(c -> DoubleStream.of(c.x(), c.y())).toArray());
    Point slope = gauge.subgradient(random.nextGaussian(), random.nextGaussian());
    for (Point corner : corners) {
      assertThat(gauge.length(2 * corner.x(), 2 * corner.y())).isCloseTo(2, within(1e-12));
      assertThat(slope.x() * corner.x() + slope.y() * corner.y()).isLessThan(1 + 1e-12);
      assertThat(Math.hypot(corner.x(), corner.y()))
          .isBetween(gauge.innerRadius(), gauge.outerRadius());
    }
  }

  @Test
  void repeatedAndStraightCornersAreDropped() {
    assertThat(Gauge.polyhedral(1, 0, 0.3, 0.7, 0, 1, -1, 0, 0, -1, 1, 0)).isEqualTo(Gauge.l1());
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 2 1 1 2, does not surround the origin",
    "1 0 0 1 -1 0, does not surround the origin",
    "0 0 1 0 0 1 -1 -1, does not surround the origin",
    "1 0 -1 0, at least three corners",
    "1 0 0 1 -1, pairs",
    "1 0 0.2 0.2 0 1 -1 -1, not convex",
    "1 0 2 0 0 1 -1 -1, not convex"
  })
  void refusesWhatIsNoUnitBall(String corners, String cause) {
    double[] numbers = Stream.of(corners.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThatThrownBy(() -> Gauge.polyhedral(numbers)).hasMessageContaining(cause);
  }
}
