package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.internal.formats.Json;
import dev.crease.launcher.Crease.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchIT {
  private static final String MODEL =
      "param a := 1; param b {1..2} default 0; var x >= a + b[2]; minimize f: 2 * x;";

  @TempDir Path folder;

  @Test
  void givesALineForEachFileAndGoesOnPastABadOne() throws Exception {
    Files.writeString(folder.resolve("good.mod"), MODEL);
    Files.writeString(folder.resolve("bad.mod"), "var x; minimize f: y;");

    Run run = Crease.run(folder, "batch bad.mod absent.mod good.mod good.mod --param a=4");

    List<Data> lines = run.out().lines().map(BatchIT::parse).toList();
    assertThat(run.status()).isEqualTo(1);
    assertThat(lines)
        .map(line -> line.get("item").asText() + " " + line.get("status").asText())
        .containsExactly(
            "bad.mod error", "absent.mod error", "good.mod optimal", "good.mod (2) optimal");
    assertThat(lines.get(0).get("message").asText()).contains("bad.mod, line 1, column 20");
    assertThat(lines.get(2).get("objective").asNumber()).isEqualTo(8);
  }

  @Test
  void runsAModelOverATableAsASpreadsheetSavesIt() throws Exception {
    Files.writeString(folder.resolve("m.mod"), MODEL);
    Files.writeString(
        folder.resolve("t.csv"),
        "Scenarios\r\nItem;a;b[2];--solver\r\ntypo;abc;;\r\n=1+1;1,5;2;age\r\nplain;;;\r\n",
        StandardCharsets.UTF_16);

    assertThat(Crease.run(folder, "batch m.mod --table t.csv --out r.csv").status()).isEqualTo(1);

    List<String> first = Files.readAllLines(folder.resolve("r.csv"));
    assertThat(first)
        .hasSize(4)
        .first()
        .isEqualTo("item,status,objective,bound,solver,seconds,message,a,b[2],'--solver,x,key");
    assertThat(first.get(1)).startsWith("typo,error,").contains("a number is expected for a");
    assertThat(first.get(2)).startsWith("'=1+1,optimal,7,7,age,").contains(",1.5,2,age,3.5,");
    assertThat(first.get(3)).startsWith("plain,optimal,2,2,pwl-simplex,");

    // Only the row that was mended is solved again.
    Files.writeString(
        folder.resolve("t.csv"), "item,a,b[2],--solver\ntypo,5,,\n=1+1,1.5,2,age\nplain,,,\n");
    assertThat(Crease.run(folder, "batch m.mod --table t.csv --out r.csv").status()).isZero();
    List<String> second = Files.readAllLines(folder.resolve("r.csv"));
    assertThat(second).hasSize(4).startsWith(first.get(0), first.get(2), first.get(3));
    assertThat(second.get(3)).startsWith("typo,optimal,10,").contains(",5,,,5,");
  }

  @Test
  void resumesAfterASignalAndAfterATornLineWithoutLosingOrRepeatingAnItem() throws Exception {
    int rows = 3_000;
    Path out = folder.resolve("r.jsonl");
    String command = "batch m.mod --table t.csv --out r.jsonl";
    Files.writeString(folder.resolve("m.mod"), MODEL);
    Files.writeString(
        folder.resolve("t.csv"),
        IntStream.range(0, rows)
            .mapToObj(row -> row + "\n")
            .collect(Collectors.joining("", "a\n", "")));
    try (Crease first = Crease.start(folder, command)) {
      Crease.await("some lines", () -> out.toFile().length() > 2_000);
      first.signal();
      assertThat(first.finish().status()).isEqualTo(3);
    }
    String kept = Files.readString(out);
    Files.writeString(out, kept.substring(0, kept.length() - 9));

    assertThat(Crease.run(folder, command).status()).isZero();

    assertThat(Files.readString(out)).startsWith(kept.substring(0, kept.lastIndexOf("{\"item\"")));
    assertThat(
            Files.readAllLines(out).stream()
                .map(BatchIT::parse)
                .filter(
                    line ->
                        line.get("objective").asNumber() == 2 * line.get("row").get("a").asNumber())
                .mapToInt(line -> (int) line.get("row").get("a").asNumber())
                .sorted()
                .toArray())
        .isEqualTo(IntStream.range(0, rows).toArray());
  }

  @Test
  void takesFilesFromTheTableAndLeavesAForeignFileAlone() throws Exception {
    Crease.furnish(folder);
    Files.writeString(
        folder.resolve("t.csv"), "file,file2,--objective\ntowns.csv,,\ntowns.csv,pond.wkt,sum\n");
    assertThat(Crease.run(folder, "batch --table t.csv").out().lines())
        .map(line -> parse(line).get("objective").asNumber())
        .containsExactly(14.0, 16.0);

    Files.writeString(folder.resolve("mine.csv"), "my notes");
    assertThat(Crease.run(folder, "batch --table t.csv --out mine.csv").err())
        .contains("mine.csv, line 1: this is no line of this batch");
    assertThat(folder.resolve("mine.csv")).hasContent("my notes");
  }

  private static Data parse(String line) {
    return Json.read(Input.of("line", line), line);
  }
}
