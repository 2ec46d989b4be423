package dev.crease.solver.flow;

import dev.crease.internal.linear.Kinks;

/** The value of each row, the segment of its cost that it is on, and its price. */
final class Loads {
  final double[] values;

  /** Where a row sits on a knot, its infinitesimal distance from it; see {@link Step}. */
  final double[] shadows;

  /** The slope of a loose row's segment, or the multiplier of a held row. */
  final double[] prices;

  final Kinks[] costs;

  /** A loose row's segment; for a held row, the segment below it. */
  final int[] segments;

  /** For a held row, the segment above it. */
  final int[] segmentsAbove;

  Loads(int rows) {
    values = new double[rows];
    shadows = new double[rows];
    prices = new double[rows];
    costs = new Kinks[rows];
    segments = new int[rows];
    segmentsAbove = new int[rows];
  }

  Loads(Loads other) {
    values = other.values.clone();
    shadows = other.shadows.clone();
    prices = other.prices.clone();
    costs = other.costs.clone();
    segments = other.segments.clone();
    segmentsAbove = other.segmentsAbove.clone();
  }

  /** Finds the segments beside a row's value. One that is just past a wall counts as on it. */
  void place(int row, double tolerance) {
    Kinks cost = costs[row];
    double slack = tolerance + 1e-13 * Math.abs(values[row]);
    int below = 0;
    while (below < cost.knots()
        && cost.knot(below) < values[row] - slack
        && cost.slope(below + 1) < Costs.WALL) {
      below++;
    }
    int above = below;
    while (above < cost.knots()
        && (cost.knot(above) <= values[row] + slack || cost.slope(above) == -Costs.WALL)) {
      above++;
    }
    segments[row] = below;
    segmentsAbove[row] = above;
  }

  /** Lets a row that was just placed, or is held, follow the flows on one side of its value. */
  void loosen(int row, int sense) {
    boolean goesUp = sense > 0 || costs[row].slope(segments[row]) == -Costs.WALL;
    enter(row, goesUp ? segmentsAbove[row] : segments[row]);
    shadows[row] = 0;
  }

  void enter(int row, int segment) {
    segments[row] = segment;
    prices[row] = costs[row].slope(segment);
  }

  /**
   * Gives a held row the slope on either side of it, if its multiplier is that but for rounding.
   */
  void roundPrice(int row, double noise) {
    for (int sense = -1; sense <= 1; sense += 2) {
      if (gain(row, sense) > -noise) {
        prices[row] = costs[row].slope(sense > 0 ? segmentsAbove[row] : segments[row]);
      }
    }
  }

  /** How fast the objective falls as a held row is raised (1) or lowered (-1). */
  double gain(int row, int sense) {
    return sense * (prices[row] - costs[row].slope(sense > 0 ? segmentsAbove[row] : segments[row]));
  }
}
