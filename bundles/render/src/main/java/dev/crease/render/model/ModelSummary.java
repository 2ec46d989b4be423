package dev.crease.render.model;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** The values for people, with the constraints that bind or conflict, and any further answers. */
@Component(service = Renderer.class)
public final class ModelSummary extends ModelRenderer {
  private static final int MOST_VALUES = 20;
  private static final int MOST_OTHERS = 10;

  public ModelSummary() {
    super(SUMMARY);
  }

  @Override
  public void render(Model model, Result result, Options options, Writer out) throws IOException {
    StringJoiner parts = new StringJoiner("\n");
    addTable(
        parts,
        result.status() == Status.UNBOUNDED ? "From the point" : "",
        result.values(),
        MOST_VALUES);
    addMember(parts, "The objective improves for ever along", result, ModelResults.RAY);
    addMember(
        parts,
        "The point lies on a jump, and has this objective from the direction",
        result,
        ModelResults.APPROACH);
    addMember(parts, "Duals of the constraints that bind", result, ModelResults.DUALS);
    addMember(parts, "These constraints conflict, with the weights", result, ModelResults.CONFLICT);
    ContinuumSummary continuum = new ContinuumSummary(model, result);
    addTable(parts, "Active points, with their weights", continuum.activePoints(), MOST_OTHERS);
    continuum.perturbations().ifPresent(parts::add);
    List<ModelResults.Solution> answers = answers(result);
    if (answers.size() > 1) {
      StringBuilder list = new StringBuilder("The answers, best first\n");
      for (int i = 0; i < Math.min(answers.size(), MOST_VALUES); i++) {
        Map<String, Double> values = answers.get(i).values();
        String position =
            model.locatedVariables().stream()
                .map(axis -> Numbers.rounded(values.getOrDefault(axis.name(), Double.NaN), 9))
                .collect(Collectors.joining(", "));
        list.append(
            "  "
                + (i + 1)
                + ". objective "
                + Numbers.grouped(answers.get(i).objective(), 9)
                + " at ("
                + position
                + ")\n");
      }
      parts.add(list + more(answers.size() - MOST_VALUES));
    }
    ModelResults.optimalSet(result)
        .filter(set -> set.vertices().size() > 1)
        .ifPresent(
            set -> parts.add("Other points are as good; --plot and --json show them all.\n"));
    out.write(parts.toString());
  }

  private static void addMember(StringJoiner parts, String heading, Result result, String member) {
    Map<String, Double> table = ModelResults.table(result, member).orElse(new HashMap<>());
    table.values().removeIf(number -> number == 0);
    addTable(parts, heading, table, MOST_OTHERS);
  }

  private static void addTable(
      StringJoiner parts, String heading, Map<String, Double> table, int most) {
    if (table.isEmpty()) {
      return;
    }
    int width = table.keySet().stream().limit(most).mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder(heading.isEmpty() ? "" : heading + "\n");
    table.entrySet().stream()
        .limit(most)
        .forEach(
            entry ->
                text.append(heading.isEmpty() ? "" : "  ")
                    .append(Texts.printable(entry.getKey()))
                    .append(" ".repeat(width - entry.getKey().length() + 2))
                    .append(Numbers.rounded(entry.getValue(), 9))
                    .append('\n'));
    parts.add(text + more(table.size() - most));
  }

  private static String more(int count) {
    return count > 0 ? "and " + Numbers.grouped(count, 9) + " more, which --json lists\n" : "";
  }
}
