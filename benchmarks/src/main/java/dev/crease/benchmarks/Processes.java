package dev.crease.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Input;
import dev.crease.internal.formats.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Whole processes, which are always cold. */
final class Processes {
  static final Path HOME = Path.of("runtime/target/crease");

  private Processes() {}

  static void startup() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] seconds =
        Timing.medians(
            9,
            () -> solve(List.of("examples/location/towns.csv", "examples/location/lake.geojson")),
            () -> run(List.of(java, "-version")));
    Timing.heading("Start-up, cold", "crease solve", "java -version");
    Timing.row("the README's example", seconds[0], seconds[1], "at most 25");
  }

  /** The result of {@code crease solve}, which must exit with 0. */
  static String solve(List<String> arguments) {
    List<String> command =
        new ArrayList<>(List.of(HOME.resolve("bin/crease").toString(), "solve", "--json"));
    command.addAll(arguments);
    return run(command);
  }

  /** The median {@code seconds} that fresh processes report. */
  static double coldSolveSeconds(List<String> arguments) {
    Input result = Input.of("result", "");
    return Timing.median(
        DoubleStream.generate(() -> Json.read(result, solve(arguments)).get("seconds").asNumber())
            .limit(3)
            .toArray());
  }

  /** The output of a command, which must exit with 0. */
  static String run(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("CREASE_JAVA_OPTS", "-Xmx1g");
    try {
      Process process = builder.start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed: " + out);
      }
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
