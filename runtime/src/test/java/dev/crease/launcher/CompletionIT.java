package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionIT {
  @TempDir Path folder;

  @Test
  void bashCompletesVerbsOptionsAndValues() throws Exception {
    Crease.needs("/bin/bash");
    String script =
        Crease.run(folder, "completion bash").out()
            + """
        try() { COMP_WORDS=(crease "$@"); COMP_CWORD=$#; COMPREPLY=(); _crease; echo "${COMPREPLY[*]}"; }
        try ba
        try solve m.mod --ti
        try batch --ta
        try solve --solver d
        try solve --distance li
        try solve --plot s
        """;
    Run run = Crease.run(folder, List.of("/bin/bash", "-c", script), Map.of());
    assertThat(run.out().lines())
        .as(run.err())
        .containsExactly("batch", "--time-limit", "--table", "dc-bnb dca", "linf", "");
  }
}
