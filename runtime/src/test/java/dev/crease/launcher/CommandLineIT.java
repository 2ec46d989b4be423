package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one-shot commands, as whole processes. */
class CommandLineIT {
  @TempDir Path folder;

  @BeforeEach
  void furnish() throws IOException {
    Crease.furnish(folder);
  }

  @Test
  void solvesWritesEveryOutputAndChecksTheStoredResult() throws Exception {
    Run run =
        run(
            "solve towns.csv pond.wkt --json --out r.json --out r.csv --out r.geojson --plot r.svg --report r.html");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("format").asNumber()).isEqualTo(1);
    assertThat(run.json().get("objective").asNumber()).isEqualTo(16);
    assertThat(run.json().get("solver").get("id").asText()).isEqualTo("restricted");
    assertThat(run.json().get("check").get("passed").asFlag()).isTrue();
    assertThat(folder.resolve("r.json")).hasContent(run.out());
    assertThat(folder.resolve("r.csv")).hasContent("rank,x,y,objective,status\n1,4,0,16,optimal\n");
    assertThat(folder.resolve("r.geojson")).content().contains("FeatureCollection");
    assertThat(folder.resolve("r.html")).content().contains("<svg", "Check passed");
    assertThat(folder.resolve("r.svg")).content().startsWith("<svg");

    assertThat(run("check towns.csv pond.wkt --result r.json").status()).isZero();
    Run other = run("check towns.csv --result r.json");
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.out()).contains("CHECK FAILED", "is allowed and costs");
  }

  @Test
  void explainNamesTheSolverAndSaysThatItWritesNoFile() throws Exception {
    Run run = run("explain towns.csv pond.wkt --plot site.svg");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("3 demand points, outside 1 polygon", "restricted", "would be used");
    assertThat(run.err()).contains("--plot has no effect");
    assertThat(folder.resolve("site.svg")).doesNotExist();
  }

  @Test
  void readsFromAPipe() throws Exception {
    try (Crease crease = Crease.start(folder, "solve /dev/stdin pond.wkt")) {
      crease.type(Crease.TOWNS);
      assertThat(crease.finish().out()).contains("optimal: objective 16");
    }
  }

  @Test
  void aTimeLimitExitsWithThree() throws Exception {
    Run run = run("solve towns.csv pond.wkt --time-limit 0 --json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("limit");
  }

  @Test
  void aSignalGivesTheAnswerSoFarAndLeavesNoFiles() throws Exception {
    Files.write(folder.resolve("deploy/s.jar"), Jars.scripted("1.0.0", "waits"));
    try (Crease crease =
        Crease.start(
            folder, "solve towns.csv --deploy deploy --solver scripted --json --out r.json")) {
      crease.awaitText("chatter");
      crease.signal();
      Run run = crease.finish();
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.json().get("message").asText()).isEqualTo("stopped by the user");
      assertThat(folder.resolve("r.json")).hasContent(run.out());
      assertThat(folder.resolve("tmp")).isEmptyDirectory();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove towns.csv                           | did you mean solve?",
        "solve towns.csv --distnace l2             | did you mean --distance?",
        "solve towns.csv --gap -1                  | --gap -1: it cannot be negative",
        "solve towns.csv --method slow             | the choices are fast, plain",
        "solve towns.csv --solver simplex          | the live solvers are age",
        "solve lost.csv                            | lost.csv: no such file",
        "solve pond.wkt towns.csv                  | no live provider reads",
        "solve towns.csv --out towns.csv           | would overwrite an input",
        "solve towns.csv --plot nowhere/site.svg   | does not exist",
        "solve towns.csv --features core           | no live provider reads",
        "check towns.csv --result towns.csv        | towns.csv, line 1, column"
      })
  void badUsageExitsWithTwoAndChangesNothing(String line, String message) throws Exception {
    Run run = run(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("towns.csv")).hasContent(Crease.TOWNS);
  }

  @Test
  void helpListsTheOptionsOfLiveExtensions() throws Exception {
    assertThat(run("solve --help").out())
        .contains("--time-limit SECONDS", "--distance D", "--method fast|plain", "--deploy DIR");
    assertThat(run("-v").out()).isEqualTo("Crease " + System.getProperty("crease.version") + "\n");
  }

  @Test
  void deployedJarsAreLiveAndBrokenOnesChangeNothing() throws Exception {
    byte[] newer = Jars.reversioned("crease-solver-restricted", "7.0.0");
    Files.write(
        folder.resolve("deploy/newer.jar"), Jars.reversioned("crease-solver-restricted", "2.0.0"));
    Files.write(folder.resolve("deploy/half.jar"), Arrays.copyOf(newer, newer.length / 2));
    newer[newer.length / 2] ^= 0x55;
    Files.write(folder.resolve("deploy/corrupt.jar"), newer);
    Files.write(
        folder.resolve("deploy/needy.jar"), Jars.scripted("1.0.0", "works", "org.example.absent"));
    Files.write(folder.resolve("deploy/sulky.jar"), Jars.scripted("2.0.0", "refuses-to-start"));
    Files.write(folder.resolve("deploy/vague.jar"), Jars.scripted("3.0.0", "misdeclares"));
    Files.write(folder.resolve("deploy/broker.jar"), Jars.reversioned("crease-broker", "9.0.0"));

    Run run = run("solvers --json --deploy deploy");
    assertThat(run.json().asList())
        .filteredOn(solver -> solver.get("id").asText().equals("restricted"))
        .map(solver -> solver.get("bundle").asText() + " " + solver.get("version").asText())
        .containsExactly(
            "dev.crease.solver.restricted 2.0.0",
            "dev.crease.solver.restricted " + System.getProperty("crease.version"));
    assertThat(run.err())
        .contains(
            "half.jar was not deployed: it is half-copied or corrupt",
            "corrupt.jar was not deployed: it is half-copied or corrupt",
            "needy.jar was not deployed: it needs the package org.example.absent",
            "sulky.jar was not deployed: starting it threw java.lang.IllegalStateException: not today",
            "vague.jar was not deployed: the solver",
            "broker.jar was not deployed: dev.crease.broker is part of the platform");
    assertThat(run("solve towns.csv --deploy deploy").out()).contains("Solver restricted 2.0.0");
  }

  private Run run(String line) throws Exception {
    return Crease.run(folder, line);
  }
}
