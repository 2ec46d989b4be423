package dev.crease.console;

import dev.crease.api.Result;
import dev.crease.internal.cli.Summary;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.ResultFormat;
import dev.crease.internal.formats.Spelling;
import java.util.Map;

/** A result in a variable: {@code $r objective}, {@code $r value x}, {@code echo $r}. */
public final class Answer {
  private final Result result;

  Answer(Result result) {
    this.result = result;
  }

  public String status() {
    return result.status().label();
  }

  /** NaN if there is none. */
  public double objective() {
    return result.objective().orElse(Double.NaN);
  }

  /** NaN if there is none. */
  public double bound() {
    return result.bound().orElse(Double.NaN);
  }

  public double value(String name) {
    Double value = result.values().get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "the result has no value " + name + Spelling.hint(name, result.values().keySet()));
    }
    return value;
  }

  public Map<String, Double> values() {
    return result.values();
  }

  public double seconds() {
    return result.seconds();
  }

  /** The result as {@code --json} prints it. */
  public String json() {
    return JsonOutput.of(ResultFormat.write(result)).strip();
  }

  Result result() {
    return result;
  }

  @Override
  public String toString() {
    return Summary.headline(result);
  }
}
