package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crease as AMPL, Pyomo and JuMP call it. In the files, a semicolon stands for a line break. */
class AmplProtocolIT {
  private static final String INCLUDE = "/usr/include/ampl-netlib-solvers";

  /**
   * Maximise 3x + 2y, with x <= 10, x + y <= 4 and x <= 3, from a caller that wants a tolerance
   * back.
   */
  private static final String LINEAR =
      header("g3 1 3 0 1e-9", "2 3 1 0 0", "0 0", "0 0 0", "4 2")
          + "C0;n0;C1;n0;C2;n0;O0 1;n0;r;1 10;1 4;1 3;b;2 0;2 0;k1;3;J0 1;0 1;J1 2;0 1;1 1;J2 1;0 1;G0 2;0 3;1 2;";

  /** Minimise x + 4y with xy >= 4, both in [0, 10]. */
  private static final String CURVED =
      header("g3 1 1 0", "2 1 1 0 0", "1 0", "2 0 0", "2 2")
          + "C0;o2;v0;v1;O0 0;n0;r;2 4;b;0 0 10;0 0 10;k1;1;J0 2;0 0;1 0;G0 2;0 1;1 4;";

  /** 0 <= x complements 2x - 6 >= 0, with the free variable and the equation that Pyomo adds. */
  private static final String PAIRED =
      header("g3 1 1 0", "2 2 0 0 1", "0 0 1 0 0 0", "0 0 0", "3 0")
          + "C0;n0;C1;n0;r;5 1 1;4 -6;b;2 0;3;k1;1;J0 1;1 1;J1 2;0 -2;1 1;";

  @TempDir Path folder;

  @Test
  void theSolverLibraryReadsValuesAndDualsInTheFilesOrder() throws Exception {
    Crease.needs(INCLUDE);
    String source = Crease.ROOT.resolve("runtime/src/test/resources/read-sol.c").toString();
    Run compiled =
        Crease.run(
            folder,
            List.of("cc", "-I" + INCLUDE, source, "-o", "read-sol", "-lamplsolver", "-lm", "-ldl"),
            Map.of());
    assertThat(compiled.status()).as(compiled.err()).isZero();
    for (Map.Entry<String, String> expected :
        Map.of(
                LINEAR,
                "0 2 1 | 3 1",
                CURVED,
                "1 | 4 1",
                PAIRED,
                "| 3 0",
                LINEAR.replace("1 4;", "1 -4;"),
                "|")
            .entrySet()) {
      call(expected.getKey(), "stub.nl -AMPL", "");
      Run read = Crease.run(folder, List.of("./read-sol", "stub"), Map.of());
      assertThat(read.out()).as(read.err()).isEqualTo(expected.getValue());
    }
  }

  @Test
  void echoesTheCallersSettingsAndGivesTheStandardCodes() throws Exception {
    assertThat(call(LINEAR, "stub -AMPL", ""))
        .startsWith("Crease (pwl-simplex")
        .endsWith(";;Options;5;1;3;0;3;3;2;2;1e-9;0;2;1;3;1;objno 0 0;");
    assertThat(call(LINEAR.replace("1 4;", "1 -4;"), "stub -AMPL", ""))
        .endsWith(";3;0;2;0;1e-9;objno 0 200;");
    assertThat(call(LINEAR.replace("1 4;", "3;"), "-s stub.nl", "")).endsWith("objno 0 300;");
  }

  @Test
  void takesOptionsFromTheEnvironmentAndThenFromTheCommand() throws Exception {
    assertThat(call(CURVED, "stub -AMPL", "solver dca  out='a b.json' wantsol=1 partition=0"))
        .contains("(dca")
        .endsWith("objno 0 100;");
    assertThat(folder.resolve("a b.json")).exists();
    assertThat(call(CURVED, "stub -AMPL subsolver=dc-bnb time_limit=0", "solver=dca"))
        .contains("(dc-bnb")
        .containsPattern("objno 0 4\\d\\d;$");
    Files.delete(folder.resolve("stub.sol"));
    Run misspelt = Crease.run(folder, "stub -AMPL gapp=1");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("did you mean --gap");
    assertThat(folder.resolve("stub.sol")).doesNotExist();
  }

  private String call(String problem, String line, String options) throws Exception {
    Files.writeString(folder.resolve("stub.nl"), problem.replace(';', '\n'));
    Run run = Crease.run(folder, Crease.command(line), Map.of("crease_options", options));
    assertThat(run.status()).as(run.err()).isZero();
    return Files.readString(folder.resolve("stub.sol")).replace('\n', ';');
  }

  private static String header(
      String first, String sizes, String curved, String curvedVariables, String entries) {
    return String.join(
        "; ",
        first,
        sizes,
        curved,
        "0 0",
        curvedVariables,
        "0 0 0 1",
        "0 0 0 0 0",
        entries,
        "0 0",
        "0 0 0 0 0;");
  }
}
