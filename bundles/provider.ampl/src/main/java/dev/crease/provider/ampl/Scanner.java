package dev.crease.provider.ampl;

import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Cuts a file into tokens, one at a time. Data has looser words than a model has. */
final class Scanner {
  /** The sorts of token. */
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    SYMBOL,
    END
  }

  private static final List<String> SYMBOLS =
      List.of(
          ":=", "<=", ">=", "==", "!=", "<>", "<<", ">>", "&&", "||", "**", "..", "+", "-", "*",
          "/", "^", "(", ")", "[", "]", "{", "}", ",", ";", ":", "<", ">", "=", "!");

  private final Source source;
  private final String text;
  private boolean isData;
  private Kind kind = Kind.END;
  private String word = "";
  private double number;
  private int start;
  private int end;
  private int previousEnd;

  Scanner(Source source) {
    this.source = source;
    text = source.text();
  }

  Kind kind() {
    return kind;
  }

  /** The current word or symbol, or the content of the current string. */
  String word() {
    return word;
  }

  double number() {
    return number;
  }

  /** Where the current token begins; at the end of the file, where the last one ends. */
  Spot spot() {
    return new Spot(source, kind == Kind.END ? previousEnd : start);
  }

  /** Reads the current token again, by the rules for data or for models. */
  void setData(boolean data) {
    isData = data;
    scanFrom(start);
  }

  boolean is(String wordOrSymbol) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && word.equals(wordOrSymbol);
  }

  /** Steps over the current token if it is this word or symbol. */
  boolean accept(String wordOrSymbol) {
    boolean matches = is(wordOrSymbol);
    if (matches) {
      advance();
    }
    return matches;
  }

  void expect(String wordOrSymbol) {
    if (!accept(wordOrSymbol)) {
      throw unexpected('"' + wordOrSymbol + '"');
    }
  }

  String name(String what) {
    if (kind != Kind.WORD) {
      throw unexpected(what);
    }
    String name = word;
    advance();
    return name;
  }

  InputException unexpected(String expected) {
    String found =
        kind == Kind.END ? "the end of the file" : Texts.quote(text.substring(start, end));
    return spot().fault(expected + " is expected here, not " + found);
  }

  /** What a test says of the tokens ahead, which are then put back. */
  boolean lookAhead(BooleanSupplier test) {
    int from = start;
    int before = previousEnd;
    boolean answer = test.getAsBoolean();
    previousEnd = before;
    scanFrom(from);
    return answer;
  }

  /** Whether this word or symbol comes after the current token. */
  boolean isNext(String wordOrSymbol) {
    return lookAhead(
        () -> {
          advance();
          return is(wordOrSymbol);
        });
  }

  /** Whether the text goes on with a character, which need not begin a token. */
  boolean isFollowedBy(char c) {
    return charAt(skipBlanks(end)) == c;
  }

  void advance() {
    previousEnd = end;
    scanFrom(end);
  }

  /** Passes over a statement unread: to its semicolon, or to the end of its block of statements. */
  void skipStatement(int from) {
    int depth = 0;
    boolean isBlock = false;
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      at = c == '"' || c == '\'' ? endOfString(at) : at + 1;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      isBlock |= c == ';';
      if (isBlock && depth <= 0) {
        break;
      }
      at = skipBlanks(at);
    }
    end = at;
    advance();
  }

  private void scanFrom(int from) {
    start = skipBlanks(from);
    end = start;
    char c = charAt(start);
    if (start == text.length()) {
      kind = Kind.END;
    } else if (c == '"' || c == '\'') {
      end = endOfString(start);
      kind = Kind.STRING;
      word = text.substring(start + 1, end - 1).replace(c + String.valueOf(c), String.valueOf(c));
    } else if (isData && isDataCharacter(c)) {
      scanDatum();
    } else if (isDigit(c) || (c == '.' && isDigit(charAt(start + 1)))) {
      end = endOfNumber(start);
      readNumber();
    } else if (isNameCharacter(c)) {
      while (isNameCharacter(charAt(end))) {
        end++;
      }
      end = text.startsWith("s.t.", start) ? start + 4 : end;
      readWord();
    } else {
      scanSymbol();
    }
  }

  private void scanDatum() {
    int digits = charAt(start) == '-' || charAt(start) == '+' ? start + 1 : start;
    boolean isNumeric =
        isDigit(charAt(digits)) || (charAt(digits) == '.' && isDigit(charAt(digits + 1)));
    int numberEnd = isNumeric ? endOfNumber(digits) : start;
    end = numberEnd;
    while (isDataCharacter(charAt(end))) {
      end++;
    }
    if (end == numberEnd) {
      readNumber();
    } else if (end - digits == "Infinity".length() && text.startsWith("Infinity", digits)) {
      kind = Kind.NUMBER;
      number = charAt(start) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else {
      readWord();
    }
  }

  private void scanSymbol() {
    for (String symbol : SYMBOLS) {
      if (symbol.charAt(0) == text.charAt(start) && text.startsWith(symbol, start)) {
        kind = Kind.SYMBOL;
        word = symbol;
        end = start + symbol.length();
        return;
      }
    }
    int c = text.codePointAt(start);
    String hint =
        c > '~'
            ? String.format(Locale.ROOT, " (U+%04X); signs and quotes must be plain ASCII", c)
            : "";
    throw new Spot(source, start)
        .fault(Texts.quote(Character.toString(c)) + " has no meaning here" + hint);
  }

  private void readWord() {
    kind = Kind.WORD;
    word = text.substring(start, end);
  }

  private void readNumber() {
    kind = Kind.NUMBER;
    number = Numbers.parseFortran(text, start, end) + 0.0;
    if (!Double.isFinite(number)) {
      throw spot().fault("this number is too large");
    }
  }

  /** The point in {@code 1..n} belongs to the range. */
  private int endOfNumber(int from) {
    int at = endOfDigits(from);
    if (charAt(at) == '.' && charAt(at + 1) != '.') {
      at = endOfDigits(at + 1);
    }
    int exponent = charAt(at + 1) == '-' || charAt(at + 1) == '+' ? at + 2 : at + 1;
    return "eEdD".indexOf(charAt(at)) >= 0 && isDigit(charAt(exponent))
        ? endOfDigits(exponent)
        : at;
  }

  private int endOfDigits(int from) {
    int at = from;
    while (isDigit(charAt(at))) {
      at++;
    }
    return at;
  }

  /** A quote is doubled to stand for itself. */
  private int endOfString(int from) {
    char quote = text.charAt(from);
    int close = text.indexOf(quote, from + 1);
    while (close >= 0 && charAt(close + 1) == quote) {
      close = text.indexOf(quote, close + 2);
    }
    if (close < 0) {
      throw new Spot(source, from).fault("this string is never closed");
    }
    return close + 1;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Texts.isSpace(c)) {
        at++;
      } else if (c == '#') {
        while (at < text.length() && !Source.isLineEnd(text.charAt(at))) {
          at++;
        }
      } else if (c == '/' && charAt(at + 1) == '*') {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw new Spot(source, at).fault("this comment is never closed");
        }
        at = close + 2;
      } else {
        break;
      }
    }
    return at;
  }

  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isDigit(char c) {
    return '0' <= c && c <= '9';
  }

  private static boolean isNameCharacter(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private static boolean isDataCharacter(char c) {
    return isNameCharacter(c) || c == '-' || c == '+' || c == '.';
  }
}
