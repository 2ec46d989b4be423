package dev.crease.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** A file to read, on disk or in memory. Gzip is undone on the way in. */
public final class Input {
  /** The most that {@link #bytes} returns: 1 GiB. */
  private static final int MOST_BYTES = 1 << 30;

  private final String name;
  private final @Nullable Path path;
  private final byte[] content;

  private Input(String name, @Nullable Path path, byte[] content) {
    this.name = name;
    this.path = path;
    this.content = content;
  }

  public static Input of(Path path) {
    return new Input(path.toString(), path, new byte[0]);
  }

  public static Input of(String name, byte[] content) {
    return new Input(name, null, content.clone());
  }

  public static Input of(String name, String text) {
    return new Input(name, null, text.getBytes(UTF_8));
  }

  /** The name as the user gave it, for messages. */
  public String name() {
    return name;
  }

  /** Where it lies, for finding the files beside it; empty if it is in memory. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** The ending in lower case, without the dot or a final {@code .gz}; empty if there is none. */
  public String ending() {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
    int dot = plain.lastIndexOf('.');
    int folder = Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\'));
    return dot > folder ? plain.substring(dot + 1) : "";
  }

  /** Opens the content, expanded if it is gzipped. */
  public InputStream open() throws IOException {
    InputStream raw = path == null ? new ByteArrayInputStream(content) : open(path);
    try {
      raw.mark(2);
      boolean gzipped = raw.read() == 0x1f && raw.read() == 0x8b;
      raw.reset();
      return gzipped ? new GZIPInputStream(raw, 1 << 16) : raw;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /**
   * The whole content.
   *
   * @throws InputException if it cannot be read, or is larger than 1 GiB or a quarter of the heap
   */
  public byte[] bytes() {
    int most = (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
    try (InputStream in = open()) {
      boolean tooLarge = path != null && Files.size(path) > most;
      byte[] bytes = tooLarge ? new byte[0] : in.readNBytes(most);
      if (tooLarge || in.read() >= 0) {
        throw InputException.in(
            this,
            "it holds more than "
                + (most >> 20)
                + " MiB; the limit is 1 GiB or a quarter of the Java heap, whichever is less");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw InputException.in(this, "no such file");
    } catch (AccessDeniedException e) {
      throw InputException.in(this, "no permission to read it");
    } catch (ZipException | EOFException e) {
      throw InputException.in(this, "the gzip data is damaged or cut short");
    } catch (IOException e) {
      throw InputException.in(this, "cannot be read: " + e.getMessage());
    }
  }

  /** The stream of a channel cannot be buffered on a pipe, where it tries to seek. */
  private static InputStream open(Path path) throws IOException {
    boolean isPipe = Files.readAttributes(path, BasicFileAttributes.class).isOther();
    return new BufferedInputStream(
        isPipe ? new FileInputStream(path.toFile()) : Files.newInputStream(path));
  }

  @Override
  public String toString() {
    return name;
  }
}
