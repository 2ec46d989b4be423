package dev.crease.solver.entropic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The dips of every side at one point, each with the weight that a measure puts on its slopes. */
final class Survey {
  final Map<Dip, Double> weights = new LinkedHashMap<>();

  private final double[] point;
  private final Map<Side, List<Dip>> bySide = new HashMap<>();

  /** Descends from the measure's cuts, from some others, and from the valleys of the grids. */
  Survey(List<Side> sides, Estimate estimate, Collection<Cut> leads, Watch watch) {
    point = estimate.point;
    boolean isDensity = estimate.measure.size() > 2 * point.length;
    if (!isDensity) {
      estimate.measure.forEach(
          (cut, weight) -> weights.merge(dipBelow(cut, watch), weight, Double::sum));
    }
    leads.forEach(cut -> weights.putIfAbsent(dipBelow(cut, watch), 0.0));
    for (Side side : sides) {
      for (Cut valley : side.grid.valleys(point, 0)) {
        double slack = valley.slack(point);
        if (dipsOf(side).stream()
            .noneMatch(
                dip ->
                    side.grid.steps(dip.cut.at, valley.at) < 1 && dip.cut.slack(point) <= slack)) {
          weights.putIfAbsent(dipBelow(valley, watch), 0.0);
        }
      }
    }
    if (isDensity) {
      estimate.measure.forEach(this::addToNearest);
    }
    weights.keySet().removeIf(dip -> dip.cut.isVoid());
  }

  /** Whether a smooth dip lies so close to a cut that it stands for it. */
  boolean covers(Cut cut) {
    for (Dip dip : dipsOf(cut.side)) {
      if (dip.isSmooth && cut.side.grid.steps(dip.cut.at, cut.at) < 0.2 && !dip.cut.isVoid()) {
        return true;
      }
    }
    return false;
  }

  /** A density has too many cuts to descend from each. */
  private void addToNearest(Cut cut, double weight) {
    Dip nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Dip dip : dipsOf(cut.side)) {
      double steps = cut.side.grid.steps(dip.cut.at, cut.at);
      nearest = steps < least ? dip : nearest;
      least = Math.min(least, steps);
    }
    if (nearest != null) {
      weights.merge(nearest, weight, Double::sum);
    }
  }

  private Dip dipBelow(Cut start, Watch watch) {
    watch.poll();
    Dip found = Descent.from(start, point);
    List<Dip> known = bySide.computeIfAbsent(start.side, any -> new ArrayList<>());
    for (Dip dip : known) {
      if (start.side.grid.steps(dip.cut.at, found.cut.at) < 0.01
          && dip.cut.slack(point) <= found.cut.slack(point) + 8 * found.cut.noise(point)) {
        return dip;
      }
    }
    known.add(found);
    return found;
  }

  private List<Dip> dipsOf(Side side) {
    return bySide.getOrDefault(side, List.of());
  }
}
