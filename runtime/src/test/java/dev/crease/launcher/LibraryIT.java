package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.launcher.Crease.Run;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library, with no framework. */
class LibraryIT {
  @TempDir Path folder;

  /** Each comment of the form {@code // prints X} is held to what is printed. */
  @Test
  void theSnippetsOfTheManualBuildAndRunInAProjectOfTheirOwn() throws Exception {
    String page = Files.readString(Crease.ROOT.resolve("docs/library.md"));
    Path project = folder.resolve("project");
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/java")).resolve("Main.java"),
        mainOf(blocks(page, "java")));
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId><artifactId>user</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <dependencies>%s</dependencies>
          <build><plugins>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
          </plugins></build>
        </project>
        """
            .formatted(blocks(page, "xml").get(0)));
    Files.createSymbolicLink(folder.resolve("examples"), Crease.ROOT.resolve("examples"));
    List<String> modules = new ArrayList<>(List.of("library"));
    try (Stream<Path> bundles = Files.list(Crease.ROOT.resolve("bundles"))) {
      bundles
          .filter(bundle -> Files.exists(bundle.resolve("pom.xml")))
          .forEach(bundle -> modules.add("bundles/" + bundle.getFileName()));
    }

    Run run =
        Maven.run(
            folder,
            project,
            modules,
            "-q compile org.codehaus.mojo:exec-maven-plugin:3.6.4:java -Dexec.mainClass=Main");

    List<String> promised =
        Pattern.compile("// prints (.*)")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out().replaceAll("\\e\\[\\d*m", "").lines())
        .hasSizeGreaterThan(6)
        .containsExactlyElementsOf(promised);
    assertThat(folder.resolve("repository/org/apache/felix")).doesNotExist();
  }

  @Test
  void holdsEveryExtensionOfTheDistribution() throws Exception {
    List<String> components = new ArrayList<>();
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(
            Crease.HOME.resolve("bundles"),
            "crease-{provider,solver,reformulation,check,render}*.jar")) {
      for (Path path : jars) {
        try (JarFile jar = new JarFile(path.toFile())) {
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches("OSGI-INF/.*\\.xml"))
              .forEach(name -> components.add(name.replaceAll("OSGI-INF/|\\.xml", "")));
        }
      }
    }
    Method all = Class.forName("dev.crease.library.BuiltIns").getDeclaredMethod("all");
    all.setAccessible(true);
    assertThat(((Stream<?>) all.invoke(null)).map(each -> each.getClass().getName()))
        .containsExactlyInAnyOrderElementsOf(components);
  }

  @Test
  void anExtensionTakesThePlaceOfTheOneWithItsIdInTheCopyAlone() {
    dev.crease.library.Crease usual = new dev.crease.library.Crease();
    Problem problem = usual.read(Crease.ROOT.resolve("examples/models/delivery.mod"));
    Result result = usual.solve(problem);
    Renderer<Problem> mine =
        new Renderer<>() {
          @Override
          public String id() {
            return "values-csv";
          }

          @Override
          public Class<Problem> problemType() {
            return Problem.class;
          }

          @Override
          public String format() {
            return "csv";
          }

          @Override
          public void render(Problem any, Result answer, Options options, Writer out)
              throws IOException {
            out.write("mine");
          }
        };
    assertThat(usual.with(mine).render("csv", problem, result)).isEqualTo("mine");
    assertThat(usual.render("csv", problem, result)).startsWith("name,value");
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  /**
   * The first block has the imports, the second what all share, and each other one stands alone.
   */
  private static String mainOf(List<String> blocks) {
    return blocks.get(0)
        + "public class Main { public static void main(String[] words) throws Exception {\n"
        + blocks.get(1)
        + blocks.stream().skip(2).map(block -> "{\n" + block + "}\n").collect(Collectors.joining())
        + "}}\n";
  }
}
