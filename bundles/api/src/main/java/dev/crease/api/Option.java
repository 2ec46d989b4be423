package dev.crease.api;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An option, declared as data so that it gets help, completion and spelling suggestions. Different
 * extensions may declare the same name with different meanings.
 */
public final class Option<T> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private final String name;
  private final String argument;
  private final String help;
  private final Function<String, T> parser;
  private final List<String> suggestions;
  private final @Nullable T fallback;

  private Option(
      String name,
      String argument,
      String help,
      Function<String, T> parser,
      List<String> suggestions,
      @Nullable T fallback) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException("not an option name: " + name);
    }
    this.name = name;
    this.argument = argument;
    this.help = help;
    this.parser = parser;
    this.suggestions = List.copyOf(suggestions);
    this.fallback = fallback;
  }

  /**
   * An option with a value.
   *
   * @param name in lower case, without the dashes
   * @param argument what help calls the value; {@code FILE} and {@code DIR} complete as paths
   * @param help one line, which should state the default
   * @param parser throws {@link IllegalArgumentException} to say what is wrong with a value
   */
  public static <T> Option<T> of(
      String name, String argument, String help, Function<String, T> parser) {
    return new Option<>(name, argument, help, parser, List.of(), null);
  }

  /** An option without a value: false unless given. */
  public static Option<Boolean> flag(String name, String help) {
    return of(name, "", help, Boolean::valueOf).withDefault(false);
  }

  public static Option<String> text(String name, String argument, String help) {
    return of(name, argument, help, text -> text);
  }

  /** A file to read. */
  public static Option<Path> file(String name, String help) {
    return of(name, "FILE", help, Path::of);
  }

  /** A finite number that is at least {@code least}. */
  public static Option<Double> number(String name, String argument, String help, double least) {
    return of(
        name,
        argument,
        help,
        text -> {
          double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
          require(Double.isFinite(value), "a number is expected");
          require(value >= least, least == 0 ? "it cannot be negative" : "the least is " + least);
          return value;
        });
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Option<Integer> integer(
      String name, String argument, String help, int least, int most) {
    return of(
        name,
        argument,
        help,
        text -> {
          long value = text.matches("[+-]?\\d{1,18}") ? Long.parseLong(text) : Long.MIN_VALUE;
          require(
              least <= value && value <= most,
              "a whole number from " + least + " to " + most + " is expected");
          return (int) value;
        });
  }

  /** One of an enum's constants, spelt in lower case with dashes. */
  public static <E extends Enum<E>> Option<E> choice(String name, String help, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> words = Arrays.stream(constants).map(e -> spelling(e.name())).toList();
    Function<String, E> parser =
        text -> {
          int index = words.indexOf(spelling(text));
          require(index >= 0, "the choices are " + String.join(", ", words));
          return constants[index];
        };
    return new Option<>(name, String.join("|", words), help, parser, words, null);
  }

  /** A copy that has this value unless another is given. */
  public Option<T> withDefault(T value) {
    return new Option<>(name, argument, help, parser, suggestions, value);
  }

  /** A copy that offers these values in completion. */
  public Option<T> suggesting(String... values) {
    return new Option<>(name, argument, help, parser, List.of(values), fallback);
  }

  public String name() {
    return name;
  }

  /** What help calls the value; empty for a flag. */
  public String argument() {
    return argument;
  }

  public boolean isFlag() {
    return argument.isEmpty();
  }

  public String help() {
    return help;
  }

  public List<String> suggestions() {
    return suggestions;
  }

  public Optional<T> defaultValue() {
    return Optional.ofNullable(fallback);
  }

  /**
   * Reads a value as typed.
   *
   * @throws InputException naming the option, the value and the cause
   */
  public T parse(String text) {
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new InputException(this + " " + text + ": " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return "--" + name;
  }

  private static String spelling(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
