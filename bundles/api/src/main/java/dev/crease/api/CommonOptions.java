package dev.crease.api;

import java.util.List;

/** The options that every solve honours. */
public final class CommonOptions {
  public static final Option<String> SOLVER =
      Option.text("solver", "ID", "use this solver; ID@VERSION picks one version");

  public static final Option<Double> TIME_LIMIT =
      Option.number("time-limit", "SECONDS", "stop then, with the best answer so far", 0)
          .withDefault(Double.POSITIVE_INFINITY);

  public static final Option<Double> GAP =
      Option.number(
              "gap", "G", "optimal means |objective - bound| <= G max(1, |objective|) (1e-6)", 0)
          .withDefault(1e-6);

  public static final Option<Double> FEASIBILITY =
      Option.number("feasibility", "F", "the largest violation that passes the check (1e-6)", 0)
          .withDefault(1e-6);

  public static final Option<Integer> THREADS =
      Option.integer("threads", "N", "use at most N threads (one for each core)", 1, 4096)
          .withDefault(Runtime.getRuntime().availableProcessors());

  /** A gap that is rounding alone. Asking for less is asking for this. */
  private static final double LEAST_GAP = 1e-12;

  private CommonOptions() {}

  public static List<Option<?>> all() {
    return List.of(SOLVER, TIME_LIMIT, GAP, FEASIBILITY, THREADS);
  }

  /** How far a bound may lie from this objective in an {@link Status#OPTIMAL} result. */
  public static double allowedGap(Options options, double objective) {
    return Math.max(LEAST_GAP, options.get(GAP)) * Math.max(1, Math.abs(objective));
  }
}
