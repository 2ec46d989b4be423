package dev.crease.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;

/** Runs lines in a Gogo session, and turns whatever happens into output and a status. */
final class Interpreter {
  private final CommandProcessor processor;
  private final Commands commands;
  private final InputStream in;
  private final Terminal terminal;
  private volatile CommandSession gogo;
  private volatile boolean interrupted;

  /** {@code in} is what commands read; {@code variables} are set beside Gogo's own. */
  Interpreter(
      CommandProcessor processor,
      Commands commands,
      InputStream in,
      Terminal terminal,
      Map<String, Object> variables) {
    this.processor = processor;
    this.commands = commands;
    this.in = in;
    this.terminal = terminal;
    commands.printTo(terminal);
    gogo = open(variables, Path.of("").toAbsolutePath());
  }

  CommandSession gogo() {
    return gogo;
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
    if (interrupted) {
      // An interrupt in mid-write closes a session's channels for good.
      Map<String, Object> variables = new HashMap<>();
      ((Collection<?>) gogo.get(null))
          .forEach(name -> variables.put(name.toString(), gogo.get(name.toString())));
      gogo = open(variables, gogo.currentDir());
      interrupted = false;
    }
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

  private CommandSession open(Map<String, Object> variables, Path directory) {
    CommandSession session =
        processor.createSession(in, keptOpen(terminal.out()), keptOpen(terminal.err()));
    variables.forEach(session::put);
    session.put("SCOPE", Commands.SCOPE + ":gogo:*");
    session.currentDir(directory);
    return session;
  }

  private static PrintStream keptOpen(PrintStream stream) {
    return new PrintStream(stream, true, UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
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
