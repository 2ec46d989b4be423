package dev.crease.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes text files as editors and spreadsheets save them. */
public final class Texts {
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "NAME",
          "the code page of files that are not Unicode (windows-1252)",
          Texts::charset);

  private static final Charset LEGACY = Charset.forName("windows-1252");

  private Texts() {}

  /** Trusts a byte-order mark, then the look of UTF-16, then valid UTF-8, and else a code page. */
  public static String read(Input input, Options options, Consumer<String> notes) {
    byte[] bytes = input.bytes();
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw InputException.in(input, "this is a workbook or an archive, not text; save it as CSV");
    }
    Charset wide = wideCharset(bytes);
    String text = new String(bytes, wide == null ? UTF_8 : wide);
    if (wide == null
        && text.indexOf('\uFFFD') >= 0
        && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, options.find(ENCODING).orElse(LEGACY));
      if (!options.has(ENCODING)) {
        notes.accept(
            input
                + " is not UTF-8 and was read as windows-1252; if names look wrong, give --encoding");
      }
    }
    text = withoutMarks(text);
    if (text.indexOf('\0') >= 0) {
      throw InputException.in(input, "this is no text file");
    }
    if (text.isBlank()) {
      throw InputException.in(input, "the file is empty");
    }
    return text;
  }

  /** Text without the white space round it, no-break spaces included. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** Users' text for a message: in quotes, on one line, and not too long. */
  public static String quote(String text) {
    return '"' + printable(text.length() > 60 ? text.substring(0, 57) + "..." : text) + '"';
  }

  /** Text with a space for each character that would steer a terminal or break an XML file. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              boolean unsafe =
                  Character.isISOControl(c)
                      || Character.getType(c) == Character.SURROGATE
                      || c == 0xFFFE
                      || c == 0xFFFF;
              safe.appendCodePoint(unsafe ? ' ' : c);
            });
    return safe.toString();
  }

  /** Text that stays text in an element or attribute of HTML or SVG. */
  public static String escapeMarkup(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by the zero half of each digit and Latin letter.
    int pairs = Math.min(bytes.length, 4096) / 2;
    int[] zeros = new int[2];
    for (int i = 0; i < 2 * pairs; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= pairs / 4) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Drops byte-order marks from the start, and DOS's end-of-file mark from the end. */
  private static String withoutMarks(String text) {
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    return text.substring(from, text.length() - (text.endsWith("\u001A") ? 1 : 0));
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("no such encoding; try windows-1250 or Shift_JIS", e);
    }
  }
}
