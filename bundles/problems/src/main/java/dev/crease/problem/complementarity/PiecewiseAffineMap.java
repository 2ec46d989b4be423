package dev.crease.problem.complementarity;

import dev.crease.api.Problem;
import dev.crease.api.Sense;
import dev.crease.internal.results.Counts;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The problem of finding a zero of a continuous map of a space to itself that is affine on each of
 * finitely many convex cells. The cells need not meet face to face, and are never listed. A zero is
 * sure to be found if the determinants of all cells have one sign. It must be immutable.
 */
@ConsumerType
public interface PiecewiseAffineMap extends Problem {
  /** The map on the polyhedron where every value of {@code walls} is at most zero. */
  record Cell(AffineMap map, AffineMap walls) {}

  int dimension();

  /**
   * The cell that holds {@code p0 + e p1 + e^2 p2 + ...} for all small positive {@code e}. The
   * later terms break ties on a wall, as {@link AffineMap#isAtMostZero} does. If they leave one,
   * any of the tied cells will do.
   */
  Cell cellAt(List<double[]> terms);

  @Override
  default Sense sense() {
    return Sense.SATISFY;
  }

  @Override
  default String describe() {
    return "An equation in a piecewise-affine map of " + Counts.of(dimension(), "variable");
  }
}
