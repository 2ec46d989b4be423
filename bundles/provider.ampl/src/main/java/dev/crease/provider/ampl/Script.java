package dev.crease.provider.ampl;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.problem.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a model's files have said so far, and the running of it once they are all read. */
final class Script {
  final Scope scope = new Scope();
  final Budget budget = new Budget();
  final Regions regions;
  final Consumer<String> notes;

  /** The commands, which wait for the data; then the checks; then objectives and constraints. */
  final List<Runnable> commands = new ArrayList<>();

  final List<Runnable> checks = new ArrayList<>();
  final List<Consumer<Model.Builder>> parts = new ArrayList<>();

  /** Where the objective and the first {@code complements} are, which exclude each other. */
  @Nullable Spot objective;

  @Nullable Spot complements;

  private boolean hasNotedComma;

  Script(Regions regions, Consumer<String> notes) {
    this.regions = regions;
    this.notes = notes;
  }

  /**
   * In {@code north 1,5} the comma parts two items, which its writer may not mean. Once is enough
   * to say so.
   */
  void watchForDecimalComma(Spot value) {
    String text = value.source().text();
    int start = value.offset();
    int end = start + (text.charAt(start) == '-' ? 1 : 0);
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    if (!hasNotedComma
        && end + 1 < text.length()
        && text.charAt(end) == ','
        && Character.isDigit(text.charAt(end + 1))
        && start > 0
        && text.charAt(start - 1) != ',') {
      hasNotedComma = true;
      notes.accept(value.note("this comma separates two numbers; a decimal mark must be a point"));
    }
  }

  /** Drops every value that was worked out, as an assignment may have outdated it. */
  void forget() {
    budget.assignments++;
    scope.entities().forEach(Entity::forget);
  }

  Model.Builder run(Input main, List<String> parameters) {
    if (objective != null && complements != null) {
      throw complements.refusal("complements with an objective");
    }
    List<Setting> settings = parameters.stream().map(text -> Setting.of(text, scope)).toList();
    settings.forEach(Setting::apply);
    for (Runnable command : commands) {
      command.run();
      settings.forEach(Setting::apply);
    }
    scope.entities().forEach(Entity::validateGiven);
    checks.forEach(Runnable::run);
    List<VariableEntity> variables =
        scope.entities().stream()
            .filter(VariableEntity.class::isInstance)
            .map(VariableEntity.class::cast)
            .toList();
    if (variables.isEmpty()) {
      throw InputException.in(main, "the model declares no variable");
    }
    Model.Builder model = Model.builder();
    scope.declarations().forEach((name, spot) -> model.origin(name, spot::fault));
    variables.forEach(variable -> variable.instantiate(model));
    parts.forEach(part -> part.accept(model));
    return model;
  }
}
