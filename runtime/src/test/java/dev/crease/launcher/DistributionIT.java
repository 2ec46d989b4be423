package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.crease.launcher.Crease.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, away from the checkout. */
class DistributionIT {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void unpack() throws Exception {
    String name = "crease-" + System.getProperty("crease.version");
    Path place = Files.createDirectory(folder.resolve("my 100% tools+"));
    shell(
        "tar",
        "-xzf",
        Crease.HOME.resolveSibling(name + ".tar.gz").toString(),
        "-C",
        place.toString());
    home = place.resolve(name);
  }

  @Test
  void runsReadOnlyFourAtOnceAndLeavesNothingBehind() throws Exception {
    shell("chmod", "-R", "a-w", home.toString());
    Map<Path, FileTime> before = contents();
    List<Crease> processes = new ArrayList<>();
    try {
      for (int i = 0; i < 4; i++) {
        processes.add(start("solve", example("towns.csv"), example("lake.geojson"), "--json"));
      }
      for (Crease process : processes) {
        Run run = process.finish();
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().get("objective").asNumber()).isCloseTo(4_600_092, within(1e-6));
      }
      assertThat(contents()).isEqualTo(before);
      assertThat(folder.resolve("tmp")).isEmptyDirectory();
    } finally {
      processes.forEach(Crease::close);
      shell("chmod", "-R", "u+w", home.toString());
    }
  }

  @Test
  void checksAResultOfFormatOneWithNoSolverBundle() throws Exception {
    Crease.furnish(folder);
    Files.delete(home.resolve("bundles/crease-solver-restricted.jar"));
    String stored = Path.of("src/test/resources/format-1.json").toAbsolutePath().toString();
    try (Crease check =
            start(
                "check",
                "towns.csv",
                "pond.wkt",
                "--best",
                "2",
                "--apart",
                "3",
                "--result",
                stored);
        Crease solve = start("solve", "towns.csv")) {
      Run checked = check.finish();
      assertThat(checked.status()).isZero();
      assertThat(checked.out())
          .contains("no allowed site beats the bound", "every point of the optimal set");
      Run solved = solve.finish();
      assertThat(solved.status()).isEqualTo(2);
      assertThat(solved.err()).contains("no live solver takes this problem");
    }
  }

  private String example(String name) {
    return home.resolve("examples/location").resolve(name).toString();
  }

  private Crease start(String... words) throws IOException {
    return new Crease(
        folder,
        Stream.concat(Stream.of(home.resolve("bin/crease").toString()), Stream.of(words)).toList());
  }

  private void shell(String... command) throws Exception {
    try (Crease tool = new Crease(folder, List.of(command))) {
      assertThat(tool.finish().status()).isZero();
    }
  }

  private Map<Path, FileTime> contents() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.collect(
          Collectors.toMap(
              file -> file, file -> FileTime.fromMillis(file.toFile().lastModified())));
    }
  }
}
