package dev.crease.linear;

/** A verdict on a linear program, with its proof. What a verdict lacks is an empty array. */
public final class LinearSolution {
  /** What was shown. */
  public enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The solver was stopped, or lost its way in rounding. */
    UNDECIDED
  }

  private static final double[] NONE = {};

  private final Verdict verdict;
  private final double[] point;
  private final double[] duals;
  private final double[] ray;

  private LinearSolution(Verdict verdict, double[] point, double[] duals, double[] ray) {
    this.verdict = verdict;
    this.point = point.clone();
    this.duals = duals.clone();
    this.ray = ray.clone();
  }

  public static LinearSolution optimal(double[] point, double[] duals) {
    return new LinearSolution(Verdict.OPTIMAL, point, duals, NONE);
  }

  public static LinearSolution infeasible(double[] duals) {
    return new LinearSolution(Verdict.INFEASIBLE, NONE, duals, NONE);
  }

  public static LinearSolution unbounded(double[] point, double[] ray) {
    return new LinearSolution(Verdict.UNBOUNDED, point, NONE, ray);
  }

  public static LinearSolution undecided(double[] feasiblePoint) {
    return new LinearSolution(Verdict.UNDECIDED, feasiblePoint, NONE, NONE);
  }

  public Verdict verdict() {
    return verdict;
  }

  /** A feasible point; the best, if the verdict is optimal. */
  public double[] point() {
    return point.clone();
  }

  /**
   * For each row, how fast the optimum rises with its bound: positive on a lower bound, negative on
   * an upper one. For an infeasible program, the weights, signed likewise, of a sum of rows that no
   * point within the variables' bounds can meet.
   */
  public double[] duals() {
    return duals.clone();
  }

  /** A direction from the point in which the cost falls for ever. */
  public double[] ray() {
    return ray.clone();
  }
}
