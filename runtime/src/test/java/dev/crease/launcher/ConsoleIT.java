package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Console sessions, driven through a pipe. */
class ConsoleIT {
  @TempDir Path folder;

  @BeforeEach
  void furnish() throws IOException {
    Crease.furnish(folder);
  }

  @Test
  void theVerbsPrintWhatTheCommandLinePrints() throws Exception {
    String line =
        "solve towns.csv pond.wkt --distance gauge:2,0,0,1,-0.5,0.5,-0.5,-1 --gap=1e-7 --json";
    assertThat(Crease.script(folder, "", "crease:" + line).out().replaceAll("\"seconds.*", ""))
        .isEqualTo(Crease.run(folder, line).out().replaceAll("\"seconds.*", ""));
  }

  @Test
  void problemsAndResultsCanBeKept() throws Exception {
    try (Crease console = Crease.start(folder, "console")) {
      console.type("crease:load pond towns.csv pond.wkt\necho loaded");
      console.awaitText("loaded");
      Files.delete(folder.resolve("pond.wkt"));
      console.type(
          "r = crease:solve pond\necho kept ($r objective) ($r value x)\ncrease:check pond --result $r\nlb");
      Run run = console.finish();
      assertThat(run.status()).isZero();
      assertThat(run.out())
          .contains("kept 16.0 4.0", "The result claims: optimal", "Crease restricted solver");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crease:solve lost.csv",
        "crease:solve lost.csv | grep x",
        "nonsense",
        "cat lost.csv"
      })
  void aScriptStopsAtItsFirstFailure(String failing) throws Exception {
    Run run = Crease.script(folder, "", "echo before\n" + failing + "\necho after");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEqualTo("before\n");
    assertThat(run.err()).contains("the script stopped at line 2");
  }

  @Test
  void theConsoleOutlivesEveryKindOfBadSolver() throws Exception {
    List<String> behaviours = List.of("throws", "overflows", "ignores-the-limit", "lies", "works");
    for (int i = 0; i < behaviours.size(); i++) {
      Files.write(
          folder.resolve("deploy/" + i + ".jar"),
          Jars.scripted((i + 1) + ".0.0", behaviours.get(i)));
    }
    Run run =
        Crease.script(
            folder,
            "--deploy deploy --keep-going",
            """
            solve towns.csv pond.wkt --solver scripted@4.0.0
            compare towns.csv pond.wkt --time-limit 2
            echo alive
            """);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().replaceAll(" +", " "))
        .contains(
            "restricted " + System.getProperty("crease.version") + " optimal 16 16",
            "scripted 5.0.0 feasible 18 0",
            "scripted 4.0.0 failed",
            "the answer of the solver scripted 4.0.0, which it called optimal, failed its check",
            "scripted 3.0.0 limit",
            "the solver scripted 3.0.0 did not stop",
            "the solver scripted 2.0.0 overflowed its stack",
            "the solver scripted 1.0.0 threw java.lang.IllegalStateException: out of cheese")
        .endsWith("alive\n");
  }

  @Test
  void aJobWaitsForItsSolverAndCanBeCancelled() throws Exception {
    try (Crease console = Crease.start(folder, "console --deploy deploy")) {
      console.type("submit towns.csv pond.wkt --solver scripted\njobs");
      console.awaitText("1    waiting for the solver scripted");
      Files.write(folder.resolve("deploy/s.jar"), Jars.scripted("1.0.0", "waits"));
      console.awaitText("chatter");
      console.type(
          "jobs\ncancel 1\nwait 1\ndisable restricted scripted\nsubmit towns.csv pond.wkt\nenable restricted\nwait");
      Run run = console.finish();
      assertThat(run.status()).isZero();
      assertThat(run.out())
          .containsSubsequence(
              "running: ", "limit", "stopped by the user", "optimal: objective 16");
    }
  }

  @Test
  void aWatchFollowsTheFileAndTheSolver() throws Exception {
    try (Crease console = Crease.start(folder, "console --deploy deploy")) {
      console.type("watch towns.csv pond.wkt");
      console.awaitText("objective 16");
      Files.writeString(folder.resolve("pond.wkt"), "POLYGON((");
      console.awaitText("pond.wkt, line 1");
      Files.writeString(folder.resolve("pond.wkt"), "POLYGON EMPTY");
      console.awaitText("objective 14");
      Files.write(
          folder.resolve("deploy/s.jar"), Jars.reversioned("crease-solver-restricted", "2.0.0"));
      console.awaitText("Solver restricted 2.0.0");
      assertThat(console.finish().status()).isZero();
    }
  }

  @Test
  void aJarWaitsForWhatItNeedsAndSurvivesABadOverwrite() throws Exception {
    Path jar = folder.resolve("deploy/needy.jar");
    Files.write(jar, Jars.scripted("1.0.0", "works", "org.example.library"));
    try (Crease console = Crease.start(folder, "console --deploy deploy")) {
      console.type("diag");
      console.awaitText("needy.jar is not deployed: it needs the package org.example.library");
      Files.write(folder.resolve("deploy/library.jar"), Jars.exporting("org.example.library"));
      console.awaitText("deployed org.example.scripted 1.0.0");
      Files.write(jar, Jars.scripted("2.0.0", "refuses-to-start"));
      console.awaitText("the version it was to replace stays live");
      console.type("solve towns.csv pond.wkt --solver scripted");
      console.awaitText("Solver scripted 1.0.0");
      Files.delete(folder.resolve("deploy/library.jar"));
      console.awaitText("removed org.example.library");
      console.type("solve towns.csv pond.wkt --solver scripted");
      assertThat(console.finish().err()).contains("no solver scripted is live");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void opensNoNetworkPort() throws Exception {
    try (Crease console = Crease.start(folder, "console")) {
      console.type("solve towns.csv\necho idle");
      console.awaitText("idle");
      Path process = Path.of("/proc", String.valueOf(console.pid()));
      List<String> open = new ArrayList<>();
      for (File descriptor : process.resolve("fd").toFile().listFiles()) {
        open.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      }
      assertThat(open).anyMatch(target -> target.contains("felix"));
      for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
        Path sockets = process.resolve("net").resolve(table);
        for (String row : Files.exists(sockets) ? Files.readAllLines(sockets) : List.<String>of()) {
          assertThat(open)
              .noneMatch(
                  target -> target.contains("socket:[" + row.strip().split("\\s+", -1)[9] + "]"));
        }
      }
    }
  }

  @Test
  void featuresAndBundlesComeAndGo() throws Exception {
    Run run =
        Crease.script(
            folder,
            "--features core --keep-going",
            """
            wiring
            features install location
            wiring
            diag
            stop dev.crease.geometry.jts
            diag dev.crease.solver.restricted
            features remove location
            solvers
            features install location
            solve towns.csv pond.wkt
            """);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(
            "no provider is live",
            "location -> [LocationProblem] -> restricted",
            "Every bundle and component is at work",
            "waits for a dev.crease.geometry.GeometryKernel service",
            "No solver is live",
            "optimal: objective 16");
  }
}
