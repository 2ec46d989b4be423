package dev.crease.internal.piecewise;

import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.linear.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piecewise-linear function of one parameter, which may jump. Piece {@code i} begins at {@code
 * start(i)}; the first begins at minus infinity, or wherever the parameter does.
 */
public final class Polyline {
  private double[] starts = new double[2];
  private double[] slopes = new double[2];
  private double[] intercepts = new double[2];
  private int size;

  private Polyline() {}

  /** A straight line from a start onward. */
  public static Polyline line(double start, double slope, double intercept) {
    Polyline line = new Polyline();
    line.append(start, slope, intercept);
    return line;
  }

  /** A row of slots, given a line for its linear part and a polyline, or null, for other slots. */
  public static Polyline ofRow(
      Polyline linearPart, Row row, IntFunction<@Nullable Polyline> slots) {
    List<Polyline> parts = new ArrayList<>(List.of(linearPart));
    for (int i = 0; i < row.size(); i++) {
      Polyline part = slots.apply(row.indices[i]);
      if (part != null) {
        parts.add(part.affine(row.values[i], 0));
      }
    }
    return reduce(parts, Polyline::plus);
  }

  /** A crease, given the polylines of its {@linkplain Crease#rows rows}. */
  public static Polyline ofCrease(Crease crease, List<Polyline> rows) {
    if (crease instanceof Crease.Bend bend) {
      PiecewiseLinear function = bend.function();
      return reduce(
          IntStream.range(0, bend.size())
              .mapToObj(k -> rows.get(0).affine(function.slope(k), function.intercept(k)))
              .toList(),
          Polyline::max);
    }
    return crease instanceof Crease.Jump
        ? rows.get(0).choose(rows.get(1), rows.get(2))
        : reduce(rows, Polyline::max);
  }

  /** The number of pieces. */
  public int size() {
    return size;
  }

  public double start(int piece) {
    return starts[piece];
  }

  public double end(int piece) {
    return piece + 1 < size ? starts[piece + 1] : Double.POSITIVE_INFINITY;
  }

  public double slope(int piece) {
    return slopes[piece];
  }

  /** The value of a piece's line. */
  public double valueOf(int piece, double t) {
    return slopes[piece] * t + intercepts[piece];
  }

  /** The value, which at a jump is that on the right. */
  public double valueAt(double t) {
    int found = Arrays.binarySearch(starts, 0, size, t + 0.0);
    return valueOf(found >= 0 ? found : Math.max(0, -found - 2), t);
  }

  /** This function times a factor, plus a constant. */
  public Polyline affine(double factor, double constant) {
    Polyline result = new Polyline();
    for (int i = 0; i < size; i++) {
      result.append(starts[i], factor * slopes[i], factor * intercepts[i] + constant);
    }
    return result;
  }

  public Polyline plus(Polyline other) {
    Polyline sum = new Polyline();
    int i = 0;
    int j = 0;
    for (double t = starts[0]; t < Double.POSITIVE_INFINITY; t = Math.min(end(i), other.end(j))) {
      i = pieceFrom(i, t);
      j = other.pieceFrom(j, t);
      sum.append(
          t, cancelled(slopes[i], other.slopes[j]), cancelled(intercepts[i], other.intercepts[j]));
    }
    return sum;
  }

  private Polyline max(Polyline other) {
    return plus(other.affine(-1, 0)).choose(other, this);
  }

  /** {@code then} where this is at most zero, and {@code otherwise} elsewhere. */
  private Polyline choose(Polyline then, Polyline otherwise) {
    Polyline result = new Polyline();
    int i = 0;
    int j = 0;
    int k = 0;
    for (double t = starts[0]; t < Double.POSITIVE_INFINITY; ) {
      i = pieceFrom(i, t);
      j = then.pieceFrom(j, t);
      k = otherwise.pieceFrom(k, t);
      double root = slopes[i] == 0 ? Double.POSITIVE_INFINITY : -intercepts[i] / slopes[i];
      if (slopes[i] == 0 ? intercepts[i] <= 0 : (t < root) == (slopes[i] > 0)) {
        result.append(t, then.slopes[j], then.intercepts[j]);
      } else {
        result.append(t, otherwise.slopes[k], otherwise.intercepts[k]);
      }
      double next = Math.min(end(i), Math.min(then.end(j), otherwise.end(k)));
      t = t < root ? Math.min(root, next) : next;
    }
    return result;
  }

  private int pieceFrom(int piece, double t) {
    return end(piece) <= t ? piece + 1 : piece;
  }

  private void append(double start, double slope, double intercept) {
    if (size > 0 && slopes[size - 1] == slope && intercepts[size - 1] == intercept) {
      return;
    }
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
      slopes = Arrays.copyOf(slopes, 2 * size);
      intercepts = Arrays.copyOf(intercepts, 2 * size);
    }
    starts[size] = start + 0.0;
    slopes[size] = slope;
    intercepts[size++] = intercept;
  }

  /** The sum, or zero if only rounding is left of it. */
  private static double cancelled(double a, double b) {
    return Math.abs(a + b) <= 4 * Math.ulp(a) ? 0 : a + b;
  }

  /** Joins halves, so that n pieces take time n log n. */
  private static Polyline reduce(List<Polyline> parts, BinaryOperator<Polyline> join) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : join.apply(
            reduce(parts.subList(0, half), join), reduce(parts.subList(half, parts.size()), join));
  }
}
