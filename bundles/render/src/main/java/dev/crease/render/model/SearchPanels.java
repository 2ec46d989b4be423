package dev.crease.render.model;

import dev.crease.api.Result;
import dev.crease.expression.Evaluator;
import dev.crease.expression.Interval;
import dev.crease.internal.nonlinear.History;
import dev.crease.internal.nonlinear.NonlinearProgram;
import dev.crease.internal.nonlinear.Partition;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.render.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The plots of a nonlinear search: the function, if it has one or two variables, and the progress.
 */
final class SearchPanels {
  private static final int STEPS = 800;

  private final Model model;
  private final Result result;
  private final NonlinearProgram program;
  private final Interval[] box;
  private final double[] answer;
  private final List<List<double[]>> cells;

  private SearchPanels(Model model, Result result) {
    this.model = model;
    this.result = result;
    program = new NonlinearProgram(model, model.decompositions());
    box = program.impliedBounds();
    answer =
        model.variables().stream()
            .mapToDouble(each -> result.values().getOrDefault(each.name(), Double.NaN))
            .toArray();
    cells = Partition.of(result);
  }

  static List<Panel> of(Model model, Result result) {
    SearchPanels search = new SearchPanels(model, result);
    List<Panel> panels = new ArrayList<>();
    if (model.variables().size() == 1) {
      panels.add(new Panel(300, search::function));
      search.decomposition().ifPresent(panels::add);
    } else if (model.variables().size() == 2) {
      panels.add(new Panel(560, search::landscape));
    }
    panels.add(new Panel(240, search::progress));
    return panels;
  }

  private void function(Panel.Place place) {
    Plot.Axis x = axis(0);
    double[] xs = x.samples(STEPS);
    Evaluator at = Evaluator.of(program.functions());
    double[] ys =
        Arrays.stream(xs).map(each -> feasibleValue(at.moveTo(each)) * program.sign).toArray();
    Plot.Axis y =
        Plot.Axis.holding("", DoubleStream.concat(withoutPoles(ys), result.objective().stream()));
    Plot plot =
        place.plot(
            "The objective where it is feasible"
                + (cells.isEmpty() ? "" : ", and the cells that the search closed"),
            x,
            y);
    plot.outlines(
        cells.stream()
            .flatMap(List::stream)
            .map(
                end ->
                    List.of(
                        new double[] {end[0], y.from()},
                        new double[] {end[0], y.from() + 0.04 * (y.to() - y.from())}))
            .toList());
    plot.curve("", Plot.DARK, xs, ys);
    plot.mark(answer[0], result.objective().orElse(Double.NaN), "The answer");
  }

  private Optional<Panel> decomposition() {
    Plot.Axis x = axis(0);
    double[] xs = x.samples(STEPS);
    return program
        .decompose(0, new Interval[] {new Interval(x.from(), x.to())})
        .map(parts -> parts.times(program.sign))
        .map(
            parts ->
                new Panel(
                    240,
                    place -> {
                      double[] g = Arrays.stream(xs).map(parts.g()::valueAt).toArray();
                      double[] h = Arrays.stream(xs).map(parts.h()::valueAt).toArray();
                      Plot plot =
                          place.plot(
                              "The objective is g - h, where both are convex",
                              x,
                              Plot.Axis.holding(
                                  "", DoubleStream.concat(withoutPoles(g), withoutPoles(h))));
                      plot.curve("h", Plot.GREEN, xs, h);
                      plot.curve("g", Plot.BLUE, xs, g);
                    }));
  }

  private void landscape(Panel.Place place) {
    Evaluator at = Evaluator.of(program.functions());
    Plot plot =
        place.plot(
            "Darker is better, grey is infeasible"
                + (cells.isEmpty() ? "" : "; the lines are the cells that the search closed"),
            axis(0),
            axis(1));
    plot.heat((x, y) -> feasibleValue(at.moveTo(x, y)));
    plot.outlines(cells);
    plot.mark(answer[0], answer[1], "The answer");
  }

  /** The first bounds are often absurd, so the scale is set by the later ones. */
  private void progress(Panel.Place place) {
    List<History.Entry> entries = History.of(result);
    double end = 1.05 * entries.stream().mapToDouble(History.Entry::seconds).max().orElse(1);
    double[] times =
        DoubleStream.concat(
                entries.stream()
                    .flatMapToDouble(entry -> DoubleStream.of(entry.seconds(), entry.seconds()))
                    .skip(1),
                DoubleStream.of(end))
            .limit(2L * entries.size())
            .toArray();
    double[] best = steps(entries, History.Entry::objective);
    double[] bounds = steps(entries, History.Entry::bound);
    double[] known = Arrays.stream(bounds).filter(Double::isFinite).toArray();
    Plot plot =
        place.plot(
            "Progress",
            Plot.Axis.over("seconds", 0, end),
            Plot.Axis.holding(
                "",
                DoubleStream.concat(
                    Arrays.stream(best), Arrays.stream(known).skip(known.length / 5))));
    plot.curve(known.length > 0 ? "bound" : "", Plot.BLUE, times, bounds);
    plot.curve("best value", Plot.RED, times, best);
  }

  /**
   * The minimised objective; NaN where an inequality is missed. An equation would hide everything.
   */
  private double feasibleValue(Evaluator at) {
    for (int i = 0; i < program.ranges.size(); i++) {
      Constraint.Range range = program.ranges.get(i);
      if (range.lower() != range.upper()
          && !(range.lower() <= at.value(i + 1) && at.value(i + 1) <= range.upper())) {
        return Double.NaN;
      }
    }
    return at.value(0);
  }

  /** A side with no end is shown as far as a little way past the answer. */
  private Plot.Axis axis(int variable) {
    double centre = Double.isFinite(answer[variable]) ? answer[variable] : 0;
    double reach = 2 + 2 * Math.abs(centre);
    Interval side = box[variable];
    double from =
        Double.isFinite(side.lower()) ? side.lower() : Math.min(centre, side.upper()) - reach;
    return Plot.Axis.over(
        model.variables().get(variable).name(),
        Double.isFinite(from) ? from : 0,
        Double.isFinite(side.upper()) ? side.upper() : Math.max(centre, from) + reach);
  }

  /** Each value holds until the next entry. */
  private static double[] steps(
      List<History.Entry> entries, ToDoubleFunction<History.Entry> value) {
    return IntStream.range(0, 2 * entries.size())
        .mapToDouble(k -> value.applyAsDouble(entries.get(k / 2)))
        .toArray();
  }

  /** Leaves out the few values that would flatten all the others. */
  private static DoubleStream withoutPoles(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int tenth = sorted.length / 10;
    return Arrays.stream(sorted)
        .filter(
            value ->
                Math.abs(value - sorted[sorted.length / 2])
                    <= 5 * (sorted[sorted.length - 1 - tenth] - sorted[tenth]));
  }
}
