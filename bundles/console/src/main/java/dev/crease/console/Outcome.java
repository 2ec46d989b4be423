package dev.crease.console;

import dev.crease.api.Result;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a command ended, and the value that a variable can keep. */
record Outcome(int status, @Nullable Object value) {
  static final Outcome OK = of(Exit.OK);

  static Outcome of(int status) {
    return new Outcome(status, null);
  }

  static Outcome of(Result result) {
    return new Outcome(Exit.of(result), new Answer(result));
  }

  /** Runs a command; whatever it throws becomes a message and a status. */
  static Outcome guard(Terminal terminal, Supplier<Outcome> command) {
    try {
      return command.get();
    } catch (RuntimeException | Error e) {
      return of(Exit.report(e, terminal));
    }
  }

  /** A stop at a limit gave the answer that was asked for, so it is no failure. */
  boolean isFailure() {
    return status != Exit.OK && status != Exit.LIMIT;
  }
}
