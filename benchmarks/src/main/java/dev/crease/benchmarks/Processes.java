package dev.crease.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Input;
import dev.crease.internal.formats.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Whole processes, which are always cold. */
final class Processes {
  static final Path HOME = Path.of("runtime/target/crease");

  private Processes() {}

  static void startup() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Map<String, String> examples = new LinkedHashMap<>();
    examples.put("location", "location/towns.csv location/lake.geojson");
    examples.put("forbidden regions", "models/mast.mod");
    examples.put("piecewise-linear", "models/delivery.mod");
    examples.put("flow", "flow/arcs.csv flow/demands.csv");
    examples.put("complementarity", "models/market.mod");
    examples.put("global", "models/pipe.mod");
    examples.put("semi-infinite", "models/filter.mod");
    Timing.heading("Start-up, cold", "crease solve", "java -version");
    examples.forEach(
        (family, files) -> {
          double[] seconds =
              Timing.medians(
                  5,
                  () -> solve(Stream.of(files.split(" ")).map(file -> "examples/" + file).toList()),
                  () -> run(List.of(java, "-version")));
          Timing.row(family, seconds[0], seconds[1], "at most 25");
        });
  }

  /** Each model is a file of its own, and is read, solved, checked and printed. */
  static void batch() {
    try {
      Path folder = Files.createDirectories(Path.of("benchmarks/target/batch"));
      String model = Files.readString(Path.of("examples/models/delivery.mod"));
      List<String> command =
          new ArrayList<>(List.of(HOME.resolve("bin/crease").toString(), "batch"));
      for (int k = 0; k < 1000; k++) {
        command.add(
            Files.writeString(
                    folder.resolve(k + ".mod"),
                    model.replace("default 130", "default " + (100 + k / 10.0)))
                .toString());
      }
      double[] seconds =
          Timing.medians(
              3,
              () -> command.subList(2, 12).forEach(file -> solve(List.of(file))),
              () -> run(command));
      Timing.heading("Small models, cold", "10 solves", "batch of 1,000");
      Timing.row("the delivery example", seconds[0], seconds[1], "over 1");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    return run(command, "1g");
  }

  static String run(List<String> command, String heap) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("CREASE_JAVA_OPTS", "-Xmx" + heap);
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
