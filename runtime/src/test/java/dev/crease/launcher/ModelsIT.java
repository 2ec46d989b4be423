package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models, from the command line to a stored result and back. */
class ModelsIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "delivery, pwl-simplex, duals",
    "mast, restricted, optimalSet",
    "market, age, values",
    "pipe, dc-bnb, partition",
    "filter, entropic, active"
  })
  void solvesAnExampleAndChecksItWithNoSolver(String name, String solver, String member)
      throws Exception {
    Files.copy(Crease.ROOT.resolve("examples/models/" + name + ".mod"), folder.resolve("m.mod"));
    Run run = Crease.run(folder, "solve m.mod --json --out r.json --report r.html");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("solver").get("id").asText()).isEqualTo(solver);
    assertThat(run.json().find(member)).isPresent();
    assertThat(folder.resolve("r.html")).content().contains("<svg", "Check passed");
    assertThat(Crease.run(folder, "check m.mod --result r.json --features models").out())
        .contains("Check passed");
  }

  @Test
  void aStoredModelAndItsResultStillOpen() throws Exception {
    Path stored = Crease.ROOT.resolve("runtime/src/test/resources");
    for (String name : List.of("format-1-model.mod", "format-1-model.json")) {
      Files.copy(stored.resolve(name), folder.resolve(name));
    }
    assertThat(Crease.run(folder, "check format-1-model.mod --result format-1-model.json").out())
        .contains("Check passed", "by the duals");
  }

  @Test
  void explainShowsTheRouteAndWhyTheOtherSolverDeclines() throws Exception {
    Files.writeString(folder.resolve("m.mod"), "var x; minimize f: abs(x);");
    assertThat(Crease.run(folder, "explain m.mod").out())
        .containsPattern("piecewise-form \\S+ -> pwl-simplex \\S+ takes it")
        .contains("as a convex piecewise-linear program", "declines: no constraint uses outside");
    assertThat(Crease.run(folder, "solve m.mod --solver restricted").status()).isEqualTo(2);
  }

  /** The reference promises an example of each construct, so each must be read. */
  @Test
  void everyModelInTheLanguageReferenceIsRead() throws Exception {
    Matcher block =
        Pattern.compile("```ampl\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Crease.ROOT.resolve("docs/language.md")));
    Files.copy(
        Crease.ROOT.resolve("examples/location/lake.geojson"), folder.resolve("lake.geojson"));
    List<String> blocks = block.results().map(found -> found.group(1)).toList();
    assertThat(blocks).hasSizeGreaterThan(4);
    for (String text : blocks) {
      Files.writeString(folder.resolve("m.mod"), text);
      Run run = Crease.run(folder, "explain m.mod");
      assertThat(run.out()).as(run.err()).contains(" model: ");
    }
  }
}
