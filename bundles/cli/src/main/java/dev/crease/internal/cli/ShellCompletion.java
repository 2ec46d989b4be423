package dev.crease.internal.cli;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.internal.broker.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scripts that complete the verbs, and the options and values that the live extensions declare. */
final class ShellCompletion {
  static final List<String> SHELLS = List.of("bash", "zsh", "fish");

  /** No other word goes into a script, where it might be run. */
  private static final Predicate<String> IS_PLAIN =
      Pattern.compile("[\\w@.,:+-]+").asMatchPredicate();

  private static final String BASH =
      """
      _crease() {
        local word=${COMP_WORDS[COMP_CWORD]} words
        case ${COMP_WORDS[COMP_CWORD-1]} in
      %s    *)
            case $COMP_CWORD,${COMP_WORDS[1]},$word in
              1,*) words='%s' ;;
              2,completion,*) words='%s' ;;
      %s        *) return ;;
            esac ;;
        esac
        COMPREPLY=($(compgen -W "$words" -- "$word"))
      }
      complete -o default -F _crease crease
      """;

  private final List<Verb> verbs;
  private final Catalogue catalogue;

  ShellCompletion(List<Verb> verbs, Catalogue catalogue) {
    this.verbs = verbs;
    this.catalogue = catalogue;
  }

  String script(List<String> operands) {
    return switch (String.join(" ", operands)) {
      case "bash" -> bash();
      case "zsh" -> "autoload -U +X bashcompinit && bashcompinit\n" + bash();
      case "fish" -> fish();
      default -> throw new InputException("usage: crease completion " + String.join("|", SHELLS));
    };
  }

  private String bash() {
    Map<String, String> valuesByOption = new TreeMap<>();
    StringBuilder byVerb = new StringBuilder();
    for (Verb verb : verbs) {
      List<Option<?>> options = optionsOf(verb);
      options.stream()
          .filter(option -> !option.isFlag())
          .forEach(
              option ->
                  valuesByOption.merge(
                      option.toString(),
                      words(option),
                      (one, other) -> (one + " " + other).strip()));
      byVerb.append(
          "        *,"
              + verb.name()
              + ",-*) words='"
              + join(options.stream().map(Option::toString))
              + "' ;;\n");
    }
    StringBuilder byOption = new StringBuilder();
    valuesByOption.forEach(
        (option, values) ->
            byOption.append(
                "    "
                    + option
                    + ") "
                    + (values.isEmpty()
                        ? "return"
                        : "words='" + join(Stream.of(values.split(" "))) + "'")
                    + " ;;\n"));
    return BASH.formatted(
        byOption, join(verbs.stream().map(Verb::name)), join(SHELLS.stream()), byVerb);
  }

  private String fish() {
    StringBuilder script =
        new StringBuilder(
            "complete -c crease -f -n __fish_use_subcommand -a '"
                + join(verbs.stream().map(Verb::name))
                + "'\n");
    script.append(
        "complete -c crease -f -n '__fish_seen_subcommand_from completion' -a '"
            + join(SHELLS.stream())
            + "'\n");
    for (Verb verb : verbs) {
      for (Option<?> option : optionsOf(verb)) {
        String value =
            option.isFlag()
                ? ""
                : Arguments.isPath(option) ? " -r" : " -x -a '" + words(option) + "'";
        script.append(
            "complete -c crease -n '__fish_seen_subcommand_from "
                + verb.name()
                + "' -l "
                + option.name()
                + value
                + "\n");
      }
    }
    return script.toString();
  }

  private List<Option<?>> optionsOf(Verb verb) {
    return Stream.concat(verb.allOptions(catalogue).stream(), CommandLine.STARTUP_OPTIONS.stream())
        .filter(option -> IS_PLAIN.test(option.name()))
        .distinct()
        .toList();
  }

  private String words(Option<?> option) {
    return join(Arguments.suggestions(option, catalogue));
  }

  private static String join(Stream<String> words) {
    return words.filter(IS_PLAIN).distinct().collect(Collectors.joining(" "));
  }
}
