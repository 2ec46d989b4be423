package dev.crease.internal.cli;

import dev.crease.api.Progress;
import dev.crease.api.SolveContext;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Keeps one line of a screen up to date, once work has gone on for a second. */
public final class ProgressLine {
  static final String ERASE = "\r\u001B[K";

  private static final long FIRST_MILLISECONDS = 1000;
  private static final long NEXT_MILLISECONDS = 200;
  private static final int WIDTH = 79;

  private final Terminal terminal;
  private final long start;
  private final Thread painter = new Thread(this::paint, "crease-progress");
  private final Supplier<String> activity;
  private boolean closed;

  /** {@code start} is when the command began, by {@link System#nanoTime}. */
  ProgressLine(Terminal terminal, long start, Supplier<String> activity) {
    this.start = start;
    this.terminal = terminal;
    this.activity = activity;
    if (terminal.showsProgress()) {
      painter.setDaemon(true);
      painter.start();
    }
  }

  public static String describe(SolveContext context) {
    Progress progress = context.progress().orElse(Progress.of("solving"));
    return Texts.printable(progress.activity())
        + (Double.isFinite(progress.objective())
            ? ", best " + Numbers.grouped(progress.objective(), 7)
            : "")
        + (Double.isFinite(progress.bound())
            ? ", bound " + Numbers.grouped(progress.bound(), 7)
            : "");
  }

  synchronized void close() {
    closed = true;
    painter.interrupt();
    if (terminal.showsProgress()) {
      terminal.err().print(ERASE);
      terminal.err().flush();
    }
  }

  private void paint() {
    try {
      Thread.sleep(
          Math.max(
              NEXT_MILLISECONDS,
              FIRST_MILLISECONDS - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
      while (redraw()) {
        Thread.sleep(NEXT_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      // The work has ended.
    }
  }

  private synchronized boolean redraw() {
    if (!closed) {
      String line =
          TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s  " + activity.get();
      terminal.err().print(ERASE + line.substring(0, Math.min(line.length(), WIDTH)));
      terminal.err().flush();
    }
    return !closed;
  }
}
