package dev.crease.render.location;

import dev.crease.api.Result;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.util.Optional;

/** The wording that the summary and the map share. */
final class Phrases {
  private Phrases() {}

  static String position(LocationProblem problem, Point user) {
    return problem.chart().isDegrees()
        ? "longitude " + degrees(user.x()) + ", latitude " + degrees(user.y())
        : "x = " + coordinate(user.x()) + ", y = " + coordinate(user.y());
  }

  static String length(LocationProblem problem, double length) {
    return Numbers.grouped(length, 4) + (problem.chart().isDegrees() ? " km" : "");
  }

  /** By how much a cost exceeds a lesser one: as a share, unless the lesser is zero. */
  static String excess(double cost, double lesser) {
    double more = cost - lesser > 1e-12 * cost ? cost - lesser : 0;
    return lesser > 0 ? Numbers.grouped(100 * more / lesser, 3) + "%" : Numbers.grouped(more, 4);
  }

  /** The unrestricted optimum, if it is better than the best answer. */
  static Optional<Site> betterIfUnrestricted(Result result) {
    double best = result.objective().orElse(Double.POSITIVE_INFINITY);
    return LocationResults.unrestricted(result)
        .filter(free -> free.objective() < best * (1 - 1e-12));
  }

  private static String degrees(double value) {
    return Numbers.exact(Math.rint(value * 1e6) / 1e6);
  }

  private static String coordinate(double value) {
    return Numbers.rounded(value, Math.abs(value) < 1e4 ? 7 : 10);
  }
}
