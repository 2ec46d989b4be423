package dev.crease.render;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import java.util.List;

/** The things on a map, each with its look and its words in the legend. */
public enum Symbol {
  ANSWER("fill='#c8372d' stroke='#fff' stroke-width='2'"),
  UNRESTRICTED("fill='#fff' stroke='#1f2933' stroke-width='1.8'"),
  TIES(
      "fill='#f2a93b' fill-opacity='0.55' stroke='#e08a00' stroke-width='3.5' stroke-linecap='round'"),
  DEMAND("fill='#39495a' fill-opacity='0.5' stroke='#fff' stroke-width='0.5'"),
  FORBIDDEN("fill='#c9e0f1' stroke='#6f9fc4' stroke-width='0.8'"),
  OUTSIDE_ZONE("fill='#dedcd6'"),
  ZONE("fill='#fcfbf7' stroke='#7c8b62' stroke-width='1'"),
  LEVEL("stroke='#9a8f7d' stroke-width='0.8'"),
  ANSWER_LEVEL("stroke='#c8372d' stroke-width='1.2' stroke-dasharray='5 3'"),
  CREASE("stroke='#6b7683' stroke-width='0.8'"),
  CANDIDATE("fill='#2f6f4f' stroke='#fff' stroke-width='0.8'"),
  APART("stroke='#7b5ea7' stroke-width='1' stroke-dasharray='1.5 3'"),
  IDLE_ARC("stroke='#c9ced4' stroke-width='0.7'"),
  LOADED_ARC("stroke='#3f7cac' stroke-width='4'"),
  FULL_ARC("stroke='#c8372d' stroke-width='4'");

  public static final String INK = "fill='#1f2933'";
  public static final String FAINT_INK = "fill='#5f6b78'";

  public final String style;

  Symbol(String style) {
    this.style = style;
  }

  /** Draws the symbol small, centred on a point. */
  public void sample(Svg svg, Point centre) {
    switch (this) {
      case ANSWER -> svg.circle(centre, 7, style, "");
      case UNRESTRICTED, DEMAND, CANDIDATE -> svg.circle(centre, 4.5, style, "");
      case FORBIDDEN, OUTSIDE_ZONE, ZONE -> svg.rectangle(Box.around(centre, 7), style);
      case TIES, LEVEL, ANSWER_LEVEL, CREASE, APART, IDLE_ARC, LOADED_ARC, FULL_ARC ->
          svg.line(
              List.of(centre.plus(-9, new Point(1, 0)), centre.plus(9, new Point(1, 0))), stroke());
    }
  }

  /** The style without its fill, for lines. */
  public String stroke() {
    return style.substring(style.indexOf("stroke"));
  }
}
