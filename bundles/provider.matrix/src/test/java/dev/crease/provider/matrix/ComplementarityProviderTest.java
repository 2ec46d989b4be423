package dev.crease.provider.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComplementarityProviderTest {
  private static final String ARRAY = "%%MatrixMarket matrix array real general\n";
  private static final String M =
      "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n2 2 3\n1 1 2\n2 1 -1\n2 2 3e0\n";
  private static final String Q = ARRAY + "2 1\n-1\n5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        M,
        ARRAY + "2 2\n2\n-1\n\n-1\n3",
        "%%matrixmarket MATRIX Array Integer Symmetric\r\n2\t2\r\n2\r\n-1\r\n3\r\n",
        "%%MatrixMarket matrix coordinate real general\n2 2 5\n2 2 1\n1 2 -1\n2 1 -1\n1 1 2\n2 2 2\n"
      })
  void everyLayoutGivesTheSameMatrix(String text) {
    assertThat(entries(read(text, Q))).containsExactly(2, -1, -1, 3);
  }

  @Test
  void arraysRunDownTheColumnsAndBoundsMayBeInfinite() {
    assertThat(entries(read(ARRAY + "2 2\n1\n2\n3\n4\n", Q))).containsExactly(1, 3, 2, 4);
    assertThat(entries(read("%%MatrixMarket matrix array real skew-symmetric\n2 2\n7\n", Q)))
        .containsExactly(0, -7, 7, 0);
    ComplementarityProblem bounded = read(M, Q, ARRAY + "1 2\n-Infinity\n4\n");
    assertThat(List.of(bounded.lower(0), bounded.lower(1), bounded.upper(1), bounded.offset(1)))
        .containsExactly(Double.NEGATIVE_INFINITY, 4.0, Double.POSITIVE_INFINITY, 5.0);
  }

  @Test
  void namesTheFileAndTheCause() {
    assertThatThrownBy(() -> read(M, ARRAY + "3 1\n1\n2\n3\n"))
        .hasMessage("1.mtx: its size is 3 by 1, but M in 0.mtx needs a vector of 2");
    assertThatThrownBy(() -> read(Q, M)).hasMessageContaining("M comes before q");
    assertThatThrownBy(() -> read(M, Q.replace("5", "NaN")))
        .hasMessage("1.mtx, line 4, column 1: a number is expected here, not \"NaN\"");
    assertThatThrownBy(() -> read(M, Q, Q, ARRAY + "2 1\ninf\n4\n"))
        .hasMessageStartingWith("2.mtx and 3.mtx: the bounds of z[2] cross");
    assertThatThrownBy(() -> read(M.replace("2 2 3e0", "1 2 -1"), Q))
        .hasMessageContaining("lists one triangle");
    assertThatThrownBy(() -> read(M.replace("2 2 3e0", ""), Q)).hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(ARRAY + "900000 900000\n1\n", Q))
        .hasMessageContaining("too short");
  }

  @Property(tries = 2000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aMutatedFileGivesAProblemOrAClearFault(@ForAll long seed) {
    Random random = new Random(seed);
    String[] files = {M, Q, Q};
    int which = random.nextInt(files.length);
    List<String> tokens = new ArrayList<>(List.of(files[which].split("(?<=\\s)|(?=\\s)", -1)));
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      tokens.set(
          random.nextInt(tokens.size()),
          List.of(
                  "",
                  "0",
                  "1",
                  "-2",
                  "inf",
                  "1e308",
                  "9999999999",
                  "\n",
                  "%",
                  "array",
                  "coordinate",
                  "symmetric",
                  "pattern")
              .get(random.nextInt(13)));
    }
    files[which] = String.join("", tokens);
    try {
      assertThat(read(files).size()).isEqualTo(2);
    } catch (InputException e) {
      assertThat(e.getMessage()).containsPattern("^\\d\\.mtx");
    }
  }

  private static ComplementarityProblem read(String... texts) {
    return new ComplementarityProvider()
        .read(
            IntStream.range(0, texts.length).mapToObj(i -> Input.of(i + ".mtx", texts[i])).toList(),
            Options.none(),
            note -> {});
  }

  /** Row by row. */
  private static double[] entries(ComplementarityProblem problem) {
    double[] entries = new double[4];
    IntStream.range(0, 2)
        .forEach(j -> problem.forEachEntry(j, (i, value) -> entries[2 * i + j] = value));
    return entries;
  }
}
