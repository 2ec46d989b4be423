package dev.crease.provider.nl;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.Status;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Stub;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.ModelResults;
import dev.crease.problem.model.Model;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Writes the {@code .sol} file that AMPL and its kin read back. It needs no framework. */
@Component(service = Renderer.class)
public final class SolWriter implements Renderer<Model> {
  private static final List<String> USUAL_SETTINGS = List.of("3", "1", "1", "0");

  public SolWriter() {}

  @Override
  public String id() {
    return "model-sol";
  }

  @Override
  public Class<Model> problemType() {
    return Model.class;
  }

  @Override
  public String format() {
    return "sol";
  }

  @Override
  public void render(Model model, Result result, Options options, Writer out) throws IOException {
    int code = codeOf(model, result);
    double[] point =
        result.values().isEmpty() || code == 500
            ? new double[0]
            : ModelResults.point(model, result.values());
    double[] duals =
        point.length > 0 && result.status().claimsPoint()
            ? Multipliers.of(model, result, point)
            : new double[0];
    List<String> settings =
        options.find(Stub.OPTION).map(SolWriter::settingsOf).orElse(USUAL_SETTINGS);
    int count = Integer.parseInt(settings.get(0));
    // One kind of caller adds a tolerance, which comes back last and counts as two settings.
    List<String> tolerance =
        count >= 2 && settings.get(2).equals("3")
            ? settings.stream().skip(count + 1L).limit(1).toList()
            : List.of();

    List<Object> lines = new ArrayList<>(message(result));
    lines.addAll(List.of("", "Options", count + 2 * tolerance.size()));
    lines.addAll(settings.subList(1, count + 1));
    lines.addAll(
        List.of(model.constraints().size(), duals.length, model.variables().size(), point.length));
    lines.addAll(tolerance);
    DoubleStream.concat(Arrays.stream(duals), Arrays.stream(point))
        .mapToObj(Numbers::exact)
        .forEach(lines::add);
    lines.add("objno 0 " + code);
    for (Object line : lines) {
      out.write(line + "\n");
    }
  }

  /** The hundreds say solved, perhaps solved, infeasible, unbounded, limit and failure. */
  private static int codeOf(Model model, Result result) {
    return switch (result.check().map(Check::passed).orElse(false)
        ? result.status()
        : Status.FAILED) {
      case OPTIMAL, SOLVED -> 0;
      case LOCALLY_OPTIMAL -> 1;
      case FEASIBLE -> model.sense() == Sense.SATISFY ? 0 : 100;
      case INFEASIBLE -> 200;
      case UNBOUNDED -> 300;
      case LIMIT -> result.values().isEmpty() ? 470 : 400;
      case FAILED -> 500;
    };
  }

  /** Readers take a blank line for its end, and have room for only so much of a line. */
  private static List<String> message(Result result) {
    StringBuilder headline =
        new StringBuilder(
            "Crease"
                + result.solver().map(solver -> " (" + solver + ")").orElse("")
                + ": "
                + result.status().label());
    result
        .objective()
        .ifPresent(objective -> headline.append("; objective ").append(Numbers.exact(objective)));
    result.bound().ifPresent(bound -> headline.append("; bound ").append(Numbers.exact(bound)));
    return Stream.concat(
            Stream.of(headline.toString()),
            result.message().stream()
                .map(Texts::printable)
                .filter(text -> !text.isBlank())
                .map(text -> "because " + text.substring(0, Math.min(text.length(), 300))))
        .toList();
  }

  /**
   * The first line of the problem's file: a count, and so many numbers that the caller wants back.
   */
  private static List<String> settingsOf(Path stub) {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(Input.of(stub).open(), StandardCharsets.ISO_8859_1))) {
      List<String> words =
          List.of(
              Objects.requireNonNullElse(in.readLine(), "")
                  .replaceFirst("^[gb]", "")
                  .replaceFirst("#.*", "")
                  .strip()
                  .split("\\s+"));
      return words.get(0).matches("[2-9]") && words.size() > Integer.parseInt(words.get(0))
          ? words
          : USUAL_SETTINGS;
    } catch (IOException e) {
      throw InputException.in(Input.of(stub), "cannot be read: " + e.getMessage());
    }
  }
}
