package dev.crease.problem.complementarity;

import dev.crease.api.Problem;
import dev.crease.api.Sense;
import dev.crease.internal.results.Counts;
import java.util.List;

/**
 * Find {@code z} such that zero lies in {@code F(z) + T(z)}, where F is affine and T is a maximal
 * monotone operator whose graph is the union of some polyhedra.
 */
public record OperatorEquation(AffineMap field, List<Piece> graph) implements Problem {
  /**
   * The pairs with {@code w} in {@code T(z)} at which all equations are zero and all inequalities
   * at most zero. Both take the coordinates of {@code z} and then those of {@code w}, and there are
   * as many independent equations as {@code z} has coordinates.
   */
  public record Piece(AffineMap equations, AffineMap inequalities) {}

  public OperatorEquation {
    graph = List.copyOf(graph);
    int n = field.rows();
    if (n == 0 || !field.takes(n) || graph.isEmpty()) {
      throw new IllegalArgumentException(
          "the field must be square, and the graph must have a piece");
    }
    for (Piece piece : graph) {
      if (piece.equations.rows() != n
          || !piece.equations.takes(2 * n)
          || !piece.inequalities.takes(2 * n)) {
        throw new IllegalArgumentException(
            "each piece needs " + Counts.of(n, "equation") + ", and rows of " + 2 * n + " numbers");
      }
    }
  }

  @Override
  public Sense sense() {
    return Sense.SATISFY;
  }

  @Override
  public String describe() {
    return "An affine generalised equation: "
        + Counts.of(field.rows(), "variable")
        + ", an operator of "
        + Counts.of(graph.size(), "piece");
  }
}
