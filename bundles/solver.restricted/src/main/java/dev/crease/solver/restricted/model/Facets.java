package dev.crease.solver.restricted.model;

import dev.crease.internal.linear.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A convex polyhedron. What is outside it lies beyond one facet, and within those before that. */
record Facets(List<Row> beyond) implements Obstacle {
  /** The cube that reaches a distance from its centre along each axis. */
  static Facets cube(Axes axes, double[] centre, double reach) {
    return new Facets(
        IntStream.range(0, centre.length)
            .boxed()
            .flatMap(
                axis ->
                    Stream.of(
                        axes.above(axis, centre[axis] + reach),
                        axes.above(axis, centre[axis] - reach).times(-1)))
            .toList());
  }

  @Override
  public double depth(double[] point) {
    double depth = Double.MAX_VALUE;
    for (Row facet : beyond) {
      depth = Math.min(depth, -facet.valueAt(point));
    }
    return depth;
  }

  @Override
  public boolean mustDivide(double[] point) {
    return beyond.stream()
        .allMatch(facet -> facet.valueAt(point) <= ON_OUTLINE * (1 + facet.magnitudeAt(point)));
  }

  /**
   * The nearest facet goes first, as the best part is likeliest beyond it and it then stays whole.
   */
  @Override
  public List<Branch> divide(double[] point) {
    List<Branch> branches = new ArrayList<>();
    List<Row> within = new ArrayList<>();
    for (Row facet :
        beyond.stream().sorted(Comparator.comparingDouble(row -> -row.valueAt(point))).toList()) {
      branches.add(
          Branch.past(Stream.concat(within.stream(), Stream.of(facet.times(-1))).toList()));
      within.add(facet);
    }
    return branches;
  }

  @Override
  public double lastCrossing(double[] point, double[] ray) {
    double last = 0;
    for (Row facet : beyond) {
      double rate = facet.dot(ray);
      if (Math.abs(rate) > 1e-10 * (facet.magnitudeAt(ray) - Math.abs(facet.constant))) {
        last = Math.max(last, -facet.valueAt(point) / rate);
      }
    }
    return last;
  }
}
