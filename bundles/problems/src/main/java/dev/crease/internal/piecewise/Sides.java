package dev.crease.internal.piecewise;

import dev.crease.internal.linear.Row;
import java.util.List;

/**
 * From which side each crease must be bounded. One that the program gains by lowering needs only an
 * upper bound, which for a convex crease is itself. One that it gains by raising needs a lower
 * bound, which takes a choice of piece.
 */
final class Sides {
  private final int dimension;
  private final boolean[] upper;
  private final boolean[] lower;

  Sides(int dimension, int creases) {
    this.dimension = dimension;
    upper = new boolean[creases];
    lower = new boolean[creases];
  }

  /** The sides that some choice of pieces may need. */
  static Sides of(
      int dimension, List<Crease> creases, Row objective, List<PiecewiseProgram.Limit> limits) {
    Sides sides = new Sides(dimension, creases.size());
    sides.want(objective, 1);
    limits.forEach(sides::want);
    for (int c = creases.size() - 1; c >= 0; c--) {
      Crease crease = creases.get(c);
      // The slopes of a convex function lie between its first and its last.
      int stride = crease instanceof Crease.Bend ? Math.max(1, crease.size() - 1) : 1;
      for (int piece = 0; piece < crease.size(); piece += stride) {
        sides.passOn(c, crease, piece, true);
        sides.passOn(c, crease, piece, false);
      }
    }
    return sides;
  }

  boolean needsUpper(int c) {
    return upper[c];
  }

  boolean needsLower(int c) {
    return lower[c];
  }

  boolean isUsed(int c) {
    return upper[c] || lower[c];
  }

  void want(PiecewiseProgram.Limit limit) {
    want(limit.row(), limit.upper() < Double.POSITIVE_INFINITY ? 1 : 0);
    want(limit.row(), limit.lower() > Double.NEGATIVE_INFINITY ? -1 : 0);
  }

  /** Asks for an upper bound on a multiple of a row. */
  void want(Row row, double factor) {
    for (int i = 0; i < row.size() && row.extent > dimension; i++) {
      int c = row.indices[i] - dimension;
      if (c >= 0) {
        upper[c] |= factor * row.values[i] > 0;
        lower[c] |= factor * row.values[i] < 0;
      }
    }
  }

  /** Asks for what one piece of a crease needs, if the crease needs that side. */
  void passOn(int c, Crease crease, int piece, boolean isUpper) {
    if (!(isUpper ? upper[c] : lower[c])) {
      return;
    }
    double side = isUpper ? 1 : -1;
    if (crease instanceof Crease.Bend bend) {
      want(bend.argument(), side * bend.function().slope(piece));
    } else {
      want(crease.piece(piece), side);
    }
    if (crease instanceof Crease.Jump jump) {
      want(jump.test(), piece == 0 ? 1 : -1);
    }
  }
}
