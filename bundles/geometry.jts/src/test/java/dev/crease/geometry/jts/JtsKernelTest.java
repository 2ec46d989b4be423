package dev.crease.geometry.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.crease.geometry.Affine;
import dev.crease.geometry.Box;
import dev.crease.geometry.Envelope;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.geometry.Region;
import dev.crease.geometry.Ring;
import dev.crease.geometry.Segment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JtsKernelTest {
  private final GeometryKernel kernel = new JtsKernel();

  @Property(seed = "1")
  void orientationAgreesWithExactArithmeticOnNearlyStraightPaths(@ForAll long seed) {
    Random random = new Random(seed);
    Point a = new Point(random.nextDouble(), random.nextDouble());
    Point b = new Point(12 + random.nextDouble(), 24 * random.nextDouble());
    Point c = new Segment(a, b).at(random.nextDouble());
    BigDecimal cross =
        exact(b.x(), a.x())
            .multiply(exact(c.y(), a.y()))
            .subtract(exact(b.y(), a.y()).multiply(exact(c.x(), a.x())));
    assertThat(kernel.orientation(a, b, c)).isEqualTo(cross.signum());
  }

  @Property(seed = "2", tries = 200)
  void theUnionOfGridSquaresHasTheirAreaAndNoInnerBorder(@ForAll long seed) {
    Random random = new Random(seed);
    Set<Point> cells = new HashSet<>();
    List<Polygon> squares = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      Point cell = new Point(random.nextInt(6), random.nextInt(6));
      cells.add(cell);
      squares.add(square(cell.x(), cell.y(), 1));
    }
    assertThat(kernel.union(squares, () -> false).stream().mapToDouble(JtsKernelTest::area).sum())
        .isEqualTo(cells.size());
    Region free = kernel.outside(squares, () -> false);
    for (Point cell : cells) {
      assertThat(free.contains(new Point(cell.x() + 1, cell.y() + 0.5)))
          .isEqualTo(!cells.contains(new Point(cell.x() + 1, cell.y())));
    }
  }

  @Property(seed = "3", tries = 200)
  void cellsTileTheWindowAndEachShowsItsPiece(@ForAll long seed) {
    Random random = new Random(seed);
    List<Affine> pieces =
        Stream.generate(
                () -> new Affine(random.nextInt(7) - 3, random.nextInt(7) - 3, random.nextInt(5)))
            .limit(30)
            .toList();
    Envelope envelope = kernel.envelope(pieces);
    double area = 0;
    for (Envelope.Cell cell : envelope.cells(new Box(-4, -3, 4, 3))) {
      area += Ring.of(cell.corners()).signedArea();
      for (Point corner : cell.corners()) {
        double greatest =
            pieces.stream().mapToDouble(piece -> piece.at(corner)).max().orElseThrow();
        assertThat(pieces.get(cell.piece()).at(corner)).isCloseTo(greatest, within(1e-12));
        assertThat(envelope.valueAt(corner)).isEqualTo(greatest);
      }
    }
    assertThat(area).isCloseTo(48, within(1e-10));
  }

  @Test
  void aVertexWrittenOnANeighboursEdgeOpensNoGap() {
    Polygon west = Polygon.of(0, 0, 0.9, 0.3, 0, 1);
    Polygon south = Polygon.of(0, 0, 0.9, -1, 0.9, 0.3, 0.3, 0.1);
    assertThat(kernel.orientation(new Point(0, 0), new Point(0.9, 0.3), new Point(0.3, 0.1)))
        .isNotZero();
    assertThat(kernel.union(List.of(west, south), () -> false))
        .singleElement()
        .matches(union -> union.holes().isEmpty());
  }

  @Test
  void aZoneThatIsAllForbiddenKeepsItsShore() {
    List<Polygon> lake = List.of(square(0, 0, 2));
    Region shore = kernel.outside(lake, lake, () -> false);
    assertThat(shore.contains(new Point(2, 1))).isTrue();
    assertThat(shore.contains(new Point(1, 1))).isFalse();
    assertThat(shore.nearest(new Point(1, 1.5))).contains(new Point(1, 2));
    assertThat(
            kernel
                .outside(lake, List.of(square(0.5, 0.5, 1)), () -> false)
                .nearest(new Point(1, 1)))
        .isEmpty();
  }

  @Test
  void refusesInvalidPolygonsAndStopsOnRequest() {
    Polygon bowTie = Polygon.of(0, 0, 2, 2, 2, 0, 0, 2);
    assertThat(kernel.findDefect(bowTie))
        .map(Object::toString)
        .contains("the polygon intersects itself at (1, 1)");
    assertThatThrownBy(() -> kernel.union(List.of(bowTie), () -> false))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> kernel.union(List.of(square(0, 0, 1)), () -> true))
        .isInstanceOf(CancellationException.class);
  }

  private static Polygon square(double x, double y, double side) {
    return Polygon.of(x, y, x + side, y, x + side, y + side, x, y + side);
  }

  private static double area(Polygon polygon) {
    return Math.abs(polygon.shell().signedArea())
        - polygon.holes().stream().mapToDouble(hole -> Math.abs(hole.signedArea())).sum();
  }

  private static BigDecimal exact(double minuend, double subtrahend) {
    return new BigDecimal(minuend).subtract(new BigDecimal(subtrahend));
  }
}
