package dev.crease.render.location;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.osgi.service.component.annotations.Component;

/** The answer in a planner's words. */
@Component(service = Renderer.class)
public final class LocationSummary extends LocationRenderer {
  private static final int MOST_LISTED = 20;

  public LocationSummary() {
    super(SUMMARY);
  }

  @Override
  public void render(LocationProblem problem, Result result, Options options, Writer out)
      throws IOException {
    List<Site> sites = LocationResults.solutions(result);
    if (sites.isEmpty()) {
      return;
    }
    Site best = sites.get(0);
    List<String> lines = new ArrayList<>();
    String heading = result.status() == Status.OPTIMAL ? "Best site: " : "Site: ";
    lines.add(heading + Phrases.position(problem, best.point()) + nearby(problem, best.point()));
    lines.add("  " + service(problem, best));
    Phrases.betterIfUnrestricted(result)
        .ifPresent(
            free ->
                lines.add(
                    "  It costs "
                        + Phrases.excess(best.objective(), free.objective())
                        + " more than the unrestricted optimum at "
                        + Phrases.position(problem, free.point())
                        + "."));
    LocationResults.optimalSet(result).ifPresent(set -> lines.add("  " + ties(set)));
    for (int k = 1; k < Math.min(sites.size(), MOST_LISTED); k++) {
      Site site = sites.get(k);
      lines.add(
          "Site "
              + (k + 1)
              + ": "
              + Phrases.position(problem, site.point())
              + nearby(problem, site.point())
              + "; objective "
              + Numbers.grouped(site.objective(), 10)
              + " (+"
              + Phrases.excess(site.objective(), best.objective())
              + ")");
    }
    if (sites.size() > MOST_LISTED) {
      lines.add("and " + (sites.size() - MOST_LISTED) + " more sites, which --out and --json list");
    }
    out.write(String.join("\n", lines) + "\n");
  }

  private static String nearby(LocationProblem problem, Point site) {
    Demand demand = problem.planarDemand();
    Point plane = problem.chart().toPlane(site);
    int nearest = 0;
    for (int i = 1; i < demand.size(); i++) {
      nearest =
          plane.distanceTo(demand.point(i)) < plane.distanceTo(demand.point(nearest)) ? i : nearest;
    }
    double distance = plane.distanceTo(demand.point(nearest));
    String name = Texts.printable(demand.name(nearest));
    if (name.isEmpty()) {
      return "";
    }
    return distance < 1e-9
        ? " (at " + name + ")"
        : " (" + Phrases.length(problem, distance) + " from " + name + ")";
  }

  /** The weighted mean distance, and the greatest. */
  private static String service(LocationProblem problem, Site site) {
    Demand demand = problem.planarDemand();
    Point plane = problem.chart().toPlane(site.point());
    double weight = 0;
    double weighted = 0;
    double farthest = 0;
    for (int i = 0; i < demand.size(); i++) {
      double distance = problem.distance().distance(demand.point(i), plane);
      weight += demand.weight(i);
      weighted += demand.weight(i) * distance;
      farthest = demand.weight(i) > 0 ? Math.max(farthest, distance) : farthest;
    }
    return "The demand is "
        + Phrases.length(problem, weighted / weight)
        + " away on average, and at most "
        + Phrases.length(problem, farthest)
        + ".";
  }

  private static String ties(Figure set) {
    if (set.vertices().size() == 1) {
      return "No other site is as good.";
    }
    StringJoiner parts =
        new StringJoiner(", ", "Equally good sites make up ", "; --plot and --json show them.");
    count(set.areas().size(), "area", parts);
    count(set.lines().size(), "line", parts);
    count(set.points().size(), "point", parts);
    return parts.toString();
  }

  private static void count(int count, String noun, StringJoiner parts) {
    if (count > 0) {
      parts.add(count + " " + noun + (count == 1 ? "" : "s"));
    }
  }
}
