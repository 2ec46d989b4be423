package dev.crease.render.model;

import dev.crease.render.Heading;
import dev.crease.render.Plot;
import dev.crease.render.Svg;
import java.util.List;
import java.util.function.Consumer;

/** One of the plots that a picture stacks, with the height of its frame. */
record Panel(double height, Consumer<Place> drawing) {
  /** Where a panel is to be drawn. */
  interface Place {
    Plot plot(String title, Plot.Axis x, Plot.Axis y);
  }

  static double heightOf(List<Panel> panels) {
    return panels.stream().mapToDouble(panel -> panel.height + Plot.TRIM).sum();
  }

  static Svg stack(Svg svg, List<Panel> panels) {
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      double top = Heading.HEIGHT + heightOf(panels.subList(0, i));
      panel.drawing.accept((title, x, y) -> new Plot(svg, top, panel.height, title, x, y));
    }
    return svg;
  }
}
