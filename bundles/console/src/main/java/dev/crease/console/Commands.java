package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.cli.Verbs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The table of {@code crease:} commands, and their bridge to Gogo. */
final class Commands {
  static final String SCOPE = "crease";
  static final String PREFIX = SCOPE + ":";

  /** What a command does. */
  @FunctionalInterface
  interface Action {
    Outcome run(Call call);
  }

  /** A command failed and has said why. */
  static final class Failure extends RuntimeException {
    final int status;

    Failure(int status) {
      super("the command failed", null, false, false);
      this.status = status;
    }
  }

  private record Command(Verb verb, Action action) {}

  private final Registry registry;
  private final Map<String, Task> loaded;
  private volatile Terminal screen;
  private final Map<String, Command> table = new LinkedHashMap<>();
  private final Set<Thread> running = ConcurrentHashMap.newKeySet();
  private final AtomicInteger failure = new AtomicInteger();
  private volatile @Nullable Object lastValue;
  private volatile OptionalInt exit = OptionalInt.empty();

  Commands(Registry registry, Map<String, Task> loaded, Terminal screen) {
    this.registry = registry;
    this.loaded = loaded;
    this.screen = screen;
  }

  /** Sets where commands print unless they are piped or redirected. */
  void printTo(Terminal terminal) {
    screen = terminal;
  }

  void add(Verb verb, Action action) {
    table.put(verb.name(), new Command(verb, action));
  }

  /** Adds a command that takes no options and no problem. */
  void add(String name, String operands, String purpose, Action action) {
    add(new Verb(name, operands, purpose, List.of(), false), action);
  }

  List<Verb> verbs() {
    return table.values().stream().map(Command::verb).toList();
  }

  /** The verb of a command, named with or without the scope. */
  Optional<Verb> verb(String name) {
    return Optional.ofNullable(
            table.get(name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name))
        .map(Command::verb);
  }

  /** Registers these commands, and Gogo's own for files, text and control flow. */
  void register(BundleContext context) {
    add("help", "[COMMAND]", "list the commands, or explain one", new HelpCommand(this)::run);
    add("exit", "[STATUS]", "leave the console; so does Ctrl-D", this::exit);
    table.forEach(
        (name, command) -> {
          org.apache.felix.service.command.Function function =
              (gogo, arguments) -> invoke(command, gogo, arguments);
          register(context, SCOPE, function, name);
        });
    CommandProcessor processor =
        context.getService(context.getServiceReference(CommandProcessor.class));
    // This lets "stop" and "inspect" take a bundle's number or name.
    Map<String, Object> converts = Map.of(Converter.CONVERTER_CLASSES, Bundle.class.getName());
    context.registerService(
        Converter.class,
        new Converters(context.getBundle(0).getBundleContext()),
        FrameworkUtil.asDictionary(converts));
    register(context, "gogo", new Builtin(), "format", "set", "type");
    register(
        context,
        "gogo",
        new Procedural(),
        "each",
        "if",
        "not",
        "throw",
        "try",
        "until",
        "while",
        "break",
        "continue");
    FileCommands files =
        new FileCommands(processor, () -> failure.compareAndSet(Exit.OK, Exit.BAD_INPUT));
    register(context, "gogo", files, FileCommands.NAMES.toArray(String[]::new));
  }

  /** Interrupts the commands of ours that are running; false if there are none. */
  boolean interrupt() {
    running.forEach(Thread::interrupt);
    return !running.isEmpty();
  }

  /** The status of the first command that failed since the last call, even inside a pipe; or 0. */
  int takeFailure() {
    return failure.getAndSet(Exit.OK);
  }

  /** Whether a value comes straight from a command, which has shown it already. */
  boolean wasShown(Object value) {
    boolean shown = value.equals(lastValue);
    lastValue = null;
    return shown;
  }

  /** The status that {@code exit} asked for, once it has run. */
  OptionalInt exitStatus() {
    return exit;
  }

  private @Nullable Object invoke(Command command, CommandSession gogo, List<Object> arguments) {
    Process process = Process.Utils.current();
    Path here = Path.of("").toAbsolutePath();
    Path directory = gogo.currentDir().equals(here) ? Path.of("") : gogo.currentDir();
    // Gogo's own streams would close if this thread wrote while interrupted.
    Terminal terminal =
        new Terminal(
            process.isTty(1) ? screen.out() : process.out(),
            process.isTty(2) ? screen.err() : process.err(),
            directory,
            process.isTty(2) && screen.showsProgress());
    running.add(Thread.currentThread());
    Outcome outcome;
    try (Session session = registry.open()) {
      outcome =
          Outcome.guard(
              terminal, () -> run(command, call(command.verb, arguments, session, terminal, gogo)));
    } finally {
      running.remove(Thread.currentThread());
      Thread.interrupted();
    }
    if (outcome.isFailure()) {
      failure.compareAndSet(Exit.OK, outcome.status());
      throw new Failure(outcome.status());
    }
    lastValue = outcome.value();
    return outcome.value();
  }

  private Call call(
      Verb verb, List<Object> arguments, Session session, Terminal terminal, CommandSession gogo) {
    List<String> words = new ArrayList<>();
    List<Answer> answers = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument == null) {
        throw new InputException("an argument has no value; is a variable's name misspelt?");
      }
      if (argument instanceof Answer answer) {
        answers.add(answer);
      }
      (argument instanceof Collection<?> several ? several : List.of(argument))
          .forEach(word -> words.add(String.valueOf(word)));
    }
    return new Call(
        verb, words, answers, session, terminal, new Verbs(session, terminal, loaded), gogo);
  }

  private static Outcome run(Command command, Call call) {
    return call.words().contains("--help") || call.words().contains("-h")
        ? HelpCommand.explain(command.verb, call)
        : command.action.run(call);
  }

  private Outcome exit(Call call) {
    String status = call.words().isEmpty() ? "0" : call.words().get(0);
    if (!status.matches("\\d{1,3}")) {
      throw new InputException("exit takes a status from 0 to 255");
    }
    exit = OptionalInt.of(Integer.parseInt(status));
    return Outcome.OK;
  }

  private static void register(
      BundleContext context, String scope, Object target, String... names) {
    context.registerService(
        Object.class.getName(),
        target,
        FrameworkUtil.asDictionary(
            Map.of(
                CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names)));
  }
}
