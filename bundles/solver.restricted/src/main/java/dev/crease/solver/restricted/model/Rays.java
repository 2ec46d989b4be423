package dev.crease.solver.restricted.model;

import dev.crease.internal.linear.Vectors;

/** Where rays leave round things. */
final class Rays {
  private Rays() {}

  /** A time after which a ray is outside a ball for good; zero if it does not move. */
  static double timeToLeave(double[] from, double[] ray, double[] centre, double radius) {
    double[] offset = Vectors.along(from, -1, centre);
    double speed = Math.sqrt(Vectors.dot(ray, ray));
    return speed <= 1e-11 ? 0 : (Math.sqrt(Vectors.dot(offset, offset)) + radius) / speed;
  }
}
