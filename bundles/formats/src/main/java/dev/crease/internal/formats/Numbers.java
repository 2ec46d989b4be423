package dev.crease.internal.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

  private Numbers() {}

  /** The value of a plain decimal such as {@code -1.5e3}; NaN for any other text. */
  public static double parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** As {@link #parse}, for a stretch of a text, whose exponent may be marked with a D. */
  public static double parseFortran(String text, int from, int to) {
    long digits = 0;
    int point = to - 1;
    int count = 0;
    int at = from < to && text.charAt(from) == '-' ? from + 1 : from;
    for (boolean hasPoint = false; at < to && count <= EXACT_DIGITS; at++) {
      char c = text.charAt(at);
      if ('0' <= c && c <= '9') {
        digits = 10 * digits + (c - '0');
        count++;
      } else if (c == '.' && !hasPoint) {
        hasPoint = true;
        point = at;
      } else {
        break;
      }
    }
    if (at < to || count == 0 || count > EXACT_DIGITS) {
      return parse(text.substring(from, to).replace('d', 'e').replace('D', 'e'));
    }
    // Both operands are exact, so the quotient is rounded correctly.
    double size = digits / POWERS_OF_TEN[to - 1 - point];
    return text.charAt(from) == '-' ? -size : size;
  }

  /** Digits that read back as the same double, with an exponent only for extreme sizes. */
  public static String exact(double value) {
    return Double.isFinite(value) && isModerate(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Rounded to some significant digits, but not before the point. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    int whole = isModerate(value) ? decimal.precision() - decimal.scale() : 0;
    return exact(decimal.round(new MathContext(Math.max(digits, whole))).doubleValue());
  }

  /** As {@link #rounded}, with commas between thousands. */
  public static String grouped(double value, int digits) {
    StringBuilder text = new StringBuilder(rounded(value, digits));
    int point = text.indexOf(".");
    int first = value < 0 ? 1 : 0;
    for (int i = (point < 0 ? text.length() : point) - 3;
        i > first && Double.isFinite(value);
        i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  private static boolean isModerate(double value) {
    return value == 0 || (1e-6 <= Math.abs(value) && Math.abs(value) < 1e16);
  }
}
