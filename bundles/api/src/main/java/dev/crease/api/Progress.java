package dev.crease.api;

/**
 * How far a solve has come.
 *
 * @param activity what the solver is doing, in a few words: {@code "12,000 nodes"}
 * @param objective the best value so far, or NaN
 * @param bound the best bound so far, or NaN
 */
public record Progress(String activity, double objective, double bound) {
  /** Progress before there is a value or a bound. */
  public static Progress of(String activity) {
    return new Progress(activity, Double.NaN, Double.NaN);
  }
}
