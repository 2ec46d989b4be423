package dev.crease.api;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The link between one solve and whoever waits for it: options and the request to stop go in,
 * progress and the best answer so far come out. The time limit runs from its creation. Any thread
 * may call any method.
 */
public final class SolveContext {
  private final long start = System.nanoTime();
  private final Options options;
  private final Consumer<Progress> listener;

  private final double timeLimit;
  private volatile boolean cancelled;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Result best;

  private SolveContext(Options options, Consumer<Progress> listener) {
    this.options = options;
    this.listener = listener;

    this.timeLimit = options.get(CommonOptions.TIME_LIMIT);
  }

  public static SolveContext start(Options options) {
    return start(options, progress -> {});
  }

  /** Starts a context whose listener hears each report, on the solver's thread. */
  public static SolveContext start(Options options, Consumer<Progress> listener) {
    return new SolveContext(options, listener);
  }

  public Options options() {
    return options;
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  /** Whether time is up or the solve was cancelled. It costs about one read of the clock. */
  public boolean shouldStop() {
    return cancelled || elapsedSeconds() >= timeLimit;
  }

  /** Asks the solver to stop and return its best answer so far. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Why {@link #shouldStop} holds, as the message of a {@link Status#LIMIT} result. */
  public String stopReason() {
    return cancelled ? "stopped by the user" : "the time limit was reached";
  }

  public void report(Progress latest) {
    progress = latest;
    listener.accept(latest);
  }

  /** The latest report. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(progress);
  }

  /**
   * Leaves an answer to fall back on, should the solver not return in time or run out of memory.
   */
  public void offer(Result bestSoFar) {
    best = bestSoFar;
  }

  /** The latest offer. */
  public Optional<Result> bestSoFar() {
    return Optional.ofNullable(best);
  }
}
