package dev.crease.render;

import dev.crease.geometry.Box;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A frame with two axes of their own scales, and what is drawn against them. */
public final class Plot {
  /** The room that a plot takes above and below its frame. */
  public static final double TRIM = 72;

  public static final String RED = "#c8372d";
  public static final String BLUE = "#3f7cac";
  public static final String GREEN = "#2f6f4f";
  public static final String DARK = "#1f2933";

  private static final double LABELS = 64;
  private static final int TILES = 96;
  private static final int SHADES = 14;

  /** What an axis shows. A logarithmic one is given, and drawn against, exponents of ten. */
  public record Axis(String name, double from, double to, boolean isLogarithmic) {
    /** An axis that holds the finite ones of some values, with a margin. */
    public static Axis holding(String name, DoubleStream values) {
      DoubleSummaryStatistics all =
          values.filter(value -> Math.abs(value) < 1e300).summaryStatistics();
      double least = all.getCount() > 0 ? all.getMin() : 0;
      double most = all.getCount() > 0 ? all.getMax() : 1;
      double margin =
          most - least > 1e-9 * Math.abs(most) + 1e-200
              ? 0.06 * (most - least)
              : 0.1 * Math.max(1, Math.abs(most));
      return new Axis(name, least - margin, most + margin, false);
    }

    public static Axis over(String name, double from, double to) {
      return to - from > 1e-9 * Math.abs(to) + 1e-200
          ? new Axis(name, from, to, false)
          : holding(name, DoubleStream.of(from));
    }

    public Axis logarithmic() {
      return new Axis(name, from, to, true);
    }

    /** Evenly spaced places, from one end to the other. */
    public double[] samples(int steps) {
      return IntStream.rangeClosed(0, steps)
          .mapToDouble(k -> k == steps ? to : from + (to - from) * k / steps)
          .toArray();
    }
  }

  private final Svg svg;
  private final Box frame;
  private final Axis x;
  private final Axis y;
  private double keysEnd;

  /** Draws the title and the axes of a plot that begins at some height in the picture. */
  public Plot(Svg svg, double top, double height, String title, Axis x, Axis y) {
    this.svg = svg;
    this.x = x;
    this.y = y;
    frame =
        new Box(
            Heading.MARGIN + LABELS, top + 26, Heading.WIDTH - Heading.MARGIN, top + 26 + height);
    keysEnd = frame.maxX();
    svg.text(new Point(frame.minX(), top + 17), title, 14, "font-weight='bold' " + Symbol.INK);
    svg.rectangle(frame, "fill='none' stroke='#9aa3ad'");
    for (double tick : ticks(x, 1)) {
      svg.text(
          new Point(pixel(tick, 0).x(), frame.maxY() + 16),
          label(x, tick),
          11,
          "text-anchor='middle' " + Symbol.FAINT_INK);
    }
    for (double tick : ticks(y, height < 300 ? 1.6 : 1)) {
      svg.text(
          new Point(frame.minX() - 6, pixel(0, tick).y() + 4),
          label(y, tick),
          11,
          "text-anchor='end' " + Symbol.FAINT_INK);
    }
    svg.text(
        new Point(frame.maxX(), frame.maxY() + 33), x.name, 12, "text-anchor='end' " + Symbol.INK);
    svg.text(new Point(frame.minX() - 6, top + 17), y.name, 12, "text-anchor='end' " + Symbol.INK);
  }

  /** A curve with a key, broken where it is undefined or leaves the frame. */
  public void curve(String key, String colour, double[] xs, double[] ys) {
    List<Point> stretch = new ArrayList<>();
    for (int k = 0; k <= xs.length; k++) {
      if (k < xs.length && y.from <= ys[k] && ys[k] <= y.to) {
        stretch.add(pixel(xs[k], ys[k]));
      } else {
        svg.line(stretch, "stroke='" + colour + "' stroke-width='1.8'");
        stretch.clear();
      }
    }
    key(key, colour);
  }

  /** Names a colour, to the left of the keys so far. An empty name is passed over. */
  public void key(String name, String colour) {
    if (!name.isEmpty()) {
      svg.text(
          new Point(keysEnd, frame.minY() - 9),
          name,
          12,
          "text-anchor='end' font-weight='bold' fill='" + colour + "'");
      keysEnd -= Svg.widthOf(name, 13) + 16;
    }
  }

  /** Shades the frame in bands of equal area, darkest where a function is least. */
  public void heat(DoubleBinaryOperator function) {
    double[] xs = x.samples(2 * TILES);
    double[] ys = y.samples(2 * TILES);
    double[] values =
        IntStream.range(0, TILES * TILES)
            .mapToDouble(
                k -> function.applyAsDouble(xs[2 * (k % TILES) + 1], ys[2 * (k / TILES) + 1]))
            .toArray();
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int[] shades =
        Arrays.stream(values)
            .mapToInt(
                value ->
                    Double.isFinite(value)
                        ? Arrays.binarySearch(sorted, value) * SHADES / sorted.length
                        : -1)
            .toArray();
    svg.layer(
        "heat",
        "shape-rendering='crispEdges'",
        () -> {
          for (int start = 0, end = 1; end <= shades.length; end++) {
            if (end % TILES == 0 || shades[end] != shades[start]) {
              int row = start / TILES;
              svg.rectangle(
                  Box.EMPTY
                      .including(pixel(xs[2 * (start % TILES)], ys[2 * row]))
                      .including(pixel(xs[2 * ((end - 1) % TILES + 1)], ys[2 * row + 2]))
                      .grownBy(0.4),
                  fill(shades[start]));
              start = end;
            }
          }
        });
  }

  /** Outlines polygons, each given by its corners. */
  public void outlines(List<List<double[]>> polygons) {
    svg.clipped(
        "cells",
        frame,
        () ->
            svg.layer(
                "cells",
                "fill='none' stroke-opacity='0.55' stroke-width='0.6' stroke='" + DARK + "'",
                () ->
                    polygons.forEach(
                        corners ->
                            svg.area(
                                List.of(
                                    corners.stream()
                                        .map(corner -> pixel(corner[0], corner[1]))
                                        .toList()),
                                ""))));
  }

  public void mark(double atX, double atY, String tooltip) {
    Point at = pixel(atX, atY);
    if (frame.grownBy(1).contains(at)) {
      svg.circle(at, 5.5, Symbol.ANSWER.style, tooltip);
    }
  }

  private Point pixel(double atX, double atY) {
    return new Point(
        frame.minX() + frame.width() * (atX - x.from) / (x.to - x.from),
        frame.maxY() - frame.height() * (atY - y.from) / (y.to - y.from));
  }

  private static double[] ticks(Axis axis, double sparseness) {
    double step = Ticks.stepFor(sparseness * (axis.to - axis.from));
    return Ticks.between(axis.from, axis.to, axis.isLogarithmic ? Math.max(1, step) : step);
  }

  private static String label(Axis axis, double tick) {
    return Numbers.rounded(axis.isLogarithmic ? Math.pow(10, tick) : tick, 12);
  }

  /** From blue to nearly white; grey where there is no value. */
  private static String fill(int shade) {
    double light = shade / (SHADES - 1.0);
    return shade < 0
        ? "fill='#c4c1b8'"
        : String.format(
            Locale.ROOT,
            "fill='#%02x%02x%02x'",
            (int) (63 + 187 * light),
            (int) (124 + 127 * light),
            (int) (172 + 78 * light));
  }
}
