package dev.crease.provider.matrix;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Texts;
import dev.crease.internal.results.Counts;
import java.util.List;
import java.util.Locale;

/** A Matrix Market file: its size at once, and its entries on request. */
final class MatrixMarket {
  /** Hears an entry, whose row and column count from 0. */
  interface Sink {
    void accept(int row, int column, double value);
  }

  private static final int MOST_ROWS = 10_000_000;

  /** No sum of entries this small overflows. */
  private static final double LARGEST = 1e290;

  final int rows;
  final int columns;
  private final Cards cards;
  private final boolean isArray;

  /** What an entry is multiplied by across the diagonal; zero in a general matrix. */
  private final int mirror;

  private final long entries;

  MatrixMarket(Input input, String text) {
    cards = new Cards(input, text, false);
    if (!cards.next()
        || cards.size() != 5
        || !cards.keyword(0).equals("%%MATRIXMARKET")
        || !cards.keyword(1).equals("MATRIX")) {
      throw InputException.at(
          input, 1, "a header such as \"%%MatrixMarket matrix array real general\" is expected");
    }
    isArray = choice(2, "array", "coordinate") == 0;
    choice(3, "real", "integer", "double");
    mirror = choice(4, "skew-symmetric", "general", "symmetric") - 1;
    if (!nextLine()) {
      throw cards.faultOfFile("the line with the sizes is missing");
    }
    if (cards.size() != (isArray ? 2 : 3)) {
      throw cards.fault(
          0,
          "the numbers of rows and columns"
              + (isArray ? "" : ", then of entries,")
              + " are expected here");
    }
    rows = (int) whole(0, 1, MOST_ROWS);
    columns = (int) whole(1, 1, MOST_ROWS);
    if (mirror != 0 && rows != columns) {
      throw cards.fault(0, "a symmetric matrix must be square");
    }
    entries =
        !isArray
            ? whole(2, 0, Integer.MAX_VALUE)
            : mirror == 0 ? (long) rows * columns : (long) rows * (rows + mirror) / 2;
    if (entries > text.length()) {
      throw cards.fault(
          0,
          "the file is too short for the "
              + Counts.of(entries, "value")
              + " that it declares; is it cut short?");
    }
  }

  String shape() {
    return rows + " by " + columns;
  }

  void read(boolean allowsInfinity, Sink sink) {
    int row = mirror < 0 ? 1 : 0;
    int column = 0;
    int triangle = 0;
    for (long count = 0; count < entries; count++) {
      if (!nextLine()) {
        throw cards.faultOfFile(
            "it has "
                + count
                + " of the "
                + Counts.of(entries, "value")
                + " that it declares; is it cut short?");
      }
      if (cards.size() != (isArray ? 1 : 3)) {
        throw cards.fault(
            0,
            isArray
                ? "an array has one value on each line, column after column"
                : "a row, a column and a value are expected here");
      }
      if (!isArray) {
        row = (int) whole(0, 1, rows) - 1;
        column = (int) whole(1, 1, columns) - 1;
        triangle = triangle == 0 ? Integer.signum(row - column) : triangle;
        if (mirror != 0 && triangle * (row - column) < 0) {
          throw cards.fault(
              0, "a symmetric matrix lists one triangle; for both, the header must say general");
        }
      }
      int last = cards.size() - 1;
      double value = allowsInfinity ? cards.limit(last) : cards.coefficient(last);
      if (!allowsInfinity && Math.abs(value) > LARGEST) {
        throw cards.fault(last, "this number is too large");
      }
      sink.accept(row, column, value);
      if (mirror != 0 && row != column) {
        sink.accept(/* row= */ column, /* column= */ row, mirror * value);
      }
      if (isArray && ++row == rows) {
        column++;
        row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
      }
    }
    if (nextLine()) {
      throw cards.fault(
          0, "this is more than the " + Counts.of(entries, "value") + " that the file declares");
    }
  }

  private boolean nextLine() {
    while (cards.next()) {
      if (!cards.field(0).startsWith("%")) {
        return true;
      }
    }
    return false;
  }

  private int choice(int position, String... words) {
    int found = List.of(words).indexOf(cards.field(position).toLowerCase(Locale.ROOT));
    if (found < 0) {
      throw cards.fault(
          position,
          Texts.quote(cards.field(position))
              + " is not read; the choices are "
              + String.join(", ", words));
    }
    return found;
  }

  private long whole(int position, int least, int most) {
    double value = cards.coefficient(position);
    if (value < least || value > most || value != Math.rint(value)) {
      throw cards.fault(
          position, "a whole number from " + least + " to " + most + " is expected here");
    }
    return (long) value;
  }
}
