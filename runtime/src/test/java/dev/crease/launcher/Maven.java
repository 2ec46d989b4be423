package dev.crease.launcher;

import dev.crease.launcher.Crease.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a project outside the checkout, as a stranger would. */
final class Maven {
  private static final String VERSION = System.getProperty("crease.version");

  private Maven() {}

  /**
   * A repository of its own holds some of our modules; the usual one serves as a cache for the
   * rest.
   */
  static Run run(Path folder, Path project, List<String> modules, String goals) throws Exception {
    Path repository = folder.resolve("repository");
    publish(repository, "crease", "");
    for (String module : Stream.concat(Stream.of("bundles"), modules.stream()).toList()) {
      publish(repository, "crease-" + module.replaceFirst(".*/", "").replace('.', '-'), module);
    }
    String cache =
        "<id>cache</id><url>"
            + Path.of(System.getProperty("maven.repository")).toUri()
            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";
    Path settings =
        Files.writeString(
            folder.resolve("settings.xml"),
            """
        <settings><profiles><profile>
          <id>cache</id><activation><activeByDefault>true</activeByDefault></activation>
          <repositories><repository>%s</repository></repositories>
          <pluginRepositories><pluginRepository>%s</pluginRepository></pluginRepositories>
        </profile></profiles></settings>
        """
                .formatted(cache, cache));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-ntp",
                "-gs",
                settings.toString(),
                "-Dmaven.repo.local=" + repository,
                "-Dcrease.version=" + VERSION,
                "-f",
                project.toString()));
    command.addAll(List.of(goals.split(" ")));
    return Crease.run(
        folder,
        command,
        Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=en -Duser.country=US"));
  }

  private static void publish(Path repository, String artifact, String module) throws IOException {
    Path shelf =
        Files.createDirectories(repository.resolve("dev/crease/" + artifact + "/" + VERSION));
    String name = artifact + "-" + VERSION;
    Files.copy(Crease.ROOT.resolve(module).resolve("pom.xml"), shelf.resolve(name + ".pom"));
    Path jar = Crease.ROOT.resolve(module).resolve("target/" + name + ".jar");
    if (Files.exists(jar)) {
      Files.copy(jar, shelf.resolve(name + ".jar"));
    }
  }
}
