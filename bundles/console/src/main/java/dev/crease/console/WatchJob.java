package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.internal.broker.Catalogue;
import dev.crease.internal.broker.ExtensionFailure;
import dev.crease.internal.broker.Registry;
import dev.crease.internal.broker.Route;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verbs;
import dev.crease.internal.deploy.FileStamp;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Solves again whenever an input file or the chosen solver changes, until it is cancelled. */
final class WatchJob extends Job {
  private final Registry registry;
  private final List<Path> files;
  private final Options options;
  private final Consumer<String> results;
  private final Consumer<String> announcer;
  private volatile Report latest = new Report(Outcome.OK, "", "");

  /** The problem as last read; null if that failed. */
  private @Nullable Problem problem;

  private List<Optional<FileStamp>> stampsSolved = List.of();
  private List<Optional<FileStamp>> stampsSeen = List.of();
  private @Nullable Catalogue catalogueSeen;
  private String routeSolved = "";

  WatchJob(
      int id,
      Call call,
      Task first,
      Registry registry,
      Consumer<String> results,
      Consumer<String> announcer) {
    super(id, call);
    this.registry = registry;
    this.results = results;
    this.announcer = announcer;
    files = first.files();
    options = first.options();
  }

  @Override
  void work() {
    int solves = 0;
    do {
      stampsSolved = stamps();
      try (Session session = registry.open()) {
        latest = capture(terminal -> solveAfresh(session, terminal));
        catalogueSeen = session.catalogue();
        routeSolved = route(session);
      }
      announcer.accept(("job " + id() + ", solve " + ++solves + ":\n" + latest.err()).strip());
      if (!latest.out().isEmpty()) {
        results.accept(latest.out().stripTrailing());
      }
      setState(
          "watching; solve "
              + solves
              + (latest.outcome().value() instanceof Answer answer
                  ? " gave " + answer
                  : " gave no answer"));
    } while (sleepUntil(() -> filesChanged() || solverChanged()));
    setState("cancelled");
  }

  @Override
  Report report() {
    return latest;
  }

  @Override
  boolean ends() {
    return false;
  }

  private Outcome solveAfresh(Session session, Terminal terminal) {
    problem = null;
    Task task = Task.read(session, files, options, terminal::note);
    problem = task.problem();
    return solve(new Verbs(session, terminal, Map.of()), task);
  }

  /** A change counts once it has stood for one look, so that a file being saved is not read. */
  private boolean filesChanged() {
    List<Optional<FileStamp>> before = stampsSeen;
    stampsSeen = stamps();
    return stampsSeen.equals(before) && !stampsSeen.equals(stampsSolved);
  }

  private boolean solverChanged() {
    try (Session session = registry.open()) {
      boolean anyChange = !session.catalogue().equals(catalogueSeen);
      catalogueSeen = session.catalogue();
      return anyChange && (problem == null || !route(session).equals(routeSolved));
    }
  }

  /** Names the bundles on the route that would be taken; empty if there is none. */
  private String route(Session session) {
    try {
      return (problem == null ? List.<Route>of() : session.routes(problem, options))
          .stream()
              .findFirst()
              .filter(Route::isOpen)
              .map(
                  route ->
                      route.steps().stream()
                          .map(step -> step.id() + step.source())
                          .collect(Collectors.joining()))
              .orElse("");
    } catch (InputException | ExtensionFailure | CancellationException e) {
      return "";
    }
  }

  private List<Optional<FileStamp>> stamps() {
    return Task.inputs(files, options, registry.catalogue()).stream().map(FileStamp::of).toList();
  }
}
