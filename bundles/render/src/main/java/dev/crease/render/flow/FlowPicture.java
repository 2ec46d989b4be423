package dev.crease.render.flow;

import dev.crease.api.Options;
import dev.crease.api.Renderer;
import dev.crease.api.Result;
import dev.crease.problem.flow.FlowProblem;
import java.io.IOException;
import java.io.Writer;
import org.osgi.service.component.annotations.Component;

/** The network, with each arc as wide as its load. */
@Component(service = Renderer.class)
public final class FlowPicture extends FlowRenderer {
  public FlowPicture() {
    super("svg");
  }

  @Override
  public void render(FlowProblem problem, Result result, Options options, Writer out)
      throws IOException {
    out.write(new NetworkMap(problem, result).draw());
  }
}
