package dev.crease.benchmarks;

import dev.crease.api.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Reads models with a million nonzeros, beside {@code glpsol --check} on the same files. */
final class ReadingBenchmark {
  private static final String TRANSPORT =
      """
      set I := 1..500;
      set J := 1..1000;
      param cost {I, J} >= 0;
      var ship {I, J} >= 0;
      minimize total: sum {i in I, j in J} cost[i,j]*ship[i,j];
      s.t. supply {i in I}: sum {j in J} ship[i,j] <= 2*i;
      s.t. demand {j in J}: sum {i in I} ship[i,j] >= 1;
      """;

  private static final String SPARSE =
      """
      param m := 50000;
      set COLUMNS {1..m};
      param a {i in 1..m, COLUMNS[i]};
      var x {1..m} >= 0;
      minimize total: sum {j in 1..m} x[j];
      s.t. row {i in 1..m}: sum {j in COLUMNS[i]} a[i,j]*x[j] >= 1;
      """;

  private ReadingBenchmark() {}

  static void run() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("data;\nparam cost:");
    IntStream.rangeClosed(1, 1000).forEach(j -> table.append(' ').append(j));
    table.append(" :=");
    for (int i = 1; i <= 500; i++) {
      table.append('\n').append(i);
      random.ints(1000, 1, 10_000).forEach(cents -> table.append(' ').append(cents / 100.0));
    }
    StringBuilder sets = new StringBuilder("data;");
    StringBuilder list = new StringBuilder("\nparam a :=");
    for (int i = 1; i <= 50_000; i++) {
      sets.append("\nset COLUMNS[").append(i).append("] :=");
      for (int j : random.ints(1, 50_001).distinct().limit(20).toArray()) {
        sets.append(' ').append(j);
        list.append('\n')
            .append(i)
            .append(' ')
            .append(j)
            .append(' ')
            .append(random.nextInt(1, 10_000) / 100.0);
      }
      sets.append(';');
    }
    Timing.heading("Reading a million nonzeros", "glpsol --check", "Crease");
    compare("a table, 500,000 variables", TRANSPORT + table + ";\nend;\n");
    compare("a list, 50,000 variables", SPARSE + sets + list + ";\nend;\n");
  }

  private static void compare(String name, String text) {
    try {
      Path file = Files.writeString(Files.createTempFile("crease", ".mod"), text);
      try {
        double[] seconds =
            Timing.medians(
                3,
                () -> Processes.run(List.of("glpsol", "--check", "--model", file.toString())),
                () -> Models.read(List.of(Input.of(file))));
        Timing.row(name, seconds[0], seconds[1], "at least 1");
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
