package dev.crease.provider.nl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;

/** The items of an {@code .nl} file after its header, which are text or binary. */
sealed interface Tokens {
  /** Whether only white space is left. */
  boolean isAtEnd();

  /** The letter or digit that begins an item. */
  char key();

  int whole();

  double number();

  /** A constant that is written in two bytes, or four. */
  double small(boolean isShort);

  String name();

  InputException fault(String cause);

  /** Reads text, where a comment runs to the end of its line. */
  final class Text implements Tokens {
    private final Input input;
    private final String text;
    private int at;

    Text(Input input, String text) {
      this.input = input;
      this.text = text;
    }

    @Override
    public boolean isAtEnd() {
      while (at < text.length() && (Texts.isSpace(text.charAt(at)) || text.charAt(at) == '#')) {
        at = text.charAt(at) == '#' ? lineEnd() : at + 1;
      }
      return at == text.length();
    }

    @Override
    public char key() {
      if (isAtEnd()) {
        throw fault("the file is cut short");
      }
      return text.charAt(at++);
    }

    @Override
    public int whole() {
      double value = number();
      if (value != (int) value) {
        throw fault("a whole number is expected");
      }
      return (int) value;
    }

    @Override
    public double number() {
      String word = word();
      double value = Numbers.parseFortran(word, 0, word.length());
      if (Double.isNaN(value) && word.matches("(?i)[+-]?inf(inity)?")) {
        return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      if (Double.isNaN(value)) {
        throw fault(Texts.quote(word) + " is no number");
      }
      return value;
    }

    @Override
    public double small(boolean isShort) {
      return number();
    }

    @Override
    public String name() {
      return word();
    }

    @Override
    public InputException fault(String cause) {
      return InputException.at(input, Math.max(1, text.substring(0, at).lines().count()), cause);
    }

    /** The numbers on the rest of a line of the header, which is then passed. */
    int[] restOfLine() {
      int end = lineEnd();
      String line = Texts.trim(text.substring(at, end).replaceFirst("#.*", ""));
      at = end;
      double[] numbers =
          line.isEmpty()
              ? new double[0]
              : Stream.of(line.split("\\s+", -1)).mapToDouble(Numbers::parse).toArray();
      if (at == text.length() || !Arrays.stream(numbers).allMatch(number -> number >= 0)) {
        throw fault(
            at == text.length()
                ? "the header is cut short"
                : "this line of the header should hold counts");
      }
      at += text.startsWith("\r\n", at) ? 2 : 1;
      return Arrays.copyOf(
          Arrays.stream(numbers).mapToInt(number -> (int) number).toArray(),
          Math.max(6, numbers.length));
    }

    int position() {
      return at;
    }

    private String word() {
      key();
      int start = at - 1;
      while (at < text.length() && !Texts.isSpace(text.charAt(at)) && text.charAt(at) != '#') {
        at++;
      }
      return text.substring(start, at);
    }

    private int lineEnd() {
      int end = at;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      return end;
    }
  }

  /** Reads numbers as they lie in memory. */
  record Binary(Input input, ByteBuffer bytes) implements Tokens {
    @Override
    public boolean isAtEnd() {
      return !bytes.hasRemaining();
    }

    @Override
    public char key() {
      return (char) (need(1).get() & 0xFF);
    }

    @Override
    public int whole() {
      return need(Integer.BYTES).getInt();
    }

    @Override
    public double number() {
      double value = need(Double.BYTES).getDouble();
      if (Double.isNaN(value)) {
        throw fault("this is no number");
      }
      return value;
    }

    @Override
    public double small(boolean isShort) {
      return isShort ? need(Short.BYTES).getShort() : whole();
    }

    @Override
    public String name() {
      int length = whole();
      ByteBuffer rest = need(length);
      byte[] name = new byte[length];
      rest.get(name);
      return new String(name, UTF_8);
    }

    @Override
    public InputException fault(String cause) {
      return InputException.in(input, "at byte " + bytes.position() + ", " + cause);
    }

    private ByteBuffer need(int count) {
      if (count < 0 || bytes.remaining() < count) {
        throw fault("the file is cut short");
      }
      return bytes;
    }
  }
}
