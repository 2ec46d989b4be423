package dev.crease.render;

import dev.crease.geometry.Point;
import java.util.Map;

/** The symbols of a picture with their meanings, in rows. */
public final class Legend {
  private static final double ROW = 24;
  private static final int COLUMNS = 3;

  private Legend() {}

  public static double height(Map<Symbol, String> entries) {
    int rows = (entries.size() + COLUMNS - 1) / COLUMNS;
    return rows * ROW + 4;
  }

  /** The first row is centred on the height of {@code start}. */
  public static void draw(Svg svg, Map<Symbol, String> entries, Point start, double width) {
    int index = 0;
    for (Map.Entry<Symbol, String> entry : entries.entrySet()) {
      int row = index / COLUMNS;
      int column = index++ % COLUMNS;
      Point at = new Point(start.x() + 10 + column * width / COLUMNS, start.y() + row * ROW);
      entry.getKey().sample(svg, at);
      svg.text(new Point(at.x() + 18, at.y() + 4.3), entry.getValue(), 12.5, Symbol.INK);
    }
  }
}
