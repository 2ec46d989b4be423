package dev.crease.console;

import java.io.IOException;
import java.util.List;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** Gogo's {@code cat}, {@code cd} and the like. They print their errors; this makes them count. */
public final class FileCommands extends Posix {
  static final List<String> NAMES =
      List.of(
          "cat", "cd", "clear", "date", "echo", "grep", "head", "ls", "pwd", "sleep", "sort",
          "tail", "wc");

  private final Runnable onFailure;

  FileCommands(CommandProcessor processor, Runnable onFailure) {
    super(processor);
    this.onFailure = onFailure;
  }

  @Override
  protected @Nullable Object run(CommandSession session, Process process, String[] words)
      throws Exception {
    try {
      return super.run(session, process, words);
    } catch (InterruptedException e) {
      return null;
    } catch (IOException | IllegalArgumentException e) {
      onFailure.run();
      throw e;
    }
  }
}
