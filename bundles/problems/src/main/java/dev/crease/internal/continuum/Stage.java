package dev.crease.internal.continuum;

import dev.crease.api.Data;
import dev.crease.api.Result;
import dev.crease.internal.results.ModelResults;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The optimum of one entropic perturbation.
 *
 * @param violation the most by which it misses a constraint; negative if it meets all with room
 * @param slackness the integral of the slack against the density
 */
public record Stage(
    double mu,
    double objective,
    double violation,
    String constraint,
    List<Double> at,
    double slackness,
    Map<String, Double> values) {
  /** The stages that a solve went through, if they were asked for. */
  public static final String MEMBER = "perturbations";

  /** The one of them at which a solve was asked to stop. */
  public static final String LAST = "perturbation";

  public Data toData() {
    return Data.object()
        .with("mu", mu)
        .with("objective", objective)
        .with("violation", violation)
        .with("constraint", constraint)
        .with("at", Data.list(at, Data::of))
        .with("slackness", slackness)
        .with("values", ModelResults.table(values));
  }

  public static List<Stage> of(Result result) {
    return result.member(MEMBER).map(Data::asList).orElse(List.of()).stream()
        .map(Stage::of)
        .toList();
  }

  public static Optional<Stage> last(Result result) {
    return result.member(LAST).map(Stage::of);
  }

  private static Stage of(Data data) {
    return new Stage(
        data.get("mu").asNumber(),
        data.get("objective").asNumber(),
        data.get("violation").asNumber(),
        data.get("constraint").asText(),
        data.get("at").asList().stream().map(Data::asNumber).toList(),
        data.get("slackness").asNumber(),
        ModelResults.numbers(data.get("values")));
  }
}
