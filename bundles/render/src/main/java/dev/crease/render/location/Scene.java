package dev.crease.render.location;

import dev.crease.api.Result;
import dev.crease.geometry.Box;
import dev.crease.geometry.Figure;
import dev.crease.geometry.Point;
import dev.crease.geometry.Polygon;
import dev.crease.problem.location.Demand;
import dev.crease.problem.location.LocationProblem;
import dev.crease.problem.location.LocationResults;
import dev.crease.problem.location.Objective;
import dev.crease.problem.location.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a map of one result shows, in the chart's plane. */
final class Scene {
  /** Larger demand is merged on a grid, for drawing and for the level curves. */
  private static final int MOST_DRAWN = 4000;

  private static final int GRID = 90;

  final LocationProblem problem;
  final Result result;
  final List<Site> answers;
  final Optional<Site> unrestricted;

  /** The optimal set, unless it is just the answer. */
  final Optional<Figure> ties;

  /** The problem with few enough demand points to draw, and nearly the same cost. */
  final LocationProblem sketch;

  Scene(LocationProblem problem, Result result) {
    this.problem = problem;
    this.result = result;
    answers = LocationResults.solutions(result);
    unrestricted = LocationResults.unrestricted(result);
    ties = LocationResults.optimalSet(result).filter(set -> set.vertices().size() > 1);
    Demand demand = isMerged() ? merged(problem.planarDemand()) : problem.planarDemand();
    sketch =
        LocationProblem.builder(demand)
            .distance(problem.distance())
            .objective(problem.objective())
            .build();
  }

  boolean isMerged() {
    return problem.demand().size() > MOST_DRAWN;
  }

  /** The unrestricted optimum, unless the answer stands on it. */
  Optional<Site> unrestrictedElsewhere() {
    return unrestricted.filter(
        free -> answers.isEmpty() || !free.point().equals(answers.get(0).point()));
  }

  /** Whether the curve through the answer is more than the answer and its ties. */
  boolean hasAnswerCurve() {
    return !answers.isEmpty() && unrestrictedElsewhere().isPresent();
  }

  Point plane(Site site) {
    return problem.chart().toPlane(site.point());
  }

  /** The demand and the answers with a margin, and the regions too unless they dwarf those. */
  Box extent() {
    Box core = bounds(problem.planarDemand());
    List<Point> marks = new ArrayList<>(ties.map(Figure::vertices).orElse(List.of()));
    Stream.concat(answers.stream(), unrestricted.stream()).forEach(site -> marks.add(site.point()));
    core = include(core, marks);
    double size = Math.max(core.width(), core.height());
    Box extent = core;
    for (List<Polygon> polygons :
        List.of(problem.forbidden(), problem.within().orElse(List.of()))) {
      for (Polygon polygon : polygons) {
        Box whole = include(Box.EMPTY, polygon.bounds().corners());
        boolean fits =
            whole.intersects(core)
                && core.grownBy(size * (problem.demand().size() < 10 ? 3 : 0.8)).contains(whole);
        extent = fits || answers.isEmpty() ? extent.including(whole) : extent;
      }
    }
    double margin = 0.07 * Math.max(extent.width(), extent.height());
    return extent.grownBy(
        margin > 0 ? margin : Math.max(1, 1e-9 * core.centre().distanceTo(new Point(0, 0))));
  }

  private Box include(Box box, List<Point> user) {
    Box grown = box;
    for (Point point : user) {
      grown = grown.including(problem.chart().toPlane(point));
    }
    return grown;
  }

  private static Box bounds(Demand demand) {
    Box box = Box.EMPTY;
    for (int i = 0; i < demand.size(); i++) {
      box = demand.weight(i) > 0 ? box.including(demand.point(i)) : box;
    }
    return box;
  }

  /** One point for each cell of a grid: its centroid for a sum, its heaviest for a maximum. */
  private Demand merged(Demand demand) {
    Box box = bounds(demand);
    double cell = Math.max(box.width(), box.height()) / (GRID - 1);
    boolean sum = problem.objective() == Objective.SUM;
    double[] x = new double[GRID * GRID];
    double[] y = new double[GRID * GRID];
    double[] weight = new double[GRID * GRID];
    int[] heaviest = new int[GRID * GRID];
    for (int i = 0; i < demand.size(); i++) {
      if (demand.weight(i) > 0) {
        int column = (int) ((demand.x(i) - box.minX()) / cell);
        int row = (int) ((demand.y(i) - box.minY()) / cell);
        int at = row * GRID + column;
        boolean leads = weight[at] == 0 || demand.weight(i) > demand.weight(heaviest[at]);
        heaviest[at] = leads ? i : heaviest[at];
        weight[at] = sum ? weight[at] + demand.weight(i) : demand.weight(heaviest[at]);
        double share = sum || leads ? demand.weight(i) / weight[at] : 0;
        x[at] += share * (demand.x(i) - x[at]);
        y[at] += share * (demand.y(i) - y[at]);
      }
    }
    int[] used = IntStream.range(0, weight.length).filter(at -> weight[at] > 0).toArray();
    UnaryOperator<double[]> pick = all -> Arrays.stream(used).mapToDouble(at -> all[at]).toArray();
    return Demand.of(pick.apply(x), pick.apply(y), pick.apply(weight))
        .named(Arrays.stream(used).mapToObj(at -> demand.name(heaviest[at])).toList());
  }
}
