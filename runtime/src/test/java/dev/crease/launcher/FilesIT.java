package dev.crease.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.internal.formats.ResultFormat;
import dev.crease.launcher.Crease.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every reader, on files as people save them and on files past its limits. */
class FilesIT {
  private static final dev.crease.library.Crease LIBRARY = new dev.crease.library.Crease();

  private static final String NL_HEADER =
      "g3 1 1 0\n 1 0 1 0 0\n 0 1\n 0 0\n 0 1 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n 0 0 0 0 0\n";
  private static final String MATRIX = "%%MatrixMarket matrix array real general\n";

  /**
   * In each, the objective or else the first value is 2.5. The files go in the order of their
   * names.
   */
  static final List<Map<String, String>> PROBLEMS =
      List.of(
          Map.of(
              "a.csv",
              "name,x,y\nZürich,0,0\n",
              "b.wkt",
              "POLYGON ((-3 -3, 2.5 -3,\n 2.5 3, -3 3, -3 -3))\n"),
          Map.of(
              "a.csv",
              "x,y\n0,0\n",
              "b.geojson",
              "{\"type\": \"Polygon\",\n \"coordinates\": [[[-3, -3], [2.5, -3], [2.5, 3], [-3, 3], [-3, -3]]]}\n"),
          Map.of(
              "a.csv",
              "from,to,rate\nZürich,b,1.25\n",
              "b.csv",
              "commodity,from,to,amount\nc,Zürich,b,2\n"),
          Map.of(
              "a.mod",
              "# Zürich\nparam p;\nvar x >= p;\nminimize f: x;\n",
              "b.dat",
              "# the floor\nparam p := 2.5;\n"),
          Map.of("a.mps", "NAME t\nROWS\n N f\n G c\nCOLUMNS\n x f 1 c 1\nRHS\n r c 2.5\nENDATA\n"),
          Map.of("a.mtx", MATRIX + "1 1\n1\n", "b.mtx", MATRIX + "% the offset\n1 1\n-2.5\n"),
          Map.of(
              "a.tntp",
              "<NUMBER OF ZONES> 2\n<NUMBER OF NODES> 2\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n~ a link\n1 2 10 1 1.25 0 1 0 0 1 ;\n",
              "b.tntp",
              "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 2;\n"),
          Map.of("a.nl", NL_HEADER + "O0 0 # the objective\nv0\nb\n0 2.5 4\n"));

  private static final Map<String, Function<String, byte[]>> SAVINGS =
      Map.of(
          "a byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
          "UTF-16", text -> text.getBytes(StandardCharsets.UTF_16),
          "UTF-16 with no mark", text -> text.getBytes(StandardCharsets.UTF_16LE),
          "Windows", text -> text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1),
          "old line ends", text -> text.replace('\n', '\r').getBytes(UTF_8),
          "trailing blanks", text -> (text.replace("\n", " \t\n") + "\n\n").getBytes(UTF_8),
          "tabs", text -> text.replaceAll("(?m)(?<=[^A-Z]) (?=[^\"\n]*$)", "\t").getBytes(UTF_8),
          "no last line end", text -> text.stripTrailing().getBytes(UTF_8),
          "gzip", FilesIT::gzip);

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("PROBLEMS")
  void readsFilesHoweverTheyWereSavedInAnyLocale(Map<String, String> files) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      SAVINGS.forEach(
          (how, save) -> {
            List<Input> inputs =
                new TreeMap<>(files)
                    .entrySet().stream()
                        .map(
                            file ->
                                Input.of(
                                    file.getKey().toUpperCase(Locale.ROOT),
                                    save.apply(file.getValue())))
                        .toList();
            Problem problem = LIBRARY.read(inputs, Options.none(), note -> {});
            Result stored =
                ResultFormat.read(
                    Input.of(
                        "r.json",
                        save.apply(LIBRARY.render("json", problem, LIBRARY.solve(problem)))));
            assertThat(LIBRARY.check(problem, stored, SolveContext.start(Options.none())).faults())
                .as(how)
                .isEmpty();
            assertThat(stored.objective().orElseGet(() -> stored.values().get("z[1]")))
                .as(how)
                .isCloseTo(2.5, within(1e-9));
          });
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void saysWhereACommaInDataMayBeADecimalMark() {
    List<String> notes = new ArrayList<>();
    for (String data : List.of("1,10,2,20", "1 10, 2 20", "1 1,5 2 2,5")) {
      LIBRARY.read(
          List.of(
              Input.of("m.mod", "set S; param a {S}; var x; data;\nparam: S: a := " + data + ";")),
          Options.none(),
          notes::add);
    }
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("line 2, column 18", "a decimal mark must be a point");
  }

  @Test
  void refusesWhatIsPastALimitInASmallHeap() throws Exception {
    Map<String, String> causes = new LinkedHashMap<>();
    BiFunction<String, String, String> file =
        (name, text) -> {
          try {
            return Files.write(folder.resolve(name), gzip(text)).getFileName().toString();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    String towns = file.apply("towns.csv", Crease.TOWNS) + ",";
    causes.put(file.apply("bomb.mps", " ".repeat(70 << 20)), "a quarter of the Java heap");
    causes.put(
        file.apply("deep.mod", "var x; minimize f: " + "(".repeat(100_000)),
        "nested more than 500 deep");
    causes.put(file.apply("wide.mod", "var x {1..1e9};"), "the limit is 10,000,000 members");
    causes.put(
        file.apply("deep.nl", NL_HEADER + "O0 0\n" + "o16\n".repeat(300_000)),
        "nested more than 200,000 deep");
    causes.put(
        file.apply("wide.nl", NL_HEADER.replace(" 1 0 1 ", " 2000000000 0 1 ")),
        "than the file can hold");
    causes.put(
        file.apply("wide.mtx", MATRIX + "2000000000 2000000000\n1\n") + ",wide.mtx",
        "from 1 to 10000000");
    causes.put(
        towns + file.apply("deep.wkt", "GEOMETRYCOLLECTION(".repeat(100_000)),
        "nested more than 100 deep");
    causes.put(
        towns + file.apply("deep.geojson", "{\"coordinates\": " + "[".repeat(100_000)),
        "nested more than 100 deep");
    causes.put(file.apply("open.csv", "x,y\n\"" + "a".repeat(17_000_000)), "is a quote left open?");
    causes.put(file.apply("long.csv", "x,y\n" + "1,2\n".repeat(15_000_000)), "ran out of memory");
    Files.writeString(folder.resolve("t.csv"), "file,file2\n" + String.join("\n", causes.keySet()));

    Run run =
        Crease.run(
            folder,
            Crease.command("batch --table t.csv --threads 1"),
            Map.of("CREASE_JAVA_OPTS", "-Xmx256m"));

    assertThat(run.out().lines().toList())
        .zipSatisfy(
            List.copyOf(causes.values()),
            (line, cause) -> assertThat(line).contains("\"error\"", cause));
  }

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
