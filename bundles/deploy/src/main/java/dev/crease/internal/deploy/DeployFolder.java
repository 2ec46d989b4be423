package dev.crease.internal.deploy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/** Notices the jars of a folder coming, changing and going. */
final class DeployFolder {
  private static final int MOST_BYTES = 512 << 20;

  /** What became of a jar. */
  sealed interface Change {
    String name();
  }

  /** It is new or different, and a whole archive. */
  static final class Arrived implements Change {
    private final String name;
    private final byte[] content;

    Arrived(String name, byte[] content) {
      this.name = name;
      this.content = content;
    }

    @Override
    public String name() {
      return name;
    }

    InputStream open() {
      return new ByteArrayInputStream(content);
    }
  }

  /** It is new or different, and cannot be used. */
  record Damaged(String name, String cause) implements Change {}

  record Removed(String name) implements Change {}

  private final Path path;
  private final Map<String, Object> reported = new HashMap<>();
  private Map<String, Object> lastSeen = Map.of();

  DeployFolder(Path path) {
    this.path = path;
  }

  /**
   * The changes since the last call.
   *
   * @param patient whether a change counts only once it has lasted from one call to the next, so
   *     that a copy in progress, or a delete before a copy, passes unnoticed
   */
  List<Change> changes(boolean patient) {
    Map<String, Object> seen = stamps();
    Set<String> names = new TreeSet<>(seen.keySet());
    names.addAll(reported.keySet());
    List<Change> changes = new ArrayList<>();
    for (String name : names) {
      Object stamp = seen.get(name);
      if (Objects.equals(stamp, reported.get(name))
          || (patient && !Objects.equals(stamp, lastSeen.get(name)))) {
        continue;
      }
      changes.add(stamp == null ? new Removed(name) : read(name));
      reported.compute(name, (key, old) -> stamp);
    }
    lastSeen = seen;
    return changes;
  }

  private Map<String, Object> stamps() {
    Map<String, Object> stamps = new HashMap<>();
    String[] names = path.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".")) {
        FileStamp.of(path.resolve(name)).ifPresent(stamp -> stamps.put(name, stamp));
      }
    }
    return stamps;
  }

  private Change read(String name) {
    try (InputStream in = Files.newInputStream(path.resolve(name))) {
      byte[] content = in.readNBytes(MOST_BYTES);
      if (in.read() >= 0) {
        return new Damaged(name, "it is larger than the limit of 512 MiB");
      }
      verify(name, content);
      return new Arrived(name, content);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      return new Damaged(name, "it is half-copied or corrupt (" + e.getMessage() + ")");
    } catch (IOException e) {
      return new Damaged(name, "it cannot be read (" + e + ")");
    }
  }

  /** The directory at the end shows that the jar is whole, and the checksums that it is sound. */
  private void verify(String name, byte[] content) throws IOException {
    new ZipFile(path.resolve(name).toFile()).close();
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(content))) {
      while (entries.getNextEntry() != null) {
        entries.closeEntry();
      }
    }
  }
}
