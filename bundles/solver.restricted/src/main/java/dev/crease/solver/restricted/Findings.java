package dev.crease.solver.restricted;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.problem.location.Chart;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one solve has found so far, and the result that claims exactly that much. */
final class Findings {
  private static final double TOLERABLE_DISTORTION = 0.01;

  private final LocationProblem problem;
  private final Options options;
  private final List<Site> answers = new ArrayList<>();
  private final double demandDistortion;
  private @Nullable Site provisional;
  private @Nullable Site unrestricted;
  private @Nullable Figure optimalSet;

  Findings(LocationProblem problem, Options options) {
    this.problem = problem;
    this.options = options;
    Demand demand = problem.planarDemand();
    demandDistortion =
        IntStream.range(0, problem.chart().isDegrees() ? demand.size() : 0)
            .filter(i -> demand.weight(i) > 0)
            .mapToDouble(i -> problem.chart().distortion(demand.point(i)))
            .reduce(0, Math::max);
  }

  List<Site> answers() {
    return answers;
  }

  void addAnswer(Site answer) {
    answers.add(answer);
  }

  /** Keeps an allowed site to fall back on until the first answer is proved. */
  void offer(Point user, double objective) {
    if (provisional == null || objective < provisional.objective()) {
      provisional = new Site(user, objective, Double.NaN);
    }
  }

  void setUnrestricted(Site site) {
    unrestricted = site;
  }

  void setOptimalSet(Figure figure) {
    optimalSet = figure;
  }

  /** The best site so far, given a bound on the first answer. */
  Optional<Site> best(double bound) {
    if (!answers.isEmpty()) {
      return Optional.of(answers.get(0));
    }
    return Optional.ofNullable(provisional)
        .map(site -> new Site(site.point(), site.objective(), Math.min(bound, site.objective())));
  }

  /** The result of a search that ran to its end. */
  Result.Builder complete() {
    if (answers.isEmpty()) {
      return describe(Status.INFEASIBLE, answers)
          .message("no site is allowed: the area to stay within is wholly forbidden");
    }
    if (!answers.stream().allMatch(this::isWithinGap)) {
      return describe(Status.FEASIBLE, answers)
          .message("the gap asked for is finer than these coordinates can resolve");
    }
    Result.Builder result = describe(Status.OPTIMAL, answers);
    if (answers.size() < problem.answers()) {
      result.message(
          "room ran out after "
              + answers.size()
              + " of "
              + problem.answers()
              + " answers: no allowed site is far enough from them all");
    }
    return result;
  }

  /** The result of a search that was stopped, given a bound on the first answer. */
  Result.Builder stopped(double bound, String reason) {
    List<Site> sites = answers.isEmpty() ? best(bound).stream().toList() : answers;
    Result.Builder result = describe(Status.LIMIT, sites).message(reason);
    return sites.isEmpty() ? result.bound(bound) : result;
  }

  private boolean isWithinGap(Site site) {
    return site.objective() - site.bound() <= CommonOptions.allowedGap(options, site.objective());
  }

  private Result.Builder describe(Status status, List<Site> sites) {
    Result.Builder result = Result.builder(status);
    LocationResults.putSolutions(result, sites.stream().map(this::conventional).toList());
    if (optimalSet != null && !sites.isEmpty() && isWithinGap(sites.get(0))) {
      // The set moves with the answer, so that it stays in one piece at the antimeridian.
      Point shift = conventional(sites.get(0)).point().plus(-1, sites.get(0).point());
      LocationResults.putOptimalSet(result, optimalSet.map(point -> point.plus(1, shift)));
    }
    if (unrestricted != null) {
      LocationResults.putUnrestricted(result, conventional(unrestricted));
    }
    double distortion = distortion(sites);
    if (distortion > TOLERABLE_DISTORTION) {
      result.warning(
          String.format(
              Locale.ROOT,
              "the area is so large that the projection distorts some distances by up to %.1f%%",
              100 * distortion));
    }
    return result;
  }

  private Site conventional(Site site) {
    return new Site(problem.chart().conventional(site.point()), site.objective(), site.bound());
  }

  private double distortion(List<Site> sites) {
    Chart chart = problem.chart();
    double worst = demandDistortion;
    for (Site site : sites) {
      worst = Math.max(worst, chart.distortion(chart.toPlane(site.point())));
    }
    return worst;
  }
}
