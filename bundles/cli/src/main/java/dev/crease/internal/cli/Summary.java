package dev.crease.internal.cli;

import dev.crease.api.Check;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.Numbers;
import java.util.StringJoiner;

/** A result in a few lines for people. */
public final class Summary {
  private static final int MOST_VALUES = 20;

  private Summary() {}

  static String of(Session session, Task task, Result result) {
    StringJoiner parts = new StringJoiner("\n");
    parts.add(
        task.problem().describe()
            + "\n"
            + headline(result)
            + "\n"
            + result.message().map(message -> message + "\n").orElse(""));
    String details = details(session, task, result);
    if (!details.isBlank()) {
      parts.add(details.stripTrailing() + "\n");
    }
    return parts.add(result.check().map(Summary::of).orElse("") + origin(result)).toString();
  }

  /** The status, the objective and the bound. */
  public static String headline(Result result) {
    StringJoiner figures = new StringJoiner(", ", ": ", "").setEmptyValue("");
    result
        .objective()
        .ifPresent(objective -> figures.add("objective " + Numbers.grouped(objective, 11)));
    result.bound().ifPresent(bound -> figures.add("bound " + Numbers.grouped(bound, 11)));
    return result.status().label() + figures;
  }

  static String verdict(Check check) {
    return (check.passed() ? "Check passed" : "CHECK FAILED")
        + (check.violation() > 0
            ? " (largest violation " + Numbers.rounded(check.violation(), 2) + ")"
            : "");
  }

  static String of(Check check) {
    StringBuilder text = new StringBuilder(verdict(check)).append('\n');
    check.faults().forEach(fault -> text.append("  fault: ").append(fault).append('\n'));
    check.verified().forEach(claim -> text.append("  verified: ").append(claim).append('\n'));
    check
        .trusted()
        .forEach(claim -> text.append("  rests on the solver: ").append(claim).append('\n'));
    return text.toString();
  }

  /** The family's own account of the answer, or else the values. A refuted answer has neither. */
  static String details(Session session, Task task, Result result) {
    if (result.status() == Status.FAILED) {
      return "";
    }
    return session
        .render(Renderer.SUMMARY, task.problem(), result, task.options())
        .orElseGet(() -> values(result));
  }

  static String origin(Result result) {
    return result
        .solver()
        .map(solver -> "Solver " + solver + ", " + Numbers.rounded(result.seconds(), 2) + " s\n")
        .orElse("");
  }

  private static String values(Result result) {
    TextTable table = new TextTable();
    result.values().entrySet().stream()
        .limit(MOST_VALUES)
        .forEach(value -> table.add(value.getKey(), Numbers.rounded(value.getValue(), 9)));
    int more = result.values().size() - MOST_VALUES;
    return table + (more > 0 ? "and " + more + " more values, which --out and --json list\n" : "");
  }
}
