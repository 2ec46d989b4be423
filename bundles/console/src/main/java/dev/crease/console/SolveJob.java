package dev.crease.console;

import dev.crease.api.CommonOptions;
import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.NoSolverException;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.cli.Verbs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One solve in the background. While no solver takes it, it waits for one. */
final class SolveJob extends Job {
  private final Registry registry;
  private final Map<String, Task> loaded;
  private final List<String> words;
  private final Consumer<String> announcer;
  private final Optional<String> solver;
  private @Nullable Task task;
  private @Nullable String obstacle;
  private volatile Report report =
      new Report(Outcome.of(Exit.LIMIT), "", "the job was cancelled before it began\n");

  /** Reads the problem now, unless its provider or options may be coming with the solver. */
  SolveJob(
      int id, Call call, Registry registry, Map<String, Task> loaded, Consumer<String> announcer) {
    super(id, call);
    this.registry = registry;
    this.loaded = Map.copyOf(loaded);
    this.announcer = announcer;
    words = call.words();
    solver =
        Arguments.extract(words, List.of(CommonOptions.SOLVER))
            .options()
            .find(CommonOptions.SOLVER);
    Catalogue catalogue = call.session().catalogue();
    try {
      task = call.verbs().task(call.arguments());
    } catch (InputException e) {
      if (!isSolverAbsent(catalogue)) {
        throw e;
      }
      call.terminal()
          .note("the problem will be read when its solver is live; for now, " + e.getMessage());
    }
    if (isSolverAbsent(catalogue)) {
      setState("waiting for the solver " + solver.orElseThrow());
    }
  }

  @Override
  void work() {
    while (true) {
      Catalogue tried;
      Report attempt;
      try (Session session = registry.open()) {
        tried = session.catalogue();
        attempt = capture(terminal -> attempt(session, terminal));
      }
      if (obstacle == null) {
        finish(attempt);
        return;
      }
      setState("waiting for " + obstacle);
      if (!sleepUntil(() -> !registry.catalogue().equals(tried))) {
        setState("cancelled");
        return;
      }
    }
  }

  @Override
  Report report() {
    return report;
  }

  @Override
  boolean ends() {
    return true;
  }

  private Outcome attempt(Session session, Terminal terminal) {
    obstacle = isSolverAbsent(session.catalogue()) ? "the solver " + solver.orElseThrow() : null;
    if (obstacle != null) {
      return Outcome.OK;
    }
    Verbs verbs = new Verbs(session, terminal, loaded);
    task =
        task == null
            ? verbs.task(
                Arguments.parse(Verb.SOLVE, words, session.catalogue(), terminal.directory()))
            : task.with(Options.none(), session, terminal);
    try {
      return solve(verbs, task);
    } catch (NoSolverException e) {
      obstacle = "a solver that takes this " + task.problem().getClass().getSimpleName();
      return Outcome.OK;
    }
  }

  private void finish(Report last) {
    report = last;
    task = null;
    String ending =
        last.outcome().value() instanceof Answer answer ? answer.toString() : last.err().strip();
    setState((isCancelled() ? "cancelled: " : "done: ") + ending);
    announcer.accept("job " + id() + " " + state());
  }

  private boolean isSolverAbsent(Catalogue catalogue) {
    return solver.isPresent() && catalogue.solver(solver.get()).isEmpty();
  }
}
