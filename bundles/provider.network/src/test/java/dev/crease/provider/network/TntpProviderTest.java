package dev.crease.provider.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.geometry.Point;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.Commodity;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.TravelTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TntpProviderTest {
  private static final String NET =
      """
      <NUMBER OF ZONES> 2
      <FIRST THRU NODE> 3
      <NUMBER OF LINKS> 5
      <END OF METADATA>
      ~\tInit node\tTerm node\tCapacity\tLength\tFree Flow Time\tB\tPower\tSpeed limit\tToll\tType\t;
      \t1\t3\t100\t2\t5\t0.5\t4\t0\t10\t1\t;
      \t3\t2\t0\t2\t5\t0.5\t0\t0\t0\t1;
      \t3\t2146237932\t900\t0.0\tinf\t0.15\t4\t30\t0\t68\t;
      \t2146237932\t3\t0\t0.0\t\t0.15\t4\t0.0\t0\t0\t;
       2 1 50 1 3 1 2
      """;
  private static final String TRIPS =
      "<TOTAL OD FLOW> 9\n<END OF METADATA>\nOrigin \t1\n~ a remark\n 1 : 3.0;  2\t:6.0e0 ;\nOrigin 2\n";
  private static final TravelTime.Goal GOAL = TravelTime.Goal.EQUILIBRIUM;

  private final List<String> notes = new ArrayList<>();

  @Test
  void readsLinksAsTheyArePublished() {
    FlowProblem problem = read(NET, TRIPS);
    TravelTime closed = new TravelTime(Double.POSITIVE_INFINITY, 0, 1, 0, GOAL);
    assertThat(problem.arcs().stream().map(Arc::cost))
        .containsExactly(
            new TravelTime(5 + 1 + 4, 2.5, 100, 4, GOAL),
            new TravelTime(7.5 + 4, 0, 1, 0, GOAL),
            closed,
            closed,
            new TravelTime(3 + 2, 3, 50, 2, GOAL));
    assertThat(IntStream.range(0, 4).filter(problem::isTerminal).mapToObj(problem.nodes()::get))
        .containsExactly("1", "2");
    assertThat(problem.commodities()).singleElement().extracting(Commodity::amount).isEqualTo(6.0);
    assertThat(notes)
        .hasSize(2)
        .anyMatch(note -> note.contains("2 links with an infinite time"))
        .anyMatch(note -> note.contains("line 10: this row is short"));
  }

  @Test
  void takesTheFilesInEitherOrderAndNeedsNoMetadata() {
    FlowProblem problem = read(TRIPS, NET.replaceAll("<.*\n", ""));
    assertThat(problem.arcs()).isEqualTo(read(NET, TRIPS).arcs());
    assertThat(problem.isTerminal(0)).isFalse();
  }

  @Test
  void takesNoOtherColumnForTheToll() {
    assertThat(read(NET.replace("Toll", "Lanes"), TRIPS).arcs().get(0).cost())
        .isEqualTo(new TravelTime(5 + 4, 2.5, 100, 4, GOAL));
  }

  @Test
  void readsCoordinates() {
    FlowProblem problem =
        new TntpProvider()
            .read(
                List.of(
                    Input.of("n.tntp", NET),
                    Input.of("t.tntp", TRIPS),
                    Input.of("xy.tntp", "Node X Y ;\n1 -96.5 43 ;\n")),
                Options.none(),
                notes::add);
    assertThat(problem.position(0)).contains(new Point(-96.5, 43));
    assertThat(notes).anyMatch(note -> note.startsWith("xy.tntp lacks 3 nodes"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINKS> 5   | LINKS> 6   | net.tntp: it has 5 links, but <NUMBER OF LINKS> is 6
          50 1 3 1 2 | 50 1       | net.tntp, line 10: a link needs
          50 1 3     | 50 1 -3    | net.tntp, line 10: free flow time is negative
          50 1 3     | 50 1 3,5   | net.tntp, line 10: free flow time is "3,5", which is no number
          1 : 3.0    | 7 : 3.0    | trips.tntp, line 5: zone 7 has trips, but is an unknown node
          1 : 3.0    | 1 3.0      | trips.tntp, line 5: a destination, a colon and a number of trips are expected
          6.0e0      | -6         | trips.tntp, line 5: a number of trips is negative
          """)
  void namesTheFileTheLineAndTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(NET.replace(right, wrong), TRIPS.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) {
    Random random = new Random(seed);
    try {
      assertThat(
              (random.nextBoolean()
                      ? read(Damage.to(NET, random), TRIPS)
                      : read(NET, Damage.to(TRIPS, random)))
                  .arcs())
          .isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(".tntp");
    }
  }

  private FlowProblem read(String net, String trips) {
    return new TntpProvider()
        .read(
            List.of(Input.of("net.tntp", net), Input.of("trips.tntp", trips)),
            Options.none().with("toll-factor", "0.1").with("distance-factor", "2"),
            notes::add);
  }
}
