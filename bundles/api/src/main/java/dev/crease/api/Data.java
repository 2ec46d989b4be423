package dev.crease.api;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An immutable tree shaped like JSON. A family's own members of a {@link Result} are data, so a
 * checker sees a fresh result and a stored one alike.
 *
 * <p>The {@code as} methods and {@link #get} throw {@link Mismatch} on a tree of another shape.
 */
@ProviderType
public sealed interface Data {
  /** A number. One that is not finite is written as {@code null}. */
  record Numeric(double value) implements Data {}

  /** A string. */
  record Text(String value) implements Data {}

  /** True or false. */
  record Flag(boolean value) implements Data {}

  /** JSON's {@code null}. */
  record Nothing() implements Data {}

  /** A list. */
  record Items(List<Data> items) implements Data {
    public Items {
      items = List.copyOf(items);
    }
  }

  /** Named members, in order. */
  record Members(Map<String, Data> members) implements Data {
    public Members {
      members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
    }

    /** A copy with one member added or replaced. */
    public Members with(String name, Data value) {
      Map<String, Data> more = new LinkedHashMap<>(members);
      more.put(name, value);
      return new Members(more);
    }

    /** A copy with one number added or replaced. */
    public Members with(String name, double value) {
      return with(name, of(value));
    }

    /** A copy with one string added or replaced. */
    public Members with(String name, String value) {
      return with(name, of(value));
    }
  }

  /** The tree is not of the shape that its reader asked for. */
  final class Mismatch extends RuntimeException {
    public Mismatch(String message) {
      super(message);
    }
  }

  static Data of(double value) {
    return new Numeric(value);
  }

  static Data of(String value) {
    return new Text(value);
  }

  static Data of(boolean value) {
    return new Flag(value);
  }

  /** The list of what {@code convert} makes of each item. */
  static <T> Data list(Collection<T> items, Function<? super T, ? extends Data> convert) {
    return new Items(items.stream().<Data>map(convert).toList());
  }

  /** No members yet; add them with {@link Members#with}. */
  static Members object() {
    return new Members(Map.of());
  }

  default double asNumber() {
    if (this instanceof Numeric number) {
      return number.value();
    }
    throw new Mismatch("a number is expected");
  }

  default String asText() {
    if (this instanceof Text text) {
      return text.value();
    }
    throw new Mismatch("a string is expected");
  }

  default boolean asFlag() {
    if (this instanceof Flag flag) {
      return flag.value();
    }
    throw new Mismatch("true or false is expected");
  }

  default List<Data> asList() {
    if (this instanceof Items list) {
      return list.items();
    }
    throw new Mismatch("a list is expected");
  }

  default Map<String, Data> asMap() {
    if (this instanceof Members object) {
      return object.members();
    }
    throw new Mismatch("an object is expected");
  }

  /** A member that must be there. */
  default Data get(String name) {
    return find(name).orElseThrow(() -> new Mismatch("\"" + name + "\" is missing"));
  }

  /** A member that may be absent or {@code null}. */
  default Optional<Data> find(String name) {
    return Optional.ofNullable(asMap().get(name)).filter(value -> !(value instanceof Nothing));
  }
}
