package dev.crease.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Judges a result against the problem as the user stated it, sharing nothing with any solver's
 * search. Every live checker of a problem's type has to pass its result.
 */
@ConsumerType
public interface Checker<P extends Problem> extends Extension {
  /** The type it takes. */
  Class<P> problemType();

  /**
   * Checks a result, which may come from a file and hold anything. If {@code context} asks to stop,
   * a long proof may be left out and listed as {@linkplain Check.Builder#trusted trusted}.
   */
  Check check(P problem, Result result, SolveContext context);
}
