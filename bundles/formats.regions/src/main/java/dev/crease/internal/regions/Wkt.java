package dev.crease.internal.regions;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Reads the polygons of a WKT file: any number of POLYGON, MULTIPOLYGON and GEOMETRYCOLLECTION
 * texts, with or without heights and PostGIS's {@code SRID=...;}. JTS's reader names no columns.
 */
final class Wkt {
  private static final int MOST_NESTING = 100;
  private static final String PUNCTUATION = "(),;\"";
  private static final Pattern KEYWORD =
      Pattern.compile("(POLYGON|MULTIPOLYGON|GEOMETRYCOLLECTION)(Z|M|ZM)?");

  private final Input input;
  private final String text;
  private final List<Outline> outlines = new ArrayList<>();
  private int position;
  private int line = 1;
  private int lineStart;
  private int tokenStart;
  private String token = "";

  private Wkt(Input input, String text) {
    this.input = input;
    this.text = text;
  }

  static List<Outline> read(Input input, String text) {
    Wkt reader = new Wkt(input, text);
    reader.advance();
    while (!reader.token.isEmpty()) {
      if (reader.token.matches("(?i)[,;\"]|SRID=\\d+")) {
        reader.advance();
      } else {
        reader.readGeometry(0);
      }
    }
    return reader.outlines;
  }

  private void readGeometry(int depth) {
    Place place = here();
    Matcher keyword = KEYWORD.matcher(token.toUpperCase(Locale.ROOT));
    if (!keyword.matches()) {
      throw unexpected("POLYGON or MULTIPOLYGON");
    }
    if (depth > MOST_NESTING) {
      throw place.fault("collections are nested more than " + MOST_NESTING + " deep");
    }
    advance();
    if (token.matches("(?i)Z|M|ZM")) {
      advance();
    }
    switch (keyword.group(1)) {
      case "POLYGON" -> readPolygon(place);
      case "MULTIPOLYGON" -> readList(() -> readPolygon(here()));
      default -> readList(() -> readGeometry(depth + 1));
    }
  }

  private void readPolygon(Place place) {
    List<double[]> rings = new ArrayList<>();
    readList(() -> rings.add(readRing()));
    if (!rings.isEmpty()) {
      outlines.add(new Outline(place, "", rings));
    }
  }

  /** All positions must be as long as the first, or a lost comma would pass for a height. */
  private double[] readRing() {
    DoubleStream.Builder xy = DoubleStream.builder();
    int[] extras = {-1};
    readList(
        () -> {
          xy.add(readNumber()).add(readNumber());
          int count = 0;
          for (; count < 2 && !Double.isNaN(Numbers.parse(token)); count++) {
            if (count == extras[0]) {
              throw unexpected("\",\" or \")\"");
            }
            advance();
          }
          if (count < extras[0]) {
            throw unexpected("a further number, as in the ring's first position,");
          }
          extras[0] = count;
        });
    return xy.build().toArray();
  }

  private void readList(Runnable item) {
    if (accept("EMPTY")) {
      return;
    }
    if (!accept("(")) {
      throw unexpected("\"(\"");
    }
    do {
      item.run();
    } while (accept(","));
    if (!accept(")")) {
      throw unexpected("\",\" or \")\"");
    }
  }

  private double readNumber() {
    double value = Numbers.parse(token);
    if (!Double.isFinite(value)) {
      throw unexpected("a number");
    }
    advance();
    return value;
  }

  private boolean accept(String expected) {
    boolean found = token.equalsIgnoreCase(expected);
    if (found) {
      advance();
    }
    return found;
  }

  private void advance() {
    for (; position < text.length() && Texts.isSpace(text.charAt(position)); position++) {
      char space = text.charAt(position);
      if (space == '\n' || (space == '\r' && !text.startsWith("\n", position + 1))) {
        line++;
        lineStart = position + 1;
      }
    }
    tokenStart = position;
    while (position < text.length()
        && !Texts.isSpace(text.charAt(position))
        && PUNCTUATION.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    position = Math.min(text.length(), Math.max(position, tokenStart + 1));
    token = text.substring(tokenStart, position);
  }

  private InputException unexpected(String expected) {
    return here()
        .fault(
            expected
                + " is expected, but "
                + (token.isEmpty() ? "the file ends" : "here is " + Texts.quote(token)));
  }

  private Place here() {
    return new Place(input, line, tokenStart - lineStart + 1);
  }
}
