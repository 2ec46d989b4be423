package dev.crease.internal.cli.batch;

import dev.crease.api.CommonOptions;
import dev.crease.api.Input;
import dev.crease.api.InputException;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.SolveContext;
import dev.crease.internal.broker.Session;
import dev.crease.internal.cli.Arguments;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.Terminal;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.cli.Verbs;
import dev.crease.internal.formats.OutputFiles;
import dev.crease.internal.formats.Parameters;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Solves items on all cores, and hands their lines to the ledger in the items' order. */
public final class Batch {
  private static final Option<Path> TABLE =
      Option.file(
          "table", "a CSV file with an item in each row: parameters, --options, and more files");
  private static final Option<Path> OUT =
      Option.file(
          "out", "write the lines to a .jsonl or .csv file, and go on from those that it holds");

  public static final Verb VERB =
      new Verb(
          "batch",
          "FILE...",
          "solve each file, or the files once for each row of --table",
          Verb.withCommon(TABLE, OUT),
          true);

  private static final int MOST_NOTES = 20;

  private final Session session;
  private final Terminal terminal;
  private final Set<String> notes = new HashSet<>();
  private final AtomicInteger done = new AtomicInteger();
  private volatile boolean isStopped;

  public Batch(Session session, Terminal terminal) {
    this.session = session;
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  public int run(Arguments arguments) {
    Options options = arguments.options();
    Options shared =
        Task.without(options, Set.of(TABLE.name(), OUT.name(), CommonOptions.THREADS.name()));
    Items items =
        new Items(
            session.catalogue(), arguments.operands().stream().map(Path::of).toList(), shared);
    List<Item> all =
        options
            .find(TABLE)
            .map(table -> items.inTable(table, terminal::note))
            .orElseGet(items::oneForEachFile);
    Optional<Path> out = options.find(OUT);
    out.ifPresent(
        file ->
            OutputFiles.requireNoInput(
                OUT,
                file,
                Stream.concat(
                        options.find(TABLE).stream(),
                        all.stream().flatMap(item -> item.files().stream()))
                    .distinct()
                    .toList()));
    boolean isCsv = out.filter(file -> Input.of(file).ending().equals("csv")).isPresent();
    try (Ledger ledger =
        new Ledger(
            out,
            isCsv ? new CsvLines(options.has(TABLE), this::note) : new JsonLines(),
            all,
            terminal)) {
      List<Item> open = all.stream().filter(item -> !ledger.has(item)).toList();
      done.set(all.size() - open.size());
      new Verbs(session, terminal, Map.of())
          .withProgress(
              () -> done + " of " + all.size() + " items",
              () -> solveAll(open, options.get(CommonOptions.THREADS), ledger));
      terminal.note(
          ledger.tally()
              + (ledger.size() < all.size()
                  ? "; stopped with " + (all.size() - ledger.size()) + " to go"
                  : ""));
      return ledger.size() < all.size() ? Exit.LIMIT : ledger.exitStatus();
    }
  }

  /** After an interrupt, those that had ended are kept, and those that it cut short are not. */
  private boolean solveAll(List<Item> items, int threads, Ledger ledger) {
    int workers =
        Math.max(
            1,
            Math.min(Math.min(threads, Runtime.getRuntime().availableProcessors()), items.size()));
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    Deque<Future<Optional<Entry>>> waiting = new ArrayDeque<>();
    items.forEach(item -> waiting.add(pool.submit(() -> solve(item, threads / workers))));
    try {
      for (; !waiting.isEmpty(); waiting.remove()) {
        waiting.element().get().ifPresent(ledger::add);
      }
    } catch (InterruptedException e) {
      isStopped = true;
      pool.shutdownNow();
      waiting.stream()
          .filter(Future::isDone)
          .forEach(ended -> resultOf(ended).ifPresent(ledger::add));
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
    ledger.finish(isStopped);
    return isStopped;
  }

  private Optional<Entry> solve(Item item, int threads) {
    Entry entry;
    try {
      Options options = item.options().with(CommonOptions.THREADS, threads);
      Task task = Task.read(session, item.files(), options, this::note);
      if (options.has(Parameters.OPTION)
          && !session
              .providerFor(task.files().stream().map(Input::of).toList(), options)
              .options()
              .contains(Parameters.OPTION)) {
        throw new InputException(
            "this kind of problem has no parameters; the column of an option begins with --");
      }
      entry =
          new Entry(
              item, Optional.of(session.solve(task.problem(), SolveContext.start(options))), "");
    } catch (RuntimeException | Error e) {
      entry = new Entry(item, Optional.empty(), Exit.describe(e));
    }
    done.incrementAndGet();
    return Optional.of(entry).filter(any -> !isStopped);
  }

  private static Optional<Entry> resultOf(Future<Optional<Entry>> ended) {
    try {
      return ended.get();
    } catch (InterruptedException | ExecutionException e) {
      return Optional.empty();
    }
  }

  /** Items tend to draw the same remarks. */
  private synchronized void note(String text) {
    if (notes.size() < MOST_NOTES && notes.add(text)) {
      terminal.note(text);
    }
  }
}
