package dev.crease.solver.age;

import dev.crease.internal.linear.Vectors;

/**
 * Anderson's acceleration of the sweeps, from the last two changes. The field is affine in the
 * point, so the same combination of earlier fields gives it without a product with the matrix.
 */
final class Extrapolation {
  private final Trail moves;
  private final Trail points;
  private final Trail fields;
  private int known;

  Extrapolation(int size) {
    moves = new Trail(size);
    points = new Trail(size);
    fields = new Trail(size);
  }

  void forget() {
    known = 0;
  }

  /** Takes the outcome of a sweep, and changes it to the mix that should move least next time. */
  void apply(double[] move, double[] point, double[] field) {
    moves.add(move);
    points.add(point);
    fields.add(field);
    if (++known < 3) {
      return;
    }
    double newer = Vectors.dot(moves.newer, moves.newer);
    double mixed = Vectors.dot(moves.newer, moves.older);
    double older = Vectors.dot(moves.older, moves.older);
    double alongNewer = Vectors.dot(moves.newer, move);
    double alongOlder = Vectors.dot(moves.older, move);
    double determinant = newer * older - mixed * mixed;
    if (determinant > 1e-8 * newer * older) {
      double a = (mixed * alongOlder - older * alongNewer) / determinant;
      double b = (mixed * alongNewer - newer * alongOlder) / determinant;
      Vectors.add(a, points.newer, b, points.older, point);
      Vectors.add(a, fields.newer, b, fields.older, field);
    }
  }

  /** A vector's last value and its last two differences. */
  private static final class Trail {
    private final double[] last;
    private double[] newer;
    private double[] older;

    Trail(int size) {
      last = new double[size];
      newer = new double[size];
      older = new double[size];
    }

    void add(double[] value) {
      double[] difference = older;
      for (int i = 0; i < last.length; i++) {
        difference[i] = value[i] - last[i];
      }
      System.arraycopy(value, 0, last, 0, last.length);
      older = newer;
      newer = difference;
    }
  }
}
