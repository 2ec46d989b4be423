package dev.crease.launcher;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Makes bundles to deploy. */
final class Jars {
  private Jars() {}

  /** A copy of one of the distribution's bundles under another version. */
  static byte[] reversioned(String artifact, String version) throws IOException {
    try (JarInputStream in =
        new JarInputStream(
            Files.newInputStream(Crease.HOME.resolve("bundles/" + artifact + ".jar")))) {
      Map<String, byte[]> entries = new LinkedHashMap<>();
      for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
      in.getManifest().getMainAttributes().putValue(Constants.BUNDLE_VERSION, version);
      return pack(in.getManifest(), entries);
    }
  }

  /** A bundle with the solver {@code scripted}, which also imports {@code packages}. */
  static byte[] scripted(String version, String behaviour, String... packages) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            Constants.BUNDLE_MANIFESTVERSION,
            "2",
            Constants.BUNDLE_SYMBOLICNAME,
            "org.example.scripted",
            Constants.BUNDLE_VERSION,
            version,
            Constants.BUNDLE_ACTIVATOR,
            "dev.crease.fixture.Activator",
            Constants.IMPORT_PACKAGE,
            Stream.concat(Stream.of("dev.crease.api", "org.osgi.framework"), Stream.of(packages))
                .collect(Collectors.joining(",")),
            "Behaviour",
            behaviour)
        .forEach(manifest.getMainAttributes()::putValue);
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (File file : new File("target/test-classes/dev/crease/fixture").listFiles()) {
      entries.put("dev/crease/fixture/" + file.getName(), Files.readAllBytes(file.toPath()));
    }
    return pack(manifest, entries);
  }

  /** A bundle that only exports an empty package. */
  static byte[] exporting(String name) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            Constants.BUNDLE_MANIFESTVERSION,
            "2",
            Constants.BUNDLE_SYMBOLICNAME,
            name,
            Constants.EXPORT_PACKAGE,
            name)
        .forEach(manifest.getMainAttributes()::putValue);
    return pack(manifest, Map.of());
  }

  private static byte[] pack(Manifest manifest, Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
