package dev.crease.solver.entropic;

import dev.crease.expression.Interval;
import dev.crease.internal.continuum.ContinuumProgram;
import dev.crease.internal.continuum.Family;
import dev.crease.internal.tape.Outward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The first places of a side: a tensor grid that is finer towards the ends, as polynomials need.
 */
final class Grid {
  static final long MOST_ENTRIES = 20_000_000;

  final List<Cut> cuts = new ArrayList<>();

  /** The share of the box that each stands for. */
  final double[] shares;

  /** The number of places along each axis that has width. */
  final int places;

  private final Interval[] box;

  Grid(Family family, double density, Function<double[], Cut> cutAt) {
    box = family.box;
    places = placesFor(family, density);
    shares = new double[(int) Math.pow(places, family.dimension())];
    double[] steps =
        IntStream.range(0, places)
            .mapToDouble(k -> k / (places - 1.0))
            .map(u -> 0.6 * u + 0.2 * (1 - Math.cos(Math.PI * u)))
            .toArray();
    for (int node = 0; node < shares.length; node++) {
      double[] at = new double[box.length];
      shares[node] = 1;
      for (int axis = 0, rest = node; axis < box.length; axis++) {
        int k = width(axis) > 0 ? rest % places : 0;
        at[axis] = k == places - 1 ? box[axis].upper() : box[axis].lower() + steps[k] * width(axis);
        if (width(axis) > 0) {
          shares[node] *= (steps[Math.min(k + 1, places - 1)] - steps[Math.max(k - 1, 0)]) / 2;
          rest /= places;
        }
      }
      cuts.add(cutAt.apply(at));
    }
  }

  /**
   * The share of the usual number of places that fits in memory; empty if even the least does not.
   */
  static OptionalDouble density(ContinuumProgram program) {
    return DoubleStream.iterate(1, density -> density > 1e-4, density -> density / 2)
        .filter(
            density ->
                program.families.stream()
                            .mapToDouble(
                                family ->
                                    Math.pow(placesFor(family, density), family.dimension())
                                        * (family.lower > -Outward.INFINITY
                                                && family.upper < Outward.INFINITY
                                            ? 2
                                            : 1))
                            .sum()
                        * (program.cost.length + 20)
                    <= MOST_ENTRIES / (density > 0.01 ? 4.0 : 1))
        .findFirst();
  }

  double width(int axis) {
    return box[axis].upper() - box[axis].lower();
  }

  /** The mean distance between neighbouring places. */
  double step(int axis) {
    return width(axis) / (places - 1);
  }

  /** The distance between two places along the axis on which they differ most, in mean steps. */
  double steps(double[] one, double[] other) {
    double most = 0;
    for (int axis = 0; axis < box.length; axis++) {
      most =
          width(axis) > 0 ? Math.max(most, Math.abs(one[axis] - other[axis]) / width(axis)) : most;
    }
    return most * (places - 1);
  }

  /** The places that are no higher than their neighbours, and low enough to dip below a level. */
  List<Cut> valleys(double[] point, double level) {
    double[] slacks = new double[cuts.size()];
    Arrays.setAll(slacks, node -> cuts.get(node).slack(point));
    List<Cut> valleys = new ArrayList<>();
    for (int node = 0; node < slacks.length; node++) {
      double depth = 0;
      for (int stride = 1; stride < slacks.length && depth >= 0; stride *= places) {
        int k = node / stride % places;
        double before = slacks[k > 0 ? node - stride : node + stride] - slacks[node];
        double after = slacks[k < places - 1 ? node + stride : node - stride] - slacks[node];
        depth =
            before < 0 || after < 0 || (before == 0 && k > 0)
                ? -1
                : depth + Math.max(before, after);
      }
      if (depth >= 0 && slacks[node] - depth <= level) {
        valleys.add(cuts.get(node));
      }
    }
    return valleys;
  }

  private static int placesFor(Family family, double density) {
    int dimension = family.dimension();
    double wanted =
        density
            * (dimension == 1 ? 4 * family.columns.length + 9 : 40 * (family.columns.length + 1));
    return dimension == 0 ? 3 : Math.max(3, 2 * (int) (Math.pow(wanted, 1.0 / dimension) / 2) + 1);
  }
}
