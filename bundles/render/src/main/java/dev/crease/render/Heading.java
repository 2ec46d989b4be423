package dev.crease.render;

import dev.crease.api.Problem;
import dev.crease.api.Result;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;

/** The top of a picture: the status, the problem and the verdict of the check. */
public final class Heading {
  public static final double WIDTH = 900;
  public static final double MARGIN = 24;

  /** Where the room for the rest begins. */
  public static final double HEIGHT = 96;

  private Heading() {}

  /** Starts a picture, in whose title the objective has a name. */
  public static Svg start(Problem problem, Result result, String objective, double height) {
    String status = result.status().label();
    String title =
        Character.toUpperCase(status.charAt(0))
            + status.substring(1)
            + (result.objective().isPresent()
                ? ": " + objective + " = " + Numbers.grouped(result.objective().getAsDouble(), 9)
                : "");
    Svg svg = new Svg(WIDTH, height, title);
    svg.text(new Point(MARGIN, 38), title, 21, "font-weight='bold' " + Symbol.INK);
    svg.text(new Point(MARGIN, 61), problem.describe(), 13, Symbol.FAINT_INK);
    result
        .check()
        .ifPresent(
            check ->
                svg.text(
                    new Point(MARGIN, 80),
                    check.passed() ? "Check passed" : "CHECK FAILED",
                    13,
                    Symbol.FAINT_INK));
    return svg;
  }
}
