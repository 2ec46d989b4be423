package dev.crease.render.complementarity;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.internal.formats.Numbers;
import dev.crease.problem.complementarity.ComplementarityProblem;
import dev.crease.render.Heading;
import dev.crease.render.Plot;
import dev.crease.render.Svg;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The unknowns, and below them their partners, of which each pair has one at a bound or zero. */
@Component(service = Renderer.class)
public final class ComplementarityPicture implements Renderer<ComplementarityProblem> {
  private static final double HEIGHT = 220;
  private static final int MOST_MARKS = 100;

  public ComplementarityPicture() {}

  @Override
  public String id() {
    return "complementarity-svg";
  }

  @Override
  public Class<ComplementarityProblem> problemType() {
    return ComplementarityProblem.class;
  }

  @Override
  public String format() {
    return "svg";
  }

  @Override
  public void render(ComplementarityProblem problem, Result result, Options options, Writer out)
      throws IOException {
    boolean hasPoint = !result.values().isEmpty();
    Svg svg =
        Heading.start(
            problem, result, "", Heading.HEIGHT + (hasPoint ? 2 * (HEIGHT + Plot.TRIM) : 0));
    if (hasPoint) {
      double[] z =
          IntStream.range(0, problem.size())
              .mapToDouble(
                  j -> result.values().getOrDefault(ComplementarityProblem.nameOf(j), Double.NaN))
              .toArray();
      double[] w = IntStream.range(0, z.length).mapToDouble(problem::offset).toArray();
      IntStream.range(0, z.length)
          .forEach(j -> problem.forEachEntry(j, (row, entry) -> w[row] += entry * z[j]));
      double noise =
          1e-9
              * IntStream.range(0, z.length)
                  .mapToDouble(j -> Math.abs(problem.offset(j)))
                  .reduce(0, Math::max);
      draw(svg, Heading.HEIGHT, "The unknowns z", z);
      draw(
          svg,
          Heading.HEIGHT + HEIGHT + Plot.TRIM,
          "Mz + q, which is zero wherever z is off its bounds",
          Arrays.stream(w).map(each -> Math.abs(each) <= noise ? 0 : each).toArray());
    }
    out.write(svg.finish());
  }

  private static void draw(Svg svg, double top, String title, double[] values) {
    double[] indices = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    Plot plot =
        new Plot(
            svg,
            top,
            HEIGHT,
            title,
            Plot.Axis.over("index", 0, values.length + 1.0),
            Plot.Axis.holding("", DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0))));
    if (values.length > MOST_MARKS) {
      plot.curve("", Plot.BLUE, indices, values);
      return;
    }
    for (int j = 0; j < values.length; j++) {
      plot.curve("", Plot.BLUE, new double[] {indices[j], indices[j]}, new double[] {0, values[j]});
      plot.mark(indices[j], values[j], (j + 1) + ": " + Numbers.rounded(values[j], 9));
    }
  }
}
