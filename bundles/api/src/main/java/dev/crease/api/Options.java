package dev.crease.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The options given for one piece of work, kept as typed until an {@link Option} asks. */
public final class Options {
  private static final Options NONE = new Options(Map.of());

  private final Map<String, List<String>> given;

  private Options(Map<String, List<String>> given) {
    this.given = given;
  }

  public static Options none() {
    return NONE;
  }

  /** A copy with one more value, as a user would type it; {@code "true"} for a flag. */
  public Options with(String name, String text) {
    Map<String, List<String>> more = new LinkedHashMap<>(given);
    List<String> texts = new ArrayList<>(texts(name));
    texts.add(text);
    more.put(name, List.copyOf(texts));
    return new Options(more);
  }

  /** A copy with one more value, which the option must read back from its {@code toString}. */
  public <T> Options with(Option<T> option, T value) {
    String text = String.valueOf(value);
    option.parse(text);
    return with(option.name(), text);
  }

  /** The names given, in order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(given.keySet());
  }

  /** The values given under a name, as typed. */
  public List<String> texts(String name) {
    return given.getOrDefault(name, List.of());
  }

  public boolean has(Option<?> option) {
    return given.containsKey(option.name());
  }

  /** Every value given, for an option that may be repeated. */
  public <T> List<T> all(Option<T> option) {
    return texts(option.name()).stream().map(option::parse).toList();
  }

  /** The last value given, or else the default, if there is one. */
  public <T> Optional<T> find(Option<T> option) {
    List<String> texts = texts(option.name());
    return texts.isEmpty()
        ? option.defaultValue()
        : Optional.of(option.parse(texts.get(texts.size() - 1)));
  }

  /**
   * The last value given, or else the default.
   *
   * @throws InputException if there is neither, or the value is at fault
   */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow(() -> new InputException(option + " is needed"));
  }

  @Override
  public String toString() {
    return given.toString();
  }
}
