package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.launcher.Crease.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code examples/extension} as a stranger would, and deploys it into a running console. */
class ExampleExtensionIT {

  @TempDir Path folder;

  @Test
  void buildsAgainstThePublishedApiAloneAndSolves() throws Exception {
    Path project = folder.resolve("extension");
    copy(Crease.ROOT.resolve("examples/extension"), project);
    Files.createDirectory(folder.resolve("deploy"));
    try (Crease console = Crease.start(folder, "console --deploy deploy")) {
      console.type("submit extension/hike.items --capacity 10 --solver branching --json");
      console.awaitText("job 1 is waiting for the solver branching");

      Run build = Maven.run(folder, project, List.of("bundles/api", "conformance"), "package");
      assertThat(build.status()).as(build.out()).isZero();
      assertThat(build.out()).contains("Tests run: 6, Failures: 0");
      Files.copy(project.resolve("target/knapsack.jar"), folder.resolve("deploy/knapsack.jar"));
      console.type("wait 1\nhelp solve\nload hike extension/hike.items --capacity 9\necho loaded");
      console.awaitText("loaded");

      // The problem's class is replaced under the problem that was loaded.
      Files.delete(folder.resolve("deploy/knapsack.jar"));
      console.awaitText("removed com.example.knapsack");
      Files.copy(project.resolve("target/knapsack.jar"), folder.resolve("deploy/again.jar"));
      console.awaitText("from again.jar");
      console.type("solve hike");

      Run run = console.finish();
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.out())
          .containsSubsequence(
              "\"objective\": 125", "\"passed\": true", "--capacity C", "optimal: objective 104");
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(file -> !file.startsWith(from.resolve("target"))).toList()) {
        Files.copy(file, to.resolve(from.relativize(file).toString()));
      }
    }
  }
}
