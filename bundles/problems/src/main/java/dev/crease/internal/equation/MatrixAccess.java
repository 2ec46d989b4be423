package dev.crease.internal.equation;

import static java.util.Objects.requireNonNull;

import dev.crease.internal.linear.Row;
import dev.crease.problem.complementarity.ComplementarityProblem;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets Crease's own bundles read a problem's matrix without a copy, which would cost as much as a
 * solve.
 */
public final class MatrixAccess {
  private static volatile @Nullable Function<ComplementarityProblem, List<Row>> reader;

  private MatrixAccess() {}

  /** Called once, as the problem's class is loaded. */
  public static void grant(Function<ComplementarityProblem, List<Row>> columns) {
    reader = columns;
  }

  public static List<Row> columnsOf(ComplementarityProblem problem) {
    return requireNonNull(reader).apply(problem);
  }
}
