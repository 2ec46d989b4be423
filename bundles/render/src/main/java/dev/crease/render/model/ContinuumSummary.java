package dev.crease.render.model;

import dev.crease.api.Result;
import dev.crease.expression.Variable;
import dev.crease.internal.continuum.Measure;
import dev.crease.internal.continuum.Stage;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The parts of a summary that only semi-infinite programs have. */
final class ContinuumSummary {
  private final Result result;
  private final Map<String, Constraint.Everywhere> byName = new HashMap<>();

  ContinuumSummary(Model model, Result result) {
    this.result = result;
    model.constraints(Constraint.Everywhere.class).forEach(each -> byName.put(each.name(), each));
  }

  /** The weights of the active points, by constraint and place. */
  Map<String, Double> activePoints() {
    Map<String, Double> weights = new LinkedHashMap<>();
    Measure.of(result)
        .forEach(
            atom -> weights.merge(place(atom.constraint(), atom.at()), atom.weight(), Double::sum));
    return weights;
  }

  /** The table of a solve that was stopped at a perturbation. */
  Optional<String> perturbations() {
    return Stage.last(result).map(any -> table());
  }

  private String table() {
    StringBuilder table = new StringBuilder(row("mu", "objective", "slackness", "violation", "of"));
    for (Stage stage : Stage.of(result)) {
      table.append(
          row(
              Numbers.rounded(stage.mu(), 3),
              Numbers.rounded(stage.objective(), 8),
              Numbers.rounded(stage.slackness(), 3),
              Numbers.rounded(stage.violation(), 3),
              Texts.printable(place(stage.constraint(), stage.at()))));
    }
    return table.toString();
  }

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%-8s %-14s %-11s %-11s %s\n", cells);
  }

  private String place(String constraint, List<Double> at) {
    return Optional.ofNullable(byName.get(constraint))
        .map(
            each ->
                constraint
                    + " at "
                    + Measure.describe(
                        each.indices().stream().map(Variable::name).toList(),
                        at.stream().mapToDouble(Double::doubleValue).toArray()))
        .orElse(constraint);
  }
}
