package dev.crease.provider.matrix;

import dev.crease.expression.Variable;

/** A variable of an MPS file, and its bounds so far. */
final class MpsColumn {
  final Variable variable;
  double upper = Double.POSITIVE_INFINITY;

  /** NaN until it is given. */
  private double lower = Double.NaN;

  MpsColumn(Variable variable) {
    this.variable = variable;
  }

  void bound(String type, double value) {
    switch (type) {
      case "LO", "FX" -> lower = value;
      case "MI", "FR" -> lower = Double.NEGATIVE_INFINITY;
      default -> {}
    }
    switch (type) {
      case "UP", "FX" -> upper = value;
      case "PL", "FR" -> upper = Double.POSITIVE_INFINITY;
      default -> {}
    }
  }

  double lower() {
    return hasImpliedLowerBound() ? Double.NEGATIVE_INFINITY : Double.isNaN(lower) ? 0 : lower;
  }

  boolean hasImpliedLowerBound() {
    return Double.isNaN(lower) && upper < 0;
  }
}
