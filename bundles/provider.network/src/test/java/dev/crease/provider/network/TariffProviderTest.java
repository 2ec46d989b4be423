package dev.crease.provider.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.internal.flow.ArcFlow;
import dev.crease.internal.flow.CostParts;
import dev.crease.problem.flow.Arc;
import dev.crease.problem.flow.CostFormula;
import dev.crease.problem.flow.FlowProblem;
import dev.crease.problem.flow.StepTariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TariffProviderTest {
  private static final String ARCS =
      "from,to,up_to,fixed,rate,two_way / mill,town,,-10,3,yes / mill,town,10,0,2.5,yes / town,farm,7,4,0,no";
  private static final String DEMANDS =
      "commodity,from,to,amount / flour,mill,town,5 / feed,mill,farm,2";

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        ARCS,
        "\uFEFFFrom;To;Up To (t);Fixed;Rate;Two-Way / mill;town;10;;2,5;TRUE / mill;town;inf;-10;3; / town;farm;7;4;;",
        "Tariffs of 2026 / rate\tfixed\tto\tfrom\tup_to\ttwo_way / 3\t-10\ttown\tmill\t\tyes / 2.5\t0\ttown\tmill\t10\tyes / 0\t4\tfarm\ttown\t7"
      })
  void readsTablesAsPeopleSaveThem(String arcs) {
    assertThat(read(arcs, DEMANDS).arcs())
        .containsExactly(
            Arc.twoWay(
                "mill",
                "town",
                StepTariff.of(
                    new StepTariff.Step(10, 0, 2.5),
                    new StepTariff.Step(Double.POSITIVE_INFINITY, -10, 3))),
            Arc.oneWay("town", "farm", StepTariff.of(new StepTariff.Step(7, 4, 0))));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          town,5      | Twon,5     | demands.csv, line 2, column "to": "Twon" is an unknown node, which no arc meets; did you mean town?
          town,5      | town,-5    | demands.csv, line 2, column "amount": the amount is negative
          ,,-10       | ,10,-10    | arcs.csv, line 3, column "up_to": up_to is repeated: line 2
          2.5,yes     | 2.5,no     | arcs.csv, line 3, column "two_way": two_way conflicts with line 2
          0,no        | 0,maybe    | arcs.csv, line 4, column "two_way": "maybe" is neither yes nor no
          farm,7      | farm,-7    | arcs.csv, line 4, column "up_to": a step cannot end at a negative load
          7,4         | 7,four     | arcs.csv, line 4, column "fixed": "four" is no number
          town,farm,7 | town,,7    | arcs.csv, line 4, column "to": the cell is empty
          fixed,rate  | a,b        | arcs.csv, line 1: no column "rate" or "cost"
          """)
  void namesTheFileTheRowAndTheCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(ARCS.replace(right, wrong), DEMANDS.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void pointsOutNodesThatLookAlike() {
    read(ARCS.replace("town,farm", "Town.,farm"), DEMANDS);
    assertThat(notes)
        .containsExactly("arcs.csv: \"town\" and \"Town.\" are two nodes; is one misspelt?");
  }

  @Test
  void saysWhichColumnsItPassesOver() {
    read(ARCS.replace("two_way", "twoways"), DEMANDS);
    assertThat(notes)
        .containsExactly("arcs.csv: the column \"twoways\" is not read; did you mean two_way?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2*flour + flow['feed']/2 - -1                  | 8
          2^3*max(flour, feed, 1) + abs(feed - load)     | 27
          if 4 <= load < 6 and not (feed > 2) then 1 else 9 | 1
          if (flour + 1)*2 = 7 or feed < 1 then 1        | 0
          <<1, 4; 0, 2, 5>> load                         | 11
          """)
  void readsFormulas(String formula, double cost) {
    Arc arc = withCost(formula).arcs().get(0);
    assertThat(ArcFlow.of(arc, Map.of("flour", 3.0, "feed", -2.0)).cost()).isEqualTo(cost);
    CostParts parts = CostParts.of(arc.cost());
    double[] point =
        ArcFlow.pointOf((CostFormula) arc.cost(), 5, Map.of("flour", 3.0, "feed", -2.0));
    assertThat(parts.tariff().costAt(5) + parts.mix().map(mix -> mix.valueAt(point)).orElse(0.0))
        .isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flour*feed  | at character 6, this * makes a cost that is not piecewise linear
          load^2      | at character 5, this ^ makes a cost that is not piecewise linear
          sqrt(load)  | at character 1, the cost is not piecewise linear
          2*flor      | at character 3, "flor" is neither load nor a commodity; did you mean flour?
          max(load, 1 | at character 12, ")" is expected, not the end of the cell
          2 load      | at character 3, an operator is expected
          load/0      | the cost holds a number that is infinite or undefined
          """)
  void refusesOtherFormulas(String formula, String message) {
    assertThatThrownBy(() -> withCost(formula))
        .hasMessageStartingWith("arcs.csv, line 2, column \"cost\": " + message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> withCost("(".repeat(5000) + "load" + ")".repeat(5000)))
        .hasMessageContaining("nested more than 100 deep");
  }

  @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aDamagedTableIsReadOrRefusedByName(@ForAll long seed) {
    Random random = new Random(seed);
    String formulas =
        "from,to,cost / mill,town,\"if 1 < load <= 3 or feed = 1 then max(flour, 2) else <<1; 2, 3>> flow['feed']\" / town,farm,1";
    try {
      assertThat(read(Damage.to(random.nextBoolean() ? ARCS : formulas, random), DEMANDS).arcs())
          .isNotEmpty();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(".csv");
    }
  }

  private FlowProblem withCost(String formula) {
    return read("from,to,cost / mill,town,\"" + formula + "\" / town,farm,0", DEMANDS);
  }

  private FlowProblem read(String arcs, String demands) {
    return new TariffProvider()
        .read(
            List.of(
                Input.of("arcs.csv", arcs.replace(" / ", "\r\n")),
                Input.of("demands.csv", demands.replace(" / ", "\n"))),
            Options.none(),
            notes::add);
  }
}
