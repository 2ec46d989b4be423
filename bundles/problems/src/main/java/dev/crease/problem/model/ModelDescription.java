package dev.crease.problem.model;

import dev.crease.api.Sense;
import dev.crease.internal.results.Counts;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A model's size and structure in a line. */
final class ModelDescription {
  private ModelDescription() {}

  static String of(Model model) {
    String degree =
        !model.constraints(Constraint.Everywhere.class).isEmpty()
            ? "semi-infinite"
            : model.degree().name().toLowerCase(Locale.ROOT).replace('_', '-');
    StringBuilder text = new StringBuilder("A " + degree + " model: ");
    model
        .objective()
        .ifPresent(
            objective ->
                text.append(objective.sense() == Sense.MAXIMISE ? "maximise " : "minimise ")
                    .append(objective.name())
                    .append(" over "));
    text.append(Counts.of(model.variables().size(), "variable"));
    Map<String, Long> kinds =
        model.constraints().stream()
            .collect(
                Collectors.groupingBy(
                    ModelDescription::kind, LinkedHashMap::new, Collectors.counting()));
    kinds.forEach((kind, count) -> text.append(", ").append(Counts.of(count, kind)));
    model
        .spacing()
        .ifPresent(
            spacing -> text.append("; the ").append(spacing.answers()).append(" best answers"));
    return text.toString();
  }

  private static String kind(Constraint constraint) {
    if (constraint instanceof Constraint.Range) {
      return "constraint";
    }
    if (constraint instanceof Constraint.Outside) {
      return "forbidden region";
    }
    if (constraint instanceof Constraint.Everywhere) {
      return "semi-infinite constraint";
    }
    return constraint instanceof Constraint.Complementarity
        ? "complementarity condition"
        : "inclusion";
  }
}
