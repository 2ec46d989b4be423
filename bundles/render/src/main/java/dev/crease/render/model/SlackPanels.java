package dev.crease.render.model;

import dev.crease.api.Result;
import dev.crease.expression.Interval;
import dev.crease.internal.continuum.Family;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.render.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The plots of a semi-infinite program: each constraint's slack, and the density as {@code mu}
 * falls.
 */
final class SlackPanels {
  private static final int MOST_FAMILIES = 6;
  private static final int STEPS = 1200;
  private static final int STEPS_ACROSS = 120;
  private static final int DECADES = 5;
  private static final List<String> COLOURS = List.of(Plot.DARK, Plot.BLUE, Plot.GREEN, Plot.RED);

  private final Model model;
  private final Family family;
  private final UnaryOperator<double[]> terms;
  private final List<Measure.Atom> atoms;
  private final int[] axes;

  /** The indices that are not drawn stay here: at the heaviest active point, if there is one. */
  private final double[] anchor;

  private SlackPanels(Model model, Family family, List<Measure.Atom> atoms) {
    this.model = model;
    this.family = family;
    terms = family.newTerms();
    this.atoms = atoms;
    axes =
        IntStream.range(0, family.box.length)
            .filter(axis -> family.box[axis].lower() < family.box[axis].upper())
            .toArray();
    anchor =
        atoms.stream()
            .max(Comparator.comparingDouble(Measure.Atom::weight))
            .map(Measure.Atom::place)
            .orElse(Arrays.stream(family.box).mapToDouble(Interval::lower).toArray());
  }

  /** None unless the result has a point, and the model a linear constraint over a box. */
  static List<Panel> of(Model model, Result result) {
    List<Constraint.Everywhere> constraints = model.constraints(Constraint.Everywhere.class);
    if (constraints.isEmpty() || result.values().isEmpty()) {
      return List.of();
    }
    double[] point = ModelResults.point(model, result.values());
    Map<String, List<Measure.Atom>> atoms =
        Measure.of(result).stream().collect(Collectors.groupingBy(Measure.Atom::constraint));
    List<SlackPanels> families =
        constraints.stream()
            .sorted(Comparator.comparing(each -> !atoms.containsKey(each.name())))
            .flatMap(each -> Family.of(each.range(), each.indices(), each.box()).stream())
            .filter(family -> family.dimension() > 0)
            .limit(MOST_FAMILIES)
            .map(
                family ->
                    new SlackPanels(model, family, atoms.getOrDefault(family.name, List.of())))
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (SlackPanels each : families) {
      panels.add(
          each.axes.length == 1
              ? new Panel(families.size() > 2 ? 150 : 260, place -> each.curve(place, point))
              : new Panel(480, place -> each.map(place, point)));
    }
    List<Stage> stages = Stage.of(result);
    families.stream()
        .filter(each -> each.axes.length <= 2 && !stages.isEmpty())
        .findFirst()
        .ifPresent(each -> panels.add(new Panel(240, place -> each.densities(place, stages))));
    return panels;
  }

  private void curve(Panel.Place place, double[] point) {
    double[] xs = places(STEPS);
    double[] slacks = Arrays.stream(xs).map(x -> slack(point, x)).toArray();
    Plot plot =
        place.plot(
            "The slack of " + family.name + (atoms.isEmpty() ? "" : ", with its active points"),
            axis(0),
            Plot.Axis.holding("", DoubleStream.concat(Arrays.stream(slacks), DoubleStream.of(0))));
    plot.outlines(List.of(List.of(new double[] {xs[0], 0}, new double[] {xs[xs.length - 1], 0})));
    plot.curve("", Plot.BLUE, xs, slacks);
    atoms.forEach(atom -> plot.mark(atom.at().get(axes[0]), 0, describe(atom)));
  }

  private void map(Panel.Place place, double[] point) {
    String section =
        axes.length == 2
            ? ""
            : " where "
                + Measure.describe(
                    Arrays.stream(axes).skip(2).mapToObj(family.indices::get).toList(),
                    Arrays.stream(axes).skip(2).mapToDouble(axis -> anchor[axis]).toArray());
    Plot plot =
        place.plot(
            "The slack of " + family.name + section + "; darker is tighter", axis(0), axis(1));
    plot.heat((x, y) -> slack(point, x, y));
    atoms.stream()
        .filter(
            atom ->
                Arrays.stream(axes)
                    .skip(2)
                    .allMatch(
                        axis ->
                            Math.abs(atom.at().get(axis) - anchor[axis])
                                <= 1e-3 * (family.box[axis].upper() - family.box[axis].lower())))
        .forEach(atom -> plot.mark(atom.at().get(axes[0]), atom.at().get(axes[1]), describe(atom)));
  }

  private void densities(Panel.Place place, List<Stage> stages) {
    double[] xs = places(axes.length == 1 ? STEPS : STEPS / 4);
    List<Stage> shown = stages.subList(Math.max(0, stages.size() - COLOURS.size()), stages.size());
    List<double[]> curves =
        shown.stream().map(stage -> Arrays.stream(xs).map(logDensity(stage)).toArray()).toList();
    double peak =
        curves.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    Plot plot =
        place.plot(
            "The density of " + family.name,
            axis(0),
            Plot.Axis.over("", peak - DECADES, peak + 0.2).logarithmic());
    for (int k = shown.size() - 1; k >= 0; k--) {
      plot.curve(
          "mu = " + Numbers.rounded(shown.get(k).mu(), 3), COLOURS.get(k), xs, curves.get(k));
    }
  }

  /** To base ten. A second index is integrated out. */
  private DoubleUnaryOperator logDensity(Stage stage) {
    double[] point = ModelResults.point(model, stage.values());
    DoubleUnaryOperator density = slack -> Math.exp(-slack / stage.mu() - 1);
    return x ->
        Math.log10(
            axes.length == 1
                ? density.applyAsDouble(slack(point, x))
                : Arrays.stream(axis(1).samples(STEPS_ACROSS))
                        .map(y -> slack(point, x, y))
                        .map(density)
                        .average()
                        .orElseThrow()
                    * (axis(1).to() - axis(1).from()));
  }

  /** The active points are among them, as they may lie on spikes. */
  private double[] places(int steps) {
    return DoubleStream.concat(
            Arrays.stream(axis(0).samples(steps)),
            atoms.stream().mapToDouble(atom -> atom.at().get(axes[0])))
        .sorted()
        .toArray();
  }

  /** The distance to the nearer limit. */
  private double slack(double[] point, double... coordinates) {
    double[] at = anchor.clone();
    for (int k = 0; k < coordinates.length; k++) {
      at[axes[k]] = coordinates[k];
    }
    return family.slack(terms.apply(at), point);
  }

  private Plot.Axis axis(int k) {
    return Plot.Axis.over(
        family.indices.get(axes[k]), family.box[axes[k]].lower(), family.box[axes[k]].upper());
  }

  private String describe(Measure.Atom atom) {
    return family.describe(atom.place()) + ", weight " + Numbers.rounded(atom.weight(), 6);
  }
}
