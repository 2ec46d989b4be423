package dev.crease.internal.cli;

import dev.crease.api.Check;
import dev.crease.api.InputException;
import dev.crease.api.Result;
import dev.crease.api.Status;
import dev.crease.internal.broker.ExtensionFailure;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;

/** Exit statuses. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;

  private Exit() {}

  public static int of(Result result) {
    if (result.status() == Status.FAILED || !result.check().map(Check::passed).orElse(false)) {
      return FAILED;
    }
    return result.status() == Status.LIMIT ? LIMIT : OK;
  }

  /** Tells the user what a command threw, without a stack trace, and returns the status for it. */
  public static int report(Throwable thrown, Terminal terminal) {
    terminal.error(describe(thrown));
    if (thrown instanceof InputException || thrown instanceof InvalidPathException) {
      return BAD_INPUT;
    }
    return thrown instanceof CancellationException
            || thrown instanceof OutOfMemoryError
            || thrown.getCause() instanceof OutOfMemoryError
        ? LIMIT
        : FAILED;
  }

  public static String describe(Throwable thrown) {
    if (thrown instanceof CancellationException) {
      return "stopped by the user";
    }
    if (thrown instanceof OutOfMemoryError) {
      return ExtensionFailure.describe("command", thrown);
    }
    boolean isForUsers =
        thrown instanceof InputException
            || thrown instanceof InvalidPathException
            || thrown instanceof ExtensionFailure;
    return isForUsers ? String.valueOf(thrown.getMessage()) : "internal error: " + thrown;
  }
}
