package dev.crease.problem.location;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.internal.results.GeoJsonFigures;
import java.util.List;
import java.util.Optional;

/**
 * Writes and reads the members that location results add to a {@link Result}. The readers throw
 * {@link Data.Mismatch} on a member of another shape.
 */
public final class LocationResults {
  private static final String SOLUTIONS = "solutions";
  private static final String OPTIMAL_SET = "optimalSet";
  private static final String UNRESTRICTED = "unrestricted";

  private LocationResults() {}

  /** Sets the answers, in order. The first gives the result's values, objective and bound. */
  public static void putSolutions(Result.Builder result, List<Site> sites) {
    result.member(SOLUTIONS, Data.list(sites, Site::toData));
    if (!sites.isEmpty()) {
      Site first = sites.get(0);
      result.value("x", first.point().x()).value("y", first.point().y());
      result.objective(first.objective()).bound(first.bound());
    }
  }

  /** Sets every optimal point. */
  public static void putOptimalSet(Result.Builder result, Figure optimalSet) {
    result.member(OPTIMAL_SET, GeoJsonFigures.write(optimalSet));
  }

  /** Sets a site that would be best if nothing were forbidden. */
  public static void putUnrestricted(Result.Builder result, Site site) {
    result.member(UNRESTRICTED, site.toData());
  }

  /** The site in the result's own values, objective and bound, if it has values. */
  public static Optional<Site> answer(Result result) {
    if (result.values().isEmpty()) {
      return Optional.empty();
    }
    Double x = result.values().get("x");
    Double y = result.values().get("y");
    if (x == null || y == null) {
      throw new Data.Mismatch("the values x and y are expected");
    }
    return Optional.of(
        new Site(
            new Point(x, y),
            result.objective().orElse(Double.NaN),
            result.bound().orElse(Double.NaN)));
  }

  /** The answers in order; just the {@link #answer} if the result lists none. */
  public static List<Site> solutions(Result result) {
    return result
        .member(SOLUTIONS)
        .map(list -> list.asList().stream().map(Site::of).toList())
        .orElseGet(() -> answer(result).stream().toList());
  }

  public static Optional<Figure> optimalSet(Result result) {
    return result.member(OPTIMAL_SET).map(GeoJsonFigures::read);
  }

  public static Optional<Site> unrestricted(Result result) {
    return result.member(UNRESTRICTED).map(Site::of);
  }
}
