package dev.crease.expression;

/** Classes of functions, judged by how an expression is written. */
public enum Degree {
  CONSTANT(0, false),
  LINEAR(1, false),
  QUADRATIC(2, false),
  /** Linear on each of finitely many polyhedra. It may jump from one to the next. */
  PIECEWISE_LINEAR(1, true),
  /** Made of quadratics and piecewise-linear functions by sums, products, maxima and choices. */
  PIECEWISE_QUADRATIC(2, true),
  NONLINEAR(3, true);

  private final int power;
  private final boolean isPiecewise;

  Degree(int power, boolean isPiecewise) {
    this.power = power;
    this.isPiecewise = isPiecewise;
  }

  /** Whether every function of this class is one of the other. */
  public boolean isWithin(Degree other) {
    return power <= other.power && (other.isPiecewise || !isPiecewise);
  }

  /** The least class that holds both. */
  public Degree join(Degree other) {
    return this == other
        ? this
        : of(Math.max(power, other.power), isPiecewise || other.isPiecewise);
  }

  Degree times(Degree other) {
    return of(power + other.power, isPiecewise || other.isPiecewise);
  }

  static Degree join(Degree least, Expression... operands) {
    Degree degree = least;
    for (Expression operand : operands) {
      degree = degree.join(operand.degree());
    }
    return degree;
  }

  private static Degree of(int power, boolean isPiecewise) {
    return switch (power) {
      case 0 -> CONSTANT;
      case 1 -> isPiecewise ? PIECEWISE_LINEAR : LINEAR;
      case 2 -> isPiecewise ? PIECEWISE_QUADRATIC : QUADRATIC;
      default -> NONLINEAR;
    };
  }
}
