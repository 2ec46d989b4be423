package dev.crease.provider.ampl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.expression.Interval;
import dev.crease.expression.Variable;
import dev.crease.geometry.Polygon;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.problem.model.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -4   | -2^2
          512  | 2^3**2
          0.5  | 2^-1
          1    | 0^0 + 0*log(0)
          150  | 1.5d2 /* a comment */
          -3   | -7 div 2
          -1   | -7 mod 2
          2    | 3 less 5 + 2
          16   | sum {i in 1..3} 2*i + 4
          28   | prod {i in 1..7 by 3} i
          9    | sum {i in 5..1 by -2} i
          11   | card(0..1 by 0.1)
          0    | sum {i in 3..1} i
          4    | max {i in 1..9: i*i < 20} i
          1    | min(4, {i in 1..3} i, 2)
          3    | if 1 < 2 < 2 then 1 else 1 + 2
          0    | if 1 > 2 then 5
          1    | if not 1 = 2 and (2 != 2 or 'a' < 'b') then 1
          1    | if forall {i in 1..3} exists {j in 1..3} i + j = 4 then 1
          1    | if (1, 'a') in {1, 2} cross {'a'} and 3 not in {1} and {1} within 1..2 then 1
          8    | sum {i in {1, 2, 3} symdiff {2, 4}} i
          6    | sum {i in 1..4 diff {3} union {9} inter {8}} i - 1
          3    | card(setof {i in 1..9} i mod 3)
          4    | card(union {i in 1..3} {i, i + 1})
          12   | sum {i in 1..3, (i, j) in {(1, 5), (3, 7), (4, 9)}} j
          5    | floor(2.9) + ceil(2.1)
          3.14 | round(4*atan(1), 2)
          7    | sum {i in {3, 4, 5}: i < 5} next(i) - 2
          8    | <<1, 3; 2, 0, 3>> 5
          -2   | <<{k in 1..2} k; {k in 1..3} k>> (1, 2)
          1    | if max {i in 1..0} i = -Infinity then 1
          """)
  void expressionsHaveAmplsMeaning(double expected, String expression) {
    assertThat(Reading.value("", expression)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "param p := a x 1  a y 2  b x 3  b y 4;",
        "param p := [a,*] x 1, y 2  [*,x] b 3  [b,y] 4;",
        "param p: x y := a 1 2  b 3 4;",
        "param p (tr): a b := x 1 3  y 2 4;",
        "param p: x := a 1  b 3  : y := a 2  b 4;",
        "param p default 3 : x y := 'a' 1 2  \"b\" . 4;",
        "param: p := a x 1  a y 2  b x 3  b y 4;",
        "param p default 0; let {i in I, j in J} p[i,j] := 2*ord(i) + ord(j) - 2;"
      })
  void everyFormOfDataGivesTheSameTable(String data) {
    String declarations =
        "set I; set J; param p {I, J}; data; set I := a, b; set J := x y; " + data;
    assertThat(
            Reading.value(
                declarations, "1000*p['a','x'] + 100*p['a','y'] + 10*p['b','x'] + p['b','y']"))
        .isEqualTo(1234);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set A := (1,2) (1,3) (2,3);",
        "set A := 1 2  1 3  2 3;",
        "set A := (1,*) 2 3 (2,*) 3;",
        "set A: 2 3 := 1 + +  2 - +;",
        "param: A: c := 1 2 0  1 3 0  2 3 0;"
      })
  void everyFormOfDataGivesTheSameSet(String data) {
    assertThat(
            Reading.value(
                "set A within 1..1e6 cross 1..1e6; param c {A}; data; " + data,
                "sum {(i,j) in A} (10*i + j)"))
        .isEqualTo(48);
  }

  @Test
  void slicesTablesOfSetsAndLongRecurrences() {
    assertThat(
            Reading.value(
                "param p {1..2, 1..2, 1..2} default 0; data; param p := [2,*,*]: 1 2 := 1 5 6  2 7 8;",
                "p[2,2,1] + p[1,1,1]"))
        .isEqualTo(7);
    assertThat(
            Reading.value(
                "set S {1..2}; data; set S[1] := ; set S[2] := 4 5;",
                "sum {i in 1..2, j in S[i]} j"))
        .isEqualTo(9);
    assertThat(
            Reading.value(
                "param s {i in 0..100000} := if i = 0 then 0 else s[i-1] + 2;", "s[100000]"))
        .isEqualTo(200_000);
    assertThat(Reading.value("param n default 2; param m := card(1..n); let n := m + 5;", "m"))
        .isEqualTo(7);
  }

  @Test
  void variablesTakeTheirNamesBoundsAndStartValues() {
    Model model =
        Reading.model(
            """
            set S := {'it''s', 'b'};
            var x {S, 1..1} >= -1, := 2;
            var y in [0, 4];
            var z;
            var w = 2*y*z;
            maximize f: w;
            fix z := 3;
            data;
            var x := b 1 7;
            let y := x['b',1] - 6;
            """);
    assertThat(model.variables())
        .extracting(Variable::name)
        .containsExactly("x['it''s',1]", "x['b',1]", "y", "z");
    assertThat(model.variables()).extracting(model::start).containsExactly(2.0, 7.0, 1.0, 3.0);
    assertThat(model.variables())
        .extracting(model::upper)
        .containsExactly(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 4.0, 3.0);
    assertThat(model.definitions().get("w")).hasToString("6*y");
    assertThat(model.describe()).isEqualTo("A linear model: maximise f over 4 variables");
  }

  @Test
  void constraintsKeepTheirLimitsApartFromTheirBodies() {
    Model model =
        Reading.model(
            "var x; var y; subject to a: 3 >= x + 1; load: 5 >= x - y >= 2; s.t. c {i in 1..1}: x = y + i; d: -y <= x <= y;");
    assertThat(model.constraints(Constraint.Range.class))
        .extracting(
            range -> range.name() + ": " + range.lower() + " " + range.body() + " " + range.upper())
        .containsExactly(
            "a: -Infinity x 2.0",
            "load: 2.0 x - y 5.0",
            "c[1]: 1.0 x - y 1.0",
            "d.lower: -Infinity -y - x 0.0",
            "d.upper: -Infinity x - y 0.0");
  }

  @Test
  void readsComplementarityIntervalsAndInclusions() {
    Model model =
        Reading.model(
            """
            var x; var y;
            a: x <= 2 complements y >= 1;
            b: x + y complements -1 <= y <= 1;
            c {i in 1..1, s in interval[0, i], t in interval[2, 2]}: x*s + y >= exp(t);
            d: 0 in 2*x - 1 + subdiff(abs(x), x);
            e: 0 in (y, -x) - (1, 1) + normalcone((x, y), x + y = 1, 0 <= x <= 1);
            """);
    assertThat(model.constraints(Constraint.Complementarity.class))
        .extracting(each -> each.range().body() + " | " + each.partner())
        .containsExactly("x | -y + 1", "y | x + y");
    assertThat(model.constraints(Constraint.Everywhere.class).get(0).box())
        .containsExactly(new Interval(0, 1), Interval.of(2));
    assertThat(model.constraints(Constraint.Inclusion.class))
        .extracting(each -> each.field() + " " + each.function() + " " + each.domain().size())
        .containsExactly("[2*x - 1] abs(x) 0", "[y - 1, -x - 1] 0 2");
  }

  @Test
  void aRegionFileLiesBesideItsModel(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lake.wkt"), "POLYGON((0 0, 4 0, 0 3, 0 0))");
    Path file =
        Files.writeString(
            folder.resolve("m.MOD"),
            "var p {1..2}; a: ({i in 1..2} p[i]) outside file('lake.wkt');");
    Model model = Reading.PROVIDER.read(List.of(Input.of(file)), Options.none(), note -> {});
    assertThat(model.constraints(Constraint.Outside.class).get(0).shape())
        .isEqualTo(Shape.polygons(Polygon.of(0, 0, 4, 0, 0, 3)));
  }

  @Test
  void commandsAreSkippedWithANoteAndNothingAfterSolveCounts() {
    List<String> notes = new ArrayList<>();
    String text =
        "param a; var x >= a; option solver ./a/b; minimize f: x; solve; printf \"%d;\\n\", x.val; let a := 9; for {i in 1..2} {display i;}";
    Model model =
        Reading.PROVIDER.read(
            List.of(Input.of("d.dat", "param a := 4; end; anything"), Input.of("m.mod", text)),
            Options.none(),
            notes::add);
    assertThat(model.lower(model.variables().get(0))).isEqualTo(4);
    assertThat(notes)
        .containsExactly(
            "m.mod, line 1, column 22: skipped, here and below: option, solve, printf, what follows solve");
  }

  @Test
  void aWrittenOutSumOfAHundredThousandTermsIsRead() {
    Model model = Reading.model("var x; minimize f: 0" + " + 2*x".repeat(100_000) + ";");
    assertThat(model.objective().orElseThrow().expression().valueAt(1)).isEqualTo(200_000);
  }
}
