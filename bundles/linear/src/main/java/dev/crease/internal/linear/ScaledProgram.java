package dev.crease.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A program in the units and layout that pivoting needs. Its first terms are the variables' own
 * bounds, and the rows' constants are moved into the knots.
 */
final class ScaledProgram {
  final int variables;
  final int terms;
  final Row[] normals;
  final double[] cost;

  /** The knots of term {@code k} start at {@code firstKnot[k]}, and its slopes {@code k} later. */
  final int[] firstKnot;

  final double[] knots;
  final double[] slopes;

  /** Scaled units for each of the user's, by term. */
  final double[] termScales;

  final double objectiveScale;

  /** The size of a typical knot, if that is below 1. */
  final double unit;

  private final double[] columnScales;
  private final int[][] columnTerms;
  private final double[][] columnValues;

  ScaledProgram(CreaseProgram program) {
    variables = program.variables();
    terms = variables + program.terms.size();
    List<CreaseProgram.Term> all = new ArrayList<>(terms);
    for (int j = 0; j < variables; j++) {
      all.add(CreaseProgram.Term.between(program.lower[j], Row.unit(j), program.upper[j]));
    }
    all.addAll(program.terms);
    columnScales =
        Scaling.ofColumns(variables, program.terms.stream().map(CreaseProgram.Term::row).toList());
    normals = new Row[terms];
    termScales = new double[terms];
    firstKnot = new int[terms + 1];
    for (int k = 0; k < terms; k++) {
      Row row = all.get(k).row();
      termScales[k] = Scaling.ofRow(row, columnScales);
      normals[k] = row.scaled(termScales[k], columnScales);
      firstKnot[k + 1] = firstKnot[k] + all.get(k).kinks().knots.length;
    }
    knots = new double[firstKnot[terms]];
    slopes = new double[knots.length + terms];
    for (int k = 0; k < terms; k++) {
      copyKinks(k, all.get(k));
    }
    cost = new double[variables];
    Arrays.setAll(cost, j -> program.cost[j] * columnScales[j]);
    objectiveScale = Scaling.toUnit(Math.max(largestFinite(cost), largestFinite(slopes)));
    Arrays.setAll(cost, j -> cost[j] * objectiveScale);
    Arrays.setAll(slopes, s -> slopes[s] * objectiveScale);
    unit = typicalKnot();
    columnTerms = new int[variables][];
    columnValues = new double[variables][];
    transpose();
  }

  double[] fromUser(double[] point) {
    double[] scaled = new double[variables];
    Arrays.setAll(scaled, j -> point[j] / columnScales[j]);
    return scaled;
  }

  double[] toUser(double[] scaled) {
    double[] point = new double[variables];
    Arrays.setAll(point, j -> scaled[j] * columnScales[j] + 0.0);
    return point;
  }

  /** Sets how fast each term's value changes along a direction. */
  void rates(double[] direction, double[] rates) {
    Arrays.fill(rates, 0);
    int waiting = -1;
    for (int j = 0; j < variables; j++) {
      double speed = direction[j];
      if (speed == 0) {
        continue;
      }
      double[] values = columnValues[j];
      int[] rows = columnTerms[j];
      if (rows.length > 0) {
        for (int i = 0; i < rows.length; i++) {
          rates[rows[i]] += speed * values[i];
        }
      } else if (waiting < 0) {
        waiting = j;
      } else {
        // Two whole columns at a time halve the passes over the rates.
        Vectors.add(speed, values, direction[waiting], columnValues[waiting], rates);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      Vectors.add(direction[waiting], columnValues[waiting], rates);
    }
  }

  private void copyKinks(int k, CreaseProgram.Term term) {
    Kinks kinks = term.kinks();
    for (int i = 0; i < kinks.knots.length; i++) {
      knots[firstKnot[k] + i] = (kinks.knots[i] - term.row().constant) * termScales[k];
    }
    for (int s = 0; s < kinks.slopes.length; s++) {
      slopes[firstKnot[k] + k + s] = term.weight() * kinks.slopes[s] / termScales[k];
    }
  }

  /** A column that is mostly full is stored whole and without indices, so that it vectorises. */
  private void transpose() {
    int[] counts = new int[variables];
    for (Row normal : normals) {
      for (int j : normal.indices) {
        counts[j]++;
      }
    }
    for (int j = 0; j < variables; j++) {
      boolean isDense = 3L * counts[j] > terms;
      columnTerms[j] = new int[isDense ? 0 : counts[j]];
      columnValues[j] = new double[isDense ? terms : counts[j]];
    }
    for (int k = terms - 1; k >= 0; k--) {
      Row normal = normals[k];
      for (int i = 0; i < normal.size(); i++) {
        int j = normal.indices[i];
        if (columnTerms[j].length == 0) {
          columnValues[j][k] = normal.values[i];
        } else {
          columnTerms[j][--counts[j]] = k;
          columnValues[j][counts[j]] = normal.values[i];
        }
      }
    }
  }

  private double typicalKnot() {
    long exponents = 0;
    int count = 0;
    for (double knot : knots) {
      if (knot != 0) {
        exponents += Math.max(-60, Math.getExponent(knot));
        count++;
      }
    }
    return count == 0 ? 1 : Math.min(1, Math.scalb(1.0, (int) (exponents / count)));
  }

  private static double largestFinite(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Double.isFinite(value) && Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }
}
