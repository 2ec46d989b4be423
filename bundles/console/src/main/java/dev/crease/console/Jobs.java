package dev.crease.console;

import dev.crease.api.InputException;
import dev.crease.internal.cli.Terminal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;

/** The jobs of a session, numbered from 1. */
final class Jobs {
  private final List<Job> jobs = new CopyOnWriteArrayList<>();

  /** Makes a job with the next number, and starts it. */
  synchronized Job start(IntFunction<Job> maker) {
    Job job = maker.apply(jobs.size() + 1);
    job.start();
    jobs.add(job);
    return job;
  }

  List<Job> all() {
    return List.copyOf(jobs);
  }

  Job get(String id) {
    return jobs.stream()
        .filter(job -> id.equals(String.valueOf(job.id())))
        .findFirst()
        .orElseThrow(
            () -> new InputException("there is no job " + id + "; crease:jobs lists them"));
  }

  /** Ends what is still going on, and lets each solve write its best answer. */
  void cancelAll(Terminal terminal) {
    List<Job> unfinished = jobs.stream().filter(job -> !job.isDone()).toList();
    for (Job job : unfinished) {
      if (job.ends()) {
        terminal.note(
            "job " + job.id() + " had not ended, and was cancelled; crease:wait waits for jobs");
      }
      job.cancel();
    }
    unfinished.forEach(Job::await);
  }
}
