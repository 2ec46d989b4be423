package dev.crease.provider.ampl;

import dev.crease.internal.formats.Numbers;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Set members and subscripts. One of a single part is a {@link Double} or a {@link String}; any
 * other is one of these.
 */
final class Key {
  /** The subscript of something that has none. */
  static final Key NONE = new Key(new Object[0]);

  private final Object[] parts;
  private final int hash;

  private Key(Object[] parts) {
    this.parts = parts;
    long mixed = 0;
    for (Object part : parts) {
      mixed = (mixed + part.hashCode()) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 32;
    }
    hash = (int) mixed;
  }

  /** The key with these parts. The array is kept. */
  static Object of(Object[] parts) {
    return parts.length == 1 ? parts[0] : new Key(parts);
  }

  static Object part(Object key, int position) {
    return key instanceof Key tuple ? tuple.parts[position] : key;
  }

  /** The key made of some consecutive parts of another. */
  static Object slice(Object key, int from, int count) {
    return of(IntStream.range(from, from + count).mapToObj(i -> part(key, i)).toArray());
  }

  /** As a model would write it: {@code 3}, {@code 'a'} or {@code (3,'a')}. */
  static String text(Object key) {
    if (key instanceof Double number) {
      return number == number.intValue()
          ? Integer.toString(number.intValue())
          : Numbers.exact(number);
    }
    return key instanceof Key tuple
        ? tuple.join("(", ")")
        : "'" + key.toString().replace("'", "''") + "'";
  }

  /** As in {@code cost['a',3]}. */
  static String subscripted(String name, Object key) {
    if (key instanceof Key tuple) {
      return tuple.parts.length == 0 ? name : tuple.join(name + "[", "]");
    }
    return name + "[" + text(key) + "]";
  }

  private String join(String prefix, String suffix) {
    StringJoiner text = new StringJoiner(",", prefix, suffix);
    for (Object part : parts) {
      text.add(text(part));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && hash == key.hash && Arrays.equals(parts, key.parts);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
