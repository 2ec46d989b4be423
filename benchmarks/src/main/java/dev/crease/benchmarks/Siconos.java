package dev.crease.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.crease.problem.complementarity.ComplementarityProblem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Siconos's solvers on one problem, through a small C program that is built for the run. */
final class Siconos implements AutoCloseable {
  static final String LEMKE = "Lemke";

  /** Those for dense problems that need no other package, by their numbers in {@code lcp_cst.h}. */
  static final Map<String, Integer> SOLVERS =
      new TreeMap<>(
          Map.of(
              LEMKE,
              200,
              "PGS",
              202,
              "CPG",
              203,
              "Latin",
              204,
              "QP",
              206,
              "NewtonMin",
              208,
              "Newton FB",
              209,
              "PSOR",
              210,
              "RPGS",
              211,
              "Newton min FB",
              218));

  private final Path folder;

  Siconos(ComplementarityProblem problem) throws IOException {
    folder = Files.createTempDirectory("siconos");
    Processes.run(
        List.of(
            "gcc",
            "-O2",
            "-I/usr/include/siconos/numerics",
            "-I/usr/include/siconos",
            "benchmarks/src/main/c/siconos.c",
            "-lsiconos_numerics",
            "-lm",
            "-o",
            program()));
    int n = problem.size();
    ByteBuffer bytes =
        ByteBuffer.allocate(8 * (1 + n * n + n)).order(ByteOrder.nativeOrder()).putDouble(0, n);
    for (int j = 0; j < n; j++) {
      int first = 1 + j * n;
      problem.forEachEntry(j, (i, value) -> bytes.putDouble(8 * (first + i), value));
      bytes.putDouble(8 * (1 + n * n + j), problem.offset(j));
    }
    Files.write(folder.resolve("problem"), bytes.array());
  }

  /** The BLAS library that the program loads. */
  String blas() throws IOException {
    Matcher library =
        Pattern.compile("libblas\\S* => (\\S+)").matcher(Processes.run(List.of("ldd", program())));
    return library.find()
        ? requireNonNull(Path.of(library.group(1)).toRealPath().getParent())
            .getFileName()
            .toString()
        : "an unknown BLAS";
  }

  /** The time at the loosest tolerance that reaches a residual; infinite if none does in time. */
  double seconds(String solver, double residual, int patience) {
    for (double tolerance = 10 * residual; tolerance > 1e-4 * residual; tolerance /= 10) {
      double[] trial = run(solver, tolerance, 1, patience);
      if (trial[1] <= residual) {
        return trial[0] > 0.5
            ? trial[0]
            : run(solver, tolerance, (int) Math.min(201, 3 + 1 / trial[0]), 10 * patience)[0];
      }
      if (Double.isInfinite(trial[0])) {
        break;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void close() throws IOException {
    for (Path file : List.of(folder.resolve("problem"), Path.of(program()), folder)) {
      Files.delete(file);
    }
  }

  private double[] run(String solver, double tolerance, int rounds, int patience) {
    try {
      String out =
          Processes.run(
                  List.of(
                      "timeout",
                      "" + patience,
                      program(),
                      folder.resolve("problem").toString(),
                      "" + SOLVERS.get(solver),
                      "" + tolerance,
                      "" + rounds))
              .strip();
      return Pattern.compile(" ")
          .splitAsStream(out.substring(out.lastIndexOf('\n') + 1))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IllegalStateException e) {
      return new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
  }

  private String program() {
    return folder.resolve("siconos").toString();
  }
}
