package dev.crease.provider.nl;

import dev.crease.api.Input;
import dev.crease.api.Options;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The names in the {@code .col} and {@code .row} files beside a model, or else AMPL's generic ones.
 */
record Names(List<String> columns, List<String> rows, int constraints) {
  static Names beside(Input input, Header header, Options options, Consumer<String> notes) {
    return new Names(
        read(input, "col", header.variables(), options, notes),
        read(input, "row", header.constraints(), options, notes),
        header.constraints());
  }

  String ofVariable(int index) {
    return columns.isEmpty() ? "_svar[" + (index + 1) + "]" : columns.get(index);
  }

  String ofConstraint(int index) {
    return rows.isEmpty() ? "_scon[" + (index + 1) + "]" : rows.get(index);
  }

  String ofObjective() {
    return rows.size() > constraints ? rows.get(constraints) : "_sobj[1]";
  }

  /** A file that does not fit may be left from another model, and is passed over. */
  private static List<String> read(
      Input input, String ending, int count, Options options, Consumer<String> notes) {
    Optional<Input> file =
        input.path().stream()
            .flatMap(
                path ->
                    Stream.of(ending, ending.toUpperCase(Locale.ROOT), ending + ".gz")
                        .map(
                            each ->
                                Path.of(
                                    path.toString().replaceFirst("(?i)\\.nl(\\.gz)?$", "")
                                        + "."
                                        + each)))
            .filter(path -> Files.isRegularFile(path) && path.toFile().length() > 0)
            .findFirst()
            .map(Input::of);
    List<String> names =
        file.map(
                found ->
                    Texts.read(found, options, notes)
                        .lines()
                        .map(Texts::trim)
                        .filter(line -> !line.isEmpty())
                        .toList())
            .orElse(List.of());
    boolean fits =
        names.stream().limit(count).distinct().count() == count
            && (ending.equals("row") || names.size() == count);
    if (file.isPresent() && !fits) {
      notes.accept(
          file.get()
              + " does not hold "
              + Counts.of(count, "different name")
              + ", and is not used");
    }
    return fits ? names : List.of();
  }
}
