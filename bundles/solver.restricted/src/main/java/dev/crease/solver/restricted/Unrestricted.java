package dev.crease.solver.restricted;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.geometry.Segment;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.internal.plane.Rounding;
import dev.crease.solver.restricted.Bracket.Probe;
import java.util.List;
import java.util.Optional;

/**
 * The optimum over the whole plane. The least cost on the vertical line through x is convex in x,
 * so one bracket runs inside another.
 */
final class Unrestricted {
  private static final int MOST_CUTS = 1000;

  private final Oracle oracle;
  private final Box window;
  private final boolean piecewiseLinear;

  private Unrestricted(Oracle oracle, Box window, boolean piecewiseLinear) {
    this.oracle = oracle;
    this.window = window;
    this.piecewiseLinear = piecewiseLinear;
  }

  static Optimum solve(Oracle oracle, Sites sites, boolean piecewiseLinear) {
    Cost cost = oracle.cost();
    Tangent centre = oracle.at(cost.centre());
    if (centre.value() == 0) {
      return new Optimum(centre, 0, List.of(centre.point()));
    }
    // A Euclidean sum is strictly convex unless the sites lie on a line, which holds the optima.
    Optional<Segment> line = cost instanceof EuclideanSum ? sites.commonLine() : Optional.empty();
    double reach = 2 * cost.reach(centre.value()) + Rounding.of(centre.point());
    Optimum optimum =
        line.isPresent()
            ? Optimum.on(line.get(), oracle, true)
            : new Unrestricted(oracle, Box.around(centre.point(), reach), piecewiseLinear).solve();
    if (optimum.corners().size() > 1) {
      return optimum;
    }
    // Beside a very heavy site, a last bit in the position is dear.
    Tangent site = oracle.at(sites.nearestTo(optimum.best().point()));
    return site.value() <= optimum.best().value()
        ? new Optimum(site, optimum.bound(), List.of(site.point()))
        : optimum;
  }

  private Optimum solve() {
    Bracket across = new Bracket(this::probe, window.minX(), window.maxX());
    Tangent best = across.best().tangent();
    if (!piecewiseLinear) {
      return new Optimum(best, across.bound(), List.of(best.point()));
    }
    double west = across.firstMinimiser();
    double east = across.lastMinimiser();
    List<Point> middle = optimumAbove((west + east) / 2).corners();
    if (west == east) {
      return new Optimum(best, across.bound(), middle);
    }
    List<Point> corners =
        middle.size() > 1
            ? levelSet(best)
            : List.of(optimumAbove(west).best().point(), optimumAbove(east).best().point());
    return new Optimum(best, across.bound(), corners);
  }

  /** Tangents whose slopes in y cancel make a tangent of the least cost above x. */
  private Probe probe(double x) {
    Bracket column = new Transect(oracle, vertical(x)).minimise();
    return new Probe(
        x,
        column.bound(),
        column.balance(probe -> probe.tangent().slopeX()),
        2 * column.balance(Probe::flatness),
        column.best().tangent());
  }

  private Optimum optimumAbove(double x) {
    return Optimum.on(vertical(x), oracle, true);
  }

  private Segment vertical(double x) {
    return new Segment(new Point(x, window.minY()), new Point(x, window.maxY()));
  }

  /** A flat bottom with area: the window, cut by the tangent at each corner that costs too much. */
  private List<Point> levelSet(Tangent best) {
    List<Point> corners = window.corners();
    for (int cuts = 0; cuts < MOST_CUTS && corners.size() >= 3; cuts++) {
      Optional<Tangent> dear =
          corners.stream()
              .map(oracle::at)
              .filter(corner -> corner.value() > best.value() + corner.noise())
              .findFirst();
      if (dear.isEmpty()) {
        return corners;
      }
      corners = ConvexPolygons.clip(corners, point -> dear.get().valueAt(point) - best.value());
    }
    // Rounding has cut the set away, so it is no wider than rounding.
    return List.of(best.point());
  }
}
