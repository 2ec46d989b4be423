package dev.crease.reformulation;

import dev.crease.expression.Curvature;
import dev.crease.expression.Interval;
import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.linear.Row;
import dev.crease.internal.linear.Vectors;
import dev.crease.internal.piecewise.Crease;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects creases in their simplest forms. Each method returns the row that stands for its result.
 */
final class CreaseList {
  private static final PiecewiseLinear RAMP =
      PiecewiseLinear.of(new double[] {0}, new double[] {0, 1});

  /** A crease of up to this many pieces is opened into the maximum that it is a piece of. */
  private static final int MOST_OPENED = 8;

  private final int dimension;
  private final List<Crease> creases = new ArrayList<>();
  private final Row.Builder sum = new Row.Builder();

  CreaseList(int dimension) {
    this.dimension = dimension;
  }

  List<Crease> creases() {
    return creases;
  }

  /** A function that is not convex is the difference of its rises in slope and its falls. */
  Row apply(PiecewiseLinear function, Row argument) {
    if (argument.size() == 0) {
      return sum.add(function.valueAt(argument.constant)).build();
    }
    if (function == PiecewiseLinear.ABS
        || function.curvatureOver(Interval.ALL) == Curvature.CONVEX) {
      return add(new Crease.Bend(argument, function));
    }
    int count = function.breakpoints();
    if (count == 0) {
      return sum.add(function.slope(0), argument).build();
    }
    double[] breakpoints = IntStream.range(0, count).mapToDouble(function::breakpoint).toArray();
    double[] rises = new double[count + 1];
    double[] falls = new double[count + 1];
    boolean isConcave = function.curvatureOver(Interval.ALL) == Curvature.CONCAVE;
    (isConcave ? falls : rises)[0] = (isConcave ? -1 : 1) * function.slope(0);
    for (int k = 0; k < count; k++) {
      double change = function.slope(k + 1) - function.slope(k);
      rises[k + 1] = rises[k] + Math.max(0, change);
      falls[k + 1] = falls[k] + Math.max(0, -change);
    }
    Row convex = apply(PiecewiseLinear.of(breakpoints, rises), argument);
    Row concave = apply(PiecewiseLinear.of(breakpoints, falls), argument);
    return sum.add(1, convex).add(-1, concave).build();
  }

  Row max(List<Row> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    if (pieces.size() == 2 && pieces.stream().allMatch(piece -> piece.extent <= dimension)) {
      // Taking the smaller piece as the base loses the least to cancellation.
      int base =
          Vectors.largest(pieces.get(0).values) <= Vectors.largest(pieces.get(1).values) ? 0 : 1;
      Row excess = apply(RAMP, sum.add(1, pieces.get(1 - base)).add(-1, pieces.get(base)).build());
      return sum.add(1, pieces.get(base)).add(1, excess).build();
    }
    List<Row> opened = new ArrayList<>(pieces.size());
    pieces.forEach(piece -> open(piece, opened));
    return add(new Crease.Peak(opened));
  }

  Row choose(Row test, Row then, Row otherwise) {
    if (test.size() == 0) {
      return test.constant <= 0 ? then : otherwise;
    }
    return add(new Crease.Jump(test, then, otherwise));
  }

  private Row add(Crease crease) {
    creases.add(crease);
    return Row.unit(dimension + creases.size() - 1);
  }

  /**
   * Adds a piece, or, if it is a linear part plus one small convex crease, that crease's pieces.
   */
  private void open(Row piece, List<Row> opened) {
    int place = -1;
    int count = 0;
    for (int i = 0; i < piece.size(); i++) {
      if (piece.indices[i] >= dimension) {
        place = i;
        count++;
      }
    }
    Crease inner =
        count == 1 && piece.values[place] > 0
            ? creases.get(piece.indices[place] - dimension)
            : null;
    if (inner == null || inner instanceof Crease.Jump || inner.size() > MOST_OPENED) {
      opened.add(piece);
      return;
    }
    double weight = piece.values[place];
    for (int k = 0; k < inner.size(); k++) {
      opened.add(
          sum.add(1, piece).add(-weight, piece.indices[place]).add(weight, inner.piece(k)).build());
    }
  }
}
