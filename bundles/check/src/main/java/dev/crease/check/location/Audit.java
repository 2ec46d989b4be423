package dev.crease.check.location;

import dev.crease.api.Check;
import dev.crease.api.CommonOptions;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.problem.location.Chart;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Goes through the claims of one result. */
final class Audit {
  /** A stated objective may differ from the recomputed one by this share. */
  private static final double AGREEMENT = 1e-9;

  private final LocationProblem problem;
  private final Result result;
  private final SolveContext context;
  private final Check.Builder check;
  private final Chart chart;
  private final Land land;
  private final Tangents tangents;
  private final double feasibility;
  private boolean faultless = true;

  Audit(LocationProblem problem, Result result, SolveContext context, Check.Builder check) {
    this.problem = problem;
    this.result = result;
    this.context = context;
    this.check = check;
    chart = problem.chart();
    land = new Land(problem);
    tangents = new Tangents(problem);
    feasibility = context.options().get(CommonOptions.FEASIBILITY);
  }

  void run() {
    List<Site> sites = LocationResults.solutions(result);
    checkShape(sites);
    if (faultless && !sites.isEmpty()) {
      checkSites(sites);
    }
    if (faultless) {
      checkBounds(sites);
    }
    if (faultless && !sites.isEmpty()) {
      LocationResults.optimalSet(result).ifPresent(set -> checkOptimalSet(set, sites.get(0)));
      LocationResults.unrestricted(result).ifPresent(site -> checkUnrestricted(site, sites.get(0)));
    }
  }

  private void checkShape(List<Site> sites) {
    Status status = result.status();
    Optional<Site> answer = LocationResults.answer(result);
    require(status != Status.UNBOUNDED, "the cost is never negative, so it is not unbounded");
    require(status != Status.SOLVED, "a problem with an objective cannot be merely solved");
    require(answer.isPresent() || !status.claimsPoint(), "the result holds no site");
    require(answer.isPresent() || result.objective().isEmpty(), "the objective has no site");
    require(sites.isEmpty() || status != Status.INFEASIBLE, "an infeasible result holds a site");
    require(sites.size() <= problem.answers(), "there are more answers than were asked for");
    require(
        answer.map(Site::point).equals(sites.stream().findFirst().map(Site::point)),
        "the values are not those of the first solution");
    if (status == Status.LOCALLY_OPTIMAL) {
      check.trusted("no nearby site is better");
    }
  }

  private void checkSites(List<Site> sites) {
    for (int k = 0; k < sites.size(); k++) {
      Point site = sites.get(k).point();
      if (!require(isPlace(site), name(k) + " is no place: " + site)) {
        return;
      }
      double violation = land.violation(unwrap(site));
      check.violation(violation);
      require(
          violation <= feasibility,
          name(k)
              + " "
              + site
              + " is not allowed: it is "
              + (float) violation
              + " from allowed ground");
      checkObjective(name(k), site, sites.get(k).objective());
      for (int earlier = 0; earlier < k; earlier++) {
        checkApart(
            sites.get(earlier).point(), site, name(k) + " is too near answer " + (earlier + 1));
      }
    }
    checkObjective(name(0), sites.get(0).point(), result.objective().orElse(Double.NaN));
    confirm(
        sites.size() == 1 ? "the site is allowed" : "the sites are allowed and far enough apart");
    confirm("the objective is the cost there");
  }

  private void checkObjective(String name, Point site, double stated) {
    Point plane = chart.toPlane(site);
    double cost = tangents.at(plane).value();
    require(
        Math.abs(cost - stated) <= AGREEMENT * cost + tangents.rounding(plane),
        name + " costs " + cost + ", not " + stated);
  }

  private void checkApart(Point earlier, Point later, String otherwise) {
    Point plane = chart.toPlane(later);
    double shortfall = problem.apart() - problem.distance().distance(chart.toPlane(earlier), plane);
    double rounding =
        16
            * Land.RELATIVE_ROUNDING
            * (Land.size(plane) / problem.distance().innerRadius() + problem.apart());
    check.violation(shortfall);
    require(shortfall <= feasibility + rounding, otherwise);
  }

  /** Seeks an allowed site that beats each bound, and room for more answers than were given. */
  private void checkBounds(List<Site> sites) {
    boolean claimsNoRoom =
        result.status() == Status.INFEASIBLE
            || (result.status() == Status.OPTIMAL && sites.size() < problem.answers());
    List<Double> bounds = bounds(sites);
    if (!claimsNoRoom && bounds.stream().allMatch(bound -> bound.isNaN())) {
      return;
    }
    try {
      Rivals rivals = new Rivals(problem, land, tangents, context);
      for (int k = 0; k < bounds.size() && faultless; k++) {
        String claim = sites.isEmpty() ? "the bound" : "the bound of " + name(k);
        if (!bounds.get(k).isNaN()) {
          rivals
              .cheaperThan(bounds.get(k))
              .ifPresent(rival -> require(false, claim + " is wrong: " + describe(rival)));
        }
        if (k < sites.size() && (claimsNoRoom || k + 1 < sites.size())) {
          rivals.keepApartFrom(chart.toPlane(sites.get(k).point()));
        }
      }
      if (!sites.isEmpty() || !claimsNoRoom) {
        confirm("no allowed site beats the bound");
      }
      if (claimsNoRoom && faultless) {
        rivals.any().ifPresent(rival -> require(false, "there is room left: " + describe(rival)));
        confirm(sites.isEmpty() ? "no site is allowed" : "there is no room for another answer");
      }
    } catch (CancellationException e) {
      check.trusted(result.status() == Status.INFEASIBLE ? "no site is allowed" : "the bound");
    }
  }

  /** The bound claimed for each answer, or NaN. Optimal answers claim one within the gap. */
  private List<Double> bounds(List<Site> sites) {
    List<Double> bounds = new ArrayList<>(List.of(result.bound().orElse(Double.NaN)));
    for (int k = 0; k < sites.size(); k++) {
      Site site = sites.get(k);
      double bound = k == 0 ? higher(bounds.remove(0), site.bound()) : site.bound();
      if (result.status() == Status.OPTIMAL) {
        bound = higher(bound, site.objective() - gap(site));
      }
      bounds.add(bound);
    }
    return bounds;
  }

  private void checkOptimalSet(Figure set, Site best) {
    if (!require(
        set.vertices().stream().allMatch(this::isPlace), "the optimal set holds no places")) {
      return;
    }
    // The cost is convex, so the vertices speak for the edges and areas between them.
    for (Point vertex : set.vertices()) {
      if (context.shouldStop()) {
        check.trusted("the optimal set");
        return;
      }
      Point plane = chart.toPlane(vertex);
      double cost = tangents.at(plane).value();
      double most = best.objective() * (1 + AGREEMENT) + gap(best) + tangents.rounding(plane);
      if (!require(cost <= most, "the optimal set holds " + vertex + ", which costs " + cost)) {
        return;
      }
    }
    Point shift = unwrap(best.point()).plus(-1, best.point());
    double tolerance = feasibility + 8 * Land.RELATIVE_ROUNDING * Land.size(best.point());
    FigureProbe probe = new FigureProbe(set.map(point -> point.plus(1, shift)), land, tolerance);
    require(probe.holds(unwrap(best.point())), "the optimal set lacks the answer");
    probe
        .forbiddenPoint()
        .ifPresent(
            point -> require(false, "the optimal set holds " + point + ", which is not allowed"));
    confirm("every point of the optimal set is allowed and optimal");
    check.trusted("the optimal set is complete");
  }

  private void checkUnrestricted(Site free, Site best) {
    if (require(isPlace(free.point()), "the unrestricted optimum is no place")) {
      checkObjective("the unrestricted optimum", free.point(), free.objective());
      double rounding = tangents.rounding(chart.toPlane(free.point()));
      require(
          free.objective() <= best.objective() + gap(best) + rounding,
          "the unrestricted optimum costs more than the answer");
    }
  }

  private double gap(Site site) {
    return CommonOptions.allowedGap(context.options(), site.objective());
  }

  private boolean isPlace(Point user) {
    return Land.size(user) < 1e100 && (!chart.isDegrees() || Math.abs(user.y()) <= 90);
  }

  /** The same place, at the longitude where the problem's polygons cover it. */
  private Point unwrap(Point user) {
    double turns = Math.rint((chart.fromPlane(chart.toPlane(user)).x() - user.x()) / 360);
    return new Point(user.x() + 360 * turns, user.y());
  }

  private String describe(Point rival) {
    return chart.conventional(chart.fromPlane(rival))
        + " is allowed and costs "
        + tangents.at(rival).value();
  }

  private String name(int answer) {
    return problem.answers() == 1 ? "the site" : "answer " + (answer + 1);
  }

  private boolean require(boolean holds, String otherwise) {
    if (!holds) {
      faultless = false;
      check.fault(otherwise);
    }
    return holds;
  }

  private void confirm(String claim) {
    if (faultless) {
      check.verified(claim);
    }
  }

  private static double higher(double bound, double other) {
    return Double.isNaN(bound) || other > bound ? other : bound;
  }
}
