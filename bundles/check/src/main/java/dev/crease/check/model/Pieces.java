package dev.crease.check.model;

import dev.crease.expression.Conditional;
import dev.crease.expression.Curvature;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Interval;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Tariff;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The straight pieces of one crease that count within the variables' bounds.
 *
 * @param side 1 if the crease lies on or above each, -1 if on or below, and 0 if it is the only one
 */
record Pieces(int node, int side, List<Piece> all) {
  /** {@code slope * operand + intercept}, where the operand is a node of the graph. */
  record Piece(int operand, double slope, double intercept) {}

  /** Empty for a node that is curved, jumps, or bends both ways. */
  static Optional<Pieces> of(Graph graph, int node, Interval[] ranges) {
    Expression expression = graph.node(node);
    int first = graph.operand(node, 0);
    if (expression instanceof Tariff tariff) {
      PiecewiseLinear function = tariff.function();
      Curvature curvature = function.curvatureOver(ranges[first]);
      List<Piece> pieces =
          IntStream.rangeClosed(
                  function.firstPieceIn(ranges[first]), function.lastPieceIn(ranges[first]))
              .mapToObj(k -> new Piece(first, function.slope(k), function.intercept(k)))
              .toList();
      return curvature == Curvature.UNKNOWN
          ? Optional.empty()
          : Optional.of(sided(node, curvature.isConvex() ? 1 : -1, pieces));
    }
    if (expression instanceof Maximum) {
      List<Integer> operands =
          IntStream.range(0, expression.arity()).mapToObj(k -> graph.operand(node, k)).toList();
      int surest =
          Collections.max(operands, Comparator.comparingDouble(operand -> ranges[operand].lower()));
      List<Piece> pieces =
          operands.stream()
              .filter(
                  operand -> operand == surest || ranges[operand].upper() > ranges[surest].lower())
              .map(operand -> new Piece(operand, 1, 0))
              .toList();
      return Optional.of(sided(node, 1, pieces));
    }
    boolean isDecided = expression instanceof Conditional && !ranges[first].contains(0);
    return isDecided
        ? Optional.of(
            sided(
                node,
                0,
                List.of(new Piece(graph.operand(node, ranges[first].upper() < 0 ? 1 : 2), 1, 0))))
        : Optional.empty();
  }

  /** Those that touch the crease at a point, or nearly do. */
  Pieces touching(Limits at) {
    double height = at.value.of[node];
    double slack = 1e-7 * (1 + at.value.size[node]);
    return new Pieces(
        node,
        side,
        all.stream()
            .filter(
                piece ->
                    Math.abs(piece.slope * at.value.of[piece.operand] + piece.intercept - height)
                        <= slack)
            .toList());
  }

  private static Pieces sided(int node, int side, List<Piece> pieces) {
    return new Pieces(node, pieces.size() == 1 ? 0 : side, pieces);
  }
}
