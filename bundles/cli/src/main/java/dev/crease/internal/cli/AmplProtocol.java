package dev.crease.internal.cli;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.Stub;
import dev.crease.internal.formats.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers {@code crease STUB -AMPL key=value...}, as AMPL, Pyomo and JuMP call a solver. */
final class AmplProtocol {
  private static final String FLAG = "-AMPL";
  private static final String VARIABLE = "crease_options";
  private static final Pattern SETTING =
      Pattern.compile(
          "\\s*([^\\s=]+)(?:(?:\\s*=\\s*|\\s+)(?:\"([^\"]*)\"|'([^']*)'|([^\\s=]+)(?=\\s|$)(?!\\s*=)))?");

  /** What other solvers call our options. */
  private static final Map<String, String> SYNONYMS =
      Map.of("timelim", "time-limit", "timelimit", "time-limit", "subsolver", "solver");

  /** Callers set these for any solver, and Crease has no use for them. */
  private static final Set<String> IGNORED = Set.of("wantsol", "outlev");

  private final Session session;
  private final Terminal terminal;

  AmplProtocol(Session session, Terminal terminal) {
    this.session = session;
    this.terminal = terminal;
  }

  static boolean isCalled(List<String> words) {
    return words.contains(FLAG) || words.get(0).equals("-s");
  }

  /**
   * The words of the environment and then those given, in the form {@code --key=value}, with the
   * stub first.
   */
  static List<String> translate(List<String> words) {
    List<String> rest =
        words.stream().filter(word -> !word.equals(FLAG) && !word.equals("-s")).toList();
    if (rest.isEmpty()) {
      throw new InputException("usage: crease STUB[.nl] -AMPL [key=value...]");
    }
    Map<String, String> settings = new LinkedHashMap<>();
    addSettings(System.getenv().getOrDefault(VARIABLE, "").strip(), settings);
    addSettings(
        rest.stream()
            .skip(1)
            .map(word -> word.replaceFirst("^([^\\s=]+=)([^\"'].*\\s.*)", "$1\"$2\""))
            .collect(Collectors.joining(" ")),
        settings);
    settings.keySet().removeAll(IGNORED);
    return Stream.concat(
            Stream.of(rest.get(0)),
            settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + setting.getValue()))
        .toList();
  }

  /** Callers take any other exit status to mean that there is no {@code .sol} file. */
  int solve(List<String> translated) {
    String given = translated.get(0);
    boolean isWhole =
        given.toLowerCase(Locale.ROOT).endsWith(".nl") && !Files.exists(Path.of(given + ".nl"));
    Path problem = Path.of(isWhole ? given : given + ".nl");
    Path solution = Path.of((isWhole ? given.substring(0, given.length() - 3) : given) + ".sol");
    List<Option<?>> known = Verb.SOLVE.allOptions(session.catalogue());
    List<String> settings =
        translated.stream().skip(1).flatMap(word -> asFlag(word, known)).toList();
    Options options =
        Arguments.parse(Verb.SOLVE, settings, session.catalogue(), terminal.directory()).options();
    Verbs verbs = new Verbs(session, terminal, Map.of());
    verbs.solve(
        verbs.task(
            new Arguments(
                List.of(problem.toString()),
                options.with(Stub.OPTION, problem).with(Verb.OUT, solution))),
        started -> {});
    return Exit.OK;
  }

  /** A flag is set as {@code key=1}, and cleared as {@code key=0}. */
  private static Stream<String> asFlag(String word, List<Option<?>> known) {
    String[] parts = word.split("=", 2);
    if (parts.length < 2
        || !parts[1].matches("[01]")
        || known.stream()
            .noneMatch(option -> option.isFlag() && option.toString().equals(parts[0]))) {
      return Stream.of(word);
    }
    return parts[1].equals("1") ? Stream.of(parts[0]) : Stream.empty();
  }

  private static void addSettings(String text, Map<String, String> settings) {
    Matcher setting = SETTING.matcher(text);
    for (int at = 0; at < text.length(); at = setting.end()) {
      if (!setting.region(at, text.length()).lookingAt()) {
        throw new InputException(
            "the options should read key=value, but hold " + Texts.quote(text.substring(at)));
      }
      String key =
          setting.group(1).toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^--", "");
      settings.put(
          SYNONYMS.getOrDefault(key, key),
          IntStream.of(2, 3, 4)
              .mapToObj(setting::group)
              .filter(Objects::nonNull)
              .findFirst()
              .map(value -> "=" + value)
              .orElse(""));
    }
  }
}
