package dev.crease.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.InputException;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.terminal.impl.DumbTerminal;

/** Runs standard input a line at a time, each as soon as it arrives. */
final class Script {
  private Script() {}

  /** Returns the status of the first command that failed, or 0. */
  static int run(
      CommandProcessor processor, Commands commands, Terminal terminal, boolean keepGoing)
      throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    // Commands get no input of their own, as they would eat the script, and no colours.
    InputStream none = InputStream.nullInputStream();
    Map<String, Object> plain =
        Map.of(
            ".terminal",
            new DumbTerminal(none, terminal.out()),
            "GREP_COLORS",
            "mt=:fn=:ln=:se=",
            "LS_COLORS",
            "dr=:ex=:sl=:ot=");
    Interpreter interpreter = new Interpreter(processor, commands, none, terminal, plain);
    int firstFailure = Exit.OK;
    String pending = "";
    for (int number = 1; ; number++) {
      Optional<String> line = readLine(in);
      pending += line.orElse("").replace("\uFEFF", "");
      if (line.isPresent() && Interpreter.isUnfinished(pending)) {
        pending += "\n";
        continue;
      }
      int status = pending.isBlank() ? Exit.OK : interpreter.run(pending);
      pending = "";
      if (interpreter.wasInterrupted()) {
        return Exit.LIMIT;
      }
      if (status != Exit.OK && !keepGoing) {
        terminal.error("the script stopped at line " + number + "; --keep-going would go on");
        return status;
      }
      firstFailure = firstFailure == Exit.OK ? status : firstFailure;
      if (line.isEmpty() || commands.exitStatus().isPresent()) {
        int asked = commands.exitStatus().orElse(Exit.OK);
        return asked == Exit.OK ? firstFailure : asked;
      }
    }
  }

  /** A read from a pipe cannot be interrupted, so another thread does it. */
  private static Optional<String> readLine(BufferedReader in) {
    FutureTask<String> read = new FutureTask<>(in::readLine);
    Thread reader = new Thread(read, "crease-script");
    reader.setDaemon(true);
    reader.start();
    try {
      return Optional.ofNullable(read.get());
    } catch (InterruptedException e) {
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new InputException("the script cannot be read: " + e.getCause());
    }
  }
}
