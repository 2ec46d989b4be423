package dev.crease.internal.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Status;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.formats.OutputFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The lines of a batch, on standard output or in a file that is their only record. */
final class Ledger implements AutoCloseable {
  private final Lines lines;
  private final Terminal terminal;
  private final Optional<Path> file;
  private final Map<String, String> statusByKey = new HashMap<>();
  private final List<Entry> unwritten = new ArrayList<>();
  private @Nullable RandomAccessFile out;

  /** Keeps the lines of the file that answer these items as they now are. */
  Ledger(Optional<Path> file, Lines lines, List<Item> items, Terminal terminal) {
    this.file = file;
    this.lines = lines;
    this.terminal = terminal;
    try {
      if (file.isPresent()) {
        resume(file.get(), items);
      }
    } catch (IOException e) {
      throw fault(e);
    }
  }

  boolean has(Item item) {
    return statusByKey.containsKey(item.key());
  }

  int size() {
    return statusByKey.size();
  }

  void add(Entry entry) {
    unwritten.add(entry);
    write(false);
  }

  /** Lines that wait for a header are left to the next run, if there must be one. */
  void finish(boolean isStopped) {
    if (!isStopped && !unwritten.isEmpty()) {
      write(true);
    }
  }

  /** As in {@code 998 optimal, 2 error}. */
  String tally() {
    Map<String, Long> counts =
        statusByKey.values().stream()
            .collect(Collectors.groupingBy(status -> status, TreeMap::new, Collectors.counting()));
    return counts.isEmpty()
        ? "no item has ended"
        : counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(Collectors.joining(", "));
  }

  int exitStatus() {
    return statusByKey.containsValue(Entry.ERROR)
            || statusByKey.containsValue(Status.FAILED.label())
        ? Exit.FAILED
        : statusByKey.containsValue(Status.LIMIT.label()) ? Exit.LIMIT : Exit.OK;
  }

  @Override
  public void close() {
    try (RandomAccessFile open = out) {
      if (open != null) {
        open.getFD().sync();
      }
    } catch (IOException e) {
      throw fault(e);
    }
  }

  private void write(boolean areLast) {
    Optional<String> text = lines.text(unwritten, areLast);
    if (text.isPresent()) {
      try {
        if (out != null) {
          out.write(text.get().getBytes(UTF_8));
        } else {
          terminal.out().print(text.get());
          if (terminal.out().checkError()) {
            throw new IOException("nothing reads it");
          }
        }
      } catch (IOException e) {
        throw fault(e);
      }
      unwritten.forEach(entry -> statusByKey.put(entry.item().key(), entry.status()));
      unwritten.clear();
    }
  }

  private void resume(Path path, List<Item> items) throws IOException {
    if (!path.toString().matches("(?is).*\\.(jsonl|ndjson|csv)")) {
      throw new InputException("--out " + path + ": the name must end in .jsonl or .csv");
    }
    OutputFiles.requireWritable(path);
    RandomAccessFile open = lock(path);
    Set<String> keys = items.stream().map(Item::key).collect(Collectors.toSet());
    Set<String> identities = keys.stream().map(Item::identity).collect(Collectors.toSet());
    BitSet outdated = new BitSet();
    long end = 0;
    // Closing any other handle on the file would let go of the lock.
    InputStream in = new BufferedInputStream(Channels.newInputStream(open.getChannel()));
    long length = open.length();
    for (int number = 0; end < length; number++) {
      byte[] bytes = nextLine(in);
      String line = new String(bytes, UTF_8).stripTrailing();
      Matcher whole = lines.pattern().matcher(line);
      if (bytes[bytes.length - 1] != '\n' && lines.couldBegin(line)) {
        break;
      }
      if (number > 0 || !lines.adoptHeader(line)) {
        if (!whole.matches() || !identities.contains(Item.identity(whole.group("key")))) {
          throw InputException.at(
              Input.of(path),
              number + 1L,
              "this is no line of this batch; name another file, or delete this one");
        }
        outdated.set(
            number,
            !keys.contains(whole.group("key"))
                || statusByKey.putIfAbsent(whole.group("key"), whole.group("status")) != null);
      }
      end += bytes.length;
    }
    open.setLength(end);
    if (!outdated.isEmpty()) {
      terminal.note(
          "items to be solved again, as their files or options have changed: "
              + outdated.cardinality());
      List<String> all = Files.readAllLines(path);
      OutputFiles.write(
          path,
          IntStream.range(0, all.size())
              .filter(number -> !outdated.get(number))
              .mapToObj(number -> all.get(number) + "\n")
              .collect(Collectors.joining()));
      open.close();
      open = lock(path);
    }
    open.seek(open.length());
  }

  private RandomAccessFile lock(Path path) throws IOException {
    RandomAccessFile open = new RandomAccessFile(path.toFile(), "rw");
    out = open;
    if (open.getChannel().tryLock() == null) {
      throw new InputException(path + ": another batch is writing it");
    }
    return open;
  }

  /** With its line break, if it has one. */
  private static byte[] nextLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = next == '\n' ? -1 : in.read()) {
      line.write(next);
    }
    return line.toByteArray();
  }

  private InputException fault(IOException e) {
    return new InputException(
        file.map(Path::toString).orElse("standard output")
            + ": cannot be written: "
            + e.getMessage());
  }
}
