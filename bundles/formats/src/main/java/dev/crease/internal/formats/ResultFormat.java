package dev.crease.internal.formats;

import dev.crease.api.Check;
import dev.crease.api.Data;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Result;
import dev.crease.api.Status;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Results as stored files hold them. Members that it does not know pass through unchanged. */
public final class ResultFormat {
  /** The version written. Every earlier version must stay readable. */
  private static final int VERSION = 1;

  private ResultFormat() {}

  public static Data write(Result result) {
    Map<String, Data> tree = new LinkedHashMap<>();
    tree.put("format", Data.of(VERSION));
    tree.put("status", Data.of(result.status().label()));
    result.message().ifPresent(message -> tree.put("message", Data.of(message)));
    if (!result.warnings().isEmpty()) {
      tree.put("warnings", Data.list(result.warnings(), Data::of));
    }
    result.objective().ifPresent(objective -> tree.put("objective", Data.of(objective)));
    result.bound().ifPresent(bound -> tree.put("bound", Data.of(bound)));
    tree.put("values", numbers(result.values()));
    tree.putAll(result.members());
    result
        .solver()
        .ifPresent(
            solver ->
                tree.put(
                    "solver",
                    Data.object().with("id", solver.id()).with("version", solver.version())));
    tree.put("seconds", Data.of(result.seconds()));
    tree.put("statistics", numbers(result.statistics()));
    result.check().ifPresent(check -> tree.put("check", write(check)));
    return new Data.Members(tree);
  }

  public static Data.Members write(Check check) {
    Data.Members tree =
        Data.object()
            .with("passed", Data.of(check.passed()))
            .with("violation", check.violation())
            .with("verified", Data.list(check.verified(), Data::of))
            .with("trusted", Data.list(check.trusted(), Data::of));
    return check.passed() ? tree : tree.with("faults", Data.list(check.faults(), Data::of));
  }

  /** Reads a stored result, without the verdict of its stored check. */
  public static Result read(Input input) {
    Data tree = Json.read(input, Texts.read(input, Options.none(), note -> {}));
    try {
      double version = tree.find("format").map(Data::asNumber).orElse((double) VERSION);
      if (version != VERSION) {
        throw InputException.in(
            input,
            "its format is "
                + Numbers.exact(version)
                + ", and this release reads format "
                + VERSION);
      }
      Result.Builder result = Result.builder(status(tree.get("status").asText()));
      tree.asMap().forEach((name, value) -> readMember(name, value, result));
      return result.build();
    } catch (Data.Mismatch e) {
      throw InputException.in(input, "this is no Crease result: " + e.getMessage());
    }
  }

  private static void readMember(String name, Data value, Result.Builder result) {
    if (!Result.isCommonMember(name)) {
      result.member(name, value);
    } else if (!(value instanceof Data.Nothing)) {
      try {
        switch (name) {
          case "message" -> result.message(value.asText());
          case "warnings" -> value.asList().forEach(warning -> result.warning(warning.asText()));
          case "objective" -> result.objective(value.asNumber());
          case "bound" -> result.bound(value.asNumber());
          case "values" ->
              value.asMap().forEach((key, number) -> result.value(key, numberOrNaN(number)));
          case "statistics" ->
              value.asMap().forEach((key, number) -> result.statistic(key, numberOrNaN(number)));
          case "seconds" -> result.seconds(value.asNumber());
          case "solver" ->
              result.solver(
                  new Result.Origin(value.get("id").asText(), value.get("version").asText()));
          default -> {}
        }
      } catch (Data.Mismatch e) {
        throw new Data.Mismatch("in \"" + name + "\", " + e.getMessage());
      }
    }
  }

  private static double numberOrNaN(Data value) {
    return value instanceof Data.Nothing ? Double.NaN : value.asNumber();
  }

  private static Status status(String label) {
    return Arrays.stream(Status.values())
        .filter(status -> status.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new Data.Mismatch(Texts.quote(label) + " is no status"));
  }

  private static Data numbers(Map<String, Double> numbers) {
    Map<String, Data> members = new LinkedHashMap<>();
    numbers.forEach((name, value) -> members.put(name, Data.of(value)));
    return new Data.Members(members);
  }
}
