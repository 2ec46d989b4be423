package dev.crease.provider.matrix;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * The lines of an MPS or Matrix Market file that say something, cut into fields. Empty fields are
 * left out.
 */
final class Cards {
  /** Where the fields of the fixed format begin and end, counted from 0. */
  private static final int[][] FIXED = {{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}};

  private static final double INFINITE = 1e20;

  private final Input input;
  private final Iterator<String> lines;
  private final boolean isFixed;
  private final List<String> fields = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private String text = "";
  private int line;

  Cards(Input input, String content, boolean isFixed) {
    this.input = input;
    this.isFixed = isFixed;
    lines = content.lines().iterator();
  }

  /** Moves to the next line, and returns false at the end of the file. */
  boolean next() {
    while (lines.hasNext()) {
      text = lines.next();
      line++;
      fields.clear();
      columns.clear();
      if (isFixed && isIndented()) {
        cutAtColumns();
      } else {
        cutAtSpaces();
      }
      if (!fields.isEmpty() && !text.startsWith("*")) {
        return true;
      }
    }
    return false;
  }

  int line() {
    return line;
  }

  boolean isIndented() {
    return !text.isEmpty() && Texts.isSpace(text.charAt(0));
  }

  int size() {
    return fields.size();
  }

  String field(int position) {
    return fields.get(position);
  }

  String keyword(int position) {
    return field(position).toUpperCase(Locale.ROOT);
  }

  /** Whether a line of the fixed format leaves its name blank, to carry on the one before. */
  boolean hasBlankName() {
    return isFixed && columns.get(0) >= FIXED[2][0];
  }

  void insertName(String name) {
    fields.add(0, name);
    columns.add(0, FIXED[1][0]);
  }

  /** Drops a field and those after it, which are a comment. */
  void truncate(int position) {
    fields.subList(position, fields.size()).clear();
  }

  double coefficient(int position) {
    String field = field(position);
    double value = Numbers.parseFortran(field, 0, field.length());
    if (!Double.isFinite(value)) {
      throw fault(position, "a number is expected here, not " + Texts.quote(field));
    }
    return value;
  }

  /** A number that may be infinite, by name or by a size of 1e20 or more. */
  double limit(int position) {
    String sign =
        field(position).startsWith("-") ? "-" : field(position).startsWith("+") ? "+" : "";
    String rest = keyword(position).substring(sign.length());
    if (rest.equals("INF")
        || rest.equals("INFINITY")
        || Math.abs(coefficient(position)) >= INFINITE) {
      return sign.equals("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return coefficient(position);
  }

  InputException fault(int position, String cause) {
    return InputException.at(input, line, columns.get(position) + 1, cause);
  }

  InputException faultOfFile(String cause) {
    return InputException.in(input, cause);
  }

  String note(String remark) {
    return String.valueOf(InputException.at(input, line, remark).getMessage());
  }

  private void cutAtSpaces() {
    int at = 0;
    while (at < text.length()) {
      int start = at;
      while (at < text.length() && !Texts.isSpace(text.charAt(at))) {
        at++;
      }
      add(start, at++);
    }
  }

  private void cutAtColumns() {
    int gap = 0;
    for (int[] field : FIXED) {
      for (; gap < Math.min(field[0], text.length()); gap++) {
        if (!Texts.isSpace(text.charAt(gap))
            && fields.stream().noneMatch(earlier -> earlier.startsWith("$"))) {
          throw InputException.at(
              input, line, gap + 1, "this lies between the fields of the fixed format");
        }
      }
      boolean isLast = field == FIXED[FIXED.length - 1];
      gap = field[1];
      while (isLast && gap < text.length() && !Texts.isSpace(text.charAt(gap))) {
        gap++;
      }
      add(Math.min(field[0], text.length()), Math.min(gap, text.length()));
    }
  }

  private void add(int from, int to) {
    String field = Texts.trim(text.substring(from, to));
    if (!field.isEmpty()) {
      fields.add(field);
      columns.add(text.indexOf(field, from));
    }
  }
}
