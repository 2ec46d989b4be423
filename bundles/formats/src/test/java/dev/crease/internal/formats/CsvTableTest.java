package dev.crease.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final String CLEAN = "name,x,y\nZánka,-1.161,2.5\nTihany,1437,7.099\n";

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "name,x,y\r\nZánka,-1.161,2.5\r\nTihany,1437,7.099",
        "name,x,y\rZánka,-1.161,2.5\rTihany,1437,7.099\r\u001A",
        "Name;X;Y\nZánka;-1,161;2,5\nTihany;1437;7,099\n",
        "sep=;\nname;x;y\nZánka;-1.161;2.5\nTihany;1437;7.099\n",
        "\"name\";\"x\";\"y\"\n\"Zánka\";\"-1,161\";\"2,5\"\n\"Tihany\";\"1 437\";\"7,099\"\n",
        "name\tx\tnote\ty\n\"Zánka\"\t\u22121.161\t\t\"2.5\"\nTihany\t1.437E+03\t\t7.099\n",
        "Towns, by \"size\"; 2024,,\n,,\n NAME , x (km) ,Y\u00A0,,\n\nZánka, -1.161 ,2.5,,\n,,\nTihany,+1437,7.099\n,,\n",
        "name,x,y\nZánka,\"-1,161\",\"2,5\"\nTihany,1437,\"7,099\"\n",
        "name,x,y\nZánka,-1.161,2.5\nTihany,\"1,437.00\",7.099\n",
        "name;x;y\nZánka;-1,161;2,5\nTihany;1.437;7,099\n"
      })
  void readsWhatSpreadsheetsSave(String text) {
    assertReadsClean(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithItsMark(String charset) {
    assertReadsClean(("\uFEFF" + CLEAN).getBytes(Charset.forName(charset)));
    assertThat(notes).isEmpty();
  }

  @Test
  void readsUtf16WithoutAMarkAndSaysWhenItGuessesACodePage() {
    assertReadsClean(CLEAN.getBytes(StandardCharsets.UTF_16LE));
    assertReadsClean(CLEAN.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(notes).singleElement().asString().contains("windows-1252", "--encoding");
    byte[] polish = "name,x,y\nŁódź,1,2".getBytes(Charset.forName("windows-1250"));
    assertThat(read(polish, Options.none().with("encoding", "windows-1250")))
        .containsExactly("Łódź 1.0 2.0");
  }

  @Test
  void theDecimalOptionSettlesAnAmbiguity() {
    byte[] text = "name;x;y\nA;1.234;5\n".getBytes(UTF_8);
    assertThat(read(text, Options.none().with("decimal", "point"))).containsExactly("A 1.234 5.0");
    assertThat(read(text, Options.none().with("decimal", "comma"))).containsExactly("A 1234.0 5.0");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(" \n", "t.csv: the file is empty"),
        Arguments.of("name,x,y\n", "t.csv, line 1: the table is empty"),
        Arguments.of(
            "name,x,z\nA,1,2",
            "t.csv, line 1: no column y; the columns are \"name\", \"x\", \"z\""),
        Arguments.of("1,2\n3,4", "the file has no header row"),
        Arguments.of("name,x,y,X\nA,1,2,3", "two columns are named \"x\""),
        Arguments.of(
            "name,x,y\n\"A\nB\",1,2\n\nC,1,two",
            "t.csv, line 5, column \"y\": \"two\" is no number"),
        Arguments.of("name,x,y\nA,1,NaN", "\"NaN\" is no number"),
        Arguments.of("name,x,y\nA,1,2d", "\"2d\" is no number"),
        Arguments.of("name,x,y\nA,1,1e999", "too large"),
        Arguments.of("name,x,y\nA,1", "line 2, column \"y\": the cell is empty"),
        Arguments.of("name,x,y\nA,1,5,2,5", "line 2: the row has 5 cells, but the header has 3"),
        Arguments.of("name;x;y\nA;1.234;5", "\"1.234\" is ambiguous: it may be 1.234 or 1234"),
        Arguments.of("name,x,y\nA,\"1,234\",5", "\"1,234\" is ambiguous"),
        Arguments.of("name;x;y\nA;1,234;5\nB;1.5;2,5\nC;1.234;0", "is ambiguous"),
        Arguments.of("x,y,name\n1,2,\"A\n3,4,B\n", "line 2"),
        Arguments.of("name,x,y\nA,1,2\nB,3,4\nTotal,4,6", "line 4: this row holds totals"),
        Arguments.of("PK\u0003\u0004", "a workbook or an archive"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheFilePlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.getBytes(UTF_8), Options.none()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private void assertReadsClean(byte[] bytes) {
    assertThat(read(bytes, Options.none()))
        .containsExactly("Zánka -1.161 2.5", "Tihany 1437.0 7.099");
  }

  private List<String> read(byte[] bytes, Options options) {
    Input input = Input.of("t.csv", bytes);
    CsvTable table =
        new CsvTable(
            input,
            Texts.read(input, options, notes::add),
            options,
            notes::add,
            keys -> keys.containsAll(List.of("x", "y")));
    NumberColumn x = table.numbers(table.find(List.of("x")).orElseThrow(() -> table.missing("x")));
    NumberColumn y = table.numbers(table.find(List.of("y")).orElseThrow(() -> table.missing("y")));
    List<String> names = table.texts(table.find(List.of("name")).orElseThrow());
    return IntStream.range(0, table.read())
        .mapToObj(i -> names.get(i) + " " + x.values()[i] + " " + y.values()[i])
        .toList();
  }
}
