package dev.crease.console;

import dev.crease.internal.broker.Registry;
import dev.crease.internal.cli.Exit;
import dev.crease.internal.cli.Task;
import dev.crease.internal.cli.TextTable;
import dev.crease.internal.cli.Verb;
import dev.crease.internal.formats.Texts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The commands for work in the background. */
final class JobCommands {
  private static final Verb SUBMIT =
      new Verb(
          "submit",
          "FILE...",
          "solve in the background, waiting for the solver if it is absent",
          Verb.SOLVE.options(),
          true);

  private static final Verb WATCH =
      new Verb(
          "watch",
          "FILE...",
          "solve again whenever a file or the chosen solver changes",
          Verb.SOLVE.options(),
          true);

  private final Registry registry;
  private final Map<String, Task> loaded;
  private final Jobs jobs;
  private final Consumer<String> results;
  private final Consumer<String> announcer;
  private final Set<Job> collected = ConcurrentHashMap.newKeySet();

  /** Background work prints through {@code results}, and speaks through {@code announcer}. */
  JobCommands(
      Registry registry,
      Map<String, Task> loaded,
      Jobs jobs,
      Consumer<String> results,
      Consumer<String> announcer) {
    this.registry = registry;
    this.loaded = loaded;
    this.jobs = jobs;
    this.results = results;
    this.announcer = announcer;
  }

  void addTo(Commands commands) {
    commands.add(
        SUBMIT, call -> start(call, id -> new SolveJob(id, call, registry, loaded, announcer)));
    commands.add(
        WATCH,
        call ->
            start(
                call,
                id ->
                    new WatchJob(
                        id,
                        call,
                        call.verbs().task(call.arguments()),
                        registry,
                        results,
                        announcer)));
    commands.add("jobs", "", "list the jobs, with their progress", this::list);
    commands.add(
        "wait",
        "[JOB...]",
        "wait for jobs and print their results; alone, all not yet printed",
        this::await);
    commands.add("cancel", "JOB...", "stop jobs; each keeps its best answer so far", this::cancel);
  }

  private Outcome start(Call call, IntFunction<Job> maker) {
    Job job = jobs.start(maker);
    call.terminal()
        .err()
        .println(
            "job "
                + job.id()
                + (job.state().startsWith("waiting")
                    ? " is " + Texts.printable(job.state())
                    : " started"));
    return new Outcome(Exit.OK, job.id());
  }

  private Outcome list(Call call) {
    TextTable table = new TextTable().add("JOB", "STATE", "WORK");
    jobs.all().forEach(job -> table.add(job.id(), job.state(), job.title()));
    call.terminal().print(jobs.all().isEmpty() ? "There are no jobs." : table.toString());
    return Outcome.OK;
  }

  private Outcome await(Call call) {
    List<String> ids = call.arguments().operands();
    List<Job> wanted =
        ids.isEmpty()
            ? jobs.all().stream().filter(job -> job.ends() && !collected.contains(job)).toList()
            : ids.stream().map(jobs::get).toList();
    Outcome outcome = Outcome.OK;
    for (Job job : wanted) {
      Job.Report report =
          call.verbs().withProgress(() -> "job " + job.id() + " " + job.state(), job::await);
      collected.add(job);
      call.terminal().err().print(report.err());
      call.terminal().out().print(report.out());
      outcome = outcome.isFailure() ? outcome : report.outcome();
    }
    return outcome;
  }

  private Outcome cancel(Call call) {
    List<Job> wanted = call.operands().stream().map(jobs::get).toList();
    wanted.forEach(Job::cancel);
    wanted.forEach(Job::await);
    return Outcome.OK;
  }
}
