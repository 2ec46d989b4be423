package dev.crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;

/** The arrows between bundles point one way. Judged by the jars that ship. */
class BundleRulesIT {
  private static final String SHARED =
      "api|geometry|expression|linear|problems|formats|formats\\.regions";

  /** By the pattern of a bundle's name, the pattern of the bundles that it may import from. */
  private static final Map<String, String> MAY_USE =
      Map.of(
          "api|geometry|expression|linear", "",
          "formats\\.regions", "api|geometry|formats",
          "geometry\\.jts", "geometry",
          "problems", "api|geometry|expression|linear",
          "formats|broker", "api",
          "provider\\..*|solver\\..*|reformulation|check|render", SHARED,
          "deploy", "api|broker",
          "cli", "api|formats|broker|deploy",
          "console", "api|formats|broker|deploy|cli");

  private static final Map<String, Attributes> MANIFESTS = new TreeMap<>();
  private static final Map<String, Path> JARS = new TreeMap<>();

  @BeforeAll
  static void readManifests() throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Crease.HOME.resolve("bundles"), "crease-*.jar")) {
      for (Path path : jars) {
        try (JarFile jar = new JarFile(path.toFile())) {
          Attributes headers = jar.getManifest().getMainAttributes();
          String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME).replace("dev.crease.", "");
          MANIFESTS.put(name, headers);
          JARS.put(name, path);
        }
      }
    }
    assertThat(MANIFESTS).containsKeys("api", "broker", "solver.restricted");
  }

  @Test
  void bundlesImportOnlyFromThoseBelowThem() {
    for (String bundle : MANIFESTS.keySet()) {
      List<String> rules =
          MAY_USE.keySet().stream().filter(bundle::matches).map(MAY_USE::get).toList();
      assertThat(rules).as("the rule for %s", bundle).hasSize(1);
      List<String> imported = packages(bundle, Constants.IMPORT_PACKAGE);
      for (String other : MANIFESTS.keySet()) {
        if (!other.equals(bundle)
            && !Collections.disjoint(imported, packages(other, Constants.EXPORT_PACKAGE))) {
          assertThat(other).as("what %s uses", bundle).matches(rules.get(0));
        }
      }
    }
  }

  @Test
  void theOnlyPublicPackagesAreTheDocumentedOnes() {
    assertThat(
            MANIFESTS.keySet().stream()
                .flatMap(bundle -> packages(bundle, Constants.EXPORT_PACKAGE).stream()))
        .filteredOn(name -> !name.startsWith("dev.crease.internal."))
        .containsExactlyInAnyOrder(
            "dev.crease.api",
            "dev.crease.geometry",
            "dev.crease.expression",
            "dev.crease.expression.dc",
            "dev.crease.linear",
            "dev.crease.problem.complementarity",
            "dev.crease.problem.flow",
            "dev.crease.problem.location",
            "dev.crease.problem.model",
            "dev.crease.problem.semiinfinite");
    assertThat(packages("api", Constants.IMPORT_PACKAGE)).isEmpty();
  }

  @Test
  void extensionsExportNothingAndNeedNoFramework() {
    for (String bundle : MANIFESTS.keySet()) {
      if (bundle.matches("provider\\..*|solver\\..*|reformulation|check|render|geometry\\.jts")) {
        assertThat(packages(bundle, Constants.EXPORT_PACKAGE)).as(bundle).isEmpty();
        assertThat(packages(bundle, Constants.IMPORT_PACKAGE))
            .as(bundle)
            .noneMatch(name -> name.startsWith("org.osgi"));
      }
    }
  }

  @Test
  void checkersUseNoGeometryKernelAndThePlatformNamesNoSolver() throws IOException {
    assertThat(contents("solver.restricted")).contains("GeometryKernel", "restricted");
    assertThat(contents("check").contains("GeometryKernel")).isFalse();
    for (String bundle : List.of("broker", "deploy", "cli", "console")) {
      assertThat(
              Pattern.compile("restricted|pwl|dev/crease/problem/")
                  .matcher(contents(bundle))
                  .find())
          .as(bundle)
          .isFalse();
    }
  }

  @Test
  void everyBundleBelongsToAFeature() throws IOException {
    assertThat(Distribution.features(Crease.HOME)).containsKey("core").doesNotContainKey("local");
  }

  private static List<String> packages(String bundle, String header) {
    return Stream.ofNullable(MANIFESTS.get(bundle).getValue(header))
        .flatMap(value -> Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
        .map(clause -> clause.replaceAll(";.*", ""))
        .toList();
  }

  private static String contents(String bundle) throws IOException {
    StringBuilder all = new StringBuilder();
    try (JarInputStream in = new JarInputStream(Files.newInputStream(JARS.get(bundle)))) {
      while (in.getNextEntry() != null) {
        all.append(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
      }
    }
    return all.toString();
  }
}
