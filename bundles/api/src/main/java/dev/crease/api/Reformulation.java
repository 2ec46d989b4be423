package dev.crease.api;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/** Restates a problem as one of another type, and maps the answer back. Reformulations chain. */
@ConsumerType
public interface Reformulation<P extends Problem, Q extends Problem> extends Extension {
  /** The type it takes. */
  Class<P> problemType();

  /** The type it gives. */
  Class<Q> targetType();

  /** Whether this problem has the structure needed. */
  default Fit fit(P problem) {
    return Fit.takes();
  }

  /** Restates a problem that {@link #fit} took. */
  Restated<Q> apply(P problem, SolveContext context);

  /**
   * A restated problem.
   *
   * @param restore maps a result for {@code problem} to the original's names and sense
   */
  record Restated<Q extends Problem>(Q problem, UnaryOperator<Result> restore) {}
}
