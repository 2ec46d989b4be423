package dev.crease.internal.cli;

import dev.crease.api.Check;
import dev.crease.api.Input;
import dev.crease.api.Result;
import dev.crease.api.SolveContext;
import dev.crease.api.Status;
import dev.crease.internal.broker.Live;
import dev.crease.internal.broker.Role;
import dev.crease.internal.broker.Route;
import dev.crease.internal.broker.Session;
import dev.crease.internal.formats.ResultFormat;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What {@code solve}, {@code check}, {@code explain} and {@code solvers} do, in one session. */
public final class Verbs {
  private final Session session;
  private final Terminal terminal;
  private final Map<String, Task> loaded;
  private final long start = System.nanoTime();

  /** An operand that is a key of {@code loaded} stands for that problem. */
  public Verbs(Session session, Terminal terminal, Map<String, Task> loaded) {
    this.session = session;
    this.terminal = terminal;
    this.loaded = loaded;
  }

  /** Does some work, and keeps a line of the screen saying what {@code activity} says. */
  public <T> T withProgress(Supplier<String> activity, Supplier<T> work) {
    ProgressLine line = new ProgressLine(terminal, start, activity);
    try {
      return work.get();
    } finally {
      line.close();
    }
  }

  /** The problem that the arguments name. */
  public Task task(Arguments arguments) {
    List<String> operands = arguments.operands();
    Task kept = operands.size() == 1 ? loaded.get(operands.get(0)) : null;
    List<Path> files = operands.stream().map(terminal.directory()::resolve).toList();
    return withProgress(
        () -> "reading",
        () ->
            kept != null
                ? kept.with(arguments.options(), session, terminal)
                : Task.read(session, files, arguments.options(), terminal::note));
  }

  /** Solves, prints and writes. {@code started} is handed the context, to follow or cancel. */
  public Result solve(Task task, Consumer<SolveContext> started) {
    Outputs outputs = new Outputs(session, task);
    SolveContext context = SolveContext.start(task.options());
    started.accept(context);
    Result result =
        withProgress(
            () -> ProgressLine.describe(context), () -> session.solve(task.problem(), context));
    // An interrupt has had its answer; what is left must not be cut short by it.
    Thread.interrupted();
    noteIdleOptions(task, result);
    if (task.options().get(Verb.JSON)) {
      terminal.printJson(ResultFormat.write(result));
    } else {
      terminal.print(Summary.of(session, task, result));
    }
    result.warnings().forEach(terminal::warn);
    outputs.write(result);
    return result;
  }

  /** Checks the {@code given} result, or else the one that {@code --result} names. */
  public int check(Arguments arguments, Optional<Result> given) {
    Result stored =
        given.orElseGet(() -> ResultFormat.read(Input.of(arguments.options().get(Verb.RESULT))));
    Task task = task(arguments);
    Outputs outputs = new Outputs(session, task);
    Check check =
        withProgress(
            () -> "checking",
            () -> session.check(task.problem(), stored, SolveContext.start(task.options())));
    Thread.interrupted();
    Result checked =
        stored.toBuilder()
            .status(check.passed() ? stored.status() : Status.FAILED)
            .check(check)
            .build();
    if (task.options().get(Verb.JSON)) {
      terminal.printJson(ResultFormat.write(checked));
    } else {
      terminal.print("The result claims: " + Summary.headline(stored) + "\n" + Summary.of(check));
    }
    if (!check.passed()) {
      terminal.error("the check failed; it needs the same files and options as the solve");
      return Exit.FAILED;
    }
    outputs.write(checked);
    return Exit.OK;
  }

  public int explain(Arguments arguments) {
    Task task = task(arguments);
    Verb.OUTPUTS.stream()
        .filter(task.options()::has)
        .forEach(option -> terminal.note(option + " has no effect: explain writes no file"));
    List<Route> routes = session.routes(task.problem(), task.options());
    if (task.options().get(Verb.JSON)) {
      terminal.printJson(Listings.routesAsJson(task.problem(), routes));
    } else {
      terminal.print(Listings.routes(task.problem(), routes));
    }
    return routes.stream().anyMatch(Route::isOpen) ? Exit.OK : Exit.BAD_INPUT;
  }

  public int solvers(Arguments arguments) {
    if (arguments.options().get(Verb.JSON)) {
      terminal.printJson(Listings.solversAsJson(session.catalogue()));
    } else {
      terminal.print(Listings.solvers(session.catalogue()));
    }
    return Exit.OK;
  }

  /** An option that belongs only to other solvers is likelier a mistake than a wish. */
  private void noteIdleOptions(Task task, Result result) {
    Set<String> idle = new TreeSet<>();
    Set<String> read = new HashSet<>();
    for (Live extension : session.catalogue().all()) {
      boolean unused =
          extension.role() == Role.SOLVER
              ? result.solver().filter(extension.origin()::equals).isEmpty()
              : extension.role() == Role.PROVIDER && !extension.takes(task.problem());
      extension.options().stream()
          .filter(task.options()::has)
          .forEach(option -> (unused ? idle : read).add(option.toString()));
    }
    idle.removeAll(read);
    idle.forEach(option -> terminal.note(option + " has no effect on this problem and solver"));
  }
}
