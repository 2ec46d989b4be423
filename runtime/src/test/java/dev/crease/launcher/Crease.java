package dev.crease.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.internal.formats.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process, as a user starts it; by default the distribution's {@code crease}. */
final class Crease implements AutoCloseable {
  static final Path HOME = Path.of("target/crease").toAbsolutePath();
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** The l1 optimum is 14 at (4, 2); outside the pond it is 16, at (4, 0). */
  static final String TOWNS = "name,x,y\nA,0,0\nB,4,2\nC,8,6\n";

  static final String POND = "POLYGON((0 0, 8 0, 8 6, 0 6, 0 0))";

  private static final long GUARD_SECONDS = 240;

  /** How a process ended. */
  record Run(int status, String out, String err) {
    Data json() {
      return Json.read(Input.of("standard output", out), out);
    }
  }

  private final Process process;
  private final Path out;
  private final Path err;

  /** Runs in {@code folder}, whose subfolder {@code tmp} is for temporary files. */
  Crease(Path folder, List<String> command) throws IOException {
    this(folder, command, Map.of());
  }

  Crease(Path folder, List<String> command, Map<String, String> environment) throws IOException {
    Path logs = Files.createDirectories(folder.resolve("logs"));
    out = Files.createTempFile(logs, "out", "");
    err = Files.createTempFile(logs, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("TMPDIR", Files.createDirectories(folder.resolve("tmp")).toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CREASE_JAVA_OPTS", System.getProperty("crease.javaOptions", ""));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  /** Starts {@code crease} with the words of a line. */
  static Crease start(Path folder, String line) throws IOException {
    return new Crease(folder, command(line));
  }

  static List<String> command(String line) {
    return Stream.concat(
            Stream.of(HOME.resolve("bin/crease").toString()), Stream.of(line.split(" ")))
        .toList();
  }

  static Run run(Path folder, List<String> command, Map<String, String> environment)
      throws Exception {
    try (Crease process = new Crease(folder, command, environment)) {
      return process.finish();
    }
  }

  /** Skips a test that needs a file of another package, unless the build insists on all tools. */
  static void needs(String file) {
    boolean exists = Files.exists(Path.of(file));
    assumeTrue(exists || Boolean.getBoolean("crease.allTools"), file + " is not installed");
    assertThat(Path.of(file)).exists();
  }

  static Run run(Path folder, String line) throws Exception {
    try (Crease crease = start(folder, line)) {
      return crease.finish();
    }
  }

  /** Pipes a script into a console. */
  static Run script(Path folder, String options, String script) throws Exception {
    try (Crease console = start(folder, ("console " + options).strip())) {
      console.type(script);
      return console.finish();
    }
  }

  /** Writes {@code towns.csv} and {@code pond.wkt}, and makes the folder {@code deploy}. */
  static void furnish(Path folder) throws IOException {
    Files.writeString(folder.resolve("towns.csv"), TOWNS);
    Files.writeString(folder.resolve("pond.wkt"), POND);
    Files.createDirectory(folder.resolve("deploy"));
  }

  /** Waits for something that is bound to happen; the limit only guards against a hang. */
  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.call()) {
      assertThat(System.nanoTime()).as("waiting for %s", what).isLessThan(deadline);
      Thread.sleep(5);
    }
  }

  long pid() {
    return process.pid();
  }

  void type(String lines) throws IOException {
    process.getOutputStream().write((lines + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits until the output, standard or error, holds a text. */
  void awaitText(String text) throws Exception {
    await(
        text,
        () -> {
          boolean alive = process.isAlive();
          String output = Files.readString(out) + Files.readString(err);
          assertThat(alive || output.contains(text))
              .as("the process ended with: %s", output)
              .isTrue();
          return output.contains(text);
        });
  }

  /** As Ctrl-C does, but by the signal that a process in the background does not ignore. */
  void signal() {
    process.toHandle().destroy();
  }

  /** Ends the input and waits for the process. No stack trace may have reached the user. */
  Run finish() throws Exception {
    process.getOutputStream().close();
    assertThat(process.waitFor(GUARD_SECONDS, TimeUnit.SECONDS)).as("the process ends").isTrue();
    Run run = new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    assertThat(run.err).doesNotContain("\tat ");
    return run;
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
