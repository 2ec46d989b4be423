package dev.crease.provider.ampl;

import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.internal.formats.Texts;

/** The text of a file. */
record Source(Input input, String text) {
  /** Of a long line, this much is shown on each side of a fault. */
  private static final int CONTEXT = 60;

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  InputException locate(int offset, String message) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line +=
          text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))
              ? 1
              : 0;
    }
    return InputException.at(
        input, line, text.codePointCount(lineStart(offset), offset) + 1, message);
  }

  String excerpt(int offset) {
    int from = Math.max(lineStart(offset), offset - CONTEXT);
    int to = offset;
    while (to < text.length() && to < offset + CONTEXT && !isLineEnd(text.charAt(to))) {
      to++;
    }
    String lead = from > lineStart(offset) ? "  ..." : "  ";
    return lead
        + Texts.printable(text.substring(from, to)).stripTrailing()
        + (to == offset + CONTEXT ? "...\n" : "\n")
        + " ".repeat(lead.length() + text.codePointCount(from, offset))
        + "^";
  }

  private int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }
}
