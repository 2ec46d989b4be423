package dev.crease.solver.restricted;

import dev.crease.api.CommonOptions;
import dev.crease.api.Options;
import dev.crease.api.Progress;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.geometry.Figure;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.geometry.PolyhedralGauge;
import dev.crease.geometry.Region;
import dev.crease.geometry.Segment;
import dev.crease.geometry.Segments;
import dev.crease.internal.plane.ConvexPolygons;
import dev.crease.problem.location.Chart;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.Objective;
import dev.crease.problem.location.Site;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** One solve of a location problem, phase by phase. */
final class LocationSearch {
  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final LocationProblem problem;
  private final GeometryKernel kernel;
  private final SolveContext context;
  private final Chart chart;
  private final Findings findings;
  private final Sites sites;
  private final Oracle oracle;
  private final BoundarySearch search;
  private final boolean plain;
  private String phase = "";
  private double lastReport;

  /** A bound on the first answer; no cost is negative. */
  private DoubleSupplier bound = () -> 0;

  LocationSearch(LocationProblem problem, GeometryKernel kernel, SolveContext context) {
    this.problem = problem;
    this.kernel = kernel;
    this.context = context;
    Options options = context.options();
    chart = problem.chart();
    findings = new Findings(problem, options);
    plain = RestrictedSolver.isPlain(options);
    sites = new Sites(problem.planarDemand());
    int threads = options.get(CommonOptions.THREADS);
    oracle =
        new Oracle(
            Cost.of(sites, problem.distance(), problem.objective(), threads), this::checkpoint);
    search = new BoundarySearch(oracle, edgeMinimiser(), options);
  }

  Result run() {
    Result.Builder result;
    try {
      solve();
      result = findings.complete();
    } catch (CancellationException e) {
      offerIncumbent();
      result = findings.stopped(bound.getAsDouble(), context.stopReason());
    }
    return result
        .statistic("evaluations", (double) oracle.evaluations())
        .statistic("nodes", (double) search.nodes())
        .build();
  }

  private void solve() {
    begin("merging the regions");
    Region region =
        problem
            .within()
            .map(within -> kernel.outside(problem.forbidden(), within, context::shouldStop))
            .orElseGet(() -> kernel.outside(problem.forbidden(), context::shouldStop));
    region
        .nearest(chart.fromPlane(sites.centroid()))
        .ifPresent(
            start -> findings.offer(start, oracle.cost().tangentAt(chart.toPlane(start)).value()));

    begin("finding the unrestricted optimum");
    Optimum free = Unrestricted.solve(oracle, sites, isPiecewiseLinear());
    bound = () -> Math.max(0, free.bound());
    new Rounds(region, free).run();
  }

  /** The answers in turn, once the allowed set and the unrestricted optimum are known. */
  private final class Rounds {
    private final Region region;
    private final Optimum free;
    private final Terrain terrain;
    private final Polisher polisher;

    Rounds(Region region, Optimum free) {
      this.region = region;
      this.free = free;
      double gap = context.options().get(CommonOptions.GAP);
      terrain = new Terrain(region, problem, oracle.cost(), free.best(), gap);
      polisher = new Polisher(oracle, chart, region);
    }

    void run() {
      Point middle = ConvexPolygons.middle(free.corners());
      findings.setUnrestricted(site(polisher.shorten(middle), free.bound()));
      boolean isAllowed = terrain.allows(middle);
      if (isAllowed) {
        findings.addAnswer(site(polisher.settle(middle, any -> true), free.bound()));
      }
      begin("searching the boundary");
      boolean isUnique = isAllowed && free.corners().size() == 1;
      if (!isUnique || problem.answers() > 1) {
        queueBoundary();
      }
      if (isUnique) {
        findings.setOptimalSet(Figure.of(findings.answers().get(0).point()));
      } else {
        (isAllowed ? Optional.of(free.best()) : search.findBest()).ifPresent(this::gatherOptima);
      }
      boolean roomIsLeft = !findings.answers().isEmpty();
      while (roomIsLeft && findings.answers().size() < problem.answers()) {
        roomIsLeft = findNextAnswer();
      }
    }

    private void queueBoundary() {
      Segments boundary = terrain.boundary(LocationSearch.this::checkpoint);
      if (plain) {
        for (int i = 0; i < boundary.size(); i++) {
          search.add(new Piece.Edge(boundary.get(i)), 0, free.best());
        }
      } else if (boundary.size() > 0) {
        search.add(Piece.Chain.of(boundary, 0, boundary.size()), free.bound(), free.best());
      }
      // The middle of the optimal set is forbidden, so the boundary holds an optimum.
      if (findings.answers().isEmpty() && boundary.size() > 0) {
        bound = this::boundaryBound;
      }
    }

    /** Gathers the whole optimal set. If no answer is chosen yet, its westmost point is. */
    private void gatherOptima(Tangent best) {
      OptimalSet optima =
          new OptimalSet(kernel, region, terrain, polisher, 8 * polisher.blur(best));
      if (best.value() <= free.best().value() + 2 * best.noise()) {
        optima.addAllowedPart(free);
      }
      // An area can touch the allowed set along a border, where clipping finds nothing.
      if (optima.isEmpty() || free.corners().size() > 2) {
        search.findTies(best).forEach(optima::addTie);
      }
      if (findings.answers().isEmpty()) {
        Point answer =
            optima.westmostEnd().orElseGet(() -> polisher.settle(best.point(), any -> true));
        findings.addAnswer(site(answer, boundaryBound()));
      }
      findings.setOptimalSet(optima.assemble(findings.answers().get(0).point()));
    }

    /**
     * The ball round the last answer forbids part of the unrestricted optimal set if the regions
     * did not, so from now on the boundary always holds an optimum.
     */
    private boolean findNextAnswer() {
      List<Site> answers = findings.answers();
      phase = "seeking answer " + (answers.size() + 1) + " of " + problem.answers();
      Site last = answers.get(answers.size() - 1);
      Tangent centre = oracle.at(chart.toPlane(last.point()));
      Ball ball = new Ball(centre.point(), problem.apart(), problem.distance());
      search.forbid(ball);
      for (Piece part :
          ball.rimWithin(terrain.boundary(LocationSearch.this::checkpoint), terrain::allows)) {
        search.add(part, free.bound(), centre);
      }
      Optional<Tangent> next = search.findBest();
      next.map(best -> polisher.settle(best.point(), search::isClearOfBalls))
          .ifPresent(user -> findings.addAnswer(site(user, boundaryBound())));
      return next.isPresent();
    }

    private double boundaryBound() {
      double traced = search.bound();
      return Math.max(
          free.bound(), traced - oracle.cost().lipschitz() * terrain.strayBelow(traced));
    }

    /** A bound that only rounding parts from the objective is the objective. */
    private Site site(Point user, double proved) {
      Tangent tangent = oracle.at(chart.toPlane(user));
      boolean isClosed = tangent.value() - proved <= 4 * polisher.noise(tangent);
      return new Site(user, tangent.value(), isClosed ? tangent.value() : proved);
    }
  }

  private boolean isPiecewiseLinear() {
    return problem.distance() instanceof PolyhedralGauge;
  }

  private Function<Segment, Optimum> edgeMinimiser() {
    if (plain && problem.distance() instanceof PolyhedralGauge gauge) {
      ConstructionLines lines =
          problem.objective() == Objective.SUM
              ? ConstructionLines.ofSum(oracle, sites, gauge)
              : ConstructionLines.ofMax(oracle, sites, gauge, kernel);
      return lines::minimise;
    }
    return segment -> Optimum.on(segment, oracle, isPiecewiseLinear());
  }

  private void offerIncumbent() {
    if (findings.answers().isEmpty()) {
      search
          .incumbent()
          .ifPresent(best -> findings.offer(chart.fromPlane(best.point()), best.value()));
    }
  }

  private void begin(String next) {
    phase = next;
    report();
  }

  private void checkpoint() {
    if (context.shouldStop()) {
      throw new CancellationException();
    }
    if (context.elapsedSeconds() - lastReport > SECONDS_BETWEEN_REPORTS) {
      report();
    }
  }

  private void report() {
    lastReport = context.elapsedSeconds();
    offerIncumbent();
    context.offer(findings.stopped(bound.getAsDouble(), phase).build());
    context.report(
        findings
            .best(bound.getAsDouble())
            .map(best -> new Progress(phase, best.objective(), best.bound()))
            .orElseGet(() -> Progress.of(phase)));
  }
}
