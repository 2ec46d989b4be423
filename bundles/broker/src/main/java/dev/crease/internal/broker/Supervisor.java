package dev.crease.internal.broker;

import dev.crease.api.InputException;
import dev.crease.api.SolveContext;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs strangers' code on a thread of its own, so that the caller outlives whatever it does. */
final class Supervisor {
  private static final long STACK_BYTES = 64L << 20;
  private static final long POLL_MILLISECONDS = 50;

  /** Idle threads end soon, and with them any thread-locals that hold a retired bundle. */
  private static final ExecutorService WORKERS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          task -> {
            Thread worker = new Thread(null, task, "crease-worker", STACK_BYTES);
            worker.setDaemon(true);
            worker.setContextClassLoader(ClassLoader.getSystemClassLoader());
            return worker;
          });

  private Supervisor() {}

  /**
   * Waits for the work. An interrupt cancels the context, and is passed on to the caller after.
   *
   * @param grace how many seconds the work may go on once the context asks it to stop
   * @throws TimeoutException if it overran; its thread is then interrupted and left behind
   * @throws ExecutionException with what it threw, unless that is an {@link InputException}
   */
  static <T> T run(Callable<T> work, SolveContext context, double grace)
      throws TimeoutException, ExecutionException {
    Future<T> future = WORKERS.submit(work);
    double deadline = Double.POSITIVE_INFINITY;
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
          context.cancel();
        } catch (TimeoutException e) {
          deadline =
              context.shouldStop()
                  ? Math.min(deadline, context.elapsedSeconds() + grace)
                  : deadline;
          if (context.elapsedSeconds() >= deadline && future.cancel(true)) {
            throw e;
          }
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw e;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static Throwable causeOf(ExecutionException e) {
    return e.getCause() == null ? e : e.getCause();
  }
}
