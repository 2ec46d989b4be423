package dev.crease.solver.restricted.model;

/**
 * The least point of the program within a convex cell.
 *
 * @param point of the majorant, or, in the plane, of the program alone
 * @param value minus infinity if the objective falls for ever along the ray
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Floor(double[] point, double value, double[] ray) {
  static Floor at(double[] point, double value) {
    return new Floor(point, value, new double[0]);
  }

  boolean isUnbounded() {
    return ray.length > 0;
  }
}
