package dev.crease.render;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.formats.Texts;
import java.util.List;
import java.util.stream.Collectors;

/** Builds an SVG picture. Positions are pixels; every text is escaped here. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  public Svg(double width, double height, String title) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
        .append(attributes("width", width, "height", height))
        .append(" viewBox=\"0 0 " + number(width) + " " + number(height) + "\"")
        .append(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n")
        .append("<title>" + Texts.escapeMarkup(title) + "</title>\n");
    rectangle(new Box(0, 0, width, height), "fill='#fff'");
  }

  /** A fair guess at the width of a text, for keeping labels apart. */
  public static double widthOf(String text, double size) {
    return text.codePoints().mapToDouble(c -> c > 0x2E80 ? 1 : 0.54).sum() * size;
  }

  /** Draws something cut to a box. */
  public void clipped(String id, Box box, Runnable drawing) {
    out.append("<clipPath id=\"" + id + "\">");
    rectangle(box, "");
    out.append("</clipPath>\n<g clip-path=\"url(#" + id + ")\">\n");
    drawing.run();
    out.append("</g>\n");
  }

  /** Draws things that share a style, as a named layer. */
  public void layer(String name, String style, Runnable drawing) {
    out.append("<g class=\"" + name + "\"" + style(style) + ">\n");
    drawing.run();
    out.append("</g>\n");
  }

  public void rectangle(Box box, String style) {
    out.append("<rect")
        .append(attributes("x", box.minX(), "y", box.minY()))
        .append(attributes("width", box.width(), "height", box.height()))
        .append(style(style) + "/>\n");
  }

  /** A circle, with a tooltip unless that is empty. */
  public void circle(Point centre, double radius, String style, String tooltip) {
    out.append("<circle" + attributes("cx", centre.x(), "cy", centre.y()))
        .append(" r=\"" + number(radius) + "\"" + style(style))
        .append(
            tooltip.isEmpty()
                ? "/>\n"
                : "><title>" + Texts.escapeMarkup(tooltip) + "</title></circle>\n");
  }

  public void line(List<Point> points, String style) {
    path(moves(points), "fill='none' " + style);
  }

  /** Closed rings, of which the inner ones are holes. */
  public void area(List<List<Point>> rings, String style) {
    path(
        rings.stream()
            .filter(ring -> !ring.isEmpty())
            .map(ring -> moves(ring) + "Z")
            .collect(Collectors.joining()),
        "fill-rule='evenodd' " + style);
  }

  public void text(Point start, String text, double size, String style) {
    out.append("<text" + attributes("x", start.x(), "y", start.y()))
        .append(" font-size=\"" + number(size) + "\"" + style(style) + ">")
        .append(Texts.escapeMarkup(text) + "</text>\n");
  }

  /** Text on a white halo, readable over anything. */
  public void label(Point start, String text, double size, String style) {
    text(
        start,
        text,
        size,
        style + " stroke='#fff' stroke-width='3' opacity='0.9' aria-hidden='true'");
    text(start, text, size, style);
  }

  public String finish() {
    return out + "</svg>\n";
  }

  private void path(String data, String style) {
    if (!data.isEmpty()) {
      out.append("<path d=\"" + data + "\"" + style(style) + "/>\n");
    }
  }

  /** Leaves out vertices that no eye could tell from the one before. */
  private static String moves(List<Point> points) {
    StringBuilder data = new StringBuilder();
    Point last = null;
    for (Point point : points) {
      if (last == null || last.distanceTo(point) > 0.4) {
        data.append(last == null ? 'M' : 'L')
            .append(number(point.x()))
            .append(' ')
            .append(number(point.y()));
        last = point;
      }
    }
    return data.toString();
  }

  private static String style(String style) {
    return style.isBlank() ? "" : " " + style.strip().replace('\'', '"');
  }

  private static String attributes(String first, double a, String second, double b) {
    return " " + first + "=\"" + number(a) + "\" " + second + "=\"" + number(b) + "\"";
  }

  private static String number(double value) {
    return Numbers.exact(Math.rint(10 * value) / 10);
  }
}
