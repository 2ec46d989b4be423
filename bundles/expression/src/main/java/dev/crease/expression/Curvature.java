package dev.crease.expression;

/** What is proved about how a function bends. */
public enum Curvature {
  AFFINE,
  CONVEX,
  CONCAVE,
  /** Nothing is proved, though the function may be convex or concave. */
  UNKNOWN;

  public boolean isConvex() {
    return this == AFFINE || this == CONVEX;
  }

  public boolean isConcave() {
    return this == AFFINE || this == CONCAVE;
  }

  /** The curvature of a sum. */
  public Curvature plus(Curvature other) {
    return of(isConvex() && other.isConvex(), isConcave() && other.isConcave());
  }

  /** The curvature of a multiple. */
  public Curvature times(double factor) {
    return factor == 0 ? AFFINE : factor > 0 ? this : of(isConcave(), isConvex());
  }

  static Curvature of(boolean isConvex, boolean isConcave) {
    return isConvex ? (isConcave ? AFFINE : CONVEX) : (isConcave ? CONCAVE : UNKNOWN);
  }
}
