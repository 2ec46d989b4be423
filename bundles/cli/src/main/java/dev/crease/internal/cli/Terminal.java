package dev.crease.internal.cli;

import dev.crease.api.Data;
import dev.crease.internal.formats.JsonOutput;
import dev.crease.internal.formats.Texts;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Collectors;

/**
 * Where a command runs.
 *
 * @param directory what relative paths are relative to; empty for the process's own
 * @param showsProgress whether {@code err} is a screen, on which a line can be redrawn
 */
public record Terminal(PrintStream out, PrintStream err, Path directory, boolean showsProgress) {
  public void note(String text) {
    tell("note: ", text);
  }

  public void warn(String text) {
    tell("warning: ", text);
  }

  public void error(String text) {
    tell("crease: ", text);
  }

  /** Prints a result. Users' text in it cannot steer the screen. */
  public void print(String text) {
    out.print(printable(text));
    out.flush();
  }

  public void printJson(Data data) {
    out.print(JsonOutput.of(data));
    out.flush();
  }

  private void tell(String prefix, String text) {
    err.print((showsProgress ? ProgressLine.ERASE : "") + prefix + printable(text));
    err.flush();
  }

  /** The lines of a text, each ended, and with nothing in them that could steer the screen. */
  public static String printable(String text) {
    return text.lines().map(line -> Texts.printable(line) + "\n").collect(Collectors.joining());
  }
}
