package dev.crease.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Constants;

/** The bundles and features in an unpacked distribution. */
final class Distribution {
  private static final String FEATURE_ENDING = ".bndrun";
  private static final Pattern IDENTITY = Pattern.compile("bnd\\.identity;id='([^']+)'");

  private Distribution() {}

  /** The jars of each feature, in order. Those that no feature names make the feature "local". */
  static Map<String, List<Path>> features(Path home) throws IOException {
    Map<String, Path> jars = new HashMap<>();
    List<Path> unnamed = list(home.resolve("bundles"), ".jar");
    for (Path jar : unnamed) {
      jars.put(symbolicName(jar), jar);
    }
    Map<String, List<Path>> features = new TreeMap<>();
    for (Path file : list(home.resolve("features"), FEATURE_ENDING)) {
      List<Path> members = new ArrayList<>();
      for (Matcher identity = IDENTITY.matcher(Files.readString(file)); identity.find(); ) {
        // Users may delete the bundles that they do not want.
        if (jars.containsKey(identity.group(1))) {
          members.add(jars.get(identity.group(1)));
        }
      }
      features.put(file.getFileName().toString().replace(FEATURE_ENDING, ""), members);
      unnamed.removeAll(members);
    }
    if (!unnamed.isEmpty()) {
      features.put("local", unnamed);
    }
    return features;
  }

  /** Empty for a jar that is no bundle; installing it will say what is wrong. */
  private static String symbolicName(Path jar) {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      String name =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      return name == null ? "" : name.split(";", 2)[0].strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static List<Path> list(Path folder, String ending) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (entry.toString().endsWith(ending)) {
          files.add(entry.toAbsolutePath());
        }
      }
    }
    Collections.sort(files);
    return files;
  }
}
