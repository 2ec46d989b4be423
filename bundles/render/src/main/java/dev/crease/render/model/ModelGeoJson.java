package dev.crease.render.model;

import dev.crease.api.InputException;
import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.expression.Variable;
import dev.crease.problem.model.Model;
import dev.crease.render.AnswerFeatures;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The answers and the optimal set of a model in the plane. */
@Component(service = Renderer.class)
public final class ModelGeoJson extends ModelRenderer {
  public ModelGeoJson() {
    super("geojson");
  }

  @Override
  public void render(Model model, Result result, Options options, Writer out) throws IOException {
    List<Variable> axes =
        planeOf(model)
            .orElseThrow(
                () -> new InputException("GeoJSON needs a model whose point lies in the plane"));
    AnswerFeatures features = new AnswerFeatures(result);
    answers(result).forEach(answer -> features.add(position(answer, axes), answer.objective()));
    features.write(out);
  }
}
