package dev.crease.render.model;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.expression.Degree;
import dev.crease.expression.Variable;
import dev.crease.geometry.Box;
import dev.crease.geometry.GeometryKernel;
import dev.crease.geometry.Point;
import dev.crease.internal.formats.Numbers;
import dev.crease.internal.nonlinear.History;
import dev.crease.internal.results.Counts;
import dev.crease.problem.model.Constraint;
import dev.crease.problem.model.Model;
import dev.crease.render.Heading;
import dev.crease.render.Legend;
import dev.crease.render.Svg;
import dev.crease.render.Symbol;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * The plots of a model's family, or its plane with cells and regions, or else its values as bars.
 */
@Component(service = Renderer.class)
public final class ModelPicture extends ModelRenderer {
  private static final double WIDTH = Heading.WIDTH;
  private static final double MARGIN = Heading.MARGIN;
  private static final double LABELS = 56;
  private static final double HEADING = Heading.HEIGHT;
  private static final int MOST_BARS = 40;
  private static final double BAR = 20;

  private final GeometryKernel kernel;

  @Activate
  public ModelPicture(
      @Reference(policyOption = ReferencePolicyOption.GREEDY) GeometryKernel kernel) {
    super("svg");
    this.kernel = kernel;
  }

  @Override
  public void render(Model model, Result result, Options options, Writer out) throws IOException {
    List<Panel> panels =
        result.member(History.MEMBER).isPresent()
            ? SearchPanels.of(model, result)
            : SlackPanels.of(model, result);
    if (!panels.isEmpty()) {
      out.write(
          Panel.stack(headed(model, result, HEADING + Panel.heightOf(panels)), panels).finish());
      return;
    }
    boolean isDrawable =
        model.degree().isWithin(Degree.PIECEWISE_LINEAR)
            && model.constraints().stream()
                .allMatch(
                    each -> each instanceof Constraint.Range || each instanceof Constraint.Outside);
    out.write(
        planeOf(model)
            .filter(axes -> isDrawable)
            .map(axes -> plane(model, result, axes))
            .orElseGet(() -> bars(model, result))
            .finish());
  }

  private Svg plane(Model model, Result result, List<Variable> axes) {
    PlaneScene scene =
        new PlaneScene(
            model,
            result,
            axes,
            kernel,
            new Box(MARGIN + LABELS, HEADING, WIDTH - MARGIN, HEADING + 620));
    PlanePanel panel = new PlanePanel(scene);
    double legendTop = scene.view.frame().maxY() + 58;
    Svg svg = headed(model, result, legendTop + Legend.height(panel.legend()));
    panel.draw(svg);
    Legend.draw(svg, panel.legend(), new Point(MARGIN, legendTop), WIDTH - 2 * MARGIN);
    return svg;
  }

  private static Svg bars(Model model, Result result) {
    List<Map.Entry<String, Double>> shown =
        result.values().entrySet().stream().limit(MOST_BARS).toList();
    Svg svg = headed(model, result, HEADING + BAR * (shown.size() + 2));
    double least = shown.stream().mapToDouble(Map.Entry::getValue).reduce(0, Math::min);
    double most = shown.stream().mapToDouble(Map.Entry::getValue).reduce(0, Math::max);
    double left = 200;
    double scale = (WIDTH - left - 120) / Math.max(most - least, 1e-300);
    double zero = left - least * scale;
    for (int i = 0; i < shown.size(); i++) {
      double top = HEADING + i * BAR;
      double end = zero + shown.get(i).getValue() * scale;
      svg.text(
          new Point(left - 10, top + 13),
          shown.get(i).getKey(),
          12,
          "text-anchor='end' " + Symbol.INK);
      svg.rectangle(
          new Box(Math.min(zero, end), top + 2, Math.max(zero, end), top + BAR - 3),
          Symbol.FORBIDDEN.style);
      svg.text(
          new Point(Math.max(zero, end) + 6, top + 13),
          Numbers.rounded(shown.get(i).getValue(), 6),
          12,
          Symbol.FAINT_INK);
    }
    if (result.values().size() > shown.size()) {
      svg.text(
          new Point(left, HEADING + BAR * (shown.size() + 1)),
          "The first " + MOST_BARS + " of " + Counts.of(result.values().size(), "value"),
          12,
          Symbol.FAINT_INK);
    }
    return svg;
  }

  private static Svg headed(Model model, Result result, double height) {
    return Heading.start(
        model, result, model.objective().map(Model.Objective::name).orElse(""), height);
  }
}
