package dev.crease.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Terminal;
import java.io.IOError;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.service.command.CommandProcessor;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;

/** The interactive session, with line editing, history and completion. */
final class Prompt {
  private Prompt() {}

  /** {@code announcerUser} is handed the way to print above the line being typed. */
  static int run(
      CommandProcessor processor,
      Commands commands,
      Completion completion,
      Consumer<Consumer<String>> announcerUser)
      throws IOException {
    try (org.jline.terminal.Terminal screen =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .encoding(UTF_8)
            .nativeSignals(true)
            .build()) {
      PrintStream out = new PrintStream(screen.output(), true, UTF_8);
      Terminal terminal = new Terminal(out, out, Path.of(""), !screen.getType().startsWith("dumb"));
      Interpreter interpreter =
          new Interpreter(
              processor, commands, screen.input(), terminal, Map.of(".terminal", screen));
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(screen)
              .parser(new Parser())
              .completer(
                  (unused, line, candidates) ->
                      completion.complete(interpreter.gogo(), line, candidates))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .build();
      historyFile().ifPresent(file -> reader.setVariable(LineReader.HISTORY_FILE, file));
      announcerUser.accept(reader::printAbove);
      screen.handle(Signal.INT, signal -> interpreter.interrupt());
      out.println("Crease console. \"help\" lists the commands, Tab completes, Ctrl-D leaves.");
      while (commands.exitStatus().isEmpty() && !isShuttingDown()) {
        try {
          interpreter.run(reader.readLine("crease> "));
        } catch (UserInterruptException e) {
          // Ctrl-C at the prompt drops the line.
          Thread.interrupted();
        } catch (EndOfFileException | IOError e) {
          break;
        }
      }
      return commands.exitStatus().orElse(Exit.OK);
    }
  }

  /** Tells an interrupt that ends the process, as on SIGTERM, from the user's Ctrl-C. */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }

  /** History is kept between sessions where the home folder can be written. */
  private static Optional<Path> historyFile() {
    Path home =
        Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    return Optional.of(home.resolve(".crease_history"))
        .filter(file -> Files.isWritable(Files.exists(file) ? file : home));
  }
}
