package dev.crease.provider.ampl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
  private static final String RICH =
      """
      set I ordered; set A within I cross I; param n integer >= 1 default 2; # a comment
      param c {A} >= 0; param t {I, 1..n} default 0; param s {k in 1..n} := if k = 1 then 1 else 2*s[k-1];
      var x {(i,j) in A} >= 0, <= c[i,j] := 1; var y in [0, 5]; var z; var w = y^2 + sqrt(abs(z));
      check {i in I}: sum {k in 1..n} t[i,k] >= 0;
      minimize f: sum {(i,j) in A: i <> j} <<{k in 1..n} s[k]; 1, 2, 3>> x[i,j] + max(y, z, 1) / 2 + (if y <= 1 then w);
      s.t. b {i in I diff {'c'}}: 0 <= sum {(i,j) in A} x[i,j] - prod {k in 1..n} t[i,k] <= card(I);
      e {u in interval[0, 1]}: y*u + z >= exp(u);
      p: (y, z) outside polyhedron(y + z <= 1, y >= 0); q: (y, z) outside wkt("POLYGON((0 0, 4 0, 0 3, 0 0))");
      r: (y, z) outside ellipse(1, 2, 3, 1.5, 0.4); d: 0 in (y, z) + subdiff(abs(y - z), (y, z));
      data;
      set I := a b c; param: A: c := a b 1  b c 2.5e0  a c 3;
      param t (tr): a b := 1 4 .  2 5 6;
      let z := 2; fix x['a','b'] := 1;
      """;

  @Test
  void aFaultShowsItsLineWithACaretAndASuggestion() {
    assertThatThrownBy(
            () -> Reading.model("param demand := 1;\r\nvar x;\r\n\tminimize f: x + demnad;"))
        .isInstanceOf(InputException.class)
        .hasMessage(
            "m.mod, line 3, column 18: demnad is not declared; did you mean demand?\n   minimize f: x + demnad;\n"
                + " ".repeat(19)
                + "^");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          integer variables are outside     | var n integer;
          did you mean minimize?            | var x; minimise f: x;
          did you mean sqrt?                | var x; minimize f: sqr(x);
          did you mean outside?             | var x; c: x outisde ball(0, 1);
          did you mean north?               | set S; param p {S}; var x; data; set S := north; param p := nroth 1;
          ";" is expected here, not "var"   | param a := 1 var x;
          lacks its ";"                     | set S; param p; var x; data; set S := a b param p := 1;
          a number is expected for p['a',2] | param p {{'a', 'b'}, 1..2}; var x; data; param p: 1 2 := a 1 b 3 4;
          p[1] is given twice               | param p {1..2}; var x; data; param p := 1 5 1 6;
          p is -1, but must be >= 0         | param p >= 0; var x; data; param p := -1;
          must be a whole number            | param p integer := 1/2; var x >= p;
          p[2] has no value                 | param p {1..2}; var x >= p[2]; data; param p := 1 5;
          x[3] is outside the indexing set  | var x {1..2}; c {i in 1..2}: x[i+1] >= 0;
          x takes 1 subscript, not 0        | var x {1..2}; minimize f: x;
          this check fails for 2            | check {i in 1..2}: i < 2; var x;
          division by zero                  | var x; minimize f: x/(1 - 1);
          no defined value                  | var x >= sqrt(-1);
          cannot depend on a variable       | var x; var y >= x;
          the argument of floor cannot      | var x; minimize f: floor(x);
          cannot be strict                  | var x; c: x < 1;
          logical constraint is outside     | var x; c: x <= 1 or x >= 2;
          nonlinear complements             | var x; c: x >= 0 complements x^2 >= 1;
          complements with an objective     | var x; minimize f: x; c: x >= 0 complements x >= 1;
          one more slope than breakpoints   | var x; minimize f: <<1, 2; 3, 4>> x;
          is empty or has no end            | var x; c {t in interval[1, 0]}: x >= t;
          this ball takes 3 numbers         | var x; var y; c: (x, y) outside ball(0, 1);
          z is not a coordinate             | var x; var z; c: x outside polyhedron(x + z <= 1);
          intersects itself                 | var x; var y; c: (x, y) outside wkt('POLYGON((0 0, 1 1, 1 0, 0 1, 0 0))');
          no such file                      | var x; var y; c: (x, y) outside file('absent.wkt');
          x is declared twice               | var x; var x;
          for is outside                    | var x; for {i in 1..2} let x := i;
          never closed                      | var x; /* and so on
          U+2212                            | var x >= −1;
          in a circle                       | param p {i in 1..2} := p[3 - i]; var x >= p[1];
          10,000,000 members                | var x {1..1e12};
          10,000,000 members                | set S := 1..1e5 cross 1..1e5; var x {S};
          1,000,000,000 steps               | var x {1..1e5, 1..1e5};
          1,000,000,000 steps               | var x; minimize f: sum {i in 1..1e6} sum {j in 1..1e6} i*j*x;
          """)
  void saysWhatIsWrongAndWhere(String cause, String text) throws Exception {
    assertThat(faultOf(text)).contains(cause).startsWith("m.mod, line 1, column ").endsWith("^");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "2^", "abs(", "if 1 then ", "sum {1..1} ", "card({", "not "})
  void refusesDeepNesting(String opening) throws Exception {
    assertThat(faultOf("var x; minimize f: " + opening.repeat(5_000) + "x;"))
        .contains("nested more than 500 deep");
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void aMutatedFileGivesAModelOrAClearFault(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tokens = new ArrayList<>(List.of(RICH.split("(?<=\\W)|(?=\\W)", -1)));
    tokens.removeIf(token -> token.equals(" ") && random.nextInt(2000) == 0);
    for (int edits = random.nextInt(3); edits >= 0; edits--) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(4)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, other);
        case 2 -> tokens.set(at, other);
        default ->
            tokens.set(
                at,
                List.of(
                        "0",
                        "1e308",
                        "-Infinity",
                        "{}",
                        "'",
                        "()",
                        "1e9",
                        "é",
                        ";",
                        " within ",
                        " in ",
                        "..")
                    .get(random.nextInt(12)));
      }
    }
    try {
      assertThat(Reading.model(String.join("", tokens)).describe()).contains("variable");
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("m.mod").doesNotContain("null", "Exception");
    }
  }

  @Test
  void theFileThatIsMutatedIsValid() {
    assertThat(Reading.model(RICH).constraints()).hasSize(7);
  }

  /** On a stack as large as the broker gives. */
  private static String faultOf(String text) throws InterruptedException {
    StringBuilder message = new StringBuilder();
    Thread reader = new Thread(null, () -> Reading.model(text), "reader", 64L << 20);
    reader.setUncaughtExceptionHandler(
        (thread, e) -> message.append(e instanceof InputException ? e.getMessage() : e.toString()));
    reader.start();
    reader.join();
    return message.toString();
  }
}
