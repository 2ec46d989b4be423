package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Flows, from the command line to stored results and back. */
class FlowsIT {
  @TempDir Path folder;

  @Test
  void solvesTheExampleWithItsFeatureAloneAndChecksItAgain() throws Exception {
    for (String name : List.of("arcs.csv", "demands.csv", "nodes.csv")) {
      Files.copy(Crease.ROOT.resolve("examples/flow").resolve(name), folder.resolve(name));
    }
    Run run =
        Crease.run(
            folder,
            "solve arcs.csv demands.csv nodes.csv --features flow --out r.json --out r.csv --plot r.svg");
    assertThat(run.out())
        .contains("optimal", "Junction > Depot: load 80, cost 320, full", "by the prices");
    assertThat(folder.resolve("r.csv"))
        .content()
        .startsWith("from,to,load,cost,gravel,flour,fish\n");
    assertThat(folder.resolve("r.svg")).content().contains("Harbour", "Saturated");
    assertThat(Crease.run(folder, "check arcs.csv demands.csv --result r.json").out())
        .contains("Check passed");
  }

  @Test
  void aStoredResultStillOpens() throws Exception {
    for (String name : List.of("format-1-arcs.csv", "format-1-demands.csv", "format-1-flow.json")) {
      Files.copy(
          Crease.ROOT.resolve("runtime/src/test/resources").resolve(name), folder.resolve(name));
    }
    assertThat(
            Crease.run(
                    folder,
                    "check format-1-arcs.csv format-1-demands.csv --result format-1-flow.json")
                .out())
        .contains("Check passed", "by the prices");
  }
}
