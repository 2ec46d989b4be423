package dev.crease.console;

import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;

/** Runs lines in a Gogo session, and turns whatever happens into output and a status. */
final class Interpreter {
  private final CommandSession gogo;
  private final Commands commands;
  private final Terminal terminal;
  private volatile boolean interrupted;

  Interpreter(CommandSession gogo, Commands commands, Terminal terminal) {
    this.gogo = gogo;
    this.commands = commands;
    this.terminal = terminal;
    gogo.put("SCOPE", Commands.SCOPE + ":gogo:*");
    gogo.currentDir(Path.of("").toAbsolutePath());
  }

  /** Every command that Gogo knows, with its scope. */
  static List<String> commandNames(CommandSession gogo) {
    return ((Collection<?>) gogo.get(".commands")).stream().map(Object::toString).sorted().toList();
  }

  /** Whether a quote or bracket is open, so that the command goes on in the next line. */
  static boolean isUnfinished(String text) {
    try {
      new Parser(text).program();
      return false;
    } catch (SyntaxError e) {
      return e instanceof EOFError;
    }
  }

  /** Runs a line on a thread of its own, so that Ctrl-C reaches the command and not Gogo's wait. */
  int run(String line) {
    interrupted = false;
    FutureTask<Object> execution = new FutureTask<>(() -> gogo.execute(line));
    Thread runner = new Thread(execution, "crease-command");
    runner.setDaemon(true);
    runner.start();
    while (true) {
      try {
        show(execution.get(), line);
        return commands.takeFailure();
      } catch (InterruptedException e) {
        interrupt();
      } catch (ExecutionException e) {
        commands.takeFailure();
        return report(e.getCause() == null ? e : e.getCause());
      }
    }
  }

  /** Ctrl-C: a solve gives its best answer, and anything else just ends. */
  void interrupt() {
    interrupted = true;
    org.apache.felix.service.command.Job job = gogo.foregroundJob();
    if (!commands.interrupt() && job != null) {
      job.interrupt();
    }
  }

  boolean wasInterrupted() {
    return interrupted;
  }

  private void show(@Nullable Object value, String line) {
    if (value == null || commands.wasShown(value) || line.matches("(?s)\\s*\\w+\\s+=\\s.*")) {
      return;
    }
    if (value instanceof Double number) {
      terminal.print(Numbers.exact(number));
    } else {
      terminal.print(
          value instanceof Answer
              ? value.toString()
              : gogo.format(value, Converter.INSPECT).toString());
    }
  }

  private int report(Throwable thrown) {
    if (thrown instanceof Commands.Failure failure) {
      return failure.status;
    }
    if (interrupted) {
      return Exit.LIMIT;
    }
    if (thrown instanceof CommandNotFoundException unknown) {
      String name = unknown.getCommand();
      List<String> known =
          commandNames(gogo).stream()
              .map(full -> name.contains(":") ? full : full.replaceFirst(".*:", ""))
              .toList();
      String hint = Spelling.hint(name, known);
      terminal.error(
          "unknown command "
              + Texts.quote(name)
              + (hint.isEmpty() ? "; \"help\" lists the commands" : hint));
      return Exit.BAD_INPUT;
    }
    terminal.error(thrown.getMessage() == null ? thrown.toString() : thrown.getMessage());
    return thrown instanceof SyntaxError || thrown instanceof IllegalArgumentException
        ? Exit.BAD_INPUT
        : Exit.FAILED;
  }
}
