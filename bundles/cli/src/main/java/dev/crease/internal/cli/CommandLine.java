package dev.crease.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.batch.Batch;
import dev.crease.internal.deploy.News;
import dev.crease.internal.deploy.Platform;
import dev.crease.internal.formats.Spelling;
import dev.crease.internal.formats.Texts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@code crease} command. The launcher finds it by its property, and hands it the words. */
@Component(property = "crease.main=true")
public final class CommandLine implements ToIntFunction<String[]> {
  private static final Option<Path> DEPLOY =
      Option.of("deploy", "DIR", "a folder of extra bundles, which are trusted code", Path::of);
  private static final Option<String> FEATURES =
      Option.text("features", "A,B", "load only these features (all)");
  private static final Option<Boolean> KEEP_GOING =
      Option.flag("keep-going", "let a piped script go on after a failing command");

  /** These decide which bundles there are, and so which other options. */
  static final List<Option<?>> STARTUP_OPTIONS = List.of(DEPLOY, FEATURES);

  private static final Verb CONSOLE =
      new Verb(
          "console",
          "",
          "work in a session, or run a script from a pipe",
          List.of(KEEP_GOING),
          false);
  private static final Verb COMPLETION =
      new Verb(
          "completion",
          String.join("|", ShellCompletion.SHELLS),
          "print a script that completes commands in this shell",
          List.of(),
          false);

  private static final List<Verb> VERBS =
      List.of(Verb.SOLVE, Verb.CHECK, Verb.EXPLAIN, Batch.VERB, Verb.SOLVERS, CONSOLE, COMPLETION);

  private final BundleContext context;
  private final Registry registry;
  private final Platform platform;
  private volatile @Nullable Shell shell;

  @Activate
  public CommandLine(
      BundleContext context, @Reference Registry registry, @Reference Platform platform) {
    this.context = context;
    this.registry = registry;
    this.platform = platform;
  }

  @Override
  public int applyAsInt(String[] words) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    // Whatever a bundle prints must not get into the results.
    System.setOut(err);
    Terminal terminal = new Terminal(out, err, Path.of(""), Boolean.getBoolean("crease.screen"));
    try {
      int status = run(List.of(words), terminal);
      if (out.checkError()) {
        terminal.error("the result could not be written to standard output");
        return Exit.FAILED;
      }
      return status;
    } catch (RuntimeException | Error e) {
      return Exit.report(e, terminal);
    }
  }

  private int run(List<String> words, Terminal terminal) {
    if (!words.isEmpty() && AmplProtocol.isCalled(words)) {
      return runForAmpl(AmplProtocol.translate(words), terminal);
    }
    Arguments startup = Arguments.extract(words, STARTUP_OPTIONS);
    List<String> rest = startup.operands();
    if (rest.isEmpty()) {
      terminal.err().print(overview());
      return Exit.BAD_INPUT;
    }
    String first = rest.get(0);
    if (first.equals("-v") || first.equals("--version")) {
      terminal.print("Crease " + context.getBundle().getVersion());
      return Exit.OK;
    }
    boolean asksHelp = Set.of("help", "--help", "-h").contains(first);
    if (asksHelp && rest.size() == 1) {
      terminal.print(overview());
      return Exit.OK;
    }
    Verb verb = verb(asksHelp ? rest.get(1) : first);
    loadBundles(startup.options(), verb.equals(CONSOLE), terminal);
    List<String> given = asksHelp ? List.of("--help") : rest.subList(1, rest.size());
    Arguments arguments = Arguments.parse(verb, given, registry.catalogue(), terminal.directory());
    if (arguments.options().get(Verb.HELP)) {
      terminal.print(Help.of("crease ", verb, STARTUP_OPTIONS, registry.catalogue()));
      return Exit.OK;
    }
    return verb.equals(CONSOLE)
        ? runConsole(arguments, terminal)
        : runOnce(verb, arguments, terminal);
  }

  private int runForAmpl(List<String> words, Terminal terminal) {
    Arguments startup = Arguments.extract(words, STARTUP_OPTIONS);
    loadBundles(startup.options(), false, terminal);
    try (Session session = registry.open()) {
      return new AmplProtocol(session, terminal).solve(startup.operands());
    }
  }

  private int runOnce(Verb verb, Arguments arguments, Terminal terminal) {
    try (Session session = registry.open()) {
      Verbs verbs = new Verbs(session, terminal, Map.of());
      return switch (verb.name()) {
        case "solve" -> Exit.of(verbs.solve(verbs.task(arguments), started -> {}));
        case "check" -> verbs.check(arguments, Optional.empty());
        case "explain" -> verbs.explain(arguments);
        case "batch" -> new Batch(session, terminal).run(arguments);
        case "completion" -> {
          terminal.print(
              new ShellCompletion(VERBS, session.catalogue()).script(arguments.operands()));
          yield Exit.OK;
        }
        default -> verbs.solvers(arguments);
      };
    }
  }

  private int runConsole(Arguments arguments, Terminal terminal) {
    ServiceReference<Shell> reference = context.getServiceReference(Shell.class);
    if (reference == null) {
      throw new InputException("the console's bundles are missing from this distribution");
    }
    Shell console = context.getService(reference);
    shell = console;
    platform.watch();
    return console.run(terminal, arguments.options().get(KEEP_GOING));
  }

  private void loadBundles(Options startup, boolean withConsole, Terminal terminal) {
    Set<String> features = new LinkedHashSet<>();
    startup.all(FEATURES).forEach(names -> features.addAll(List.of(names.split(",", -1))));
    if (!startup.has(FEATURES)) {
      features.addAll(platform.features().keySet());
      features.remove("console");
    }
    if (withConsole) {
      features.add("console");
    }
    platform.install(features).forEach(terminal::warn);
    if (startup.all(DEPLOY).size() > 1) {
      throw new InputException("--deploy takes one folder");
    }
    startup.find(DEPLOY).ifPresent(folder -> platform.deploy(folder, news -> tell(news, terminal)));
  }

  private void tell(News news, Terminal terminal) {
    Shell console = shell;
    if (console != null) {
      console.announce((news.isFault() ? "warning: " : "") + news.text());
    } else if (news.isFault()) {
      terminal.warn(news.text());
    }
  }

  private static Verb verb(String name) {
    List<String> names = VERBS.stream().map(Verb::name).toList();
    if (!names.contains(name)) {
      String hint = Spelling.hint(name, names);
      throw new InputException(
          "unknown command "
              + Texts.quote(name)
              + (hint.isEmpty() ? "; the commands are " + String.join(", ", names) : hint));
    }
    return VERBS.get(names.indexOf(name));
  }

  private static String overview() {
    return "Crease solves optimisation problems with creases, and checks every answer.\n\nUsage:\n"
        + Help.verbs("crease ", VERBS)
        + "  crease STUB -AMPL answers AMPL, Pyomo or JuMP.\n"
        + "\nOptions of solve (defaults in brackets):\n"
        + Help.options(
            Stream.concat(Verb.SOLVE.options().stream(), STARTUP_OPTIONS.stream()).toList())
        + "\n\"crease solve --help\" adds the kinds of file and their options; \"crease -v\" gives the version.\n"
        + "Exit status: 0 answered, 1 failed or a failed check, 2 bad input or usage, 3 stopped at a limit.\n";
  }
}
