package dev.crease.reformulation.equation;

import dev.crease.expression.Conditional;
import dev.crease.expression.Degree;
import dev.crease.expression.Expression;
import dev.crease.expression.Graph;
import dev.crease.expression.Maximum;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.expression.Power;
import dev.crease.expression.Sum;
import dev.crease.expression.Tariff;
import dev.crease.internal.equation.Staircase;
import dev.crease.internal.linear.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A function of one variable that is quadratic between breaks. */
final class Spline {
  private static final double ROUNDING = 1e-11;

  /** {@code a t^2 + b t + c}, from a start up to that of the next piece. */
  private record Piece(double start, double a, double b, double c) {
    double at(double t) {
      return (a * t + b) * t + c;
    }

    double slope(double t) {
      return 2 * a * t + b;
    }

    double size(double t) {
      return Math.abs(a * t * t) + Math.abs(b * t) + Math.abs(c);
    }

    DoubleStream roots() {
      if (a == 0) {
        return DoubleStream.of(-c / b);
      }
      double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
      return DoubleStream.of(q / a, c / q);
    }
  }

  /** A function of a linear form, whose first coefficient is 1. */
  record OnAxis(Row axis, Spline function) {}

  private final List<Piece> pieces;

  private Spline(List<Piece> pieces) {
    this.pieces = pieces;
  }

  /** A piecewise linear-quadratic expression, if all its linear parts are parallel. */
  static Optional<OnAxis> of(Expression expression) {
    Graph graph = Graph.of(List.of(expression));
    Spline[] splines = new Spline[graph.size()];
    List<Row> axis = new ArrayList<>();
    for (int i = 0; i < graph.size(); i++) {
      Expression node = graph.node(i);
      if (node.degree().isWithin(Degree.LINEAR) && i < graph.size() - 1) {
        continue;
      }
      List<Spline> operands = new ArrayList<>();
      Sum.Builder linear =
          Sum.builder()
              .add(node instanceof Sum sum ? sum.constant() : 0)
              .add(node.arity() == 0 ? 1 : 0, node);
      for (int k = 0; k < node.arity(); k++) {
        Spline known = splines[graph.operand(i, k)];
        if (node instanceof Sum sum && known == null) {
          linear.add(sum.weight(k), node.operand(k));
        } else {
          Optional<Spline> operand =
              known == null ? along(node.operand(k), axis) : Optional.of(known);
          if (operand.isEmpty()) {
            return Optional.empty();
          }
          operands.add(
              node instanceof Sum sum ? operand.get().times(sum.weight(k)) : operand.get());
        }
      }
      Optional<Spline> rest = along(linear.build(), axis);
      if (rest.isEmpty()) {
        return Optional.empty();
      }
      splines[i] =
          node instanceof Sum || node.arity() == 0
              ? operands.stream().reduce(rest.get(), Spline::plus)
              : apply(node, operands);
    }
    return axis.stream().findFirst().map(row -> new OnAxis(row, splines[graph.root(0)]));
  }

  Spline times(double factor) {
    return new Spline(
        pieces.stream()
            .map(p -> new Piece(p.start, factor * p.a, factor * p.b, factor * p.c))
            .toList());
  }

  Spline plus(Spline other) {
    return overlay(other, (p, q) -> new Piece(0, p.a + q.a, p.b + q.b, p.c + q.c));
  }

  /** The subdifferential over some bounds; empty unless it is continuous and convex there. */
  Optional<Staircase> subdifferential(double lower, double upper) {
    List<Piece> kept = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double end = i + 1 < pieces.size() ? pieces.get(i + 1).start : Double.POSITIVE_INFINITY;
      boolean isSliver =
          Double.isFinite(piece.start) && end - piece.start <= ROUNDING * Math.abs(piece.start);
      if (!isSliver && end > lower && (piece.start < upper || kept.isEmpty())) {
        kept.add(piece);
      }
    }
    if (kept.stream().anyMatch(piece -> piece.a < 0 || Double.isNaN(piece.c))) {
      return Optional.empty();
    }
    double[] zs = new double[Math.max(1, 2 * kept.size() - 2)];
    double[] ws = zs.clone();
    ws[0] = kept.get(0).b;
    for (int i = 1; i < kept.size(); i++) {
      Piece left = kept.get(i - 1);
      Piece right = kept.get(i);
      double t = right.start;
      zs[2 * i - 2] = zs[2 * i - 1] = t;
      ws[2 * i - 2] = left.slope(t);
      ws[2 * i - 1] = right.slope(t);
      if (!meet(left, right, t)
          || left.slope(t) - right.slope(t)
              > ROUNDING * (Math.abs(left.b) + Math.abs(right.b) + Math.abs(left.slope(t)))) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Staircase.through(zs, ws, 2 * kept.get(0).a, 2 * kept.get(kept.size() - 1).a)
            .within(lower, upper));
  }

  private static boolean meet(Piece left, Piece right, double t) {
    return Math.abs(left.at(t) - right.at(t)) <= ROUNDING * (left.size(t) + right.size(t));
  }

  private static Spline line(double slope, double intercept) {
    return new Spline(List.of(new Piece(Double.NEGATIVE_INFINITY, 0, slope, intercept)));
  }

  /** A linear expression as a line over the axis, which the first one with a variable sets. */
  private static Optional<Spline> along(Expression linear, List<Row> axis) {
    Row row = Lifting.rowOf(linear);
    if (row.size() == 0) {
      return Optional.of(line(0, row.constant));
    }
    if (axis.isEmpty()) {
      axis.add(
          row.with(Arrays.stream(row.values).map(value -> value / row.values[0]).toArray(), 0));
    }
    Row first = axis.get(0);
    boolean isParallel =
        Arrays.equals(row.indices, first.indices)
            && IntStream.range(0, row.size())
                .allMatch(
                    k ->
                        Math.abs(row.values[0] * first.values[k] - row.values[k])
                            <= 1e-14 * Math.abs(row.values[k]));
    return isParallel ? Optional.of(line(row.values[0], row.constant)) : Optional.empty();
  }

  private static Spline apply(Expression node, List<Spline> operands) {
    Spline first = operands.get(0);
    if (node instanceof Conditional) {
      return first.choose(operands.get(1), operands.get(2));
    }
    if (node instanceof Maximum) {
      return operands.stream().reduce((a, b) -> a.plus(b.times(-1)).choose(b, a)).orElseThrow();
    }
    if (node instanceof Tariff tariff) {
      PiecewiseLinear function = tariff.function();
      IntFunction<Spline> piece =
          k -> first.times(function.slope(k)).plus(line(0, function.intercept(k)));
      Spline whole = piece.apply(function.breakpoints());
      for (int k = function.breakpoints() - 1; k >= 0; k--) {
        whole = first.plus(line(0, -function.breakpoint(k))).choose(piece.apply(k), whole);
      }
      return whole;
    }
    return first.overlay(
        node instanceof Power ? first : operands.get(1),
        (p, q) -> new Piece(0, p.b * q.b, p.b * q.c + p.c * q.b, p.c * q.c));
  }

  /**
   * A test that only touches zero picks one point, which no piece can hold; a jump there spoils it.
   */
  private Spline choose(Spline then, Spline otherwise) {
    double[] roots =
        IntStream.range(0, pieces.size())
            .boxed()
            .flatMapToDouble(
                i ->
                    pieces
                        .get(i)
                        .roots()
                        .filter(
                            t ->
                                Double.isFinite(t)
                                    && t >= pieces.get(i).start
                                    && (i + 1 == pieces.size() || t <= pieces.get(i + 1).start)))
            .toArray();
    boolean jumps =
        Arrays.stream(roots).anyMatch(t -> !meet(then.pieceAt(t), otherwise.pieceAt(t), t));
    Spline chosen =
        over(
            DoubleStream.concat(Arrays.stream(roots), breaks(this, then, otherwise)),
            t -> (pieceAt(t).at(t) <= 0 ? then : otherwise).pieceAt(t));
    return jumps ? chosen.plus(line(0, Double.NaN)) : chosen;
  }

  private Spline overlay(Spline other, BinaryOperator<Piece> rule) {
    return over(breaks(this, other), t -> rule.apply(pieceAt(t), other.pieceAt(t)));
  }

  private static DoubleStream breaks(Spline... splines) {
    return Stream.of(splines)
        .flatMapToDouble(spline -> spline.pieces.stream().mapToDouble(Piece::start));
  }

  /** The spline whose piece between two breaks is the one that a rule gives inside them. */
  private static Spline over(DoubleStream breaks, DoubleFunction<Piece> rule) {
    double[] starts = breaks.map(t -> t + 0.0).sorted().distinct().toArray();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      double from = starts[i];
      double inside =
          i + 1 == starts.length
              ? (i == 0 ? 0 : from + 1 + Math.abs(from))
              : i == 0 ? starts[1] - 1 - Math.abs(starts[1]) : (from + starts[i + 1]) / 2;
      Piece piece = rule.apply(inside);
      Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      if (last == null || last.a != piece.a || last.b != piece.b || last.c != piece.c) {
        pieces.add(new Piece(from, piece.a, piece.b, piece.c));
      }
    }
    return new Spline(pieces);
  }

  private Piece pieceAt(double t) {
    int found =
        Collections.binarySearch(
            pieces, new Piece(t + 0.0, 0, 0, 0), Comparator.comparingDouble(Piece::start));
    return pieces.get(found >= 0 ? found : -found - 2);
  }
}
