package dev.crease.internal.cli;

import dev.crease.api.CommonOptions;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The words of a command, sorted into operands and options. */
public record Arguments(List<String> operands, Options options) {
  /** Takes {@code --name value} and {@code --name=value} anywhere; {@code --} ends the options. */
  public static Arguments parse(List<String> words, List<Option<?>> known, Path directory) {
    List<String> operands = new ArrayList<>();
    Options options = Options.none();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(operands::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        String[] parts = (word.equals("-h") ? "--help" : word).split("=", 2);
        Option<?> option = find(parts[0], known);
        String value = parts.length == 2 ? parts[1] : option.isFlag() ? "true" : next(option, rest);
        if (option.isFlag() && parts.length == 2) {
          throw new InputException(option + " takes no value");
        }
        options =
            options.with(
                option.name(), isPath(option) ? directory.resolve(value).toString() : value);
      } else {
        operands.add(word);
      }
    }
    return new Arguments(List.copyOf(operands), options);
  }

  /** Parses a verb's words, and refuses bad values of its own options. */
  public static Arguments parse(
      Verb verb, List<String> words, Catalogue catalogue, Path directory) {
    Arguments arguments = parse(words, verb.allOptions(catalogue), directory);
    verb.options().forEach(option -> arguments.options.all(option));
    if (verb.operands().isEmpty() && !arguments.operands.isEmpty()) {
      throw new InputException(
          verb.name() + " does not take " + Texts.quote(arguments.operands.get(0)));
    }
    return arguments;
  }

  /** Splits off some options, which all take a value, before the others are known. */
  public static Arguments extract(List<String> words, List<Option<?>> wanted) {
    List<String> taken = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      boolean isWanted =
          !others.contains("--")
              && wanted.stream()
                  .anyMatch(option -> word.split("=", 2)[0].equals(option.toString()));
      (isWanted ? taken : others).add(word);
      if (isWanted && !word.contains("=") && rest.hasNext()) {
        taken.add(rest.next());
      }
    }
    return new Arguments(List.copyOf(others), parse(taken, wanted, Path.of("")).options);
  }

  /** The values that completion offers for an option. */
  public static Stream<String> suggestions(Option<?> option, Catalogue catalogue) {
    return option.equals(CommonOptions.SOLVER)
        ? catalogue.serving(Role.SOLVER).stream().map(Live::id)
        : option.suggestions().stream();
  }

  public static boolean isPath(Option<?> option) {
    return option.argument().equals("FILE") || option.argument().equals("DIR");
  }

  private static Option<?> find(String word, List<Option<?>> known) {
    for (Option<?> option : known) {
      if (option.toString().equals(word)) {
        return option;
      }
    }
    if (CommandLine.STARTUP_OPTIONS.stream().anyMatch(option -> option.toString().equals(word))) {
      throw new InputException(word + " is given when the console starts");
    }
    List<String> names =
        Stream.concat(known.stream(), CommandLine.STARTUP_OPTIONS.stream())
            .map(Option::toString)
            .toList();
    throw new InputException("unknown option " + word + Spelling.hint(word, names));
  }

  private static String next(Option<?> option, Iterator<String> rest) {
    String value = rest.hasNext() ? rest.next() : "--";
    if (value.startsWith("--")) {
      throw new InputException(option + " needs a value: " + option + " " + option.argument());
    }
    return value;
  }
}
