package dev.crease.expression.dc;

import static java.util.Objects.requireNonNull;

import dev.crease.expression.Expression;
import dev.crease.expression.LinearForm;
import dev.crease.expression.QuadraticForm;
import dev.crease.expression.Sum;
import dev.crease.expression.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Splits a quadratic by the signs of its eigenvalues, which Jacobi's rotations find. */
final class Spectrum {
  private static final int MOST_VARIABLES = 120;

  private Spectrum() {}

  static Optional<Decomposition> decompose(Expression quadratic) {
    Map<Integer, Variable> byIndex = new TreeMap<>();
    quadratic.variables().forEach(variable -> byIndex.put(variable.index(), variable));
    List<Integer> indices = List.copyOf(byIndex.keySet());
    List<Variable> variables = List.copyOf(byIndex.values());
    int n = variables.size();
    if (n > MOST_VARIABLES) {
      return Optional.empty();
    }
    QuadraticForm form = quadratic.quadraticForm().orElseThrow();
    double[][] matrix = new double[n][n];
    for (QuadraticForm.Monomial term : form.monomials()) {
      matrix[indices.indexOf(term.first())][indices.indexOf(term.second())] +=
          term.coefficient() / 2;
      matrix[indices.indexOf(term.second())][indices.indexOf(term.first())] +=
          term.coefficient() / 2;
    }
    double[][] vectors = diagonalise(matrix);
    LinearForm linear = form.linear();
    Sum.Builder g = Sum.builder().add(linear.constant());
    IntStream.range(0, linear.size())
        .forEach(k -> g.add(linear.coefficient(k), requireNonNull(byIndex.get(linear.index(k)))));
    Sum.Builder h = Sum.builder();
    for (int k = 0; k < n; k++) {
      Sum.Builder along = Sum.builder();
      for (int j = 0; j < n; j++) {
        along.add(vectors[k][j], variables.get(j));
      }
      (matrix[k][k] > 0 ? g : h).add(Math.abs(matrix[k][k]), along.build().power(2));
    }
    return Optional.of(new Decomposition(g.build(), h.build()));
  }

  /** Leaves the eigenvalues on the diagonal, and returns the eigenvectors as rows. */
  private static double[][] diagonalise(double[][] matrix) {
    int n = matrix.length;
    double[][] vectors = new double[n][n];
    IntStream.range(0, n).forEach(k -> vectors[k][k] = 1);
    double negligible =
        1e-17
            * Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    for (int sweep = 0; sweep < 20; sweep++) {
      for (int p = 0; p < n; p++) {
        for (int q = p + 1; q < n; q++) {
          if (Math.abs(matrix[p][q]) > negligible) {
            double angle = Math.atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])) / 2;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            for (int k = 0; k < n; k++) {
              turn(vectors[p], k, vectors[q], k, cos, sin);
              turn(matrix[p], k, matrix[q], k, cos, sin);
            }
            for (double[] row : matrix) {
              turn(row, p, row, q, cos, sin);
            }
            matrix[p][q] = matrix[q][p] = 0;
          }
        }
      }
    }
    return vectors;
  }

  private static void turn(double[] one, int i, double[] other, int j, double cos, double sin) {
    double old = one[i];
    one[i] = cos * old + sin * other[j];
    other[j] = cos * other[j] - sin * old;
  }
}
