package dev.crease.provider.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Sense;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsProviderTest {
  private static final String FREE =
      """
      * A comment
      NAME sample
      OBJSENSE
          MAX
      ROWS
       N gain
       E up
       E down
       L most
       G least
      COLUMNS
       a gain 2 up 1
       a most 1.5D0
       b gain -1 down 1
       b least 1
       c most 1
      RHS
       rhs gain -5 up 1
       rhs down 1 most 8
      RANGES
       rng up 2 down -3
       rng least -6
      BOUNDS
       MI bnd a
       UP bnd a 1e30
       UP bnd b -2
       FX bnd c 4
      QUADOBJ
       a a -4
       b a 3
      ENDATA
      """;

  @Test
  void readsRangesBoundsTheConstantAndOneTriangle() {
    Model model = read(FREE);
    assertThat(model.sense()).isEqualTo(Sense.MAXIMISE);
    assertThat(model.objective().orElseThrow().expression())
        .hasToString("2*a - b - 2*a^2 + 3*a*b + 5");
    assertThat(ranges(model))
        .containsExactly(
            "up 1.0 a 3.0", "down -2.0 b 1.0", "most -Infinity 1.5*a + c 8.0", "least 0.0 b 6.0");
    assertThat(model.variables())
        .extracting(x -> model.lower(x) + " " + model.upper(x))
        .containsExactly("-Infinity Infinity", "-Infinity -2.0", "4.0 4.0");
  }

  @Test
  void bothTrianglesLowerCaseAndOtherLineEndsGiveTheSameModel() {
    String both =
        FREE.replace("QUADOBJ", "qmatrix")
            .replace(" b a 3", " b a 3\n a b 3")
            .replace("OBJSENSE\n    MAX", "OBJSENSE maximize")
            .replace("\n", "\t\r\n");
    assertThat(read(both).objective().orElseThrow().expression().valueAt(2, 3, 0)).isEqualTo(16);
    assertThat(ranges(read(both))).isEqualTo(ranges(read(FREE)));
  }

  @Test
  void theFixedFormatHasSpacesInNamesAndBlankNames() {
    Model model =
        read(
            """
            NAME          TWO WORDS
            ROWS
             N  COST
             L  ROW 1
             G  ROW 2
            COLUMNS
                COL 1     COST               1.0   ROW 1              2.0           00000010
                          ROW 2              3.0   $ a comment
            RHS
                          ROW 1              4.0
            BOUNDS
             UP           COL 1              9.0
            ENDATA
            """);
    assertThat(ranges(model))
        .containsExactly("ROW 1 -Infinity 2*COL 1 4.0", "ROW 2 0.0 3*COL 1 Infinity");
    assertThat(model.upper(model.variables().get(0))).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          b least 1  | b laest 1           | line 15, column 4: the row "laest" is not declared; did you mean least?
          b least 1  | b down 1            | has a second entry in this row
          b least 1  | b least 1,5         | line 15, column 10: a number is expected here, not "1,5"
          b least 1  | m 'MARKER' 'INTORG' | integer variables are outside
          FX bnd c 4 | BV bnd c            | integer variables are outside
          QUADOBJ    | QMATRIX             | is not symmetric
          QUADOBJ    | SOS                 | the section SOS is outside
          RANGES     | RANGE               | did you mean RANGES?
          ENDATA     | *                   | is it cut short?
          """)
  void saysWhatIsWrong(String right, String wrong, String cause) {
    assertThatThrownBy(() -> read(FREE.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("p.mps")
        .hasMessageContaining(cause);
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aMutatedFileGivesAModelOrAClearFault(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tokens = new ArrayList<>(List.of(FREE.split("(?<=\\s)|(?=\\s)", -1)));
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(tokens.size());
      switch (random.nextInt(3)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, tokens.get(random.nextInt(tokens.size())));
        default ->
            tokens.set(
                at,
                List.of(
                        "inf",
                        "-1e30",
                        "1e999",
                        "$",
                        "-",
                        "\n",
                        "              ",
                        "QCMATRIX",
                        "OBJNAME")
                    .get(random.nextInt(9)));
      }
    }
    try {
      assertThat(read(String.join("", tokens)).describe()).contains("variable");
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("p.mps").doesNotContain("null", "Exception");
    }
  }

  private static Model read(String text) {
    return new MpsProvider().read(List.of(Input.of("p.mps", text)), Options.none(), note -> {});
  }

  private static List<String> ranges(Model model) {
    return model.constraints(Constraint.Range.class).stream()
        .map(range -> range.name() + " " + range.lower() + " " + range.body() + " " + range.upper())
        .toList();
  }
}
