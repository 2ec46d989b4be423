package dev.crease.internal.piecewise;

import dev.crease.expression.PiecewiseLinear;
import dev.crease.internal.linear.Row;
import java.util.List;

/** One nonlinear step of a piecewise-linear function. */
public sealed interface Crease {
  /** The rows that it reads. */
  List<Row> rows();

  /** The number of its pieces. */
  int size();

  Row piece(int which);

  /** The piece that gives its value at the slots before it. */
  int pieceAt(double[] slots);

  default double valueAt(double[] slots) {
    return piece(pieceAt(slots)).valueAt(slots);
  }

  /** A convex function of one row. */
  record Bend(Row argument, PiecewiseLinear function) implements Crease {
    @Override
    public List<Row> rows() {
      return List.of(argument);
    }

    @Override
    public int size() {
      return function.breakpoints() + 1;
    }

    @Override
    public Row piece(int which) {
      return argument.times(function.slope(which)).plus(function.intercept(which));
    }

    @Override
    public int pieceAt(double[] slots) {
      return function.pieceAt(argument.valueAt(slots));
    }

    @Override
    public double valueAt(double[] slots) {
      return function.valueAt(argument.valueAt(slots));
    }
  }

  /** The greatest of some rows. */
  record Peak(List<Row> rows) implements Crease {
    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public Row piece(int which) {
      return rows.get(which);
    }

    @Override
    public int pieceAt(double[] slots) {
      int greatest = 0;
      double height = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < rows.size(); i++) {
        double value = rows.get(i).valueAt(slots);
        if (value > height) {
          height = value;
          greatest = i;
        }
      }
      return greatest;
    }
  }

  /** Piece 0 where a test is at most zero, and piece 1 elsewhere. */
  record Jump(Row test, Row then, Row otherwise) implements Crease {
    @Override
    public List<Row> rows() {
      return List.of(test, then, otherwise);
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public Row piece(int which) {
      return which == 0 ? then : otherwise;
    }

    @Override
    public int pieceAt(double[] slots) {
      return test.valueAt(slots) <= 0 ? 0 : 1;
    }
  }
}
