package dev.crease.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.internal.cli.ProgressLine;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verbs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work in the background, on a thread of its own. */
abstract class Job {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  /** What one solve printed, and how it ended. */
  record Report(Outcome outcome, String out, String err) {}

  private final int id;
  private final String title;
  private final Path directory;
  private final Thread thread = new Thread(this::work, "crease-job");
  private volatile boolean cancelled;
  private volatile Supplier<String> state = () -> "starting";

  Job(int id, Call call) {
    this.id = id;
    title = (call.verb().name().equals("watch") ? "watch " : "") + String.join(" ", call.words());
    directory = call.terminal().directory();
    thread.setDaemon(true);
  }

  /** Runs until it is done or cancelled. */
  abstract void work();

  /** What {@code crease:wait} shows, once it has ended. */
  abstract Report report();

  /** Whether it would ever end by itself. */
  abstract boolean ends();

  final int id() {
    return id;
  }

  final String title() {
    return title;
  }

  final String state() {
    return state.get();
  }

  final void start() {
    thread.start();
  }

  final boolean isDone() {
    return !thread.isAlive();
  }

  /** Waits for the end. Throws {@link CancellationException} on Ctrl-C, and the job goes on. */
  final Report await() {
    try {
      thread.join();
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
    return report();
  }

  /** A running solve then ends with its best answer so far. */
  final void cancel() {
    cancelled = true;
    thread.interrupt();
  }

  final boolean isCancelled() {
    return cancelled;
  }

  final void setState(String text) {
    state = () -> text;
  }

  /** Waits until a condition holds; false if the job was cancelled first. */
  final boolean sleepUntil(BooleanSupplier condition) {
    try {
      while (!cancelled && !condition.getAsBoolean()) {
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
      }
    } catch (InterruptedException e) {
      return false;
    }
    return !cancelled;
  }

  /** Runs a command with its output kept, as the user may be in the middle of typing. */
  final Report capture(Function<Terminal, Outcome> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), directory, false);
    return new Report(
        Outcome.guard(terminal, () -> command.apply(terminal)),
        out.toString(UTF_8),
        err.toString(UTF_8));
  }

  final Outcome solve(Verbs verbs, Task task) {
    return Outcome.of(
        verbs.solve(task, context -> state = () -> "running: " + ProgressLine.describe(context)));
  }
}
