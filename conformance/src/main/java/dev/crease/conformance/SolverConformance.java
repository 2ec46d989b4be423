package dev.crease.conformance;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.crease.api.Check;
import dev.crease.api.Checker;
import dev.crease.api.CommonOptions;
import dev.crease.api.Fit;
import dev.crease.api.Option;
import dev.crease.api.Options;
import dev.crease.api.Problem;
import dev.crease.api.Reformulation;
import dev.crease.api.Result;
import dev.crease.api.Sense;
import dev.crease.api.SolveContext;
import dev.crease.api.Solver;
import dev.crease.api.Status;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What users may expect of any solver. Extend it in a JUnit Jupiter test and supply the solver, a
 * checker and some problems; no OSGi framework is needed.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SolverConformance<P extends Problem> {
  /** A guard against hangs, far above what a solver that polls its context needs. */
  private static final double SECONDS_TO_STOP = 10;

  private static final int THREADS = 4;

  protected SolverConformance() {}

  protected abstract Solver<P> solver();

  protected abstract Checker<P> checker();

  /** Problems that the solver finishes quickly. Each call returns the same ones, freshly made. */
  protected abstract List<P> examples();

  /** A problem that keeps the solver busy for many seconds, but soon has a feasible point. */
  protected abstract P slowExample();

  /** The options for every solve. */
  protected Options options() {
    return Options.none();
  }

  /** A solver behind a reformulation, as one solver of the problems that users state. */
  protected static <P extends Problem, Q extends Problem> Solver<P> through(
      Reformulation<P, Q> step, Solver<Q> solver) {
    return new Chained<>(step, solver);
  }

  @Test
  public void declaresItself() {
    Solver<P> solver = solver();
    assertTrue(solver.id().matches("[a-z][a-z0-9-]*"), "an id is lower case with dashes");
    assertFalse(solver.guarantee().isBlank(), "the guarantee is empty");
    Set<String> names = new HashSet<>();
    CommonOptions.all().forEach(option -> names.add(option.name()));
    for (Option<?> option : solver.options()) {
      assertTrue(names.add(option.name()), option + " is declared twice, or is a common option");
      assertFalse(option.help().isBlank(), option + " has no help");
    }
  }

  @Test
  public void answersPassTheCheckAndClaimNoMoreThanIsShown() {
    assertFalse(examples().isEmpty(), "there are no examples");
    for (P problem : examples()) {
      assertInstanceOf(Fit.Takes.class, solver().fit(problem), problem.describe());
      Result result = solver().solve(problem, SolveContext.start(options()));
      assertFalse(Set.of(Status.LIMIT, Status.FAILED).contains(result.status()), result.toString());
      assertSound(problem, result);
    }
  }

  @Test
  public void leavesItsProblemUnchanged() {
    List<P> untouched = examples();
    List<P> used = examples();
    for (int i = 0; i < used.size(); i++) {
      Result first = solver().solve(used.get(i), SolveContext.start(options()));
      Result second = solver().solve(used.get(i), SolveContext.start(options()));
      assertEquals(untouched.get(i).describe(), used.get(i).describe());
      assertSound(untouched.get(i), second);
      assertAgree(first, second);
    }
  }

  @Test
  public void isSafeToCallFromSeveralThreads() throws Exception {
    Solver<P> solver = solver();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (P problem : examples()) {
        Callable<Result> solve = () -> solver.solve(problem, SolveContext.start(options()));
        Result alone = solve.call();
        for (Future<Result> together : threads.invokeAll(Collections.nCopies(2 * THREADS, solve))) {
          assertSound(problem, together.get());
          assertAgree(alone, together.get());
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  public void honoursTheTimeLimit() {
    P problem = slowExample();
    for (double limit : new double[] {0, 0.2}) {
      SolveContext context = SolveContext.start(options().with(CommonOptions.TIME_LIMIT, limit));
      assertStopped(problem, solver().solve(problem, context), context);
    }
  }

  @Test
  public void reportsProgressAndReturnsItsBestPointWhenCancelled() {
    P problem = slowExample();
    AtomicReference<SolveContext> context = new AtomicReference<>();
    context.set(
        SolveContext.start(
            options(),
            progress -> {
              if (problem.sense() == Sense.SATISFY || Double.isFinite(progress.objective())) {
                requireNonNull(context.get()).cancel();
              }
            }));
    SolveContext running = requireNonNull(context.get());
    Result result = solver().solve(problem, running);
    assertTrue(running.isCancelled(), "no progress with an objective was reported");
    assertStopped(problem, result, running);
    if (problem.sense() != Sense.SATISFY) {
      assertTrue(result.objective().isPresent(), "the best point so far was not returned");
    }
  }

  private void assertStopped(P problem, Result result, SolveContext context) {
    assertTrue(context.elapsedSeconds() < SECONDS_TO_STOP, "the solver was slow to stop");
    assertEquals(Status.LIMIT, result.status());
    assertSound(problem, result);
  }

  private void assertSound(P problem, Result result) {
    for (Check check :
        List.of(
            Check.ofClaims(problem, result, options()),
            checker().check(problem, result, SolveContext.start(options())))) {
      assertTrue(check.passed(), problem.describe() + ": " + check);
    }
  }

  private void assertAgree(Result expected, Result actual) {
    assertEquals(expected.status(), actual.status());
    expected
        .objective()
        .ifPresent(
            objective ->
                assertEquals(
                    objective,
                    actual.objective().orElse(Double.NaN),
                    2 * CommonOptions.allowedGap(options(), objective)));
  }
}
