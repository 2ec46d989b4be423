package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The page of each family, as a browser parses it. Each problem has a name that would be markup.
 */
class ReportIT {
  private static final String CHROMIUM = "/usr/bin/chromium";
  private static final String NAME = "<script>x</script><img src=x>";

  @TempDir Path folder;

  static Stream<Arguments> families() {
    String model = "set S := {'" + NAME + "'}; var x {S} in [0, 4]; ";
    return Stream.of(
        Arguments.of("solutions", Map.of("a.csv", "name,x,y\n" + NAME + ",0,0\nB,4,2\n")),
        Arguments.of(
            "arcs",
            Map.of(
                "a.csv",
                "from,to,up_to,fixed,rate\n" + NAME + ",b,,0,2\n",
                "b.csv",
                "commodity,from,to,amount\n" + NAME + "," + NAME + ",b,8\n")),
        Arguments.of(
            "duals",
            Map.of("m.mod", model + "minimize f: sum {s in S} abs(x[s]); c {s in S}: x[s] >= 1;")),
        Arguments.of(
            "values", Map.of("m.mod", model + "c {s in S}: 0 <= x[s] <= 4 complements x[s] - 1;")),
        Arguments.of("history", Map.of("m.mod", model + "minimize f: sum {s in S} sin(3 * x[s]);")),
        Arguments.of(
            "active",
            Map.of(
                "m.mod",
                model
                    + "minimize f: sum {s in S} x[s]; c {s in S, t in interval[0, 2]}: x[s] >= sin(t);")));
  }

  @ParameterizedTest
  @MethodSource("families")
  void showsTheAnswerItsProofsPictureAndTables(String table, Map<String, String> files)
      throws Exception {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Run run =
        Crease.run(
            folder,
            "solve " + String.join(" ", new TreeSet<>(files.keySet())) + " --report r.html");
    assertThat(run.status()).as(run.err()).isZero();
    assertIsWhole(Files.readString(folder.resolve("r.html")), table);

    Crease.needs(CHROMIUM);
    List<String> command =
        List.of(
            CHROMIUM,
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + folder.resolve("profile"),
            "--dump-dom",
            folder.resolve("r.html").toUri().toString());
    assertIsWhole(Crease.run(folder, command, Map.of()).out(), table);
  }

  @Test
  void drawsAProblemThatIsGivenAsMatrices() throws Exception {
    String header = "%%MatrixMarket matrix array real general\n";
    Files.writeString(folder.resolve("m.mtx"), header + "2 2\n2\n1\n1\n2\n");
    Files.writeString(folder.resolve("q.mtx"), header + "2 1\n-4\n1\n");
    assertThat(Crease.run(folder, "solve m.mtx q.mtx --report r.html").status()).isZero();
    assertThat(folder.resolve("r.html"))
        .content()
        .containsSubsequence("The unknowns z", "1: 2<", "Mz + q", "2: 3<", "<summary>w");
  }

  private static void assertIsWhole(String page, String table) {
    assertThat(page)
        .containsSubsequence(
            "<h1>",
            "Check passed",
            "Verified: ",
            "<svg",
            "</svg>",
            "<summary>" + table,
            "<td",
            "</main>")
        .contains("&lt;script&gt;x")
        .doesNotContain("<script", "<img", "href=", "<link");
  }
}
