package dev.crease.solver.restricted;

import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import java.util.List;

/**
 * The least cost over a convex set.
 *
 * @param best the tangent at a minimiser
 * @param bound a value that the cost is nowhere below on the set
 * @param corners of the set of minimisers: one for a point, two for a segment, or more
 */
record Optimum(Tangent best, double bound, List<Point> corners) {
  static Optimum of(Tangent best, double bound, Segment minimisers) {
    return new Optimum(
        best,
        bound,
        minimisers.isPoint()
            ? List.of(minimisers.from())
            : List.of(minimisers.from(), minimisers.to()));
  }

  /** The optimum on a segment; the cost must be piecewise linear there if it may be flat. */
  static Optimum on(Segment segment, Oracle oracle, boolean mayBeFlat) {
    Transect transect = new Transect(oracle, segment);
    Bracket bracket = transect.minimise();
    Tangent best = bracket.best().tangent();
    return mayBeFlat
        ? of(best, bracket.bound(), transect.minimisers(bracket))
        : new Optimum(best, bracket.bound(), List.of(best.point()));
  }
}
